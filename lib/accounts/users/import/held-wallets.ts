import { batches } from "@/lib/http/upload/batches";
import type { Tx } from "@/lib/platform/db/client";
import { canonical } from "../linked-accounts";
import { addressesIn, type Holding, withoutWallets } from "../wallet-holders";
import type { ImportedUser, UserImportReport } from "./schemas";

/** The file, less each wallet that another user holds or that an earlier row lists. Only an identity token moves one. */
export async function withoutHeldWallets(
  tx: Tx,
  file: Map<string, ImportedUser>,
  warnings: UserImportReport["warnings"],
): Promise<Map<string, ImportedUser>> {
  const result = new Map(file);
  const holders = new Map<string, string>();
  for (const batch of batches([...file.values()])) {
    const addresses = batch.flatMap(addressesIn);
    if (addresses.length === 0) continue;
    const held = await tx.$queryRaw<
      Holding[]
    >`SELECT * FROM wallet_holders(${JSON.stringify(addresses)}::jsonb)`;
    for (const { listed, holder } of held) holders.set(canonical(listed), holder);
    for (const user of batch) {
      const taken: string[] = [];
      for (const address of addressesIn(user)) {
        const holder = holders.get(canonical(address)) ?? user.id;
        holders.set(canonical(address), holder);
        if (holder === user.id) continue;
        taken.push(address);
        warnings.push({
          id: user.id,
          message: `The wallet ${address} belongs to ${holder}, so it was left out.`,
        });
      }
      if (taken.length > 0) result.set(user.id, withoutWallets(user, taken));
    }
  }
  return result;
}
