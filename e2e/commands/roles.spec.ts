import { expect, test } from "../support/api";
import { finishSfluv } from "../support/finish";

test("sfluv roles names who would gain a scope before it adds one", async ({ api, stack }) => {
  const env = { SFLUV_URL: stack.url, SFLUV_ADMIN_KEY: stack.adminKey };
  const sfluv = (line: string) => finishSfluv(line.split(" "), { env });
  const member = await api.member();
  const scopes = async () => (await member.get("/users")).body.user.scopes;

  expect((await sfluv("roles set scribe --scope audit:read")).stdout).toMatch(/scribe +custom +audit:read/);
  expect((await sfluv(`users grant ${member.did} scribe`)).stdout).toContain("scribe");
  const asked = await sfluv("roles set scribe --scope audit:read users:read");
  expect([asked.status, asked.stderr, await scopes()]).toEqual([
    1,
    expect.stringContaining(member.did),
    ["audit:read"],
  ]);
  await sfluv("roles set scribe --scope audit:read users:read --yes");
  await sfluv("roles set scribe --description Writes");
  expect(await scopes()).toEqual(["audit:read", "users:read"]);
  await sfluv("roles set scribe --no-scope");
  expect(await scopes()).toEqual([]);
  expect((await sfluv("roles delete scribe")).stderr).toContain("role_in_use");
});

test("sfluv saves and grants a role only at the revision that it showed, with scopes of every kind", async ({
  api,
  stack,
}) => {
  const env = { SFLUV_URL: stack.url, SFLUV_ADMIN_KEY: stack.adminKey };
  const sfluv = (line: string, more = {}) => finishSfluv(line.split(" "), { env: { ...env, ...more } });
  const member = await api.member();
  const { scopes, revision } = JSON.parse(
    (await sfluv("roles set desk --scope app:desk grant:voter users:suspend --json")).stdout,
  );
  expect(scopes).toEqual(["users:suspend", "app:desk", "grant:voter"]);
  await sfluv(`users grant ${member.did} desk --if-role-revision ${revision}`);
  const widen = "roles set desk --scope app:desk app:more";
  const confirmation = `--yes --if-revision ${revision}`;
  expect((await sfluv(widen)).stderr).toContain(confirmation);

  await api.key.put("/admin/roles/desk", { scopes: ["users:suspend"] });
  for (const line of [
    `${widen} ${confirmation}`,
    `users grant ${member.did} desk --if-role-revision ${revision}`,
  ])
    expect((await sfluv(line)).stderr).toContain("role_changed");
  expect((await member.get("/users")).body.user.scopes).toEqual(["users:suspend"]);

  const SFLUV_ADMIN_KEY = (await sfluv("keys create Hook --scope grant:voter")).stdout.trim();
  expect((await sfluv(`users grant ${member.did} voter`, { SFLUV_ADMIN_KEY })).stdout).toMatch(
    / voter +active/,
  );
});
