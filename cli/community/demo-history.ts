import { createHash, randomUUID } from "node:crypto";
import { db, type Tx } from "@/lib/platform/db/client";
import { searchText } from "@/lib/platform/search";
import { type Cast, daysAgo } from "../demo-history";

const CODES_PER_EVENT = 20;
const DESCRIPTION = "A fictional event, for the demo.";

const EVENTS = [
  { title: "Street clean-up", amount: 25, days: 20, isPaid: true },
  { title: "Tree planting", amount: 40, days: 11, isPaid: true },
  { title: "Food pantry shift", amount: 30, days: 2, isPaid: false },
];

/** Nobody has the key of such an address, and no chain has such a transaction. */
const fictionalHex = (name: string, digits: number): string =>
  `0x${createHash("sha256").update(name).digest("hex").slice(0, digits)}`;

/** Two events that are over and paid, and one that is still open. Locations arrive over the same weeks. */
export async function seedHistory(tx: Tx, { organizer, members }: Cast): Promise<void> {
  await tx.$executeRaw`
    UPDATE locations SET created_at = now() - ((SELECT max(id) FROM locations) - id) * interval '67 hours'`;

  for (const { title, amount, days, isPaid } of EVENTS) {
    const came = members.filter(
      ({ created_at }, index) => created_at < daysAgo(days) && (index + days) % 4 > 0,
    );
    const { id: event_id } = await tx.event.create({
      data: {
        ...{ title, amount, description: DESCRIPTION, search_text: searchText(title, DESCRIPTION) },
        ...{ owner_id: organizer, code_count: CODES_PER_EVENT, claim_count: came.length },
        expires_at: isPaid ? daysAgo(days - 1) : null,
      },
    });
    const claims = came.map(({ id }, index) => ({
      ...{ event_id, code_id: randomUUID(), user_id: id, address: fictionalHex(id, 40) },
      created_at: daysAgo(days - index / 200),
      ...(isPaid && { tx_hash: fictionalHex(title + id, 64), paid_at: daysAgo(days - 1) }),
    }));
    const codes = Array.from(
      { length: CODES_PER_EVENT },
      (_, index) => claims[index]?.code_id ?? randomUUID(),
    );
    await tx.code.createMany({ data: codes.map((id) => ({ id, event_id })) });
    await tx.claim.createMany({ data: claims });
  }
}

/** A code of the demo's own open event, while one is left. */
export async function invitation(url: string): Promise<string | undefined> {
  const code = await db().code.findFirst({
    where: { claim: null, event: { description: DESCRIPTION, expires_at: null } },
    orderBy: { seq: "asc" },
  });
  return code ? `Claim a volunteer's reward at ${url}/claim#${code.id}` : undefined;
}
