import type { KeyObject } from "node:crypto";
import { z } from "zod";
import { type DemoAccounts, walletSigner } from "./accounts";
import { Asset, Refusal, type Routes } from "./http";
import type { Settings } from "./options";
import { RpcRequest, sign } from "./signing";
import { SIGN_PATH, walletScript } from "./wallet-script";

const SignRequest = z.union([
  RpcRequest.extend({ address: z.string() }),
  // As a page that loaded an earlier release's script sends it.
  z
    .object({ address: z.string(), message: z.string() })
    .transform(({ address, message }) => ({ address, method: "personal_sign", params: [message] })),
]);

/** The demo wallets, which stand in for browser extensions. */
export function walletRoutes(accounts: DemoAccounts, signingKey: KeyObject, { rpcUrls }: Settings): Routes {
  const script = new Asset("text/javascript", walletScript(accounts, rpcUrls));
  return {
    "GET /wallets.js": () => script,
    async [`POST ${SIGN_PATH}`](call) {
      const { address, ...request } = await call.body(SignRequest);
      const [name] =
        Object.entries(accounts).find(([, one]) => one.address.toLowerCase() === address.toLowerCase()) ?? [];
      if (!name)
        throw new Refusal(404, "not_found", "This sandbox has no such demo wallet. Reload the page.");
      return { signature: await sign(walletSigner(signingKey, name), request) };
    },
  };
}
