import { PrivyClient, verifyIdentityToken } from "@privy-io/node";
import { keccak256, parseTransaction, recoverAddress, recoverTransactionAddress } from "viem";
import { verifyMessage, verifyTypedData } from "viem/utils";
import { afterAll, describe, expect, test } from "vitest";
import { startSandbox } from "./index";

const to = "0x000000000000000000000000000000000000dead";
const PERMIT = {
  domain: { name: "Token", chainId: "31337" },
  types: { Permit: [{ name: "max_value", type: "uint256" }] },
  primaryType: "Permit",
  message: { max_value: "1000000000000000000001" },
};
const isPermitOf = (address, signature) =>
  verifyTypedData({
    ...PERMIT,
    ...{ domain: { name: "Token", chainId: 31337 }, message: { max_value: 10n ** 21n + 1n } },
    ...{ address, signature },
  });

async function signedIn(walletMode) {
  const sandbox = await startSandbox({ appOrigins: [], walletMode });
  afterAll(() => sandbox.close());
  async function post(path, body, token?, headers = {}) {
    const response = await fetch(sandbox.url + path, {
      method: "POST",
      body: JSON.stringify(body),
      headers: { authorization: `Bearer ${token}`, ...headers },
    });
    return { status: response.status, ...(await response.json()) };
  }
  const { user, tokens } = await post("/sign-in", { embeddedWallet: true });
  return { sandbox, post, tokens, address: user.walletAddress };
}

describe("through the frame", async () => {
  const { post, tokens, address } = await signedIn("on-device");
  const rpc = (method, ...params) =>
    post(
      "/wallets/embedded",
      { event: "privy:wallets:rpc", chainType: "ethereum", request: { method, params } },
      tokens.token,
    );
  const signed = async (...request) => (await rpc(...request)).response.data;

  test("typed data and a bare hash are signed", async () => {
    expect(await isPermitOf(address, await signed("eth_signTypedData_v4", address, PERMIT))).toBe(true);
    const hash = keccak256("0x01");
    expect(await recoverAddress({ hash, signature: await signed("secp256k1_sign", hash) })).toBe(address);
  });

  test.each([
    [
      { type: 2, maxFeePerGas: "7", gasPrice: "0x5208" },
      { type: "eip1559", maxFeePerGas: 7n },
    ],
    [
      { type: "0x0", gasPrice: 9 },
      { type: "legacy", gasPrice: 9n },
    ],
    [
      { gasPrice: "0x9", data: null },
      { type: "legacy", gasPrice: 9n },
    ],
    [
      { type: "eip2930", gasPrice: 9, data: "0x1234" },
      { type: "eip2930", data: "0x1234" },
    ],
  ])("a transaction with %j keeps every amount", async (fields, expected) => {
    const usual = {
      from: address,
      to,
      chainId: "0x7a69",
      nonce: 3,
      gasLimit: 21000,
      value: "1000000000000000001",
    };
    const serializedTransaction = await signed("eth_signTransaction", { ...usual, ...fields });
    expect(await recoverTransactionAddress({ serializedTransaction })).toBe(address);
    expect(parseTransaction(serializedTransaction)).toMatchObject({
      ...{ to, chainId: 31337, nonce: 3, gas: 21000n, value: 10n ** 18n + 1n },
      ...expected,
    });
  });

  test.each([
    ["eth_signTransaction", [{ chainId: 1, from: to }], "but this wallet is"],
    ["eth_signTransaction", [{ chainId: 1, value: 0.5 }], "value"],
    ["eth_signTransaction", [{ chainId: 1, to: "0x12" }], "is invalid"],
    ["eth_signTransaction", [{ chainId: 1, type: 3 }], "transactions of type 3"],
    ["eth_signTransaction", [{ chainId: 1, authorizationList: [] }], "EIP-7702"],
    ["eth_signTypedData_v4", [to, { ...PERMIT, primaryType: "Other" }], "Other"],
    ["csw_signUserOperation", [], "csw_signUserOperation"],
  ])("%s of %j is refused with the reason", async (method, params, reason) => {
    expect(await rpc(method, ...params)).toMatchObject({
      status: 400,
      error: expect.stringContaining(reason),
    });
  });
});

