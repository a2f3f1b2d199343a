import { z } from "zod";
import { user } from "@/lib/auth/access";
import { endpoint } from "@/lib/compose/endpoint";
import { route } from "@/lib/http/route";
import { eraseSelf } from "@/lib/compose/erase";
import { updateContact } from "@/lib/accounts/users/contact";
import { getAccount, Account } from "@/lib/compose/account";
import { syncIdentity } from "@/lib/accounts/users/identity";
import { Contact } from "@/lib/accounts/users/schemas";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/users", {
  GET: route({
    summary: "Get your account",
    access: user,
    response: { status: 200, schema: Account },
    run: ({ caller }) => getAccount(caller.userDid),
  }),
  POST: route({
    summary: "Register, and record what Privy vouches for",
    access: user,
    headers: {
      "Privy-Id-Token":
        "Your Privy identity token. Your wallets and verified email and phone become the ones that it lists, unless a newer token has been recorded.",
    },
    body: z.object({}),
    response: { status: 201, schema: Account },
    async run({ caller, request }) {
      await syncIdentity(caller, request);
      return getAccount(caller.userDid);
    },
  }),
  PUT: route({
    summary: "Change your contact details",
    access: user,
    body: Contact,
    response: { status: 201, schema: Account },
    async run({ caller, body }) {
      await updateContact(caller, body);
      return getAccount(caller.userDid);
    },
  }),
  DELETE: route({
    summary: "Delete your account",
    description:
      "Needs a sign-in from the last 10 minutes, and from an admin or staff with a passkey, an unlock as recent.",
    access: user,
    response: { status: 204 },
    errors: ["sign_in_again", "passkey_required", "admin_required", "last_admin", "import_busy"],
    run: ({ caller }) => eraseSelf(caller),
  }),
});
