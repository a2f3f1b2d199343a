"use client";

import type { ReactNode } from "react";
import { useApp } from "@/components/session/app-provider";
import { SignInButton } from "@/components/session/sign-in-button";
import { Alert } from "@/components/ui/alert";
import { PAGE_WIDTH } from "@/components/ui/page";

/** Says why the visitor was signed out, or why they can't sign in. */
export function SessionNotice(): ReactNode {
  const { notice } = useApp();
  if (!notice) return null;
  const retry = (
    <SignInButton variant="secondary" size="sm">
      Try again
    </SignInButton>
  );
  return (
    <div className={`${PAGE_WIDTH} py-4`}>
      <Alert tone="warning" action={notice.retry && retry}>
        {notice.message}
      </Alert>
    </div>
  );
}
