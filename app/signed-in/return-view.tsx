"use client";

import { LoaderCircle } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactNode, useEffect } from "react";
import { useApp } from "@/components/session/app-provider";
import { rememberedPage } from "@/components/session/return-path";
import { MessagePage } from "@/components/ui/page";

/** Where Google, Apple and the like send a visitor back. Once Privy is done, they go on to where they began. */
export function ReturnView(): ReactNode {
  const { status, privy } = useApp();
  const router = useRouter();
  const done = status !== "restoring" && status !== "signing-out" && !privy?.modalOpen;
  useEffect(() => {
    if (done) router.replace(rememberedPage());
  }, [done, router]);
  return (
    <MessagePage icon={<LoaderCircle className="motion-safe:animate-spin" />} title="Signing you in">
      In a moment you will be back where you were.
    </MessagePage>
  );
}
