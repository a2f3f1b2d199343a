import { MapPinOff } from "lucide-react";
import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { buttonClass } from "@/components/ui/button";
import { MessagePage } from "@/components/ui/page";

export const metadata: Metadata = { title: "Page not found" };

export default function NotFound(): ReactNode {
  const home = (
    <Link href="/" className={buttonClass()}>
      Go to the directory
    </Link>
  );
  return (
    <MessagePage icon={<MapPinOff />} title="Page not found" action={home}>
      There is nothing at this address. The link may be mistyped or out of date.
    </MessagePage>
  );
}
