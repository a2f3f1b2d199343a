import type { PrivyBridge } from "./privy-bridge";

let wallets: Promise<unknown> | undefined;

/** The only import of Privy's SDK, which is several times the size of a page. */
export async function loadPrivy(sandboxUrl: string | null): Promise<typeof PrivyBridge> {
  // The bundler sees through this test, and so does not compile the SDK a second time for the server.
  if (typeof window === "undefined") throw new Error("Privy's SDK runs only in a browser.");
  // The sandbox's wallets must have announced themselves before the SDK starts to look.
  if (sandboxUrl) wallets ??= loadScript(`${sandboxUrl}/wallets.js`);
  const [bridge] = await Promise.all([import("./privy-bridge"), wallets]);
  return bridge.PrivyBridge;
}

function loadScript(src: string): Promise<unknown> {
  return new Promise((onload, reject) => {
    const onerror = (): void => {
      wallets = undefined;
      reject(new Error(`${src} did not load`));
    };
    document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
  });
}
