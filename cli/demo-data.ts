import { transaction } from "@/lib/platform/db/client";
import { searchText } from "@/lib/platform/search";
import { daysAgo, seedMembers } from "./demo-history";
import { FEATURES } from "./features";

type Accounts = Record<"admin" | "merchant" | "organizer", { did: string; label: string }>;

/** Fills an empty database. One that has users is left alone, so what was changed in the demo stays changed. */
export async function seedDemo(
  { admin, merchant, organizer }: Accounts,
  { history = false } = {},
): Promise<void> {
  const users = [
    { id: admin.did, contact_name: admin.label, roles: ["admin"] },
    { id: merchant.did, contact_name: merchant.label, roles: ["merchant"] },
    { id: organizer.did, contact_name: organizer.label, roles: ["organizer"] },
  ].map((user) => ({
    ...user,
    search_text: searchText(user.id, user.contact_name),
    created_at: daysAgo(history ? 29 : 0),
  }));

  await transaction(async (tx) => {
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('sfluv.demo-data'))`;
    if (await tx.user.findFirst()) return;
    await tx.user.createMany({ data: users });
    for (const feature of FEATURES) await feature.seed?.(tx, merchant.did);
    if (!history) return;
    const cast = { organizer: organizer.did, members: await seedMembers(tx) };
    for (const feature of FEATURES) await feature.seedHistory?.(tx, cast);
  });
}
