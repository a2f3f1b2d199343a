import { type ReactNode, useState } from "react";
import { useForm } from "react-hook-form";
import { useApp } from "@/components/session/app-provider";
import { Alert } from "@/components/ui/alert";
import { shorten } from "@/components/ui/copy";
import { Empty } from "@/components/ui/query-view";
import type { FullLocation } from "@/lib/client/openapi.gen";
import { useChange, useList } from "@/app/console/data";
import { SearchBox } from "@/app/console/filters";
import { type Closable, FormDialog } from "@/components/ui/form-dialog";
import { userContact, userName } from "@/app/console/links";
import { List } from "@/app/console/list";

export function OwnerDialog({ location, onClose }: Closable & { location: FullLocation }): ReactNode {
  const { api } = useApp();
  const change = useChange();
  const [search, setSearch] = useState("");
  const [chosen, setChosen] = useState<{ id: string; name: string } | null>(null);
  const users = useList("/admin/users", { query: { search, count: 10 } });
  const form = useForm();

  async function save(): Promise<void> {
    if (!chosen) throw new Error("Choose a user, or “Nobody”.");
    const body = { id: location.id, owner_id: chosen.id };
    await change(api.put("/admin/locations", { body }), "Owner changed");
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
      onSubmit={save}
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
        </>
      )}
    </FormDialog>
  );
}
