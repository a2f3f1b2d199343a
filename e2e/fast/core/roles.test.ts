import { randomUUID } from "node:crypto";
import { z } from "zod";
import { openApiDocument } from "@/scripts/openapi/document";
import { auditOf, codeOf, holdBack, setRole } from "../../support/access";
import { apiOf, expect, faultyFields, newDid, test } from "../../support/fast";
import { age, authenticator, creation, unlock, withPasskey } from "../../support/passkeys";

const newName = () => `r-${randomUUID()}`;
const define = (by, name, scopes, more = {}) => by.put(`/admin/roles/${name}`, { scopes, ...more });

async function staff(api, ...scopes) {
  const [member, role] = [await api.member(), newName()];
  await define(api.key, role, scopes);
  expect(await codeOf(setRole(api.key, member, role, true))).toBe(201);
  return { ...member, role };
}

test("the nine roles are built in and open nothing, and a role is created, changed and deleted", async ({
  ownStack,
}) => {
  const api = apiOf(await ownStack());
  const { body: builtIn } = await api.key.get("/admin/roles");
  expect(builtIn.map(({ built_in, scopes }) => [built_in, ...scopes].join())).toEqual([
    "true,admin",
    ...Array(8).fill("true"),
  ]);

  const editor = {
    name: "editor",
    description: "Edits",
    scopes: ["users:read", "audit:read"],
    built_in: false,
    revision: expect.any(Number),
  };
  const made = await define(api.key, "editor", ["audit:read", "users:read", "audit:read"], {
    description: "Edits",
  });
  expect([made.status, made.body]).toEqual([200, editor]);
  expect((await define(api.key, "editor", [])).body).toEqual({ ...editor, scopes: [] });
  expect((await api.key.get("/admin/roles")).body).toEqual([...builtIn, { ...editor, scopes: [] }]);

  const member = await api.member();
  expect((await setRole(api.key, member, "editor", true)).body).toMatchObject({
    roles: ["editor"],
    scopes: [],
  });
  expect((await api.key.get("/admin/users?role=editor")).body).toMatchObject([{ id: member.did }]);
  expect(await codeOf(api.key.delete("/admin/roles/editor"))).toBe("role_in_use");
  await setRole(api.key, member, "editor", false);
  expect([
    await codeOf(api.key.delete("/admin/roles/editor")),
    await codeOf(api.key.delete("/admin/roles/editor")),
  ]).toEqual([204, "not_found"]);
  expect((await auditOf(api, { target: "editor" })).map(({ action }) => action)).toEqual([
    "role.delete",
    "role.update",
    "role.create",
  ]);
});

test("what no role may be is refused by name", async ({ api }) => {
  for (const name of ["admin", "Editor", "1st", "a,b", "a%00", "x".repeat(41)]) {
    expect(faultyFields(await define(api.key, name, [])), name).toEqual(["name"]);
  }
  for (const [name, scopes] of [
    ["editor", ["admin"]],
    ["merchant", ["users:read"]],
    ["editor", undefined],
  ]) {
    expect(faultyFields(await define(api.key, name, scopes))).toEqual(["scopes"]);
  }
  expect(faultyFields(await api.key.delete("/admin/roles/voter"))).toEqual(["name"]);
  expect(await codeOf(api.key.delete("/admin/roles/a%00"))).toBe("not_found");
  expect(faultyFields(await setRole(api.key, await api.member(), "undefined", true))).toEqual(["role"]);
  expect(faultyFields(await api.key.get("/admin/users?role=undefined"))).toEqual(["role"]);
});

test("a scope that is taken from a role is gone at the next request, on another instance", async ({
  api,
  stack,
}) => {
  const clerk = await staff(api, "users:read", "audit:read");
  const there = clerk.at((await stack.startInstance()).url);
  expect((await there.get("/users")).body.user).toMatchObject({
    scopes: ["audit:read", "users:read"],
    has_passkey: false,
  });
  expect((await there.post("/auth/inspect", { token: clerk.token })).body.account.scopes).toEqual([
    "audit:read",
    "users:read",
  ]);
  expect(await codeOf(there.get("/admin/users"))).toBe(200);
  await define(api.key, clerk.role, ["audit:read"]);
  expect(await codeOf(there.get("/admin/users"))).toBe("scope_required");
  await define(api.key, clerk.role, []);
  expect(await codeOf(there.get("/admin/users"))).toBe("admin_required");
});

test("staff manage members as themselves, but no staff, no admin and no role that has a scope", async ({
  api,
}) => {
  const [clerk, other, admin, member] = [
    await staff(api, "users:write"),
    await staff(api, "audit:read"),
    await api.admin(),
    await api.member(),
  ];
  const granted = await setRole(clerk, member, "voter", true);
  expect([granted.status, granted.body.contact_email]).toEqual([201, undefined]);
  expect((await auditOf(api, { target: member.did }))[0]).toMatchObject({ actor: clerk.did, key: null });

  for (const by of [clerk, await api.scoped("users:write")]) {
    const attempts = [
      ...[clerk, member].map((user) => setRole(by, user, other.role, true)),
      setRole(by, other, other.role, false),
      setRole(by, clerk, "admin", true),
      define(by, clerk.role, ["users:write", "users:read"]),
      ...[other, admin].flatMap(({ did }) =>
        ["suspend", "restore", "sign-out"].map((action) => by.post(`/admin/users/${did}/${action}`)),
      ),
    ];
    expect(new Set(await Promise.all(attempts.map(codeOf)))).toEqual(new Set(["scope_required"]));
  }
});

