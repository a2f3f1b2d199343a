import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { useApp } from "@/components/session/app-provider";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm";
import { Dialog } from "@/components/ui/dialog";
import type { Closable } from "@/components/ui/form-dialog";
import { useToast } from "@/components/ui/toast";
import { ApiError } from "@/lib/client/api-error";

/** Deleting needs a recent sign-in, which a member should hear before they confirm, not after. */
export function DeleteOwnAccount({ consequences }: { consequences: ReactNode }): ReactNode {
  const { api, signOut } = useApp();
  const toast = useToast();
  const [step, setStep] = useState<"confirm" | "sign in">();
  const close = (): void => setStep(undefined);
  const check = useMutation({
    mutationFn: () => api.list("/users/sessions"),
    onSuccess: (sessions) => setStep(sessions.some((one) => one.signed_in_recently) ? "confirm" : "sign in"),
    onError: (error) => toast(error),
  });

  async function erase(): Promise<void> {
    await api.delete("/users").catch((error: unknown) => {
      // The ten minutes can run out while they read.
      if (error instanceof ApiError && error.code === "sign_in_again") setStep("sign in");
      throw error;
    });
    await signOut("Your account has been deleted. Signing in again starts an empty one.");
  }

  return (
    <>
      <Button busy={check.isPending} onClick={() => check.mutate()}>
        Delete my account
      </Button>
      {step === "sign in" && <SignInAgain onClose={close} />}
      {step === "confirm" && (
        <ConfirmDialog
          title="Delete your account?"
          description="This can’t be undone."
          details={consequences}
          confirmLabel="Delete account"
          onConfirm={erase}
          onClose={close}
        />
      )}
    </>
  );
}

function SignInAgain({ onClose }: Closable): ReactNode {
  const { signIn, signOut } = useApp();
  const again = useMutation({ mutationFn: () => signOut().then(signIn) });
  return (
    <Dialog
      title="Sign in again first"
      description="To be sure that it is you, deleting your account needs a sign-in from the last 10 minutes. Sign in again, then press “Delete my account”."
      onClose={onClose}
    >
      <div className="flex flex-wrap justify-end gap-2">
        <Button onClick={onClose}>Cancel</Button>
        <Button variant="primary" busy={again.isPending} onClick={() => again.mutate()}>
          Sign in again
        </Button>
      </div>
    </Dialog>
  );
}
