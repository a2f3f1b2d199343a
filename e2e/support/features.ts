// What each feature tells the tests. Every file in e2e/features is read, so a new feature adds one and edits none.
import { readdirSync } from "node:fs";
import { basename } from "node:path";
import { inPackage } from "@/server/package-root";
import type { Api, Client } from "./client";
import type { Marker } from "./marker";

/** What a file in e2e/features exports. */
export interface FeatureFile {
  /** A row for each route, written from the contract and not derived from the code. access-table.ts has the kinds. */
  access: Record<string, [kind: string, status: number, scopeForAKey?: string]>;
  /** For each route that needs more than its path, a request that succeeds, on records made for it alone. */
  requests?: Record<string, (sender: Sender) => Promise<{ id?: unknown; body?: unknown }>>;
  /** Every column of its tables, in lists that spaces separate. */
  columns?: Record<string, Classes>;
  /** Stores a marked value in each erased text column. The marks must then be in the export, and go with an erasure. */
  mark?(person: Person): Promise<Marked | undefined>;
}

interface Sender {
  api: Api;
  /** The user who will send the request, and so owns what it touches. */
  me: Client & { passkey?; passkeyId? };
}

interface Classes {
  /** About a person, and removed or blanked when they are erased. */
  erased?: string;
  /** Erased too, but text that no caller chooses, such as a DID, so that it can't carry a mark. */
  unmarkable?: string;
  /** About a person, and kept for a reason that docs/privacy.md gives. */
  kept?: string;
  /** About nobody. */
  impersonal?: string;
}

interface Person extends Sender {
  isAdmin: boolean;
  /** Makes their values. */
  mine: Marker;
  /** Makes other people's, which must stay out of the export, and survive. */
  others: Marker;
}

interface Marked {
  /** How many of its marks are rightly stored nowhere. */
  unstored?: number;
  /** The person's client from now on. */
  me?: Client;
  checkExport?(text: string): void;
  checkErasure?(): Promise<void>;
}

const FOLDER = "e2e/features";
const files = readdirSync(inPackage(FOLDER), { recursive: true })
  .filter((file) => file.endsWith(".ts"))
  .map((file) => `${FOLDER}/${file.replaceAll("\\", "/")}`)
  .sort();

export const FEATURE_FILES: FeatureFile[] = [];
for (const file of files) FEATURE_FILES.push(await import(/* @vite-ignore */ `../../${file}`));

const merged = (part: string) => Object.assign({}, ...FEATURE_FILES.map((file) => file[part]));
export const ROUTES: FeatureFile["access"] = merged("access");
const REQUESTS: FeatureFile["requests"] = merged("requests");
const COLUMNS: FeatureFile["columns"] = merged("columns");

/** The file that a feature has, or should have, by its name in lib/compose/features.ts. */
export function fileOf(feature: string) {
  const name = `${feature.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}.ts`;
  return files.find((file) => basename(file) === name) ?? `${FOLDER}/${name}`;
}

/** A request that succeeds when `me` sends it, for a route like "PUT /users". */
export async function requestFor(api: Api, route: string, me: Client) {
  const [method, path] = route.split(" ");
  const { id, body } = (await REQUESTS[route]?.({ api, me })) ?? {};
  return { method, path: path.replace(/\{\w+\}/, String(id)), body };
}

export const hasRequest = (route: string) => route in REQUESTS;

/** Names like "users.roles". */
export const columnsThatAre = (...classes: (keyof Classes)[]) =>
  Object.entries(COLUMNS).flatMap(([table, lists]) =>
    classes.flatMap((name) => lists[name]?.match(/\S+/g) ?? []).map((column) => `${table}.${column}`),
  );
