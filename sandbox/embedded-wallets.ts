import type { KeyObject } from "node:crypto";
import { z } from "zod";
import { embeddedSigner, embeddedWallet } from "./accounts";
import { Asset, type Call, FRAME_PATH, type Routes, unsupported } from "./http";
import type { SignIns } from "./sign-ins";
import { RpcRequest, sign } from "./signing";
import type { Users } from "./users";
import { TO_JSON } from "./wallet-script";

/** Privy keeps a wallet's key in this frame. Ours passes each request on to the sandbox, which holds the keys. */
const FRAME = `<!doctype html>
<title>Sandbox</title>
<script>
  ${TO_JSON}
  async function answer({ event, data }) {
    if (event === "privy:iframe:ready" || event === "privy:mfa:clear") return { data: {} };
    const { accessToken, ...rest } = data ?? {};
    const headers = { authorization: "Bearer " + accessToken };
    const response = await fetch("${FRAME_PATH}", { method: "POST", headers, body: toJson({ ...rest, event }) });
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
const OnChain = z.object({ chainType: z.string() });
const Signing = z.object({ request: RpcRequest });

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
        if ((await call.body(OnChain)).chainType !== "ethereum")
          throw unsupported("Solana signing, as its Solana wallets have no key");
        const { request } = await call.body(Signing);
        return { response: { method: request.method, data: await sign(signer, request) } };
      }
      // In TEE mode, this is all that the frame does. Privy's API would check the signature.
      case "privy:user-signer:sign":
        return { signature: "sandbox" };
      case "privy:wallets:add":
        throw unsupported("a second embedded wallet on one chain");
      default:
        throw unsupported(`the wallet event ${event}`);
    }
  }

  return {
    [`GET /apps/${appId}/embedded-wallets`]: () => new Asset("text/html", FRAME),
    [`POST ${FRAME_PATH}`]: answer,
  };
}
