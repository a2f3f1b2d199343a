import { z } from "zod";
import { user } from "@/lib/auth/access";
import { endpoint } from "@/lib/compose/endpoint";
import { route } from "@/lib/http/route";
import { addWallet, listWallets, renameWallet } from "@/lib/accounts/wallets/named-wallets";
import { NamedWallet, NewWallet, WalletName } from "@/lib/accounts/wallets/schemas";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/wallets", {
  GET: route({
    summary: "List the wallets that you have named",
    access: user,
    response: { status: 200, schema: z.array(NamedWallet) },
    run: ({ caller }) => listWallets(caller.userDid),
  }),
  POST: route({
    summary: "Add a wallet to your list",
    description: "Answers with its ID. Nothing checks that the wallet is yours, or trusts that it is.",
    access: user,
    body: NewWallet,
    response: { status: 201, schema: z.int() },
    errors: ["wallet_limit"],
    run: ({ caller, body }) => addWallet(caller, body),
  }),
  PUT: route({
    summary: "Rename a wallet in your list",
    description: "An ID that is not yours gets the same answer, and changes nothing.",
    access: user,
    body: WalletName,
    response: { status: 201 },
    run: ({ caller, body }) => renameWallet(caller, body),
  }),
});
