"use client";

import { TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { MessagePage } from "@/components/ui/page";

export default function ErrorPage({ error }: { error: Error & { digest?: string } }): ReactNode {
  // A reload also cures the commonest cause: a page left open across an upgrade, asking for files that are gone.
  const reload = <Button onClick={() => location.reload()}>Reload the page</Button>;
  return (
    <MessagePage icon={<TriangleAlert />} title="This page could not be shown" action={reload}>
      Something went wrong on our side. If it happens again, tell an admin
      {error.digest ? ` and quote ${error.digest}.` : "."}
    </MessagePage>
  );
}