test("changing who is staff needs a recent unlock", async ({ api }) => {
  const [{ unlocked }, clerk, member] = [
    await withPasskey(api),
    await staff(api, "audit:read"),
    await api.member(),
  ];
  await age(api, unlocked, "unlocked_at", "11 minutes");
  const attempts = [
    setRole(unlocked, member, clerk.role, true),
    ...["suspend", "sign-out"].map((action) => unlocked.post(`/admin/users/${clerk.did}/${action}`)),
  ];
  expect(await Promise.all(attempts.map(codeOf))).toEqual(Array(3).fill("passkey_required"));
  expect(await codeOf(setRole(unlocked, member, "voter", true))).toBe(201);
});

test("staff get passkeys, and an unlock does not outlast their last scope", async ({ api, stack }) => {
  const [clerk, passkey] = [await staff(api, "audit:read"), authenticator(stack.publicUrl)];
  expect(await codeOf(clerk.post("/users/passkeys", await creation(clerk, passkey)))).toBe(201);
  const unlocked = await unlock(clerk, passkey);
  expect([await codeOf(clerk.get("/admin/audit")), await codeOf(unlocked.get("/admin/audit"))]).toEqual([
    "passkey_required",
    200,
  ]);
  await define(api.key, clerk.role, []);
  await define(api.key, clerk.role, ["audit:read"]);
  expect(await codeOf(unlocked.get("/admin/audit"))).toBe("passkey_required");
});

test("staff who lose a scope in the middle of a change of access do not make it", async ({ api, stack }) => {
  const [clerk, member] = [await staff(api, "users:write", "audit:read"), await api.member()];
  const finish = await holdBack(
    `${stack.url}/admin/users`,
    clerk.headers,
    { user_id: member.did, role: "voter", value: true },
    "PUT",
  );
  await define(api.key, clerk.role, ["audit:read"]);
  expect(await codeOf(finish())).toBe("scope_required");
});

test("a proxy's check takes several roles, and refuses a name that is blank or undefined", async ({
  api,
}) => {
  const [holder, admin, member] = [await staff(api), await api.admin(), await api.member()];
  const check = (client, roles) => codeOf(client.get(`/auth/check?role=${roles}`));
  const either = `voter,${holder.role}`;
  expect(await Promise.all([holder, admin, member].map((client) => check(client, either)))).toEqual([
    204,
    204,
    "role_required",
  ]);
  expect((await holder.get("/auth/check")).headers.get("x-user-roles")).toBe(holder.role);
  for (const roles of ["", ",", `${either},`, `${either},undefined`]) {
    expect([await check(holder, roles), await check(admin, roles)], roles).toEqual([
      "invalid_input",
      "invalid_input",
    ]);
  }
});

test("custom roles move with the users import, once they are defined there", async ({ api, ownStack }) => {
  const clerk = await staff(api, "audit:read");
  await setRole(api.key, clerk, "voter", true);
  const file = (await api.key.get(`/admin/users?role=${clerk.role}`)).body;
  const target = apiOf(await ownStack());
  const send = (users) => target.key.post("/admin/users/import", users);
  expect((await send(file)).body.detail).toContain(`no role named ${clerk.role}`);

  await define(target.key, clerk.role, []);
  const edited = { ...file[0], id: newDid(), is_voter: false, is_issuer: true };
  await send([...file, edited, { id: newDid(), roles: ["voter"] }]);
  expect(
    (await target.key.get("/admin/users")).body.map(({ roles, scopes }) => [...roles, ...scopes]),
  ).toEqual([["voter", clerk.role], ["issuer", clerk.role], ["voter"]]);
});

test("a route declared with role() refuses before it reads its input, and says so in OpenAPI", async ({
  ownStack,
}) => {
  const stack = await ownStack();
  const api = apiOf(stack);
  const { access, endpoint, route } = stack.instance.declare;
  const declaration = {
    summary: "Vote",
    body: z.object({ choice: z.string() }),
    response: { status: 204 },
    run() {},
  };
  const { POST } = endpoint("/users/votes", {
    POST: route({ ...declaration, access: access.role("voter", "proposer") }),
  });
  async function vote({ headers }) {
    const request = new Request("http://localhost/users/votes", {
      method: "POST",
      headers,
      body: "not JSON",
    });
    const { code } = await (await POST(request, { params: Promise.resolve({}) })).json();
    return [code, request.bodyUsed];
  }
  const [proposer, clerk] = [await api.member(), await staff(api, "users:read", "users:write")];
  await setRole(api.key, proposer, "proposer", true);
  for (const client of [proposer, await api.admin()])
    expect(await vote(client)).toEqual(["invalid_json", true]);
  expect([await vote(clerk), await vote(api.key)]).toEqual([
    ["role_required", false],
    ["token_missing", false],
  ]);

  const { post } = openApiDocument([POST.endpoint]).paths["/users/votes"];
  expect([post["x-roles"], post.description]).toEqual([
    ["voter", "proposer"],
    expect.stringContaining("`voter` or `proposer`"),
  ]);
});
