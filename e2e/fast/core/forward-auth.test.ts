import { codeOf, setRole } from "../../support/access";
import { expect, faultyFields, newDid, test } from "../../support/fast";

const ROLES = "admin merchant organizer improver proposer voter issuer supervisor affiliate".split(" ");

async function passedRoles(client) {
  const outcomes = await Promise.all(ROLES.map((role) => codeOf(client.get(`/auth/check?role=${role}`))));
  expect(outcomes.filter((result) => result !== 204 && result !== "role_required")).toEqual([]);
  return ROLES.filter((_, n) => outcomes[n] === 204);
}

test("the check names the user and their roles, whatever the request or token claims", async ({
  api,
  stack,
}) => {
  const member = await api.member();
  const token = await stack.sandbox.mintToken({
    did: member.did,
    claims: { roles: ["admin"], is_admin: true },
  });
  const client = api.as({ "Access-Token": token, "X-User-Did": "did:privy:other", "X-User-Roles": "admin" });
  async function identity() {
    const { status, headers } = await client.get("/auth/check");
    return [status, ...["x-user-did", "x-user-roles", "cache-control"].map((name) => headers.get(name))];
  }
  expect(await identity()).toEqual([204, member.did, "", "no-store"]);
  await setRole(api.key, member, "voter", true);
  await setRole(api.key, member, "organizer", true);
  expect(await identity()).toEqual([204, member.did, "organizer,voter", "no-store"]);
});

test("each role passes its own check and no other, and an admin passes all nine", async ({ api }) => {
  const member = await api.member();
  expect(await passedRoles(member)).toEqual([]);
  for (const role of ROLES.slice(1)) {
    await setRole(api.key, member, role, true);
    expect(await passedRoles(member)).toEqual([role]);
    await setRole(api.key, member, role, false);
  }
  expect(await passedRoles(await api.admin())).toEqual(ROLES);
});

test("a mistake in the proxy's query lets nobody in", async ({ api }) => {
  const admin = await api.admin();
  for (const query of ["role=", "role=owner", "role=Admin", "roles=admin", "role=admin&role=voter"]) {
    const { status, headers } = await admin.get(`/auth/check?${query}`);
    expect([status, headers.get("x-user-did")], query).toEqual([400, null]);
  }
});

const OPTIONAL = "/auth/check?optional=true";

test("an optional check lets in a request with no token, and names no user", async ({ api }) => {
  const none = ["", "null", "undefined", "Bearer", "bearer  null"].map((word) =>
    api.as({ "Access-Token": word }),
  );
  for (const client of [api.anonymous, api.key, ...none]) {
    const { status, headers } = await client.with({ "X-User-Did": "did:privy:other" }).get(OPTIONAL);
    expect([status, headers.get("x-user-did"), headers.get("x-user-roles")]).toEqual([204, null, null]);
  }
});

test("a token sent to an optional check must pass every check", async ({ api, stack }) => {
  const [member, ended, suspended] = [await api.member(), await api.member(), await api.member()];
  await ended.post("/auth/logout");
  await api.key.post(`/admin/users/${suspended.did}/suspend`);
  const expired = await stack.sandbox.mintToken({ did: newDid(), expiresInSeconds: -1 });
  const check = (token: string) => codeOf(api.as({ "Access-Token": token }).get(OPTIONAL));

  expect((await member.get(OPTIONAL)).headers.get("x-user-did")).toBe(member.did);
  expect(await check(ended.token)).toBe("session_revoked");
  expect(await check(suspended.token)).toBe("account_suspended");
  expect(await check(expired)).toBe("token_expired");
  expect(await check(`null, ${member.token}`)).toBe("token_malformed");
  expect(await check("Bearer Bearer null")).toMatch(/^token_/);
});

test("an optional check can't ask for a role, or be repeated", async ({ api }) => {
  for (const client of [api.anonymous, await api.admin()]) {
    for (const more of ["role=voter", "optional=false"]) {
      expect(faultyFields(await client.get(`${OPTIONAL}&${more}`)), more).toEqual(["optional"]);
    }
  }
});

test("without optional=true, a request with no token is refused whatever its query", async ({ api }) => {
  for (const query of ["optional=false", "optional=", "optional=TRUE", "role=owner", "x=optional=true"]) {
    expect(await codeOf(api.anonymous.get(`/auth/check?${query}`)), query).toBe("token_missing");
  }
});
