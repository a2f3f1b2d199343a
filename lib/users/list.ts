import type { Caller } from "@/lib/auth/caller";
import { db } from "@/lib/db/client";
import { bySeq, type Page, type Paging, slice, toPage } from "@/lib/db/paging";
import { matching } from "@/lib/search";
import { getAccount } from "./account";
import { toUser } from "./rows";
import type { User, UserDetail, UserFilter } from "./schemas";
import { listSessions } from "./sessions";

const SESSIONS_SHOWN = 100;

export async function listUsers(filter: UserFilter & Paging): Promise<Page<User>> {
  const { search, role, cursor } = filter;
  const rows = await db().user.findMany({
    where: { search_text: matching(search), roles: role && { has: role }, seq: { gt: cursor?.id } },
    orderBy: { seq: "asc" },
    ...slice(filter),
  });
  return toPage(rows, filter, bySeq, toUser);
}

export async function getUserDetail(caller: Caller, did: string): Promise<UserDetail> {
  const account = await getAccount(did);
  const sessions = await listSessions(caller, did, { page: 0, count: SESSIONS_SHOWN });
  return { ...account, sessions: sessions.items };
}
