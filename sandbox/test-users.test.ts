import { PrivyClient, verifyAccessToken } from "@privy-io/node";
import { afterAll, expect, test } from "vitest";
import { startSandbox } from "./index";

const sandbox = await startSandbox({ appOrigins: [] });
afterAll(() => sandbox.close());
const users = new PrivyClient({ appId: sandbox.appId, appSecret: "any", apiUrl: sandbox.url }).users();

test("a created user has what was asked for, and a token that Privy's library accepts", async () => {
  const { did, accessToken, walletAddress } = await sandbox.createUser({
    email: "Whole@example.org",
    phone: "+1 (415) 555-0100",
    google: "whole@example.org",
    embeddedWallet: true,
    customMetadata: { plan: "pro", seats: 3 },
  });
  expect(await users._get(did)).toMatchObject({
    custom_metadata: { plan: "pro", seats: 3 },
    linked_accounts: [
      { type: "email", address: "whole@example.org" },
      { type: "phone", phoneNumber: "+14155550100" },
      { type: "google_oauth", email: "whole@example.org" },
      { type: "wallet", address: walletAddress, wallet_client_type: "privy" },
    ],
  });
  const trust = { app_id: sandbox.appId, verification_key: sandbox.env.PRIVY_VKEY };
  expect((await verifyAccessToken({ access_token: accessToken, ...trust })).user_id).toBe(did);
  expect(await sandbox.createUser({ phone: "+14155550100" })).toMatchObject({ did, walletAddress });
  const found = [
    await users.getByEmailAddress({ address: "whole@example.org" }),
    await users.getByPhoneNumber({ number: "+14155550100" }),
    await users.getByWalletAddress({ address: walletAddress.toLowerCase() }),
  ];
  expect(found.map(({ id }) => id)).toEqual([did, did, did]);
});

test("sign-ins at one moment give one user with one wallet, and sessions that refresh apart", async () => {
  const post = async (path, body) =>
    (await fetch(sandbox.url + path, { method: "POST", body: JSON.stringify(body) })).json();
  const wanted = { email: "shared@example.org", embeddedWallet: true };
  const opened = await Promise.all(Array.from({ length: 20 }, () => post("/sign-in", wanted)));
  const refreshed = await Promise.all(opened.map(({ tokens }) => post("/api/v1/sessions", tokens)));
  const user = await users._get(opened[0].user.did);
  expect(user.linked_accounts).toHaveLength(2);
  expect(refreshed.map((session) => session.user)).toEqual(Array(20).fill(user));
});

test("a demo wallet gives its own user, and no account gives a new one each time", async () => {
  const { did, address } = sandbox.accounts.admin;
  expect(await sandbox.createUser({ wallet: "Demo admin" })).toMatchObject({ did, walletAddress: address });
  const [first, second] = [await sandbox.createUser(), await sandbox.createUser({})];
  expect(first.did).not.toBe(second.did);
  expect(first.walletAddress).toBeUndefined();
});

test("accounts of two users are refused, and neither user changes", async () => {
  const { did } = await sandbox.createUser({ email: "one@example.org" });
  await sandbox.createUser({ google: "two@example.org" });
  const both = { email: "one@example.org", phone: "+14155550101", google: "two@example.org" };
  await expect(sandbox.createUser(both)).rejects.toThrow("Another user has linked this google_oauth account");
  expect((await users._get(did)).linked_accounts).toHaveLength(1);
});

test.each([
  [{ email: "nobody" }, "email: Not an email address"],
  [{ twitter: "someone" }, "twitter"],
  [{ wallet: "MetaMask" }, "Demo admin"],
  [{ customMetadata: { deep: {} } }, "customMetadata.deep: Must be a string"],
])("%j is refused with the reason", async (user, reason) => {
  await expect(sandbox.createUser(user)).rejects.toThrow(reason);
});
