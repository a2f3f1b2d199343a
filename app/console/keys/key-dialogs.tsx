import { type ReactNode, useEffect } from "react";
import { FormProvider, useForm } from "react-hook-form";
import { useApp } from "@/components/session/app-provider";
import { Button } from "@/components/ui/button";
import { CopyButton } from "@/components/ui/copy";
import { Dialog } from "@/components/ui/dialog";
import { SelectField, TextField } from "@/components/ui/field";
import type { AdminKey, IssuedKey } from "@/lib/client/openapi.gen";
import { useChange } from "../data";
import { type Closable, FormDialog } from "@/components/ui/form-dialog";
import { ScopePicker } from "../scope-picker";
import { toScopes, toValues } from "../scopes";

interface Issuing extends Closable {
  onIssued: (issued: IssuedKey) => void;
}

export function NewKeyDialog({ onIssued, onClose }: Issuing): ReactNode {
  const { api } = useApp();
  const change = useChange();
  const form = useForm({ defaultValues: { name: "", ...toValues([]), expires_in_days: "90" } });
  return (
    <FormDialog
      wide
      title="New key"
      description="A key can do only what its scopes allow."
      submitLabel="Create key"
      form={form}
      onSubmit={({ name, expires_in_days, ...picked }) => {
        const body = { name, expires_in_days, scopes: toScopes(picked) };
        return change(api.post("/admin/keys", { body }), "Key created").then(onIssued);
      }}
      onClose={onClose}
    >
      {(field) => (
        <>
          <TextField
            label="Name"
            placeholder="Payout script"
            autoComplete="off"
            required
            {...field("name")}
          />
          <FormProvider {...form}>
            <ScopePicker withAdmin />
          </FormProvider>
          <TextField label="Days until it expires" inputMode="numeric" {...field("expires_in_days")} />
        </>
      )}
    </FormDialog>
  );
}

export function RotateDialog({ adminKey, onIssued, onClose }: Issuing & { adminKey: AdminKey }): ReactNode {
  const { api } = useApp();
  const change = useChange();
  const path = { id: adminKey.id };
  const form = useForm({ defaultValues: { grace_seconds: "3600" } });
  return (
    <FormDialog
      title={`Rotate ${adminKey.name}?`}
      description="It gets a new secret, and keeps its scopes and expiry."
      submitLabel="Rotate key"
      form={form}
      onSubmit={(body) =>
        change(api.post("/admin/keys/{id}/rotate", { path, body }), "Key rotated").then(onIssued)
      }
      onClose={onClose}
    >
      {(field) => (
        <SelectField
          label="The old secret stops working"
          hint="If it has leaked, stop it at once."
          {...field("grace_seconds")}
        >
          <option value={0}>At once</option>
          <option value={3600}>In an hour</option>
          <option value={86_400}>In a day</option>
          <option value={604_800}>In a week</option>
        </SelectField>
      )}
    </FormDialog>
  );
}

/** Only Done closes it, since a stray Escape, Back or reload would lose the secret for good. */
export function SecretDialog({ issued, onClose }: Closable & { issued: IssuedKey }): ReactNode {
  useEffect(() => {
    const askFirst = (event: Event): void => event.preventDefault();
    addEventListener("beforeunload", askFirst);
    return () => removeEventListener("beforeunload", askFirst);
  }, []);
  return (
    <Dialog
      title={`Copy the secret of ${issued.key.name}`}
      description="It is shown only this once. Send it in the X-Admin-Key header."
    >
      <code className="block rounded-lg border bg-sunken p-3 text-[13px] break-all select-all">
        {issued.secret}
      </code>
      <div className="mt-4 flex flex-wrap justify-end gap-2">
        <CopyButton variant="primary" text={issued.secret} what="the secret">
          Copy secret
        </CopyButton>
        <Button onClick={onClose}>Done</Button>
      </div>
    </Dialog>
  );
}
