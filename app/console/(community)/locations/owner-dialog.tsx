import { type ReactNode, useState } from "react";
import { useForm } from "react-hook-form";
import { Alert } from "@/components/ui/alert";
import { shorten } from "@/components/ui/copy";
import { CheckboxField } from "@/components/ui/field";
import { Empty } from "@/components/ui/query-view";
import type { FullLocation, Review } from "@/lib/client/openapi.gen";
import { useGet, useList } from "@/app/console/data";
import { SearchBox } from "@/app/console/filters";
import { type Closable, FormDialog } from "@/components/ui/form-dialog";
import { userContact, userName } from "@/app/console/links";
import { List } from "@/app/console/list";
import { privateLabels } from "./details";

interface OwnerDialogProps extends Closable {
  location: FullLocation;
  save: (change: Pick<Review, "owner_id" | "clear_private_fields">, revision: number) => Promise<unknown>;
}

export function OwnerDialog({ location: given, save, onClose }: OwnerDialogProps): ReactNode {
  // Its card may leave the queue, and stop passing on what is stored.
  const location = (useGet("/locations/{id}", { path: { id: given.id } }).data?.location ??
    given) as FullLocation;
  const [search, setSearch] = useState("");
  const [chosen, setChosen] = useState<{ id: string; name: string } | null>(null);
  const users = useList("/admin/users", { query: { search, count: 10 } });
  const form = useForm({ defaultValues: { clears: true } });
  const exposed = chosen?.id && chosen.id !== location.owner_id ? privateLabels(location) : [];

  async function submit({ clears }: { clears: boolean }): Promise<void> {
    if (!chosen) throw new Error("Choose a user, or “Nobody”.");
    await save(
      { owner_id: chosen.id, clear_private_fields: clears && exposed.length > 0 },
      location.revision,
    );
  }

  const choice = (id: string, name: string, detail: string): ReactNode => (
    <label key={id} className="flex cursor-pointer items-center gap-3 px-3 py-2 hover:bg-sunken">
      <input
        type="radio"
        name="owner"
        checked={chosen?.id === id}
        onChange={() => setChosen({ id, name })}
        className="size-4 shrink-0 accent-accent"
      />
      <span className="min-w-0">
        <span className="block truncate font-medium">{name}</span>
        <span className="block truncate text-xs text-muted">{detail}</span>
      </span>
    </label>
  );

  return (
    <FormDialog
      title={`Who owns ${location.name}?`}
      description="The owner can edit and delete it, and is a merchant while it is approved."
      submitLabel="Set owner"
      form={form}
      onSubmit={submit}
      onClose={onClose}
    >
      {() => (
        <>
          <SearchBox label="Search users" value={search} onSearch={setSearch} />
          <div role="group" aria-label="Owner" className="h-64 min-w-0 overflow-y-auto rounded-lg border">
            {location.owner_id && choice("", "Nobody", "Leave it with no owner")}
            <List list={users} empty={<Empty title="No users match" />}>
              {(rows) =>
                rows.map((user) => {
                  const notes = [user.id === location.owner_id && "Owner now", user.suspended && "Suspended"];
                  const detail = [...notes, shorten(user.id), userContact(user)].filter(Boolean).join(" · ");
                  return choice(user.id, userName(user), detail);
                })
              }
            </List>
          </div>
          {chosen && (
            <Alert tone="neutral" className="min-w-0">
              {chosen.name} will own it.
            </Alert>
          )}
          {exposed.length > 0 && (
            <CheckboxField
              label="Clear its private details first"
              hint={`Otherwise the new owner can read: ${exposed.join(", ")}.`}
              {...form.register("clears")}
            />
          )}
        </>
      )}
    </FormDialog>
  );
}
