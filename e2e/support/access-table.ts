// What each kind of route answers to each credential. Each route's kind is in its feature's file, in e2e/features.
import { deepEqual } from "node:assert/strict";
import { apiOf, newDid, outcome } from "./client";
import { ROUTES, requestFor } from "./features";
import { age, withPasskey } from "./passkeys";

const OK = "ok";
// prettier-ignore
const OUTCOMES = {
  //                             user route           owner route          admin route
  "none":                       ["token_missing",     "token_missing",     "token_missing"],
  "bad token":                  ["token_malformed",   "token_malformed",   "token_malformed"],
  "expired token":              ["token_expired",     "token_expired",     "token_expired"],
  "identity token":             ["token_type",        "token_type",        "token_type"],
  "member":                     [OK,                  OK,                  "admin_required"],
  "admin":                      [OK,                  OK,                  OK],
  "suspended admin":            ["account_suspended", "account_suspended", "account_suspended"],
  "admin's revoked session":    ["session_revoked",   "session_revoked",   "session_revoked"],
  "right key":                  ["token_missing",     OK,                  OK],
  "right key, member":          [OK,                  OK,                  OK],
  "right key, suspended admin": ["account_suspended", "account_suspended", "account_suspended"],
  "wrong key":                  ["token_missing",     "admin_key_invalid", "admin_key_invalid"],
  "wrong key, member":          [OK,                  OK,                  "admin_required"],
  "wrong key, admin":           [OK,                  OK,                  OK],
  "revoked key":                ["token_missing",     "admin_key_invalid", "admin_key_invalid"],
};

const LOCKED = "passkey_required";
// prettier-ignore
const WITH_A_PASSKEY = {
  //                         user owner admin   access  admin's token  own passkeys  own account
  "locked admin":           [OK,  OK,   LOCKED, LOCKED, OK,            LOCKED,       LOCKED],
  "unlocked admin":         [OK,  OK,   OK,     OK,     OK,            OK,           OK],
  "admin unlocked earlier": [OK,  OK,   OK,     LOCKED, OK,            LOCKED,       LOCKED],
};
const KINDS = ["user", "owner", "admin", "access", "admin's token", "own passkeys", "own account"];

/** What an admin gets, past the guard, from a route that needs a passkey to work on. */
const WITHOUT_A_PASSKEY = {
  "POST /auth/unlock/options": "403 passkey_required",
  "POST /auth/unlock": "403 passkey_invalid",
  "DELETE /users/passkeys/{id}": "404 not_found",
};

/** These change their caller's own standing, so each call has a new caller. */
const SPENDS_CALLER = [
  ...["POST /auth/logout", "POST /auth/lock", "POST /auth/unlock", "DELETE /users"],
  ...["POST /users/passkeys", "DELETE /users/passkeys/{id}"],
];

/** With a scope of an adopter's own, which must open none of our routes. */
const SCOPES = [...new Set(Object.values(ROUTES).flatMap(([, , scope]) => scope ?? [])), "app:reports"];

const STAFF = SCOPES.filter((scope) => scope !== "admin").flatMap((scope) =>
  (["locked", "unlocked"] as const).map((state) => ({ name: `${state} staff with ${scope}`, state, scope })),
);

const opens = (held, needed) => held === needed || (held === "users:write" && needed === "users:suspend");

function outcomesOf(credential, scope) {
  const staff = STAFF.find(({ name }) => name === credential);
  if (staff?.state === "locked") return WITH_A_PASSKEY["locked admin"];
  if (staff) return [OK, OK, opens(staff.scope, scope) ? OK : "scope_required", "scope_required", OK, OK, OK];
  if (WITH_A_PASSKEY[credential]) return WITH_A_PASSKEY[credential];
  const held = credential.replace(/ scope$/, "");
  const forKey = held === "admin" || opens(held, scope) ? OK : "scope_required";
  const [user, owner, admin] = OUTCOMES[credential] ?? ["token_missing", forKey, forKey];
  const adminsToken = user === OK && !credential.endsWith("admin") ? "admin_required" : user;
  return [user, owner, admin, admin, adminsToken, adminsToken, user];
}

