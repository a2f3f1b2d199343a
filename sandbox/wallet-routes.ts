import { isHex } from "viem";
import { z } from "zod";
import type { DemoWallets } from "./accounts";
import { Asset, Refusal, type Routes } from "./http";
import { SIGN_PATH, walletScript } from "./wallet-script";

const SignRequest = z.object({ address: z.string(), message: z.string() });

export function walletRoutes(wallets: DemoWallets): Routes {
  const script = new Asset("text/javascript", walletScript(wallets.accounts));
  return {
    "GET /wallets.js": () => script,
    async [`POST ${SIGN_PATH}`](call) {
      const { address, message } = await call.body(SignRequest);
      const signer = wallets.signerFor(address);
      if (!signer)
        throw new Refusal(404, "not_found", "This sandbox has no such demo wallet. Reload the page.");
      // personal_sign takes bytes as hex, but wallets also accept plain text.
      return {
        signature: await signer.signMessage({ message: isHex(message) ? { raw: message } : message }),
      };
    },
  };
}
