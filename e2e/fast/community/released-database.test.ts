import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { migrate } from "@/server/database/migrate";
import { readMigrations } from "@/server/database/pending";
import { apiOf, outcome } from "../../support/client";
import { startStack } from "../../support/in-process";
import { authenticator, unlock } from "../../support/passkeys";
import { newAddress, newEvent } from "../../support/records";
import {
  callerOf,
  RELEASES,
  releasedDatabase,
  releasedFile,
  releasedPath,
  sessionOf,
} from "../../support/released";
import { sql } from "../../support/run";

const COLUMNS = `SELECT table_name AS name, array_agg(quote_ident(column_name)) AS columns
  FROM information_schema.columns WHERE table_schema = 'public' AND table_name <> '_prisma_migrations' GROUP BY 1`;

const REPLACED = ["location_traces", "former_locations"];
const PAST = `SELECT ARRAY(SELECT concat(location_id, ' ', user_id) FROM location_owners) AS owners,
  ARRAY(SELECT concat(location_id, ' ', revision) FROM location_seals) AS seals,
  ARRAY(SELECT location_id FROM deleted_locations) AS deleted,
  ARRAY(SELECT proname::text FROM pg_proc WHERE proname IN ('private_digests', 'traces_of', 'trace_location')) AS functions`;

/** Each table's rows, or why these columns can't be read. */
async function contents(url: string, tables) {
  const found = {};
  for (const { name, columns } of tables) {
    const rows = sql(url, `SELECT to_jsonb(t) FROM (SELECT ${columns} FROM ${name}) t ORDER BY 1`);
    found[name] = await rows.catch((error) => error.message);
  }
  return found;
}

/** Upgrades a release's database, and reads all that the tests compare before any of them writes to it. */
async function upgrade(release: string, answers) {
  const url = await releasedDatabase(release);
  const history = await sql(
    url,
    "SELECT migration_name AS name, checksum FROM _prisma_migrations ORDER BY 1",
  );
  const tables = await sql(url, COLUMNS);
  const before = await contents(url, tables);
  await migrate(url);
  const after = await contents(url, tables);
  const [past] = await sql(url, PAST);

  const api = apiOf(await startStack({ env: { DATABASE_URL: url } }));
  const bodies = [];
  for (const read of answers) bodies.push((await (await callerOf(api, read)).get(read.path)).body);
  return { history, before, after, past, bodies, api, session: (...args) => sessionOf(api, ...args) };
}

