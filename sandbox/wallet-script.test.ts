import { runInNewContext } from "node:vm";
import { toHex, verifyMessage } from "viem";
import { afterAll, expect, test, vi } from "vitest";
import { startSandbox } from "./index";

const sandbox = await startSandbox({ appOrigins: [] });
afterAll(() => sandbox.close());

const src = `${sandbox.url}/wallets.js`;
const script = await (await fetch(src)).text();

/** Runs the script with the few globals that it needs. The browser tests run it in Chromium, under the SDK. */
function loadPage({ storage = new Map(), ethereum = undefined } = {}) {
  const window = Object.assign(new EventTarget(), { ethereum });
  const wallets = [];
  window.addEventListener("eip6963:announceProvider", ({ detail }) => wallets.push(detail));
  const localStorage = {
    getItem: (key) => storage.get(key),
    setItem: (key, value) => storage.set(key, value),
    removeItem: (key) => storage.delete(key),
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

test("a wallet switches chain, and refuses a transaction as unsupported", async () => {
  const { admin, wallets } = loadPage();
  const changed = vi.fn();
  wallets[0].provider.on("chainChanged", changed);
  await admin("wallet_switchEthereumChain", { chainId: "0x89" });
  expect(changed).toHaveBeenCalledWith("0x89");
  expect(await admin("eth_chainId")).toBe("0x89");
  await expect(admin("eth_sendTransaction", {})).rejects.toMatchObject({ code: 4200 });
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
