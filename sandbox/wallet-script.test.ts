import { runInNewContext } from "node:vm";
import { parseTransaction, recoverTransactionAddress, toHex, verifyMessage } from "viem";
import { afterAll, expect, test, vi } from "vitest";
import { startSandbox } from "./index";

const sandbox = await startSandbox({ appOrigins: [], rpcUrls: { 8453: "http://127.0.0.1/base" } });
afterAll(() => sandbox.close());

const src = `${sandbox.url}/wallets.js`;
const script = await (await fetch(src)).text();

/** Runs the script with the few globals that it needs. The browser tests run it in Chromium, under the SDK. */
function loadPage({ storage = new Map(), ethereum = undefined, chain = {} } = {}) {
  const window = Object.assign(new EventTarget(), { ethereum });
  const wallets = [];
  window.addEventListener("eip6963:announceProvider", ({ detail }) => wallets.push(detail));
  const localStorage = {
    getItem: (key) => storage.get(key),
    setItem: (key, value) => storage.set(key, value),
    removeItem: (key) => storage.delete(key),
  };
  // Each chain's RPC is answered here, with no socket.
  const fetch = async (url, init) => {
    if (String(url).startsWith(sandbox.url)) return globalThis.fetch(url, init);
    const { method, params } = JSON.parse(init.body);
    return Response.json({ result: method === "eth_sendRawTransaction" ? [url, params[0]] : chain[method] });
  };
  const globals = { window, localStorage, crypto, fetch, queueMicrotask, CustomEvent, Event, URL };
  const run = () => runInNewContext(script, { ...globals, document: { currentScript: { src } } });
  run();
  return {
    window,
    wallets,
    run,
    admin: (method, ...params) => wallets[0].provider.request({ method, params }),
  };
}

test("four wallets are announced at once, again on request, and not doubled by a second load", () => {
  const { window, wallets, run } = loadPage();
  run();
  expect(wallets.map(({ info }) => info.name)).toEqual([
    "Demo admin",
    "Demo merchant",
    "Demo new member",
    "Demo organizer",
  ]);
  window.dispatchEvent(new Event("eip6963:requestProvider"));
  expect(wallets.slice(4)).toEqual(wallets.slice(0, 4));
});

test("a wallet shows its address once connected, through a reload, until it is revoked", async () => {
  const storage = new Map();
  const { admin } = loadPage({ storage });
  expect(await admin("eth_accounts")).toEqual([]);
  await admin("eth_requestAccounts");
  expect(await loadPage({ storage }).admin("eth_accounts")).toEqual([sandbox.accounts.admin.address]);
  await admin("wallet_revokePermissions");
  expect(await admin("eth_accounts")).toEqual([]);
});

test.each(["¡Hola!", toHex("¡Hola!")])("personal_sign signs %s", async (sent) => {
  const signature = await loadPage().admin("personal_sign", sent);
  expect(await verifyMessage({ address: sandbox.accounts.admin.address, message: "¡Hola!", signature })).toBe(
    true,
  );
});

test("a wallet switches chain, and says what a transaction or an unknown chain lacks", async () => {
  const { admin, wallets } = loadPage();
  const changed = vi.fn();
  wallets[0].provider.on("chainChanged", changed);
  await admin("wallet_switchEthereumChain", { chainId: "0x89" });
  expect(changed).toHaveBeenCalledWith("0x89");
  expect(await admin("eth_chainId")).toBe("0x89");
  await expect(admin("eth_sendTransaction", {})).rejects.toThrow("no RPC for chain 137");
  await expect(admin("eth_sendTransaction", { chainId: 1 })).rejects.toThrow("Switch chains first");
  await expect(admin("wallet_switchEthereumChain", { chainId: "0x7a69" })).rejects.toMatchObject({
    code: 4902,
  });
  await expect(admin("wallet_sendCalls", {})).rejects.toMatchObject({ code: 4200 });
});

test.each([
  ["that the app added", "0x7a69", "own", { baseFeePerGas: "0x5" }, { type: "eip1559", maxFeePerGas: 12n }],
  ["in rpcUrls, with no base fee", "0x2105", "base", {}, { type: "legacy", gasPrice: 9n }],
])("a wallet completes a transaction, and sends it to a chain %s", async (_, chainId, path, block, fees) => {
  const storage = new Map();
  const chain = {
    ...{ eth_getTransactionCount: "0x4", eth_estimateGas: "0x5208", eth_getBlockByNumber: block },
    ...{ eth_maxPriorityFeePerGas: "0x2", eth_gasPrice: "0x9" },
  };
  await loadPage({ storage }).admin("wallet_addEthereumChain", {
    chainId,
    rpcUrls: ["http://127.0.0.1/own"],
  });
  const [url, serializedTransaction] = await loadPage({ storage, chain }).admin("eth_sendTransaction", {
    to: sandbox.accounts.member.address,
    value: 7n,
    data: new Uint8Array([1, 255]),
  });
  expect(url).toBe(`http://127.0.0.1/${path}`);
  expect(await recoverTransactionAddress({ serializedTransaction })).toBe(sandbox.accounts.admin.address);
  expect(parseTransaction(serializedTransaction)).toMatchObject({
    ...{ chainId: Number(chainId), nonce: 4, gas: 21000n, value: 7n, data: "0x01ff" },
    ...fees,
  });
});

test("the SDK's wait for an extension ends as soon as it begins", async () => {
  const ended = vi.fn();
  loadPage().window.addEventListener("ethereum#initialized", ended);
  await Promise.resolve();
  expect(ended).toHaveBeenCalledOnce();
});

test("window.ethereum is left to a real extension", () => {
  const ethereum = {};
  expect(loadPage({ ethereum }).window.ethereum).toBe(ethereum);
  expect(loadPage().window.ethereum).toBeUndefined();
});
