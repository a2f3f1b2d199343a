import { codeOf, setRole } from "../support/access";
import { expect, test } from "../support/api";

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
