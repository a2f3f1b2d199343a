import { blankUser } from "@/lib/accounts/users/import/merge";
import { createUsers } from "@/lib/accounts/users/import/store";
import { audit } from "@/lib/auth/audit";
import type { Caller } from "@/lib/auth/caller";
import type { Tx } from "@/lib/platform/db/client";
import { Prisma } from "@/lib/platform/db/generated/client";
import { heldBy } from "../history";
import { syncMerchantRoles } from "../owners";
import { derivedColumns } from "../rows";
import { LocationFields } from "../schemas";
import { batches } from "@/lib/http/upload/batches";
import { recordLeftovers } from "./past";
import type { Changes } from "./plan";
import { type ImportReport, STORED_FIELDS } from "./schemas";

// These names come from the schema, never from a file. The rows travel as one JSON parameter.
const COLUMNS = Prisma.raw(
  [...STORED_FIELDS, "search_text", "match_key", "approval", "review_note", "owner_id", "revision"].join(
    ", ",
  ),
);

const BLANK = Object.fromEntries(
  STORED_FIELDS.map((field) => [field, LocationFields.shape[field].safeParse(null).data]),
);

async function insert(tx: Tx, caller: Caller, creates: Changes["creates"]): Promise<void> {
  const defaults = JSON.stringify({ ...BLANK, review_note: "", revision: 1 });
  const rows = creates.map(({ fields, approval }) => ({ ...fields, approval }));
  const json = JSON.stringify(rows.map((row) => Object.assign(derivedColumns(row), row)));
  const made = await tx.$queryRaw<{ id: number }[]>`
    INSERT INTO locations (${COLUMNS})
    SELECT ${COLUMNS} FROM jsonb_array_elements(${json}::jsonb) WITH ORDINALITY AS given (fields, place),
      jsonb_populate_record(NULL::locations, ${defaults}::jsonb || fields)
    ORDER BY place RETURNING id`;
  // IDs are drawn in the rows' order, whatever order they are returned in.
  const ids = made.map(({ id }) => id).sort((a, b) => a - b);
  await recordLeftovers(
    tx,
    ids.flatMap((id, n) => (creates[n]?.leftover ? { id, ...creates[n].leftover } : [])),
  );
  const entries = ids.map((target, n) => ({ target, after: rows[n], ...heldBy(rows[n]?.owner_id) }));
  await audit(tx, caller, ...entries.map((entry) => ({ action: "location.create" as const, ...entry })));
}

async function createOwners(tx: Tx, caller: Caller, { creates, updates }: Changes): Promise<void> {
  const rows = [...creates.map(({ fields }) => fields), ...updates.map(({ after }) => after)];
  const owners = new Set(rows.flatMap(({ owner_id }) => owner_id ?? []));
  for (const users of batches([...owners].map(blankUser))) await createUsers(tx, caller, users);
}

export async function store(
  tx: Tx,
  caller: Caller,
  plan: Changes,
  report: ImportReport,
  mode: { approve: boolean } | { restore: true },
): Promise<void> {
  if ("restore" in mode) await createOwners(tx, caller, plan);
  for (const rows of batches(plan.creates)) await insert(tx, caller, rows);

  for (const updates of batches(plan.updates)) {
    const json = JSON.stringify(
      Object.fromEntries(updates.map(({ id, after, derived }) => [id, { ...after, ...derived }])),
    );
    await tx.$executeRaw`
      UPDATE locations AS stored
      SET (${COLUMNS}) = (SELECT ${COLUMNS} FROM jsonb_populate_record(stored, ${json}::jsonb -> stored.id::text))
      WHERE id = ANY(${updates.map(({ id }) => id)}::int[])`;
    await recordLeftovers(
      tx,
      updates.flatMap(({ id, leftover }) => (leftover ? { id, ...leftover } : [])),
    );
    await audit(
      tx,
      caller,
      ...updates.map(({ id, owner, before, after }) => ({
        action: "location.update" as const,
        target: id,
        before,
        after,
        ...heldBy(owner, after.owner_id),
      })),
    );
  }
  await syncMerchantRoles(tx, caller, [...plan.approvedOwners]);

  if (plan.creates.length + plan.updates.length === 0) return;
  const { created, duplicates, conflicts, invalid } = report;
  const updated = plan.updates.length;
  const unchanged = report.unchanged + report.updated - updated;
  const after = { created, updated, unchanged, duplicates, conflicts, invalid, ...mode };
  await audit(tx, caller, { action: "location.import", target: "locations", after });
}
