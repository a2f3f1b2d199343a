import { auditOf, codeOf, issueKey, setRole, signIn } from "../../support/access";
import { fileForTable, storedColumns } from "../../support/declared";
import { apiOf, expect, ok, testWith } from "../../support/fast";
import { columnsThatAre, FEATURE_FILES } from "../../support/features";
import { marker } from "../../support/marker";
import { age, withPasskey } from "../../support/passkeys";
import { dump } from "../../support/run";

const test = testWith({ env: { TRUSTED_PROXY_HOPS: "1" } });

const soon = () => Math.floor(Date.now() / 1000) + 2;

/** The columns of a class whose stored text passes `matches`. */
async function textColumns(stack, className, matches: (text: string) => boolean) {
  const found = [];
  for (const { table, column, name, is_text } of await storedColumns(stack)) {
    if (!is_text || !columnsThatAre(className).includes(name)) continue;
    if (matches(JSON.stringify(await stack.sql(`SELECT "${column}" FROM "${table}"`))))
      found.push({ table, name });
  }
  return found;
}

test.for(["member", "admin"])(
  "everything that one %s gave is in their export, and nowhere after their erasure",
  async (role, { api, stack }) => {
    const [mine, others, isAdmin] = [marker(), marker(), role === "admin"];
    await api.admin();
    let me = (await signIn(api, stack)).with(mine.device());
    const { did } = me;
    await ok(me.get("/users"));
    if (isAdmin) await ok(setRole(api.key, me, "admin", true));
    const marked = [];
    for (const { mark } of FEATURE_FILES) {
      marked.push((await mark?.({ api, me, isAdmin, mine, others })) ?? {});
      me = marked.at(-1).me ?? me;
    }

    // Only an admin can fill them all.
    const unmarked = isAdmin ? await textColumns(stack, "erased", (text) => mine.in(text).length === 0) : [];
    for (const { table, name } of unmarked) {
      expect.fail(
        `${name} holds no marked value. In ${fileForTable(table)}, write: export async function mark({ me, mine }) ` +
          '{ await ok(me.post("/<path>", { <field>: mine.mark() })); }. If no caller chooses its text, class it as `unmarkable`.',
      );
    }

    const held = mine.in(await dump(stack.databaseUrl));
    expect(mine.marks.length - held.length, "Marks that were sent and not stored").toBe(
      marked.reduce((sum, { unstored = 0 }) => sum + unstored, 0),
    );
    const exported = JSON.stringify(await ok(me.get("/users/export")));
    expect(mine.in(exported), "A feature.ts leaves a personal column out of its `export`").toEqual(held);
    expect(others.in(exported), "A feature.ts exports what is someone else's").toEqual([]);
    for (const { checkExport } of marked) checkExport?.(exported);
    expect(mine.in(JSON.stringify(await ok(api.key.get(`/admin/users/${did}/export`))))).toEqual(held);

    const entries = () => stack.sql("SELECT id, action, target FROM audit_log ORDER BY id");
    const before = await entries();
    await ok(me.delete("/users"));
    const left = await dump(stack.databaseUrl);
    const survivors = [
      ...(await textColumns(stack, "erased", (text) => mine.in(text).length > 0)),
      ...(await textColumns(stack, "unmarkable", (text) => text.includes(did))),
    ];
    expect(
      survivors.map(({ name }) => name),
      "The `erase` in their feature.ts leaves these columns",
    ).toEqual([]);
    expect(mine.in(left)).toEqual([]);
    expect(others.in(left)).toEqual(others.marks);
    expect((await entries()).slice(0, before.length)).toEqual(before);
    expect(await auditOf(api, { action: "user.erase", target: did })).toMatchObject([
      { actor: did, address: "", changes: {} },
    ]);
    for (const { checkErasure } of marked) await checkErasure?.();
  },
);

/** As an import leaves them, between someone else's. */
const addEntriesBy = (stack, did: string, count: number) =>
  stack.sql(
    `INSERT INTO audit_log (action, actor, target, changes, address, request_id)
     SELECT 'location.import', CASE WHEN n % 5 = 0 THEN 'did:privy:other' ELSE $1 END, n, '{}', '192.0.2.1', ''
     FROM generate_series(1, $2::int * 5 / 4) n`,
    [did, count],
  );

test("a download that is read in parts has each of its entries once, in order", async ({ api, stack }) => {
  const member = await api.member();
  const before = await ok(member.get("/users/export"));
  await addEntriesBy(stack, member.did, 4400);
  const { headers, body } = await member.get("/users/export");
  const added = await stack.sql(
    "SELECT id::int FROM audit_log WHERE actor = $1 AND action = 'location.import' ORDER BY id",
    [member.did],
  );
  expect(added).toHaveLength(4400);
  expect(body.audit_entries.map(({ id }) => id)).toEqual(
    [...before.audit_entries, ...added].map(({ id }) => id),
  );
  expect(Object.keys(body)).toEqual(Object.keys(before));
  expect(headers.get("content-disposition")).toBe('attachment; filename="sfluv-data.json"');
});

