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