describe.each(RELEASES)("a database that %s wrote", (release) => {
  const { answers, outcomes, secrets, unclaimedCode, passkey } = JSON.parse(
    releasedFile(release, "answers.json"),
  );
  const isFirst = release === "25c194a";

  let upgraded: Awaited<ReturnType<typeof upgrade>>;
  beforeAll(async () => {
    upgraded = await upgrade(release, answers);
    return upgraded.api.stack.stop;
  });

  test("has migrations that are unchanged, and come before every other", () => {
    const files = readMigrations().map(({ name, sql: text }) => ({
      name,
      checksum: createHash("sha256").update(text.replaceAll("\r\n", "\n")).digest("hex"),
    }));
    expect(files.slice(0, upgraded.history.length)).toEqual(upgraded.history);
  });

  test("keeps every value in every column when it is migrated", () => {
    const { before, after } = upgraded;
    expect(Object.keys(before).length).toBeGreaterThanOrEqual(11);
    const kept = (tables) => Object.entries(tables).filter(([table]) => !REPLACED.includes(table));
    for (const [table, rows] of kept(before)) expect(rows[0], table).toHaveProperty("to_jsonb");
    expect(kept(after)).toEqual(kept(before));
  });

  test("has its hashes and former owners turned into owners, seals and deletions", () => {
    const { before, after, past } = upgraded;
    const rowsOf = (table) => (before[table] ?? []).map(({ to_jsonb }) => to_jsonb);
    const traces = REPLACED.flatMap(rowsOf).filter(({ user_id }) => user_id !== "nobody");
    for (const table of REPLACED.filter((name) => name in before))
      expect(after[table]).toMatch("does not exist");
    expect(past.functions).toEqual([]);
    for (const { location_id: id, user_id } of traces) {
      const location = rowsOf("locations").find((one) => one.id === id);
      if (user_id) expect(past.owners).toContain(`${id} ${user_id}`);
      else expect(past.seals).toContain(`${id} ${location?.revision ?? ""}`);
      expect(past.deleted.includes(id), `Location ${id} was deleted`).toBe(!location);
    }
    for (const { id, owner_id } of rowsOf("locations"))
      if (owner_id) expect(past.owners).toContain(`${id} ${owner_id}`);
    if (release === "1c2012f") expect(past.seals).toHaveLength(5);
  });

  test("gives every answer that the release gave, and may add fields", () => {
    for (const [n, { as, path, body }] of answers.entries()) {
      expect.soft(upgraded.bodies[n], `${as} ${path}`).toMatchObject(body);
    }
  });

  test("has keys that open what they did, and no more", async () => {
    const { api } = upgraded;
    const found = {};
    for (const [name, secret] of Object.entries<string>(secrets)) {
      found[name] = outcome(await api.as({ "X-Admin-Key": secret }).get("/admin/users"));
    }
    expect(found).toEqual({
      active: "200",
      scoped: "403 scope_required",
      rotatedOut: "403 admin_key_invalid",
      inGrace: "200",
      rotatedIn: "200",
      revoked: "403 admin_key_invalid",
      expired: "403 admin_key_invalid",
    });
    expect(outcome(await api.as({ "X-Admin-Key": secrets.scoped }).get("/admin/claims"))).toBe("200");
  });

  test("lets open sessions go on, and refuses whoever was refused", async () => {
    const { api, session } = upgraded;
    const tried = async (...args) => outcome(await (await session(...args)).get("/admin/users"));
    expect(await tried("admin")).toBe("200");
    expect(await tried("member")).toBe("403 admin_required");
    expect(await tried("member", "member-ended")).toBe("403 session_revoked");
    expect(await tried("suspended")).toBe("403 account_suspended");
    expect(await tried("signedout")).toBe("403 session_revoked");
    expect(await tried("signedout", "unseen", { iat: Date.UTC(2019, 11) / 1000 })).toBe(
      "403 session_revoked",
    );
    expect(await tried("signedout", "new")).toBe("403 admin_required");
    for (const attempt of isFirst ? [] : outcomes) {
      const answer = await (await callerOf(api, attempt)).get(attempt.path);
      expect(outcome(answer), `${attempt.as} ${attempt.session ?? ""}`).toBe(attempt.outcome);
    }
  });

  test("takes new records, and lets a released code be claimed once", async () => {
    const { api, session } = upgraded;
    const claim = async (member) =>
      outcome(await member.post("/claims", { code: unclaimedCode, address: newAddress() }));
    expect(await claim(await session("member"))).toBe("409 already_claimed");
    const newcomer = await api.member();
    expect(await claim(newcomer)).toBe("201");
    expect(await claim(await session("merchant"))).toBe("409 code_claimed");
    const lastId = /setval\('locations_id_seq', (\d+)\)/.exec(releasedFile(release, "database.sql"))[1];
    expect((await api.location(newcomer)).id).toBe(Number(lastId) + 1);
    expect((await newEvent(api)).codeIds).toHaveLength(1);
    await api.scoped("audit:read");
  });

  // The first release had no passkeys and no kinds of wallet, and its folder has no exported files.
  if (isFirst) {
    test("has wallets that are external until an identity token from after the upgrade says otherwise", async () => {
      const member = await upgraded.session("member");
      const wallets = [{ address: `0x${"12".repeat(20)}`, wallet_client_type: "privy" }];
      async function kindsAfter(claims) {
        const token = await upgraded.api.stack.sandbox.mintIdentityToken({
          did: member.did,
          wallets,
          claims,
        });
        const { body } = await member.with({ "Privy-Id-Token": token }).post("/users");
        return body.wallets.map(({ kind }) => kind);
      }
      expect(await kindsAfter({ iat: Date.now() / 1000 - 9 * 3600 })).toEqual(Array(3).fill("external"));
      expect(await kindsAfter({})).toEqual(["embedded"]);
    });
    return;
  }

  test("has a passkey that still unlocks", async () => {
    const locked = await upgraded.session("guarded", "new");
    expect(outcome(await locked.get("/admin/users"))).toBe("403 passkey_required");
    const unlocked = await unlock(locked, authenticator(upgraded.api.stack.publicUrl, passkey));
    expect(outcome(await unlocked.get("/admin/users"))).toBe("200");
  });

  test.each(["csv", "geojson"])("imports that release's %s export as unchanged", async (format) => {
    const { api, before } = upgraded;
    const file = readFileSync(releasedPath(release, `locations.${format}`));
    const everything = () => api.stack.sql("SELECT * FROM locations ORDER BY id");
    const rows = await everything();
    for (const query of ["", "?restore=true"]) {
      const { body } = await api.key.post(`/admin/locations/import${query}`, file);
      const nothing = { created: 0, updated: 0, duplicates: 0, errors: [] };
      expect(body, query).toMatchObject({ ...nothing, unchanged: before.locations.length });
    }
    expect(await everything()).toEqual(rows);
  });

  if (release !== "1c2012f") return;

  test("brings nothing back from an export that is older than an erasure, with or without its owners", async () => {
    const { api } = upgraded;
    const file = releasedFile(release, "before-erasure.csv");
    for (const body of [file, file.replace("owner_id", "unknown")]) {
      for (const query of ["", "overwrite=true", "restore=true"])
        expect(outcome(await api.key.post(`/admin/locations/import?${query}`, body))).toBe("200");
    }
    // The one that was sold is its new owner's, and the erasure left it alone.
    expect(
      await api.stack.sql("SELECT name FROM locations WHERE admin_email = 'erased@example.org'"),
    ).toEqual([{ name: "Fictional Sold" }]);
  });

  test("knows what a member had left on a location, and blanks only that when they are erased", async () => {
    const { api } = upgraded;
    expect(outcome(await api.key.delete("/admin/users/did:privy:fictional0member"))).toBe("204");
    expect(
      await api.stack.sql("SELECT admin_email, pos_system FROM locations WHERE name = 'Fictional Vacated'"),
    ).toEqual([{ admin_email: "", pos_system: "Added by an admin" }]);
  });
});
