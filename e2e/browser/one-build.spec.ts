import { decodeJwt } from "jose";
import { startSandbox } from "@/sandbox";
import { expect, signIn, signInByModal, storedToken, test } from "../support/browser";
import { freePort } from "../support/ports";

test("one build signs in under two app IDs, and each server refuses the other's tokens", async ({
  stack,
  newDevice,
}) => {
  const PORT = String(await freePort());
  const appId = "fictionalsecondapp0000000";
  const sandbox = await startSandbox({ appId, appOrigins: [`http://127.0.0.1:${PORT}`] });
  // It trusts both keys, so only the app ID tells the tokens apart.
  const PRIVY_VKEY = sandbox.env.PRIVY_VKEY + stack.env.PRIVY_VKEY;
  const second = await stack.startInstance({ env: { ...sandbox.env, PRIVY_VKEY, PORT } });
  try {
    const tokens = [];
    for (const { url } of [stack, second]) {
      const page = await newDevice();
      await signInByModal(page, "Demo new member", `${url}/account`);
      tokens.push(await storedToken(page));
    }
    expect(tokens.map((token) => decodeJwt(token).aud)).toEqual([stack.sandbox.appId, appId]);
    const ask = (url: string, token: string) => fetch(`${url}/users`, { headers: { "Access-Token": token } });
    expect(await (await ask(second.url, tokens[0])).json()).toMatchObject({ code: "token_audience" });
    expect((await ask(stack.url, tokens[1])).status).toBe(403);
  } finally {
    await second.stop();
    await sandbox.close();
  }
});

test("pages use the instance that NEXT_PUBLIC_BACKEND_URL names, on another origin", async ({
  page,
  ownStack,
}) => {
  const stack = await ownStack();
  const [, pagesUrl, backendUrl] = stack.origins;
  await stack.startInstance({ env: { NEXT_PUBLIC_BACKEND_URL: backendUrl } });
  await stack.startInstance({ env: { CORS_ALLOWED_ORIGINS: pagesUrl } });
  const called = new Set<string>();
  page.on("request", (request) => {
    if (request.headers()["access-token"]) called.add(new URL(request.url()).origin);
  });

  await signIn(page, "Demo new member", `${pagesUrl}/account`);
  await page.getByLabel("Name").fill("From another origin");
  await page.getByRole("button", { name: "Save profile" }).click();
  await expect(page.getByText("Profile saved")).toBeVisible();
  expect([...called]).toEqual([backendUrl]);
  expect(JSON.stringify(await stack.sql("SELECT * FROM users"))).toContain("From another origin");
});
