import { db } from "@/lib/platform/db/client";
import type { Prisma } from "@/lib/platform/db/generated/client";
import { type Page, type Paging, type Position, slice, toPage } from "@/lib/platform/db/paging";
import { sql, type Sql } from "@/lib/platform/db/query";
import type { AuditEntry, AuditFilter } from "./schemas";

export async function listAudit(filter: AuditFilter & Paging): Promise<Page<AuditEntry>> {
  const { actor, action, target, key, by_key, from, to, cursor } = filter;
  const rows = await db().auditEntry.findMany({
    where: {
      actor,
      action: action && { in: action },
      target,
      key: { equals: key, not: by_key ? null : undefined },
      NOT: by_key === false ? { key: { not: null } } : undefined,
      at: { gte: from, lte: to },
      AND: cursor && olderThan(cursor),
    },
    orderBy: [{ at: "desc" }, { id: "desc" }],
    ...slice(filter),
  });
  return toPage(rows, filter, (row) => ({ id: Number(row.id), rank: row.at.getTime() }), toEntry);
}

export type EntryRow = Prisma.AuditEntryGetPayload<object>;

export function toEntry(row: EntryRow): AuditEntry {
  return {
    ...row,
    id: Number(row.id),
    at: row.at.toISOString(),
    changes: row.changes as AuditEntry["changes"],
  };
}

function olderThan({ id, rank = 0 }: Position): Prisma.AuditEntryWhereInput {
  const at = new Date(rank);
  return { at: { lte: at }, OR: [{ at: { lt: at } }, { id: { lt: id } }] };
}

/** For a member's download. A key that is sent alone acts as the first admin, though anyone may have sent it. */
export const madeByKey = (id: Sql): Sql =>
  sql`EXISTS (SELECT FROM audit_log WHERE target = ${id}::text AND action LIKE '%.create' AND key IS NOT NULL)`;