describe("in TEE mode", async () => {
  const { sandbox, post, tokens, address } = await signedIn("tee");
  const { id } = tokens.user.linked_accounts[1];
  const rpc = (body, wallet = id, token = tokens.token) => post(`/api/v1/wallets/${wallet}/rpc`, body, token);

  test("a message is signed in the encoding given, and typed data keeps its own names", async () => {
    const sign = async (method, params) => (await rpc({ method, params })).data.signature;
    for (const [params, message] of [
      [{ message: "6869", encoding: "hex" }, "hi"],
      [{ message: "0x6869", encoding: "utf-8" }, "0x6869"],
    ]) {
      expect(await verifyMessage({ address, message, signature: await sign("personal_sign", params) })).toBe(
        true,
      );
    }
    const typed_data = { ...PERMIT, primaryType: undefined, primary_type: "Permit" };
    expect(await isPermitOf(address, await sign("eth_signTypedData_v4", { typed_data }))).toBe(true);
  });

  test("a wallet has its ID in the identity token, and signs for its own user only", async () => {
    const trust = { app_id: sandbox.appId, verification_key: sandbox.env.PRIVY_VKEY };
    const { linked_accounts } = await verifyIdentityToken({
      identity_token: tokens.identity_token,
      ...trust,
    });
    expect(linked_accounts[1]).toMatchObject({ id, recovery_method: "privy-v2" });
    const stranger = (await post("/sign-in", { embeddedWallet: true })).tokens.token;
    const request = { method: "personal_sign", params: { message: "hi", encoding: "utf-8" } };
    expect((await rpc(request, id, stranger)).status).toBe(404);
    expect((await rpc(request, id, "")).status).toBe(401);
  });

  test("what is left out is refused by name", async () => {
    const create = (chain_type, headers?) => post("/api/v1/wallets", { chain_type }, tokens.token, headers);
    const solana = await create("solana");
    expect((await create("ethereum", { "privy-idempotency-key": "again" })).id).toBe(id);
    for (const [answer, name] of [
      [await create("ethereum"), "a second embedded wallet"],
      [await create("cosmos"), "cosmos wallets"],
      [await rpc({ method: "signMessage", params: {} }, solana.id), "Solana signing"],
      [await rpc({ method: "eth_sendTransaction", params: {}, sponsor: true }), "sponsored gas"],
      [await post("/api/v1/siwe/link_smart_wallet", {}), "smart wallets"],
      [await post("/api/v1/oauth/init", { provider: "discord" }), "discord login"],
      [await post("/api/v1/farcaster/init", {}), "Farcaster login"],
    ]) {
      expect(answer).toMatchObject({
        status: 400,
        code: "sandbox_unsupported",
        error: expect.stringContaining(name),
      });
    }
  });

  test("metadata that the server sets is in the next refresh and its identity token", async () => {
    const users = new PrivyClient({ appId: sandbox.appId, appSecret: "any", apiUrl: sandbox.url }).users();
    const custom_metadata = { plan: "pro" };
    await users.setCustomMetadata(tokens.user.id, { custom_metadata });
    const { user, identity_token } = await post("/api/v1/sessions", tokens);
    const trust = { app_id: sandbox.appId, verification_key: sandbox.env.PRIVY_VKEY };
    expect(user).toMatchObject({ custom_metadata });
    expect(await verifyIdentityToken({ identity_token, ...trust })).toMatchObject({ custom_metadata });
    await expect(users.setCustomMetadata("did:privy:nobody", { custom_metadata })).rejects.toThrow("404");
    expect((await post("/api/v1/sessions", tokens)).error).toContain("privy.signIn");
  });
});
