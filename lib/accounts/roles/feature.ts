import type { Feature } from "@/lib/platform/feature";

export const roles: Feature = {
  paths: { Roles: ["/admin/roles"] },
  tables: ["roles"],
  auditActions: {
    "role.create": "Role created",
    "role.update": "Role edited",
    "role.delete": "Role deleted",
  },
  errors: { role_in_use: 409, role_changed: 409, role_exists: 409 },
  export: {},
  erase: { nothing: "A role names nobody. The user's own row says which they hold." },
};
