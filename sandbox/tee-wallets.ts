import type { KeyObject } from "node:crypto";
import { z } from "zod";
import { embeddedSigner, embeddedWallet } from "./accounts";
import { parse, Refusal, type Routes, unsupported } from "./http";
import type { SignIns } from "./sign-ins";
import { type RpcRequest, sign } from "./signing";
import { walletId } from "./user-views";
import { isEmbedded, type Users, walletsOf } from "./users";

const Creation = z.object({ chain_type: z.string() });
const Fields = z.record(z.string(), z.unknown());
const Rpc = z.object({ method: z.string(), params: Fields, sponsor: z.boolean().optional() });
const Message = z.object({ message: z.string(), encoding: z.enum(["utf-8", "hex"]) });

/** Only the outer names, since those within typed data are the app's own. */
function inCamelCase(fields: unknown): object {
  const entries = Object.entries(parse(Fields, fields));
  return Object.fromEntries(
    entries.map(([name, value]) => [name.replace(/_(.)/g, (_, next: string) => next.toUpperCase()), value]),
  );
}

/** Privy's wallet API has its own spelling of each method's parameters. */
function asJsonRpc({ method, params }: z.infer<typeof Rpc>): RpcRequest {
  switch (method) {
    case "personal_sign": {
      const { message, encoding } = parse(Message, params);
      const hex = encoding === "hex" ? message.replace(/^0x/, "") : Buffer.from(message).toString("hex");
      return { method, params: [`0x${hex}`] };
    }
    case "eth_signTypedData_v4":
      return { method, params: [null, inCamelCase(params.typed_data)] };
    case "eth_signTransaction":
      return { method, params: [inCamelCase(params.transaction)] };
    case "secp256k1_sign":
      return { method, params: [params.hash] };
    default:
      throw unsupported(`the wallet method ${method}`);
  }
}

/** Embedded wallets as a new Privy app has them: the SDK asks Privy's API to create them and to sign. */
export function teeWalletRoutes(signingKey: KeyObject, signIns: SignIns, users: Users): Routes {
  return {
    async "POST /api/v1/wallets"(call) {
      const user = await signIns.userOf(call);
      const { chain_type } = await call.body(Creation);
      if (chain_type !== "ethereum" && chain_type !== "solana") throw unsupported(`${chain_type} wallets`);
      const wallet = embeddedWallet(signingKey, user.did, chain_type);
      if (users.holderOf(wallet) && !call.header("privy-idempotency-key"))
        throw unsupported("a second embedded wallet on one chain");
      users.link(user, wallet);
      return { id: walletId(wallet), address: wallet.address, chain_type };
    },

    async "POST /api/v1/wallets/*/rpc"(call) {
      const user = await signIns.userOf(call);
      const wallet = walletsOf(user).find((one) => isEmbedded(one) && walletId(one) === call.wildcard);
      if (!wallet) throw new Refusal(404, "not_found", "This user has no such wallet.");
      if (wallet.chain_type === "solana") throw unsupported("Solana signing");
      const rpc = await call.body(Rpc);
      if (rpc.sponsor) throw unsupported("sponsored gas");
      const signed = await sign(embeddedSigner(signingKey, user.did), asJsonRpc(rpc));
      const data =
        rpc.method === "eth_signTransaction"
          ? { signed_transaction: signed, encoding: "rlp" }
          : { signature: signed, encoding: "hex" };
      return { method: rpc.method, data };
    },
  };
}
