// What was typed into forms and not saved. It stays in this tab, through a reload and a sign-in that has timed out.
import { recall, remember } from "./tab-storage";

/** Names the drafts that still count. Every tab shares it, so a sign-out also reaches one that is asleep. */
const STAMP = "sfluv:drafts";

export interface Draft {
  typed: Record<string, unknown>;
  /** What the form held before that was typed. */
  seen: Record<string, unknown>;
}

interface Drafts {
  did?: string;
  stamp?: string;
  forms?: Record<string, Draft | undefined>;
}

function load(): Drafts {
  try {
    const drafts = JSON.parse(recall("drafts") ?? "{}") as Drafts;
    return drafts.stamp === localStorage.getItem(STAMP) ? drafts : {};
  } catch {
    return {};
  }
}

function draftsOf(did: string): Drafts["forms"] {
  const drafts = load();
  return drafts.did === did ? drafts.forms : undefined;
}

export function readDraft(did: string, name: string): Draft | undefined {
  return draftsOf(did)?.[name];
}

/** With no draft, forgets the one of that name. */
export function keepDraft(did: string, name: string, draft?: Draft): void {
  if (!draft && !readDraft(did, name)) return;
  try {
    const stamp = localStorage.getItem(STAMP) ?? String(Math.random());
    localStorage.setItem(STAMP, stamp);
    remember("drafts", JSON.stringify({ did, stamp, forms: { ...draftsOf(did), [name]: draft } }));
  } catch {
    // Storage is full, and the form still holds what was typed.
  }
}

export function dropDraftsInEveryTab(): void {
  remember("drafts", null);
  try {
    localStorage.removeItem(STAMP);
  } catch {
    // Where storage is blocked, no tab has any.
  }
}

export function dropStaleDrafts(): void {
  if (!load().forms) remember("drafts", null);
}
