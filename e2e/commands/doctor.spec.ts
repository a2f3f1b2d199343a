import { readdirSync } from "node:fs";
import { withDatabaseName } from "@/server/database/connect";
import { apiOf } from "../support/api";
import { PRIVY_SETTINGS, test } from "../support/commands";
import { finishSfluv } from "../support/finish";
import { withPasskey } from "../support/passkeys";
import type { Env } from "../support/process";
import { newDatabase, newFolder, sql } from "../support/run";
import { expect } from "../support/test";

/** The status, and the findings as lines like "ok keys: …". */
async function doctor(env: Env, cwd?: string) {
  const { status, stdout } = await finishSfluv(["doctor", "--json"], {
    env: { ...PRIVY_SETTINGS, ...env },
    cwd,
  });
  return {
    status,
    found: JSON.parse(stdout)
      .map((one) => `${one.status} ${one.check}: ${one.message}`)
      .join("\n"),
  };
}

test("a sound deployment passes every check, with its keys from a JWKS", async ({ ownStack }) => {
  const stack = await ownStack();
  await withPasskey(apiOf(stack));
  const env = {
    PUBLIC_URL: stack.publicUrl,
    DATABASE_URL: stack.databaseUrl,
    PRIVY_VKEY: "",
    PRIVY_JWKS_URL: stack.sandbox.jwksUrl,
  };
  const { status, found } = await doctor(env);
  expect(found.match(/^\w+ \w+/gm)).toEqual([
    "ok settings",
    "ok keys",
    "ok database",
    "ok migrations",
    "ok admin",
    "ok passkeys",
  ]);
  expect(status).toBe(0);
});

test("faults in the settings, keys and database are all reported, each with its fix and no password", async ({
  stack,
}) => {
  const { status, found } = await doctor({
    TRUSTED_PROXY_HOPS: "many",
    PRIVY_VKEY: "",
    PRIVY_JWKS_URL: `${stack.sandbox.url}/absent`,
    DATABASE_URL: withDatabaseName(stack.databaseUrl, "absent"),
  });
  expect(status).toBe(1);
  expect(found).toMatch(/^fail settings: TRUSTED_PROXY_HOPS must be/m);
  expect(found).toMatch(/^fail keys: .*status 404.*Check PRIVY_JWKS_URL/m);
  expect(found).toMatch(/^fail database: .*Create that database/m);
  expect(found).not.toContain(new URL(stack.databaseUrl).password);
});

test("pending migrations are reported and not applied, and an edited one is a fault", async () => {
  const empty = await newDatabase({ migrated: false });
  expect(await doctor({ DATABASE_URL: empty })).toEqual({
    status: 0,
    found: expect.stringMatching(/^warn migrations: .*Run `sfluv migrate`/m),
  });
  expect(await sql(empty, "SELECT FROM pg_tables WHERE schemaname = 'public'")).toEqual([]);

  const edited = await newDatabase();
  await sql(edited, "UPDATE _prisma_migrations SET checksum = 'other'");
  expect(await doctor({ DATABASE_URL: edited })).toEqual({
    status: 1,
    found: expect.stringMatching(/^fail migrations: .* was edited/m),
  });
});

test("the embedded database is checked while it runs, and is never started or created", async ({ serve }) => {
  const folder = newFolder();
  expect((await doctor({}, folder)).found).toMatch(/^warn database: .* is not running/m);
  expect(readdirSync(folder)).toEqual([]);
  await serve({}, folder);
  expect((await doctor({}, folder)).found).toMatch(/^ok migrations: .*\nwarn admin: .*sfluv users grant/m);
});

test("admins with no passkey, or with one for another address, are named, and a key resets a lost one", async ({
  ownStack,
}) => {
  const stack = await ownStack();
  const api = apiOf(stack);
  const [bare, { locked }, staff] = [
    await api.admin(),
    await withPasskey(api),
    await api.staff("audit:read"),
  ];
  const { DATABASE_URL } = stack.env;
  expect((await doctor({ DATABASE_URL })).found).toMatch(/^warn passkeys: .*Set PUBLIC_URL/m);
  const { found: skipped } = await doctor({ DATABASE_URL, PUBLIC_URL: "not a URL" });
  expect(skipped.match(/^fail (database|passkeys)/gm)).toEqual(["fail passkeys"]);
  const moved = () => doctor({ DATABASE_URL, PUBLIC_URL: "https://moved.example.org" });
  const { status, found } = await moved();
  expect(found).toMatch(
    RegExp(`^fail passkeys: .*moved.example.org: ${locked.did}\\. .*reset-passkeys`, "m"),
  );
  expect(found).toMatch(
    RegExp(`^warn passkeys: These have none.*: ${bare.did}, ${staff.did} \\(staff\\)\\.`, "m"),
  );
  expect(status).toBe(1);

  const env = { SFLUV_URL: stack.url, SFLUV_ADMIN_KEY: stack.adminKey };
  expect((await finishSfluv(["users", "reset-passkeys", locked.did], { env })).status).toBe(0);
  expect((await moved()).status).toBe(0);
  expect((await finishSfluv(["users", "sign-out-everyone"], { env })).status).toBe(0);
  expect((await bare.get("/users")).body.code).toBe("session_revoked");
});
