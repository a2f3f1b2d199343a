import { useQueryClient } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useForm, type UseFormRegisterReturn } from "react-hook-form";
import { ACCOUNT_KEY, useApp } from "@/components/session/app-provider";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { oneLine } from "@/components/ui/changed-values";
import { TextField } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { useToast } from "@/components/ui/toast";
import { useEdits } from "@/components/ui/use-edits";
import type { User } from "@/lib/client/openapi.gen";

type Profile = Pick<User, "contact_name" | "contact_email" | "contact_phone">;

const profileOf = ({ contact_name, contact_email, contact_phone }: User): Profile => ({
  contact_name: oneLine(contact_name),
  contact_email: oneLine(contact_email),
  contact_phone: oneLine(contact_phone),
});

export function ProfileCard({ user }: { user: User }): ReactNode {
  const { api } = useApp();
  const queries = useQueryClient();
  const toast = useToast();
  const record = profileOf(user);
  const form = useForm<Profile>({ defaultValues: record });
  const edits = useEdits({ form, record, draft: "profile" });
  const { errors, isSubmitting } = form.formState;
  const field = (name: keyof Profile): UseFormRegisterReturn & { error?: string } => ({
    error: errors[name]?.message,
    ...form.register(name),
  });

  async function save(_: Profile, changed: Partial<Profile>): Promise<void> {
    const account = await api.put("/users", { body: changed });
    form.reset(profileOf(account.user));
    queries.setQueryData(ACCOUNT_KEY, account);
    toast("Profile saved");
  }

  const stored = Object.values(record).filter(Boolean).join(" · ") || "nothing";
  const submit = (
    <Button type="submit" busy={isSubmitting}>
      Save profile
    </Button>
  );
  return (
    <Card title="Profile" description="Only you, admins and staff who look after members can see this.">
      <Form edits={edits} onSubmit={save} stored={stored} actions={submit}>
        <TextField label="Name" autoComplete="name" {...field("contact_name")} />
        <TextField label="Email" type="email" autoComplete="email" {...field("contact_email")} />
        <TextField label="Phone" type="tel" autoComplete="tel" {...field("contact_phone")} />
      </Form>
    </Card>
  );
}
