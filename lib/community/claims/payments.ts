import { audit } from "@/lib/auth/audit";
import type { Caller } from "@/lib/auth/caller";
import { hasScope } from "@/lib/auth/permissions";
import { transactionFor } from "@/lib/auth/transaction";
import type { Tx } from "@/lib/platform/db/client";
import { Problem } from "@/lib/platform/problem";
import { type ClaimRow, toClaim, WITH_EVENT } from "./claims";
import type { Claim, Payments } from "./schemas";

/** Repeating it is harmless, so a payout script can retry. A second hash means a double payment, and is refused. */
export function markPaid(caller: Caller, { ids, tx_hash }: Payments): Promise<Claim[]> {
  return transactionFor(caller, async (tx) => {
    const rows = await lockClaims(tx, ids);
    refuseOtherPayments(caller, rows, tx_hash);
    const unpaid = rows.filter((row) => row.paid_at === null);
    const data = { tx_hash, paid_at: new Date() };
    await tx.claim.updateMany({ where: { id: { in: unpaid.map(({ id }) => id) } }, data });
    const entries = unpaid.map(({ id, user_id }) => ({
      action: "claim.pay" as const,
      target: id,
      after: { tx_hash },
      subjects: [user_id],
    }));
    await audit(tx, caller, ...entries);
    // Otherwise a caller who may only write could read any claim, by paying it and taking the payment back.
    const withheld = hasScope(caller, "events:read") ? {} : { user_id: "", address: "" };
    return rows.map((row) => toClaim({ ...row, ...(row.paid_at ? {} : data), ...withheld }));
  });
}

/** With `wrongHash`, it can't take back a payment that someone else has corrected meanwhile. */
export function markUnpaid(caller: Caller, id: number, wrongHash?: string): Promise<void> {
  return transactionFor(caller, async (tx) => {
    const rows = await lockClaims(tx, [id]);
    if (wrongHash) refuseOtherPayments(caller, rows, wrongHash);
    await tx.claim.update({ where: { id }, data: { tx_hash: null, paid_at: null } });
    const entries = rows.map(({ tx_hash, user_id }) => ({
      action: "claim.unpay" as const,
      target: id,
      before: { tx_hash },
      subjects: [user_id],
    }));
    await audit(tx, caller, ...entries);
  });
}

/** Always in one order, so that two payments of the same claims can't wait for each other. */
async function lockClaims(tx: Tx, ids: number[]): Promise<ClaimRow[]> {
  await tx.$executeRaw`SELECT FROM claims WHERE id = ANY (${ids}::int[]) ORDER BY id FOR NO KEY UPDATE`;
  const rows = await tx.claim.findMany({
    where: { id: { in: ids } },
    include: WITH_EVENT,
    orderBy: { id: "asc" },
  });
  const found = new Set(rows.map(({ id }) => id));
  const missing = ids.find((id) => !found.has(id));
  if (missing) throw new Problem("not_found", `There is no claim ${missing}. Check its ID.`);
  return rows;
}

function refuseOtherPayments(caller: Caller, rows: ClaimRow[], hash: string): void {
  const [first, ...more] = rows.filter(({ tx_hash }) => tx_hash !== null && tx_hash !== hash);
  if (!first) return;
  // With the hash, a key that may only write could read any paid claim, by paying it again.
  const payment = hasScope(caller, "events:read") ? first.tx_hash : "another transaction";
  const others = more.length > 0 ? `, and ${more.length} more of these had been paid too` : "";
  throw new Problem(
    "already_paid",
    `Claim ${first.id} was already paid by ${payment}${others}. Nothing was changed. Check for a double payment.`,
  );
}
