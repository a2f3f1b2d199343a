import { z } from "zod";
import { Email, Phone } from "./code-routes";
import { type Call, Refusal, type Routes } from "./http";
import type { WalletMode } from "./options";
import { apiUser } from "./user-views";
import { Metadata, type User, type Users } from "./users";

/** What an app's own server asks of Privy, with its app secret. Any secret works. */
export function serverRoutes(appId: string, walletMode: WalletMode, users: Users): Routes {
  function answer(find: (call: Call) => Promise<User | undefined> | User | undefined): Routes[string] {
    return async (call) => {
      const credentials = /^Basic (.*)/.exec(call.header("authorization"))?.[1] ?? "";
      const [id, secret] = Buffer.from(credentials, "base64").toString().split(":");
      if (id !== appId || !secret)
        throw new Refusal(401, "invalid_credentials", "Invalid app ID or app secret.");
      const user = await find(call);
      if (!user) throw new Refusal(404, "not_found", "User not found");
      return apiUser(user, walletMode);
    };
  }

  const byDid = ({ wildcard }: Call): User | undefined => users.byDid(wildcard.replace(/%3A/gi, ":"));

  const under = (base: string): Routes => ({
    [`GET ${base}/*`]: answer(byDid),
    [`POST ${base}/email/address`]: answer(async (call) =>
      users.holderOf({ type: "email", ...(await call.body(z.object({ address: Email }))) }),
    ),
    [`POST ${base}/phone/number`]: answer(async (call) =>
      users.holderOf({ type: "phone", phoneNumber: (await call.body(z.object({ number: Phone }))).number }),
    ),
    [`POST ${base}/wallet/address`]: answer(async (call) => {
      const { address } = await call.body(z.object({ address: z.string() }));
      return users.holderOf({ type: "wallet", chain_type: "ethereum", address });
    }),
    [`POST ${base}/*/custom_metadata`]: answer(async (call) => {
      const { custom_metadata } = await call.body(z.object({ custom_metadata: Metadata }));
      const user = byDid(call);
      if (user) users.setMetadata(user, custom_metadata);
      return user;
    }),
  });

  // @privy-io/node calls the first, and @privy-io/server-auth the second.
  return { ...under("/v1/users"), ...under("/api/v1/users") };
}
