import { randomUUID } from "node:crypto";
import type { Tx } from "@/lib/platform/db/client";
import { searchText } from "@/lib/platform/search";

/** Who a feature's fictional history can be about. */
export interface Cast {
  organizer: string;
  /** The earliest to join comes first. */
  members: { id: string; created_at: Date }[];
}

const MEMBERS = 14;
const DAYS = 28;
const DAY_MS = 86_400_000;
const DEVICES = ["Safari on iOS", "Chrome on Android", "Firefox on Windows"];

export const daysAgo = (days: number): Date => new Date(Date.now() - days * DAY_MS);

/** Members who joined over the last four weeks, and came back now and then. */
export async function seedMembers(tx: Tx): Promise<Cast["members"]> {
  const members = Array.from({ length: MEMBERS }, (_, index) => {
    const number = String(index + 1).padStart(2, "0");
    const id = `did:privy:fictional${number}`;
    const [contact_name, contact_email] = [`Fictional volunteer ${number}`, `volunteer${number}@example.org`];
    const search_text = searchText(id, contact_name, contact_email);
    return { id, contact_name, contact_email, search_text, created_at: daysAgo(DAYS - index * 1.5) };
  });
  await tx.user.createMany({ data: members });

  const signIns = members.flatMap(({ id, created_at }, index) => {
    const device = DEVICES[index % DEVICES.length];
    const times = [];
    for (let at = created_at.getTime(); at < Date.now(); at += (3.1 + (index % 5)) * DAY_MS) times.push(at);
    return times.map((at) => ({
      ...{ at: new Date(at), action: "session.start", actor: id, target: randomUUID() },
      changes: { user_id: { before: null, after: id }, device: { before: null, after: device } },
      // This range of addresses is reserved for examples.
      ...{ address: `192.0.2.${index + 1}`, request_id: randomUUID() },
    }));
  });
  await tx.auditEntry.createMany({ data: signIns.toSorted((a, b) => a.at.getTime() - b.at.getTime()) });
  return members;
}