function expected(credential, name) {
  const [kind, status, scope] = ROUTES[name];
  const result = kind === "public" ? OK : outcomesOf(credential, scope)[KINDS.indexOf(kind)];
  if (result !== OK) return `403 ${result}`;
  return (!credential.includes("locked") && WITHOUT_A_PASSKEY[name]) || String(status);
}

/** Sends each credential to each route of a new stack that trusts one proxy. */
export async function walkAccessTable(stack, staff = STAFF) {
  const api = apiOf(stack);
  const wrongKey = { "X-Admin-Key": "not-the-key" };
  const token = (value) => api.as({ "Access-Token": value });

  const [suspended, signedOut] = [await api.admin(), await api.admin()];
  await api.key.post(`/admin/users/${suspended.did}/suspend`);
  await signedOut.post("/auth/logout");
  const revoked = (await api.key.post("/admin/keys", { name: "Revoked", scopes: ["admin"] })).body;
  await api.key.delete(`/admin/keys/${revoked.key.id}`);
  const fixed = {
    none: api.anonymous,
    "bad token": token("invalid.token.here"),
    "expired token": token(await stack.sandbox.mintToken({ did: newDid(), expiresInSeconds: -1 })),
    "identity token": token(await stack.sandbox.mintIdentityToken({ did: newDid(), wallets: [] })),
    "suspended admin": suspended,
    "admin's revoked session": signedOut,
    "right key": api.key,
    "right key, suspended admin": suspended.with(api.key.headers),
    "wrong key": api.as(wrongKey),
    "revoked key": api.as({ "X-Admin-Key": revoked.secret }),
  };
  for (const scope of SCOPES) fixed[`${scope} scope`] = await api.scoped(scope);

  async function passkeyHolder(state: "locked" | "unlocked", unlockedFor = "0 minutes", scope?: string) {
    const admin = await withPasskey(api, undefined, scope && (await api.staff(scope)));
    await age(api, admin.locked, "unlocked_at", unlockedFor);
    return { ...admin[state], passkey: admin.passkey, passkeyId: admin.id };
  }
  const signedIn = {
    member: [api.member, {}],
    admin: [api.admin, {}],
    "right key, member": [api.member, api.key.headers],
    "wrong key, member": [api.member, wrongKey],
    "wrong key, admin": [api.admin, wrongKey],
    "locked admin": [() => passkeyHolder("locked"), {}],
    "unlocked admin": [() => passkeyHolder("unlocked"), {}],
    "admin unlocked earlier": [() => passkeyHolder("unlocked", "11 minutes"), {}],
    ...Object.fromEntries(
      staff.map(({ name, state, scope }) => [name, [() => passkeyHolder(state, undefined, scope), {}]]),
    ),
  };
  const credentials = [
    ...Object.keys({ ...OUTCOMES, ...WITH_A_PASSKEY }),
    ...SCOPES.map((scope) => `${scope} scope`),
    ...staff.map(({ name }) => name),
  ];
  deepEqual([...Object.keys(fixed), ...Object.keys(signedIn)].sort(), [...credentials].sort());

  const member = await api.member();
  const [got, wanted, kept] = [{}, {}, {}];
  for (const [index, name] of Object.keys(ROUTES).entries()) {
    const shared = await requestFor(api, name, member);
    for (const credential of credentials) {
      const cell = `${name} with ${credential}`;
      wanted[cell] = expected(credential, name);
      const [newUser, headers] = signedIn[credential] ?? [() => member];
      const refused = wanted[cell].startsWith("403");
      // A refusal spends neither its caller nor its records, and a read spends no records.
      const user =
        !refused && SPENDS_CALLER.includes(name) ? await newUser() : (kept[credential] ??= await newUser());
      const client = fixed[credential] ?? user.with(headers);
      const { method, path, body } =
        refused || (name.startsWith("GET") && user === member) ? shared : await requestFor(api, name, user);
      // An address for each route keeps the wrong keys under their limit.
      got[cell] = outcome(
        await client.with({ "X-Forwarded-For": `192.0.2.${index}` }).send(method, path, body),
      );
      if (name === "POST /admin/sign-out") await stack.sql("DELETE FROM everyone_signed_out");
    }
  }
  return { got, wanted };
}
