import { audit } from "@/lib/auth/audit";
import type { UserCaller } from "@/lib/auth/caller";
import { hasAnyScope } from "@/lib/auth/permissions";
import { transactionFor } from "@/lib/auth/transaction";
import { lockUser } from "./rows";
import type { Contact } from "./schemas";
import { addressesOf, userSearchText } from "./search-text";

export async function updateContact(caller: UserCaller, contact: Contact): Promise<void> {
  await transactionFor(caller, async (tx) => {
    const before = await lockUser(tx, caller.userDid);
    const after = { ...before, ...contact };
    const [addresses] = await addressesOf(tx, [before.id]);
    const search_text = userSearchText(after, addresses);
    await tx.user.update({ where: { id: before.id }, data: { ...contact, search_text } });
    if (hasAnyScope(caller))
      await audit(tx, caller, { action: "user.update", target: before.id, before, after });
  });
}
