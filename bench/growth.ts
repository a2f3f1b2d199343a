import assert from "node:assert/strict";
import { fill, type Member } from "./data";
import { figure, median, medianRatio, printTable, progress, verdict } from "./report";
import type { Rig } from "./rig";

const SIZES = [100_000, 1_000_000];
const ROUNDS = 5;
const REQUESTS = 100;

interface Target {
  url: string;
  /** Link headers from the middle of each list. */
  nextPage: string;
  /** A cursor before the sign-ins that this part itself makes. */
  feedEnd: string;
}

interface Sample {
  member: Member;
  /** A corner inside the area that both sizes fill. */
  lat: number;
  lng: number;
}

const search = (text: string): string => `/admin/users?search=${encodeURIComponent(text)}`;

const MEASURES: Record<string, (sample: Sample, target: Target) => string> = {
  "`GET /users`": () => "/users",
  "User search: a common name": ({ member }) => search(`${member.contact_name.split(" ")[0]} `),
  "User search: a full name": ({ member }) => search(member.contact_name),
  "User search: an email": ({ member }) => search(member.contact_email),
  "User search: a wallet": ({ member }) => search(member.eoa_address),
  "User search: a DID": ({ member }) => search(member.id),
  "Map viewport": ({ lat, lng }) => `/locations?bbox=${lng},${lat},${lng + 0.03},${lat + 0.03}`,
  "`near`": ({ lat, lng }) => `/locations?near=${lat},${lng}&count=20`,
  "Next page by cursor": (_, { nextPage }) => nextPage,
  "Audit filter: an actor": () => "/admin/audit?actor=did:privy:admin",
  "Audit filter: an action": () => "/admin/audit?action=user.role",
  "The feed: the oldest 100 entries": () => "/admin/audit/feed",
  "The feed: an action that never came": () => "/admin/audit/feed?action=user.erase",
  "The feed: the newest 100": (_, { feedEnd }) => `/admin/audit/feed?cursor=${feedEnd}`,
};

export async function growth(rig: Rig): Promise<void> {
  const key = { "X-Admin-Key": rig.adminKey };
  const targets: (Target & { stop(): Promise<unknown> })[] = [];
  let everyone: Member[] = [];
  for (const size of SIZES) {
    progress(`Filling five tables with ${figure(size)} rows each`);
    const database = await rig.newDatabase();
    everyone = await fill(database, size);
    const server = await rig.start("production", database);
    const middle = await fetch(`${server.url}/admin/users?page=${size / 200}`, { headers: key });
    await middle.arrayBuffer();
    const nextPage = /<(.+)>/.exec(middle.headers.get("link") ?? "")?.[1] ?? "";
    const feed = await fetch(`${server.url}/admin/audit/feed?action=user.erase`, { headers: key });
    targets.push({ ...server, nextPage, feedEnd: ((await feed.json()) as { cursor: string }).cursor });
  }
  const members = everyone.slice(0, REQUESTS);
  const tokens = await Promise.all(members.map(({ id }) => rig.sandbox.mintToken({ did: id })));

  const rows: string[][] = [];
  for (const [name, pathFor] of Object.entries(MEASURES)) {
    progress(name);
    const sides = targets.map((target) => ({
      target,
      rounds: [] as number[],
      times: [] as number[],
      results: 0,
    }));
    // Round 0 warms the caches and is not counted. The two sizes take turns, one request at a time.
    for (let round = 0; round <= ROUNDS; round++) {
      for (const [n, member] of members.entries()) {
        const sample = { member, lat: 37.05 + (n % 4) * 0.04, lng: -121.8 + n * 0.025 };
        for (const side of sides) {
          const path = pathFor(sample, side.target);
          const headers = path.startsWith("/admin") ? key : { "Access-Token": tokens[n] ?? "" };
          const { ms, results } = await timed(side.target.url + path, headers);
          side.times.push(ms);
          if (round === 0) side.results += results / members.length;
        }
      }
      for (const side of sides) side.rounds.push(median(side.times.splice(0)));
    }
    const results = sides.map((side) => figure(side.results, 1)).join(" / ");
    rows.push(toRow(name, results, sides));
  }
  rows.push(await erasures(targets, everyone.slice(REQUESTS), key));
  await Promise.all(targets.map((target) => target.stop()));
  const sizes = SIZES.map((size) => `ms at ${figure(size)}`);
  printTable("Median latency as the tables grow", ["Request", "Results", ...sizes, "Ratio", "Target"], rows);
}

/** A user can be erased only once, so each round takes new ones. One in ten has a location. */
async function erasures(
  targets: Target[],
  members: Member[],
  headers: Record<string, string>,
): Promise<string[]> {
  progress("Erasing a user");
  const sides = targets.map(({ url }) => ({ url, rounds: [] as number[], times: [] as number[] }));
  for (let round = 0; round <= ROUNDS; round++) {
    for (const { id } of members.splice(0, REQUESTS)) {
      for (const { url, times } of sides) {
        const start = performance.now();
        assert.equal((await fetch(`${url}/admin/users/${id}`, { method: "DELETE", headers })).status, 204);
        times.push(performance.now() - start);
      }
    }
    for (const { rounds, times } of sides) rounds.push(median(times.splice(0)));
  }
  return toRow("Erasing a user", "", sides);
}

function toRow(name: string, results: string, sides: { rounds: number[] }[]): string[] {
  const [small = [], large = []] = sides.map(({ rounds }) => rounds.slice(1));
  const ratio = medianRatio(large, small);
  return [
    name,
    results,
    ...[median(small), median(large), ratio].map((value) => figure(value, 2)),
    verdict("1.5", ratio <= 1.5),
  ];
}

async function timed(url: string, headers: Record<string, string>): Promise<{ ms: number; results: number }> {
  const start = performance.now();
  const response = await fetch(url, { headers });
  const text = await response.text();
  const ms = performance.now() - start;
  assert.equal(response.status, 200, text);
  const body = JSON.parse(text) as unknown[] | { user?: object; locations: unknown[]; entries?: unknown[] };
  if (Array.isArray(body)) return { ms, results: body.length };
  return { ms, results: body.user ? 1 : (body.entries ?? body.locations).length };
}
