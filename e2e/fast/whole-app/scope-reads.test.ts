// Holds the "Can see" column of the manual's table of scopes to what each scope's holder is really sent.
import { readFileSync } from "node:fs";
import { SCOPES } from "@/lib/auth/scopes";
import { inPackage } from "@/server/package-root";
import { signIn } from "../../support/access";
import { expect, ok, test } from "../../support/fast";
import { requestFor, ROUTES } from "../../support/features";
import { identify, marker } from "../../support/marker";

const manual = readFileSync(inPackage("docs", "access-control.md"), "utf8");
const table = /^\| Scope +\| Can do +\| Can see +\|\n(\|.*\n)+/m.exec(manual)?.[0] ?? "";
const CAN_SEE = Object.fromEntries(
  [...table.matchAll(/^\| `(.+?)` +\|.*\|(.*)\|$/gm)].map(([, scope, words]) => [scope, words]),
);

/** Each kind of data: the words with which a row admits to showing it, and a query for its marked values. */
const KINDS: Record<string, [RegExp, string]> = {
  "contact details": [
    /contact/,
    "SELECT unnest(ARRAY[contact_name, contact_email, contact_phone]) FROM users",
  ],
  "verified details": [/verified/, "SELECT unnest(ARRAY[verified_email, verified_phone]) FROM users"],
  wallets: [/wallets/, "SELECT eoa_address FROM wallets UNION SELECT address FROM smart_wallets"],
  "sessions' devices": [/sessions|device/, "SELECT device FROM sessions WHERE device ~ 'z$'"],
  "a user's other roles": [/user's DID, roles|their roles|audit log/, "SELECT name FROM roles"],
  "roles' descriptions": [/list of roles|audit log/, "SELECT description FROM roles"],
  "unlisted locations": [
    /Every location|pending|audit log/,
    "SELECT description FROM locations WHERE approval IS NOT TRUE",
  ],
  "locations' private fields": [
    /private fields/,
    "SELECT unnest(ARRAY[admin_email, contact_phone]) FROM locations",
  ],
  events: [/event|audit log/, "SELECT description FROM events"],
  "existing codes": [/its codes/, "SELECT id::text FROM codes WHERE id NOT IN (SELECT code_id FROM claims)"],
  "claims' addresses": [/claim.*address/, "SELECT address FROM claims"],
  "audit entries": [/audit log/, "SELECT request_id FROM audit_log"],
  metrics: [/metrics/, "SELECT '# TYPE '"],
};
const VALUES = Object.values(KINDS)
  .map(([, query], n) => `ARRAY(${query}) AS "${n}"`)
  .join();

function promisedTo(scope: string) {
  expect(
    CAN_SEE[scope],
    `The table of scopes in docs/access-control.md needs a row for ${scope}`,
  ).toBeDefined();
  const words = CAN_SEE[scope].replace(/without [^.]*/g, "");
  return Object.keys(KINDS).filter((kind) => /Everything/.test(words) || KINDS[kind][0].test(words));
}

/** An `api` whose members, locations and events hold marked values, for the features' requests to be made with. */
async function marking(api) {
  const marks = marker();
  const role = marks.mark();
  await ok(api.key.put(`/admin/roles/${role}`, { scopes: [], description: marks.mark() }));
  const post = (path, body) =>
    api.key.post(path, path === "/events" ? { ...body, description: marks.mark() } : body);
  return {
    ...api,
    key: { ...api.key, post },
    async member() {
      const member = (await signIn(api, api.stack)).with(marks.device());
      const contact = marks.fields(["contact_name", "contact_email", "contact_phone"]);
      await ok(api.key.post("/admin/users/import", [{ id: member.did, roles: [role], ...contact }]));
      await ok(identify(api, member, marks));
      await this.location(member, {}, false);
      return member;
    },
    location: (owner, _, approval) =>
      api.location(owner, marks.fields(["description", "admin_email", "contact_phone"]), approval),
  };
}

/** The access table's tests show that every other route refuses the scope. */
function routesOpenTo(scope: string) {
  const opens = ([name, [kind, , needed]]) =>
    (kind === "public" && name.startsWith("GET /locations")) ||
    needed === scope ||
    (scope === "admin" && needed && name.startsWith("GET")) ||
    (scope === "users:write" && needed === "users:suspend") ||
    (scope === "grant:ROLE" && name === "PUT /admin/users");
  return Object.entries(ROUTES)
    .filter(opens)
    .map(([name]) => name);
}

let prepared;
/** Records of every kind, for the lists to show. */
async function prepare(api) {
  const marked = await marking(api);
  const me = await marked.member();
  for (const route of ["PUT /admin/claims", "GET /events/{id}"]) await requestFor(marked, route, me);
  // The audit log records more of what an admin does than of what a member does.
  const admin = await api.admin();
  await ok(identify(api, admin, marker()));
  await requestFor(marked, "PUT /admin/claims", admin);
  const { id } = await marked.location(me, {}, null);
  await ok(api.key.put(`/admin/locations/${id}`, marker().fields(["description", "admin_email"])));
  return { marked, me, pending: id };
}

test.for([...new Set([...SCOPES, "grant:ROLE", "app:NAME", ...Object.keys(CAN_SEE)])])(
  "%s shows what the manual's table says, and nothing else",
  async (scope, { api, stack }) => {
    const promised = promisedTo(scope);
    const { marked, me, pending } = await (prepared ??= prepare(api));
    const holder = await api.scoped(scope.replace("ROLE", "voter").replace("NAME", "reports"));
    const seen = new Set();
    async function send({ method, path, body }) {
      const [values] = await stack.sql(`SELECT ${VALUES}`);
      const answer = await holder.send(method, path, body);
      const text = JSON.stringify(answer.body);
      for (const [n, kind] of Object.keys(KINDS).entries())
        if (values[n].some((value) => value && text.includes(value))) seen.add(kind);
      return answer;
    }

    await send({ method: "GET", path: `/locations/${pending}` });
    // Signing everyone out would end the session that the other requests are prepared with.
    for (const route of routesOpenTo(scope).filter((name) => name !== "POST /admin/sign-out")) {
      const { status } = await send(await requestFor(marked, route, me));
      expect(status, route).toBe(ROUTES[route][1]);
    }
    expect(Object.keys(KINDS).filter((kind) => seen.has(kind))).toEqual(promised);
  },
);
