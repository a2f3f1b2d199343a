import { z } from "zod";
import { user } from "@/lib/auth/access";
import { endpoint } from "@/lib/http/endpoint";
import { route } from "@/lib/http/route";
import { getAccount, updateAccount } from "@/lib/users/account";
import { Account, Contact } from "@/lib/users/schemas";
import { syncWallets } from "@/lib/users/wallets";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/users", {
  GET: route({
    summary: "Get your account",
    access: user,
    response: { status: 200, schema: Account },
    run: ({ caller }) => getAccount(caller.userDid),
  }),
  POST: route({
    summary: "Register, and update your wallets from Privy",
    access: user,
    headers: { "Privy-Id-Token": "Your Privy identity token. Your wallets become the ones that it lists." },
    body: z.object({}),
    response: { status: 201, schema: Account },
    async run({ caller, request }) {
      await syncWallets(caller, request);
      return getAccount(caller.userDid);
    },
  }),
  PUT: route({
    summary: "Change your contact details",
    access: user,
    body: Contact,
    response: { status: 201, schema: Account },
    async run({ caller, body }) {
      await updateAccount(caller, body);
      return getAccount(caller.userDid);
    },
  }),
});
