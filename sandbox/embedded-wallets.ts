import type { KeyObject } from "node:crypto";
import { z } from "zod";
import { embeddedSigner, embeddedWallet } from "./accounts";
import { Asset, type Call, FRAME_PATH, Refusal, type Routes } from "./http";
import type { SignIns } from "./sign-ins";
import type { Users } from "./users";
import { signable } from "./wallet-routes";

/** Privy keeps a wallet's key in this frame. Ours passes each request on to the sandbox, which holds the keys. */
const FRAME = `<!doctype html>
<title>Sandbox</title>
<script>
  async function answer({ event, data }) {
    if (event === "privy:iframe:ready" || event === "privy:mfa:clear") return { data: {} };
    const { accessToken, ...rest } = data ?? {};
    const headers = { authorization: "Bearer " + accessToken };
    const response = await fetch("${FRAME_PATH}", { method: "POST", headers, body: JSON.stringify({ ...rest, event }) });
    const body = await response.json();
    if (!response.ok) throw new Error(body.error);
    return { data: body };
  }
  onmessage = async ({ data, origin, source }) => {
    if (source !== parent || !/^privy:/.test(data?.event)) return;
    const result = await answer(data).catch(({ message }) => ({ error: { type: "error", message } }));
    parent.postMessage({ id: data.id, event: data.event, ...result }, origin);
  };
</script>`;

const FrameEvent = z.object({ event: z.string() });
const Connection = z.object({ entropyId: z.string() });
const Signing = z.object({
  chainType: z.literal("ethereum", "The sandbox's Solana wallets have no key"),
  request: z.object({
    method: z.literal("personal_sign", "The sandbox's wallets support only personal_sign"),
    params: z.tuple([z.string()], z.unknown()),
  }),
});

/** A user has at most one wallet on each chain, and creating it again gives the same one. */
export function embeddedWalletRoutes(
  appId: string,
  signingKey: KeyObject,
  signIns: SignIns,
  users: Users,
): Routes {
  async function answer(call: Call): Promise<object> {
    const { event } = await call.body(FrameEvent);
    const user = await signIns.userOf(call);
    const signer = embeddedSigner(signingKey, user.did);
    switch (event) {
      case "privy:wallet:create":
        users.link(user, embeddedWallet(signingKey, user.did, "ethereum"));
        return { address: signer.address };
      case "privy:solana-wallet:create": {
        const wallet = embeddedWallet(signingKey, user.did, "solana");
        users.link(user, wallet);
        return { publicKey: wallet.address };
      }
      case "privy:wallets:connect":
        return call.body(Connection);
      case "privy:wallets:rpc": {
        const { method, params } = (await call.body(Signing)).request;
        return { response: { method, data: await signer.signMessage({ message: signable(params[0]) }) } };
      }
      default:
        throw new Refusal(404, "not_found", `The sandbox's embedded wallets do not support ${event}.`);
    }
  }

  return {
    [`GET /apps/${appId}/embedded-wallets`]: () => new Asset("text/html", FRAME),
    [`POST ${FRAME_PATH}`]: answer,
  };
}