test("a long download is read as it is taken, holds no lock meanwhile, and breaks off at a fault", async ({
  ownStack,
}) => {
  const stack = await ownStack();
  const member = await apiOf(stack).member();
  await addEntriesBy(stack, member.did, 12_000);
  const response = await fetch(`${stack.url}/users/export`, { headers: member.headers });
  expect(response.status).toBe(200);
  await stack.sql("ALTER TABLE audit_subjects RENAME TO missing");
  await expect(response.text()).rejects.toThrow("abandoned");
});

test("erasing needs a new sign-in, an admin's passkey and another admin, and flags their keys", async ({
  ownStack,
}) => {
  const api = apiOf(await ownStack());
  const member = await api.member();
  const isRecent = async () => (await member.get("/users/sessions")).body[0].signed_in_recently;
  expect(await isRecent()).toBe(true);
  await age(api, member, "created_at", "11 minutes");
  expect(await isRecent()).toBe(false);
  expect(await codeOf(member.delete("/users"))).toBe("sign_in_again");
  const unseen = await signIn(api, api.stack, { iat: soon() - 11 * 60 });
  expect(await codeOf(unseen.delete("/users"))).toBe("sign_in_again");

  const { locked, unlocked } = await withPasskey(api);
  const key = await issueKey(api, ["admin"], { by: unlocked });
  expect(await codeOf(locked.delete("/users"))).toBe("passkey_required");
  expect(await codeOf(unlocked.delete("/users"))).toBe("last_admin");
  await api.admin();
  expect(await codeOf(unlocked.delete("/users"))).toBe(204);
  expect((await key.get("/admin/keys")).body).toMatchObject([{ status: "active", creator_not_admin: true }]);
});

test("retention removes old entries in batches, and ended sessions' addresses, and nothing newer", async ({
  ownStack,
}) => {
  const stack = await ownStack();
  const api = apiOf(stack);
  const [old, recent] = [await api.member(), await api.member()];
  for (const member of [old, recent]) await member.post("/auth/logout");
  await age(api, old, "ended_at", "91 days");
  await stack.sql(`INSERT INTO audit_log (at, action, target, changes, address, request_id)
    SELECT now() - CASE n WHEN 1 THEN interval '89 days' ELSE interval '91 days' END, 'old', n, '{}', '192.0.2.1', n
    FROM generate_series(1, 4501) n`);

  await api.anonymous
    .at((await stack.startInstance({ env: { AUDIT_RETENTION_DAYS: "90" } })).url)
    .get("/openapi.json");
  await expect
    .poll(() => stack.sql("SELECT target FROM audit_log WHERE action = 'old'"))
    .toEqual([{ target: "1" }]);
  const pruned = await auditOf(api, { action: "audit.prune" });
  expect(pruned.map(({ changes, address }) => [changes.removed.after, address])).toEqual([
    [500, ""],
    [2000, ""],
    [2000, ""],
  ]);
  expect(await stack.sql("SELECT user_id FROM sessions WHERE address <> '' OR device <> ''")).toEqual([
    { user_id: recent.did },
  ]);
  expect(await codeOf(old.get("/users"))).toBe("session_revoked");
});

test("retention also forgets the address of a session that timed out and was never used again", async ({
  ownStack,
}) => {
  const stack = await ownStack();
  const api = apiOf(stack);
  const [old, recent] = [await api.member(), await api.member()];
  for (const column of ["last_used_at", "token_expires_at"]) {
    await age(api, old, column, "31 days");
    await age(api, recent, column, "29 days");
  }
  const { url } = await stack.startInstance({
    env: { AUDIT_RETENTION_DAYS: "30", SESSION_IDLE_MINUTES: "30" },
  });
  await api.anonymous.at(url).get("/openapi.json");
  await expect
    .poll(() => stack.sql("SELECT user_id FROM sessions WHERE address <> '' OR device <> ''"))
    .toEqual([{ user_id: recent.did }]);
});

test("the two functions are the only ways to change the log, and neither reaches further", async ({
  api,
  stack,
}) => {
  const { did } = await api.member();
  await expect(stack.sql("SELECT erase_from_audit_log($1, 10, NULL, NULL, NULL, '')", [did])).rejects.toThrow(
    "Only the transaction",
  );
  expect(await stack.sql("SELECT prune_audit_log(0, 10) AS removed")).toEqual([{ removed: 0 }]);
  await expect(stack.sql("SELECT prune_audit_log(30, 10); DELETE FROM audit_log")).rejects.toThrow(
    "append-only",
  );
});
