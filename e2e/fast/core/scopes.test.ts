import { randomUUID } from "node:crypto";
import { auditOf, codeOf, holdBack, issueKey, setRole } from "../../support/access";
import { ok } from "../../support/client";
import { expect, faultyFields, newDid, test } from "../../support/fast";
import { age, withPasskey } from "../../support/passkeys";

const newName = () => `r-${randomUUID()}`;
const save = (api, name, body) => api.key.put(`/admin/roles/${name}`, body);
const newRole = (api, ...scopes) => ok(save(api, newName(), { scopes }));
const codesOf = (...attempts) => Promise.all(attempts.map(codeOf));

async function holderOf(api, ...scopes) {
  const member = await api.member();
  await ok(setRole(api.key, member, (await newRole(api, ...scopes)).name, true));
  return member;
}

test("grant:ROLE grants and removes that role alone, and only while the role has no scopes", async ({
  api,
}) => {
  const [{ name: pro }, member] = [await newRole(api), await api.member()];
  const granters = [await api.scoped(`grant:${pro}`), await holderOf(api, `grant:${pro}`)];
  for (const by of granters) {
    expect((await setRole(by, member, pro, true)).body.roles).toEqual([pro]);
    expect((await setRole(by, member, pro, false)).body.roles).toEqual([]);
    expect(
      await codesOf(
        ...["voter", "admin", "undefined"].map((role) => setRole(by, member, role, true)),
        setRole(by, { did: newDid() }, "voter", true),
        by.post(`/admin/users/${member.did}/suspend`),
      ),
    ).toEqual(Array(5).fill("scope_required"));
  }
  await save(api, pro, { scopes: ["app:reports"] });
  for (const by of granters) expect(await codeOf(setRole(by, member, pro, true))).toBe("scope_required");
});

test("the answer to a change of role shows only what its caller's scopes allow", async ({ api }) => {
  const { locked: admin } = await withPasskey(api);
  const answerTo = async (...scopes) => ok(setRole(await api.scoped(...scopes), admin, "voter", true));
  const [granter, writer] = [await answerTo("grant:voter"), await answerTo("users:write")];
  expect(granter).toMatchObject({ roles: ["voter"], scopes: [], is_admin: false, is_voter: true });
  expect(writer).toMatchObject({ roles: ["admin", "voter"], scopes: ["admin"] });
  expect(
    Object.keys({ ...granter, ...writer }).filter((name) => /contact|verified|passkey/.test(name)),
  ).toEqual([]);
  expect(await answerTo("grant:voter", "users:read")).toMatchObject({ is_admin: true, has_passkey: true });
});

test("staff change no role of their own, of other staff or of an admin, though a key does", async ({
  api,
}) => {
  const [other, admin, key] = [
    await holderOf(api, "app:reports"),
    await api.admin(),
    await api.scoped("grant:voter"),
  ];
  for (const scope of ["users:write", "grant:voter"]) {
    const clerk = await holderOf(api, scope);
    for (const user of [clerk, other, admin]) {
      expect(
        await codesOf(setRole(clerk, user, "voter", true), setRole(clerk, user, "voter", false)),
      ).toEqual(Array(2).fill("scope_required"));
      expect(await codeOf(setRole(key, user, "voter", true))).toBe(201);
    }
  }
});

test("a key beside a token gives its user no role that neither could give them alone", async ({ api }) => {
  const clerk = await holderOf(api, "users:write");
  for (const key of [await api.scoped("grant:issuer"), api.as({ "X-Admin-Key": "wrong" })])
    expect(await codeOf(setRole(clerk.with(key.headers), clerk, "voter", true))).toBe("scope_required");
});

