import type { Api } from "../support/client";

const by = (as: string, paths: string[]) => paths.map((path) => ({ as, path }));

/** What to ask a release: `reads` for their whole answers, and `attempts` for who gets in. */
export async function questions(api: Api, cookie: string) {
  const paths = async (table, pathOf) =>
    (await api.stack.sql(`SELECT id FROM ${table} ORDER BY seq`)).map(({ id }) => pathOf(id));
  const reads = [
    ...by("key", [
      ...["/admin/audit?count=1000", "/admin/keys", "/admin/locations", "/admin/users"],
      ...["/admin/audit/feed?count=1000", "/admin/roles", "/admin/users?role=support"],
      ...["zoe", "verified@example.org", `0x${"56".repeat(20)}`].map((text) => `/admin/users?search=${text}`),
      ...["/admin/claims", "/admin/claims?paid=false", "/events", "/events?expired=true"],
      ...(await paths("events", (id) => `/events/${id}`)),
      ...(await paths("users", (id) => `/admin/users/${id}`)),
      ...(await paths("users", (id) => `/admin/users/${id}/export`)),
    ]),
    ...by("anonymous", [
      "/locations",
      "/locations/1",
      "/locations?search=cafe",
      "/locations?near=37.78,-122.41",
    ]),
    ...by("member", ["/users", "/users/export", "/users/sessions", "/wallets", "/claims", "/locations/user"]),
    ...by("staff", ["/users"]),
    ...by("merchant", ["/users/export", "/locations/user"]),
    { as: "guarded", cookie, path: "/users/passkeys" },
  ];
  const attempts = [
    ...["early", "idle", "aged", "erased", "restored", "imported", "guarded", "staff"].map((as) => ({ as })),
    { as: "early", session: "new" },
    { as: "guarded", cookie },
    { as: "guarded", session: "guarded-locked", cookie },
  ];
  return { reads, attempts: attempts.map((one) => ({ ...one, path: "/admin/users" })) };
}
