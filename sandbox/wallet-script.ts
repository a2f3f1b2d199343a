import type { DemoAccount, DemoAccounts } from "./accounts";
import { PRIVY_ORIGIN } from "./origins";
import { chainsScript } from "./wallet-chains";

const COLOURS = { admin: "#b93f3f", merchant: "#1f6f5c", member: "#3f55b9", organizer: "#b45309" };
const NAMES = Object.keys(COLOURS) as (keyof DemoAccounts)[];

export const SIGN_PATH = "/wallets/sign";
/** Before an address, the key in localStorage which says that its wallet is connected. */
export const CONNECTED = "sandbox-wallet:";

/** For a script in the browser, where amounts come as BigInt and bytes may come as an array. */
export const TO_JSON = `const toJson = (request) => JSON.stringify(request, (_, value) =>
    typeof value === "bigint" ? String(value)
    : ArrayBuffer.isView(value) ? value.reduce((hex, byte) => hex + byte.toString(16).padStart(2, "0"), "0x")
    : value);`;

/** A classic script that announces the demo wallets over EIP-6963. Their keys stay in the sandbox, which signs. */
export function walletScript(accounts: DemoAccounts, rpcUrls: Record<number, string>): string {
  const wallets = NAMES.map((name) => describe(name, accounts[name]));
  return `(() => {
  const loaded = Symbol.for("sandbox.wallets");
  if (window[loaded]) return;
  window[loaded] = true;

  // The Playwright fixture runs this with no script element, and answers at Privy's own address.
  const signUrl = new URL(${JSON.stringify(SIGN_PATH)}, document.currentScript?.src ?? ${JSON.stringify(PRIVY_ORIGIN)});
  const failure = (code, message) => Object.assign(new Error(message), { code });
  ${TO_JSON}
${chainsScript(rpcUrls)}

  function createProvider(address) {
    const connectedKey = "${CONNECTED}" + address;
    const events = new Map();
    const listeners = (name) => events.get(name) ?? events.set(name, new Set()).get(name);
    const permissions = [{ parentCapability: "eth_accounts" }];
    const chainKey = "sandbox-chain:" + address;
    const chainId = () => localStorage.getItem(chainKey) ?? "0x1";

    const methods = {
      eth_chainId: chainId,
      eth_accounts: () => (localStorage.getItem(connectedKey) ? [address] : []),
      eth_requestAccounts() {
        localStorage.setItem(connectedKey, "connected");
        return [address];
      },
      wallet_requestPermissions: () => methods.eth_requestAccounts() && permissions,
      wallet_revokePermissions() {
        localStorage.removeItem(connectedKey);
        listeners("accountsChanged").forEach((listener) => listener([]));
        return null;
      },
      wallet_switchEthereumChain([chain]) {
        // On this code, Privy's SDK and wagmi add the chain, which is how a wallet learns the app's RPC.
        if (!isKnown(chain.chainId)) throw failure(4902, "Unrecognized chain ID. Call wallet_addEthereumChain.");
        localStorage.setItem(chainKey, chain.chainId);
        listeners("chainChanged").forEach((listener) => listener(chain.chainId));
        return null;
      },
      wallet_addEthereumChain([chain]) {
        addChain(chain);
        return methods.wallet_switchEthereumChain([chain]);
      },
      personal_sign: (params) => sign("personal_sign", params),
      eth_signTypedData_v4: ([, data]) =>
        sign("eth_signTypedData_v4", [address, typeof data === "string" ? JSON.parse(data) : data]),
      eth_signTransaction: async ([tx]) => sign("eth_signTransaction", [await complete(chainId(), address, tx)]),
      eth_sendTransaction: async (params) =>
        askChain(chainId(), "eth_sendRawTransaction", await methods.eth_signTransaction(params)),
    };

    async function sign(method, params) {
      const response = await fetch(signUrl, { method: "POST", body: toJson({ address, method, params }) });
      const answer = await response.json();
      if (!response.ok) throw failure(-32603, answer.error);
      return answer.signature;
    }

    const provider = {
      async request({ method, params = [] }) {
        if (Object.hasOwn(methods, method)) return methods[method](params);
        if (/^eth_(?!sign)/.test(method)) return askChain(chainId(), method, ...params);
        throw failure(4200, "A demo wallet does not support " + method + ".");
      },
      on: (name, listener) => (listeners(name).add(listener), provider),
      removeListener: (name, listener) => (listeners(name).delete(listener), provider),
    };
    return provider;
  }

  for (const { address, ...info } of ${JSON.stringify(wallets)}) {
    const detail = Object.freeze({ info: { ...info, uuid: crypto.randomUUID() }, provider: createProvider(address) });
    const announce = () => window.dispatchEvent(new CustomEvent("eip6963:announceProvider", { detail }));
    window.addEventListener("eip6963:requestProvider", announce);
    announce();
  }

  // With no window.ethereum, Privy's SDK waits 3 s for this event, and a modal opened meanwhile lists no wallets.
  // Sending it as the SDK starts to listen ends the wait, and leaves window.ethereum to real extensions.
  const READY = "ethereum#initialized";
  const listen = window.addEventListener;
  window.addEventListener = function (type, ...rest) {
    listen.call(this, type, ...rest);
    if (type === READY) queueMicrotask(() => window.dispatchEvent(new Event(READY)));
  };
})();
`;
}

function describe(name: keyof DemoAccounts, { address, label }: DemoAccount): object {
  const svg =
    `<svg xmlns="http://www.w3.org/2000/svg" width="96" height="96" viewBox="0 0 96 96">` +
    `<rect width="96" height="96" rx="22" fill="${COLOURS[name]}"/>` +
    `<g fill="#fff"><circle cx="48" cy="37" r="14"/><path d="M22 76a26 21 0 0 1 52 0z"/></g></svg>`;
  return {
    address,
    name: label,
    rdns: `localhost.sandbox.${name}`,
    icon: `data:image/svg+xml;base64,${btoa(svg)}`,
  };
}