test("a scope that is malformed, names no role or is one too many is refused on roles and keys", async ({
  api,
}) => {
  const many = Array.from({ length: 51 }, (_, n) => `app:${n}`);
  for (const scopes of [["app:"], ["app:Reports"], ["grant:admin"], ["grant:undefined"], ["users"], many]) {
    const answers = [
      await save(api, newName(), { scopes }),
      await api.key.post("/admin/keys", { name: "Fictional", scopes }),
    ];
    expect(
      answers.flatMap(faultyFields).map((field) => field.split(".")[0]),
      scopes[0],
    ).toEqual(["scopes", "scopes"]);
  }
  expect((await save(api, newName(), { scopes: ["app:"] })).body.detail).toContain("app: and 1 to 60");
  expect((await newRole(api, ...many.slice(1))).scopes).toHaveLength(50);
});

test("a role is not deleted while another role or an active key can grant it", async ({ api, stack }) => {
  const { name } = await newRole(api);
  const scopes = [`grant:${name}`];
  const [role, key, expired] = [
    await newRole(api, ...scopes),
    await issueKey(api, scopes),
    await issueKey(api, scopes),
  ];
  await stack.sql("UPDATE admin_keys SET expires_at = now() WHERE id = $1", [expired.id]);
  await ok(save(api, name, { scopes }));
  const remove = () => api.key.delete(`/admin/roles/${name}`);
  expect((await remove()).body).toMatchObject({
    code: "role_in_use",
    detail: expect.stringContaining(`by the role ${role.name}, the key "${key.name}" (${key.id}).`),
  });
  await save(api, role.name, { scopes: [] });
  expect(await codeOf(remove())).toBe("role_in_use");
  await api.key.delete(`/admin/keys/${key.id}`);
  expect(await codeOf(remove())).toBe(204);
});

test("a save from an old reading of a role is refused, even if the role was made again", async ({ api }) => {
  const { name, revision } = await newRole(api, "users:read", "audit:read");
  const stale = () => save(api, name, { scopes: ["users:read", "audit:read"], if_revision: revision });
  expect((await stale()).body.revision).toBe(revision);
  const narrowed = await ok(save(api, name, { scopes: ["audit:read"], if_revision: revision }));
  expect(await codeOf(stale())).toBe("role_changed");
  const described = await ok(save(api, name, { description: "Audits" }));
  expect(described).toMatchObject({ scopes: ["audit:read"], description: "Audits" });
  expect(Object.keys((await auditOf(api, { target: name }))[0].changes)).toEqual(["description"]);

  await api.key.delete(`/admin/roles/${name}`);
  expect(await codesOf(stale(), save(api, name, { description: "Gone" }))).toEqual([
    "role_changed",
    "invalid_input",
  ]);
  const again = await ok(save(api, name, { scopes: [], if_absent: true }));
  expect(await codeOf(stale())).toBe("role_changed");
  expect([
    narrowed.revision > revision,
    described.revision > narrowed.revision,
    again.revision > described.revision,
  ]).toEqual([true, true, true]);
});

test("of two who create one name with if_absent, one is refused, and a blank condition saves nothing", async ({
  api,
}) => {
  const create = (name, more = {}) => save(api, name, { scopes: [], if_absent: true, ...more });
  const name = newName();
  expect((await codesOf(create(name), create(name))).sort()).toEqual([200, "role_exists"]);
  expect(await codeOf(create("voter"))).toBe("role_exists");
  expect(faultyFields(await create(newName(), { if_revision: 0 }))).toEqual(["if_absent"]);
  for (const if_revision of ["", null])
    expect(faultyFields(await save(api, name, { if_revision }))).toEqual(["if_revision"]);
});

test("a grant with if_role_revision is refused once the role has gained a scope or is gone", async ({
  api,
  stack,
}) => {
  const [{ name: role, revision }, member] = [await newRole(api), await api.member()];
  const body = { user_id: member.did, role, value: true, if_role_revision: revision };
  const finish = await holdBack(`${stack.url}/admin/users`, api.key.headers, body, "PUT");
  const widened = await ok(save(api, role, { scopes: ["users:read"] }));
  expect(await codeOf(finish())).toBe("role_changed");
  expect(
    await codeOf(api.key.put("/admin/users", { ...body, value: false, if_role_revision: widened.revision })),
  ).toBe(201);
  await ok(api.key.delete(`/admin/roles/${role}`));
  expect(await codeOf(api.key.put("/admin/users", body))).toBe("role_changed");
});

