import { randomUUID } from "node:crypto";

export const access = {
  "GET /admin/roles": ["admin", 200, "users:read"],
  "PUT /admin/roles/{name}": ["access", 200, "admin"],
  "DELETE /admin/roles/{name}": ["access", 204, "admin"],
};

export const requests = {
  "PUT /admin/roles/{name}": async () => ({ id: "helper", body: { scopes: [] } }),
  "DELETE /admin/roles/{name}": async ({ api }) => ({
    id: (await api.key.put(`/admin/roles/r-${randomUUID()}`, { scopes: [] })).body.name,
  }),
};

export const columns = { roles: { impersonal: "name description scopes revision" } };
