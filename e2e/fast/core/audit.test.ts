import { auditOf, issueKey, codeOf, setRole, signIn } from "../../support/access";
import { whileFailing } from "../../support/failing";
import { expect, test } from "../../support/fast";

const actions = async (api, filter) => (await auditOf(api, filter)).map(({ action }) => action).reverse();

/** Makes each change that an admin can, in turn, and returns the outcomes. */
async function changeEverything(by, { member, key }) {
  return [
    await codeOf(setRole(by, member, "voter", true)),
    await codeOf(by.post(`/admin/users/${member.did}/sign-out`)),
    await codeOf(by.post(`/admin/users/${member.did}/suspend`)),
    await codeOf(by.post("/admin/keys", { name: "Fictional", scopes: ["admin"] })),
    await codeOf(by.post(`/admin/keys/${key.id}/rotate`, {})),
    await codeOf(by.delete(`/admin/keys/${key.id}`)),
  ];
}

async function records(api) {
  return { member: await api.member(), key: await issueKey(api, ["users:read"]) };
}

test("an entry says who changed what, from where, with the values before and after", async ({ api }) => {
  const [admin, member] = [await api.admin(), await api.member()];
  const { headers } = await setRole(admin, member, "voter", true);
  expect(await auditOf(api, { target: member.did })).toMatchObject([
    {
      action: "user.role",
      actor: admin.did,
      key: null,
      changes: { is_voter: { before: false, after: true } },
      address: expect.stringMatching(/^[\d.:a-f]+$/),
      request_id: headers.get("x-request-id"),
    },
  ]);

  await setRole(api.key.with({ "Access-Token": member.token }), member, "voter", false);
  expect((await auditOf(api, { target: member.did }))[0]).toMatchObject({
    actor: member.did,
    key: "ADMIN_KEY",
  });
  expect(await actions(api, { actor: member.did, by_key: false })).toEqual(["session.start"]);
  expect(await actions(api, { actor: member.did, by_key: true })).toEqual(["user.role"]);
});

test("each change that a key makes is recorded under that key", async ({ api }) => {
  const [by, targets] = [await issueKey(api, ["admin"]), await records(api)];
  await changeEverything(by, targets);
  await by.post(`/admin/users/${targets.member.did}/restore`);
  expect(await actions(api, { key: by.id })).toEqual([
    ...["user.role", "session.end", "user.sign_out", "user.suspend"],
    ...["key.create", "key.rotate", "key.revoke", "user.restore"],
  ]);
});

test("a member's sessions are recorded, and edits of their profile are not", async ({ api }) => {
  const member = await api.member();
  expect(await codeOf(member.put("/users", { contact_name: "Fictional" }))).toBe(201);
  await member.post("/auth/logout");
  expect(await actions(api, { actor: member.did })).toEqual(["session.start", "session.end"]);
});

test("a change whose entry can't be written is not made", async ({ api, stack }) => {
  const targets = await records(api);
  const tables = ["users", "sessions", "admin_keys", "admin_key_secrets"];
  const dump = () =>
    stack.sql(`${tables.map((name) => `SELECT t::text FROM ${name} t`).join(" UNION ")} ORDER BY 1`);
  const [before, newcomer] = [await dump(), await signIn(api, stack)];
  await whileFailing(stack, "INSERT ON audit_log", async () => {
    const outcomes = await changeEverything(api.key, targets);
    outcomes.push(await codeOf(targets.member.post("/auth/logout")));
    outcomes.push(await codeOf(newcomer.get("/users")));
    expect(await dump()).toEqual(before);
    expect(new Set(outcomes)).toEqual(new Set(["internal_error"]));
  });
});

test("a change that fails, is refused or changes nothing leaves no entry", async ({ api, stack }) => {
  const member = await api.member();
  await whileFailing(stack, "UPDATE ON users", async () => {
    expect(await codeOf(setRole(api.key, member, "voter", true))).toBe("internal_error");
    expect(await codeOf(api.key.post(`/admin/users/${member.did}/sign-out`))).toBe("internal_error");
  });
  expect(await codeOf(setRole(member, member, "admin", true))).toBe("admin_required");
  expect(await codeOf(setRole(api.key, member, "voter", false))).toBe(201);
  expect(await codeOf(api.key.post(`/admin/users/${member.did}/restore`))).toBe(204);
  expect(await auditOf(api, { target: member.did })).toEqual([]);
});

test("neither a route nor a statement alters the log", async ({ api, stack }) => {
  for (const method of ["post", "put", "delete"]) {
    expect(await codeOf(api.key[method]("/admin/audit"))).toBe("method_not_allowed");
  }
  for (const statement of [
    "UPDATE audit_log SET actor = ''",
    "DELETE FROM audit_log",
    "TRUNCATE audit_log",
  ]) {
    await expect(stack.sql(statement)).rejects.toThrow("append-only");
  }
});

test("the log is filtered by action and time, and paged newest first", async ({ api, stack }) => {
  const target = crypto.randomUUID();
  const times = [
    "2020-01-01T23:59:59.250Z",
    "2020-01-02T12:00:00Z",
    "2020-01-02T12:00:00Z",
    "2020-01-03T00:00:00Z",
  ];
  await stack.sql(
    `INSERT INTO audit_log (at, action, target, changes, address, request_id)
     SELECT at, 'test.' || n, $1, '{}', '', '' FROM unnest($2::timestamptz[]) WITH ORDINALITY t (at, n)`,
    [target, times],
  );
  expect(await actions(api, { target, action: "test.1" })).toEqual(["test.1"]);
  expect(await actions(api, { target, from: "2020-01-02", to: "2020-01-02" })).toEqual(["test.2", "test.3"]);
  expect(await actions(api, { target, from: "2020-01-02T16:00:00-08:00" })).toEqual(["test.4"]);
  expect(await actions(api, { target, action: "test.4, test.1" })).toEqual(["test.1", "test.4"]);
  // The command prints times to the second.
  for (const to of ["2020-01-01T23:59:59Z", "1577923199"]) {
    expect(await actions(api, { target, to })).toEqual(["test.1"]);
  }
  expect(await actions(api, { target, to: "2020-01-01T23:59:59.249Z" })).toEqual([]);
  expect(await codeOf(api.key.get("/admin/audit?from=yesterday"))).toBe("invalid_input");

  const walked = (await api.key.pages(`/admin/audit?target=${target}&count=1`)).map(
    ([entry]) => entry.action,
  );
  expect(walked).toEqual(["test.4", "test.3", "test.2", "test.1"]);
});
