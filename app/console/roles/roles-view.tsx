"use client";

import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { useApp } from "@/components/session/app-provider";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { ConfirmButton } from "@/components/ui/confirm";
import { DialogButton } from "@/components/ui/form-dialog";
import { Page } from "@/components/ui/page";
import { QueryView } from "@/components/ui/query-view";
import { ApiError } from "@/lib/client/api-error";
import type { Role } from "@/lib/client/openapi.gen";
import { path, useChange, useGet } from "../data";
import { ButtonLink, NameLink } from "../links";
import { May } from "../may";
import { Actions } from "../record-page";
import { wordsFor } from "../scopes";
import { RoleDialog } from "./role-dialog";

export function RolesView(): ReactNode {
  const roles = useGet("/admin/roles");
  const create = (
    <May scope="admin">
      <DialogButton variant="primary" icon={<Plus />} dialog={(onClose) => <RoleDialog onClose={onClose} />}>
        New role
      </DialogButton>
    </May>
  );
  return (
    <Page title="Roles" description="What each role opens. Grant one on a user’s page." action={create}>
      <Card flush>
        <QueryView query={roles}>
          {(rows) => (
            <ul aria-label="Roles" className="divide-y">
              {rows.map((role) => (
                <RoleRow key={role.name} role={role} />
              ))}
            </ul>
          )}
        </QueryView>
      </Card>
    </Page>
  );
}

function RoleRow({ role }: { role: Role }): ReactNode {
  const { name, description, scopes, built_in } = role;
  const { api } = useApp();
  const change = useChange();
  const holders = path`/console/users?role=${name}`;
  return (
    <li className="flex flex-wrap items-start gap-x-4 gap-y-2 px-4 py-3 sm:px-5">
      <div className="grid min-w-0 flex-1 basis-48 grid-cols-1 gap-1">
        <p>
          <NameLink href={holders} title="Who holds it">
            {name}
          </NameLink>{" "}
          {!built_in && <Badge tone="accent">Custom</Badge>}
        </p>
        {description && <p className="wrap-anywhere">{description}</p>}
        <p className="text-[13px] text-muted wrap-anywhere">
          {name === "admin" ? "Everything" : scopes.map(wordsFor).join(" · ") || "Opens nothing here"}
        </p>
      </div>
      {name !== "admin" && (
        <May scope="admin">
          <Actions>
            {!built_in && (
              <ConfirmButton
                size="sm"
                aria-label={`Delete ${name}`}
                title={`Delete the ${name} role?`}
                description="A proxy or a service that asks for it will then let nobody in. It can’t be deleted while anyone holds it."
                confirmLabel="Delete role"
                remedy={(error) =>
                  error instanceof ApiError &&
                  error.code === "role_in_use" && <ButtonLink href={holders}>See holders</ButtonLink>
                }
                onConfirm={() =>
                  change(api.delete("/admin/roles/{name}", { path: { name } }), "Role deleted")
                }
              >
                Delete
              </ConfirmButton>
            )}
            <DialogButton
              size="sm"
              aria-label={`Edit ${name}`}
              dialog={(onClose) => <RoleDialog role={role} onClose={onClose} />}
            >
              Edit
            </DialogButton>
          </Actions>
        </May>
      )}
    </li>
  );
}
