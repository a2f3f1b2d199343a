"use client";

import type { ReactNode } from "react";
import { Button, type ButtonProps } from "@/components/ui/button";
import { useApp } from "./app-provider";

export function SignInButton({ children = "Sign in", ...button }: ButtonProps): ReactNode {
  const { status, signIn } = useApp();
  return (
    <Button variant="primary" {...button} busy={status === "opening"} onClick={signIn}>
      {children}
    </Button>
  );
}
