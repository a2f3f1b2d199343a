import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { User } from "@/lib/client/openapi.gen";

export function RoleBadges({ user: { roles, erased_at } }: { user: User }): ReactNode {
  return (
    <span className="flex flex-wrap gap-1.5 capitalize">
      {roles.length === 0 && <Badge>{erased_at ? "none" : "member"}</Badge>}
      {roles.map((role) => (
        <Badge key={role} tone={role === "admin" ? "accent" : "neutral"}>
          <span title={role}>{role}</span>
        </Badge>
      ))}
    </span>
  );
}
