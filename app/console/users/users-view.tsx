"use client";

import { UserRound, Users } from "lucide-react";
import type { ReactNode } from "react";
import { RoleBadges } from "@/components/role-badges";
import { useApp } from "@/components/session/app-provider";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { ConfirmButton } from "@/components/ui/confirm";
import { ShortId } from "@/components/ui/copy";
import { Page } from "@/components/ui/page";
import { Empty } from "@/components/ui/query-view";
import type { Column } from "@/components/ui/table";
import { Time } from "@/components/ui/time";
import type { User } from "@/lib/client/openapi.gen";
import { path, useGet, useList } from "../data";
import { SearchFilter, SelectFilter, Toolbar, useFilters } from "../filters";
import { NameLink, userContact, userName } from "../links";
import { ListTable } from "../list";
import { capitalized } from "../words";
import { May } from "../may";

const COLUMNS: Column<User>[] = [
  {
    header: "User",
    cell: (user) => (
      <div className="flex items-center gap-3">
        <span
          aria-hidden
          className="grid size-8 shrink-0 place-items-center rounded-full bg-sunken font-semibold text-muted uppercase max-sm:hidden"
        >
          {[...(user.contact_name || user.verified_email)][0] ?? <UserRound className="size-4" />}
        </span>
        <div>
          <NameLink href={path`/console/users/${user.id}`}>{userName(user)}</NameLink>{" "}
          {user.suspended && <Badge tone="danger">Suspended</Badge>}{" "}
          {user.scopes.length > 0 && !user.has_passkey && <Badge tone="warning">No passkey</Badge>}
          <p className="text-xs text-muted wrap-anywhere">{userContact(user)}</p>
        </div>
      </div>
    ),
  },
  {
    header: "Roles",
    className: "w-1/4",
    // A badge doesn't wrap, so a long role name would squeeze the other columns.
    cell: (user) => (
      <div className="max-w-24 sm:max-w-56">
        <RoleBadges user={user} />
      </div>
    ),
  },
  {
    header: "ID",
    className: "text-muted max-md:hidden",
    cell: ({ id }) => <ShortId value={id} what="user ID" />,
  },
  {
    header: "Joined",
    className: "text-muted max-sm:hidden",
    cell: (user) => (user.erased_at ? <Badge>Deleted</Badge> : <Time value={user.created_at} dateOnly />),
  },
];

export function UsersView(): ReactNode {
  const users = useList("/admin/users", { query: useFilters("search", "role", "suspended") });
  const roles =
    useGet("/admin/roles").data?.map(({ name }): [string, string] => [name, capitalized(name)]) ?? [];
  const empty = (
    <Empty icon={<Users />} title="No users match">
      Someone appears here once they have signed in.
    </Empty>
  );
  return (
    <Page
      title="Users"
      description="Everyone who has signed in, and what they may do."
      action={
        <May scope="admin">
          <SignEveryoneOut />
        </May>
      }
    >
      <Toolbar>
        <SearchFilter name="search" label="Search by name, email, phone, ID or wallet" />
        <SelectFilter name="role" label="Role" choices={[["", "Any role"], ...roles]} />
        <SelectFilter
          name="suspended"
          label="Suspension"
          choices={[
            ["", "Suspended or not"],
            ["true", "Suspended"],
            ["false", "Not suspended"],
          ]}
        />
      </Toolbar>
      <Card flush>
        <ListTable label="Users" list={users} columns={COLUMNS} empty={empty} />
      </Card>
    </Page>
  );
}

function SignEveryoneOut(): ReactNode {
  const { api, signOut } = useApp();
  return (
    <ConfirmButton
      title="Sign everyone out?"
      description="Every session of every user ends, yours too. They can sign in again, and keys go on working."
      confirmLabel="Sign everyone out"
      onConfirm={() =>
        api.post("/admin/sign-out").then(() => signOut("Everyone has been signed out, you included."))
      }
    >
      Sign everyone out
    </ConfirmButton>
  );
}
