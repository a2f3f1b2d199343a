import { useQueryClient } from "@tanstack/react-query";
import { Fingerprint } from "lucide-react";
import type { ReactNode } from "react";
import { useForm } from "react-hook-form";
import { useApp } from "@/components/session/app-provider";
import { addPasskey } from "@/components/session/passkeys";
import type { ButtonProps } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { type Closable, DialogButton, FormDialog } from "@/components/ui/form-dialog";
import { useToast } from "@/components/ui/toast";

export function AddPasskeyButton(button: ButtonProps): ReactNode {
  return (
    <DialogButton icon={<Fingerprint />} {...button} dialog={(onClose) => <AddPasskey onClose={onClose} />}>
      Add a passkey
    </DialogButton>
  );
}

function AddPasskey({ onClose }: Closable): ReactNode {
  const { api } = useApp();
  const queries = useQueryClient();
  const toast = useToast();
  const form = useForm({ defaultValues: { name: "This device" } });

  async function add({ name }: { name: string }): Promise<void> {
    await addPasskey(api, name);
    toast("Passkey added");
    await queries.invalidateQueries();
  }

  return (
    <FormDialog
      title="Add a passkey"
      description="What your roles allow will then stay locked until you use it, so a stolen token is worth no more than a member’s."
      submitLabel="Add passkey"
      form={form}
      onSubmit={add}
      onClose={onClose}
    >
      {(field) => (
        <TextField
          label="Name"
          hint="To tell it from your others."
          maxLength={100}
          // Checked here, or the device would keep a passkey that the server then refuses.
          {...field("name", { validate: (name) => name.trim() !== "" || "Is required." })}
        />
      )}
    </FormDialog>
  );
}
