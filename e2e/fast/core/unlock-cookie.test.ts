import { codeOf } from "../../support/access";
import { apiOf, expect, test } from "../../support/fast";
import { assertion, withPasskey } from "../../support/passkeys";

async function unlocking(api) {
  const { locked, passkey } = await withPasskey(api);
  const { headers } = await locked.post("/auth/unlock", await assertion(locked, passkey));
  const [, name, secret, attributes] = /^(.+?)=(.+?); (.+)$/.exec(headers.get("set-cookie"));
  const send = (Cookie: string) => codeOf(locked.with({ Cookie }).get("/admin/users"));
  return { name, secret, attributes, send };
}

test("on plain HTTP the cookie is one that Safari keeps, and an earlier release's still works", async ({
  api,
}) => {
  const { name, secret, attributes, send } = await unlocking(api);
  expect([name, attributes]).toEqual(["sfluv-unlock", "Path=/; Max-Age=28800; HttpOnly; SameSite=Strict"]);
  expect(await send(`sfluv-unlock=${secret}`)).toBe(200);
  expect(await send(`__Host-sfluv-unlock=${secret}`)).toBe(200);
  expect(await send(`__Host-sfluv-unlock=older; sfluv-unlock=${secret}`)).toBe(200);
});

test("on HTTPS the cookie is Secure, and one that another host could set is ignored", async ({
  ownStack,
}) => {
  const api = apiOf(await ownStack({ env: { PUBLIC_URL: "https://app.example.org" } }));
  const { name, secret, attributes, send } = await unlocking(api);
  expect([name, attributes]).toEqual([
    "__Host-sfluv-unlock",
    "Path=/; Max-Age=28800; HttpOnly; Secure; SameSite=Strict",
  ]);
  expect(await send(`sfluv-unlock=${secret}`)).toBe("passkey_required");
  expect(await send(`sfluv-unlock=planted; __Host-sfluv-unlock=${secret}`)).toBe(200);
});