test("a deleted account takes no role until its user signs in again", async ({ api, stack }) => {
  const member = await api.member();
  await ok(api.key.delete(`/admin/users/${member.did}`));
  expect(
    await codesOf(setRole(api.key, member, "voter", true), setRole(api.key, member, "voter", false)),
  ).toEqual(["account_deleted", 201]);
  await stack.sql("UPDATE users SET signed_out_at = now() - interval '1 hour' WHERE id = $1", [member.did]);
  await api.member(member.did);
  expect((await setRole(api.key, member, "voter", true)).body.roles).toEqual(["voter"]);
});

test("signing out an admin needs a recent unlock", async ({ api }) => {
  const [{ unlocked }, admin] = [await withPasskey(api), await api.admin()];
  await age(api, unlocked, "unlocked_at", "11 minutes");
  expect(await codeOf(unlocked.post(`/admin/users/${admin.did}/sign-out`))).toBe("passkey_required");
});

test("a former admin's passkey is shown, and they remove it after a recent sign-in", async ({ api }) => {
  const { locked: former, id } = await withPasskey(api);
  await ok(setRole(api.key, former, "admin", false));
  const hasPasskey = async () => (await api.key.get(`/admin/users?search=${former.did}`)).body[0].has_passkey;
  expect([await hasPasskey(), (await former.get("/users/passkeys")).body]).toMatchObject([true, [{ id }]]);
  await age(api, former, "first_issued_at", "11 minutes");
  expect(
    await codesOf(former.delete(`/users/passkeys/${id}`), former.post("/users/passkeys/options")),
  ).toEqual(["sign_in_again", "admin_required"]);
  expect(await codeOf((await api.member(former.did)).delete(`/users/passkeys/${id}`))).toBe(204);
  expect(await hasPasskey()).toBeUndefined();
});

test("a check for a scope lets in whoever has it now, and a key only with keys=true", async ({ api }) => {
  const [holder, key] = [await holderOf(api, "app:reports"), await issueKey(api, ["app:reports"])];
  const { locked, unlocked } = await withPasskey(api, undefined, await holderOf(api, "app:reports"));
  const others = [await holderOf(api, "app:reports:all"), await api.member(), await api.scoped("app:other")];
  const everyone = [holder, await api.admin(), unlocked, locked, key, ...others];
  const check = (query) =>
    codesOf(...everyone.map((client) => client.get(`/auth/check?scope=app:reports${query}`)));
  const expected = (forKey, forOtherKey) => [
    204,
    204,
    204,
    "passkey_required",
    forKey,
    "scope_required",
    "admin_required",
    forOtherKey,
  ];
  expect(await check("")).toEqual(expected("token_missing", "token_missing"));
  expect(await check("&keys=true")).toEqual(expected(204, "scope_required"));

  async function named(client) {
    const { headers } = await client.get("/auth/check?scope=app:reports&keys=true");
    return [headers.get("x-key-id"), headers.get("x-user-did"), headers.has("x-user-roles")];
  }
  expect(await named(holder)).toEqual([null, holder.did, true]);
  for (const client of [key, holder.with(key.headers)])
    expect(await named(client)).toEqual([key.id, null, false]);
});

test("a mistaken query for a scope lets nobody in", async ({ api }) => {
  const everything = (await api.admin()).with(api.key.headers);
  const scoped = [
    "role=voter",
    "optional=true",
    "scope=app:b",
    "keys=",
    "keys=1",
    "key=true",
    "keys=true&role=voter",
    "keys=true&keys=true",
  ];
  for (const query of [
    "scope=",
    "scope=reports",
    "scope=app:a,app:b",
    "scope=&keys=true",
    "keys=true",
    "keys=true&role=voter",
    "keys=true&optional=true",
    ...scoped.map((more) => `scope=app:a&${more}`),
  ])
    expect(await codeOf(everything.get(`/auth/check?${query}`)), query).toBe("invalid_input");
  expect(await codeOf(api.anonymous.get("/auth/check?scope=app:a&optional=true"))).toBe("invalid_input");
});
