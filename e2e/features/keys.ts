export const access = {
  "POST /admin/keys": ["access", 201, "admin"],
  "POST /admin/keys/{id}/rotate": ["access", 201, "admin"],
  "DELETE /admin/keys/{id}": ["access", 204, "admin"],
  "GET /admin/keys": ["admin", 200, "admin"],
};

const spare = async ({ api }) =>
  (await api.key.post("/admin/keys", { name: "Spare", scopes: ["audit:read"] })).body.key;

export const requests = {
  "POST /admin/keys": async () => ({ body: { name: "Made", scopes: ["audit:read"] } }),
  "POST /admin/keys/{id}/rotate": async (sender) => ({
    id: (await spare(sender)).id,
    body: { grace_seconds: 0 },
  }),
  "DELETE /admin/keys/{id}": spare,
};

export const columns = {
  admin_keys: {
    kept: "created_by rotated_by",
    impersonal: "id seq name prefix scopes created_by_key created_at expires_at last_used_at revoked_at",
  },
  admin_key_secrets: { impersonal: "hash key_id retires_at" },
  // Its rows are gone within minutes, and name no user.
  key_failures: { impersonal: "address count resets_at" },
};
