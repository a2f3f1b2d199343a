import { lockUser } from "@/lib/accounts/users/rows";
import { differences } from "@/lib/auth/audit";
import type { Tx } from "@/lib/platform/db/client";
import type { Location } from "@/lib/platform/db/generated/client";
import { invalidInput } from "@/lib/platform/problem";
import { matchKey } from "./rows";
import type { LocationFields } from "./schemas";

/** The location that an earlier try of this submission stored, if one did. */
export async function submittedBefore(
  tx: Tx,
  ownerDid: string,
  fields: LocationFields,
): Promise<Location | undefined> {
  // That try may still be under way, and holds this lock until it ends.
  await lockUser(tx, ownerDid);
  const twins = await tx.location.findMany({ where: { owner_id: ownerDid, match_key: matchKey(fields) } });
  const same = twins.find((twin) => Object.keys(differences(twin, { ...twin, ...fields })).length === 0);
  if (same || twins.length === 0) return same;
  throw invalidInput([
    {
      field: "name",
      message: "You already have a location with this name and address. Edit that one instead.",
    },
  ]);
}
