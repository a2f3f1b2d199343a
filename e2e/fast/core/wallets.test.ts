import { expect, outcome, test } from "../../support/fast";
import { newAddress } from "../../support/records";

test("a named wallet is verified only while Privy vouches for each of its addresses", async ({
  api,
  stack,
}) => {
  const [member, mine, smart] = [await api.member(), newAddress(), newAddress()];
  const vouch = async (accounts, iat) => {
    const claims = { linked_accounts: JSON.stringify(accounts), iat };
    const token = await stack.sandbox.mintIdentityToken({ did: member.did, wallets: [], claims });
    expect((await member.with({ "Privy-Id-Token": token }).post("/users")).status).toBe(201);
  };
  const now = Math.floor(Date.now() / 1000);
  await vouch(
    [
      { type: "wallet", address: mine, chain_type: "ethereum" },
      { type: "smart_wallet", address: smart, smart_wallet_type: "safe" },
    ],
    now - 5,
  );
  for (const wallet of [
    { is_eoa: true, eoa_address: `0x${mine.slice(2).toUpperCase()}` },
    { eoa_address: mine, smart_address: smart },
    { eoa_address: mine, smart_address: newAddress() },
    { is_eoa: true, eoa_address: newAddress(), verified: true },
  ])
    await member.post("/wallets", wallet);
  const verified = async () => (await member.get("/wallets")).body.map((one) => one.verified);
  expect(await verified()).toEqual([true, true, false, false]);
  await vouch([], now);
  expect(await verified()).toEqual([false, false, false, false]);
});

test("a wallet that someone only claims is not theirs to a search, or in their account", async ({ api }) => {
  const [member, eoa_address] = [await api.member(), newAddress()];
  await member.post("/wallets", { is_eoa: true, eoa_address, is_minter: true, owner: "did:privy:another" });
  expect((await member.get("/wallets")).body).toMatchObject([{ owner: member.did, is_minter: false }]);
  expect((await member.get("/users")).body.wallets).toEqual([]);
  expect((await api.key.get(`/admin/users?search=${eoa_address}`)).body).toEqual([]);
});

test("nobody can see or rename another member's wallet", async ({ api }) => {
  const [owner, other] = [await api.member(), await api.member()];
  const id = (await owner.post("/wallets", { name: "Mine", eoa_address: "0x" })).body;
  expect((await other.put("/wallets", { id, name: "Taken" })).status).toBe(201);
  expect((await other.get("/wallets")).body).toEqual([]);
  expect((await owner.get("/wallets")).body).toMatchObject([{ id, name: "Mine" }]);
});

test("racing requests add a smart wallet once, and never pass 100", { tags: ["bulk"] }, async ({ api }) => {
  const member = await api.member();
  const add = (smart_index) =>
    member.post("/wallets", { eoa_address: "0x", smart_address: "0x1", smart_index });
  const [first, again] = await Promise.all([add(0), add(0)]);
  expect([again.status, again.body]).toEqual([201, first.body]);
  for (let index = 1; index < 98; index++) await add(index);
  const last = await Promise.all([98, 99, 100, 101].map(add));
  expect(last.map(outcome).sort()).toEqual(["201", "201", "409 wallet_limit", "409 wallet_limit"]);
});
