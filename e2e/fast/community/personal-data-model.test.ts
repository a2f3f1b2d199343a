// Random histories, against personal-data-model.ts and the real handlers. For a long run, set MODEL_STEPS and MODEL_SEED.
import { randomUUID } from "node:crypto";
import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import fc from "fast-check";
import { withConnection } from "@/server/database/connect";
import { TABLES } from "@/lib/platform/catalogue.gen";
import { signIn } from "../../support/access";
import { apiOf, expect, newDid, test } from "../../support/fast";
import { runHistories } from "../../support/histories";
import { PersonalData, type Place } from "./personal-data-model";

const MARK = "mark[0-9]+x";
const marksIn = (value: unknown): string[] => JSON.stringify(value).match(new RegExp(MARK, "g")) ?? [];

const person = fc.nat(2);
/** Which location or file, among those that there are by then. */
const which = fc.nat(5);
const name = fc.constantFrom("Cafe", "Deli", "Shop");
const fields = fc.subarray(["admin_email", "contact_phone", "reference"], { minLength: 1 });
const flag = fc.boolean();
const step = (weight: number, kind: string, choices = {}) => ({
  weight,
  arbitrary: fc.record({ kind: fc.constant(kind), ...choices }, { noNullPrototype: true }),
});
const ADDITIONS = [
  step(3, "submit", { person, name, fields }),
  step(1, "list", { name, fields, approve: flag }),
];
/** A history may draw on no step that adds a location, so each opens with some. */
const opening = fc.array(fc.oneof(...ADDITIONS), { minLength: 1, maxLength: 3 });
const STEPS = [
  ...ADDITIONS,
  step(2, "edit", { which, fields, name: fc.option(name, { freq: 2, nil: undefined }) }),
  step(2, "correct", { which, fields, name: fc.option(name, { freq: 2, nil: undefined }) }),
  step(2, "replace", { which, fields, withRevision: flag }),
  step(2, "review", { which, approval: fc.constantFrom(true, true, false), note: flag }),
  step(4, "handOver", { which, to: fc.option(person, { freq: 3 }), note: flag, clear: flag }),
  step(1, "delete", { which, byOwner: flag }),
  step(3, "export", { format: fc.constantFrom("csv", "geojson"), withOwners: flag }),
  step(3, "import", { which, approve: flag, overwrite: flag }),
  step(3, "restore", { which }),
  step(2, "erase", { person }),
];

function withoutOwners(file) {
  if (typeof file !== "string") {
    for (const { properties } of file.features) delete properties.owner_id;
    return file;
  }
  const rows: string[][] = parse(file, { bom: true });
  return stringify(rows.map((row) => row.toSpliced(rows[0].indexOf("owner_id"), 1)));
}

const DUMPED = `
  SELECT DISTINCT (regexp_matches(line, '${MARK}', 'g'))[1] AS mark
  FROM (${TABLES.map((table) => `SELECT t::text FROM ${table} t`).join(" UNION ALL ")}) AS dump (line)
  WHERE line LIKE '%mark%'`;
const LOCATIONS = "SELECT * FROM locations ORDER BY id";
const BY_MEMBERS = "SELECT changes FROM audit_log WHERE key IS NULL";
const EMPTY = `BEGIN; SET LOCAL session_replication_role = replica;
  ${TABLES.map((table) => `DELETE FROM ${table};`).join(" ")} COMMIT`;

async function ok(request) {
  const { status, body } = await request;
  expect(status, body.detail).toBeLessThan(300);
  return body;
}

/** Runs one history, and says how many of its steps had something to act on. */
async function run(api, database, steps): Promise<number> {
  await database.query(EMPTY);
  const [model, dids, files] = [new PersonalData(), [newDid(), newDid(), newDid()], []];
  const [sessions, known] = [new Map(), new Set<string>()];
  let [places, count, made]: [Place[], number, number] = [[], 0, 0];

  /** Signs in when first needed, which after an erasure is a return. An erasure refuses tokens of its own second. */
  async function as(did: string) {
    const iat = Math.floor(Date.now() / 1000) + 2;
    if (!sessions.has(did)) sessions.set(did, await signIn(api, api.stack, { did, sid: randomUUID(), iat }));
    if (!known.has(did)) await ok(sessions.get(did).get("/users"));
    known.add(did);
    return sessions.get(did);
  }
  function write(owner: string | null, names: string[]) {
    const values = Object.fromEntries(names.map((field) => [field, `mark${++made}x@example.org`]));
    model.write(owner, marksIn(values));
    return values;
  }
  const note = (owner, isSent) => write(owner, isSent ? ["review_note"] : []);
  const send = (options: string, file) => ok(api.key.post(`/admin/locations/import?${options}`, file));
  const read = async (name: string, text: string) => (await database.query({ name, text })).rows;
  const street = "1 Main St";

  const anyTime = {
    async submit({ person, name, fields }) {
      const did = dids[person];
      await ok((await as(did)).post("/locations", { name, street, ...write(did, fields) }));
    },
    list: ({ name, fields, approve }) =>
      send(`approve=${approve}`, [{ name, street, ...write(null, fields) }]),
    async export({ format, withOwners }) {
      const body = await ok(api.key.get(`/admin/locations/export?format=${format}`));
      if (places.length > 0)
        files.push({ body: withOwners ? body : withoutOwners(body), withOwners, places });
    },
    async erase({ person }) {
      const did = dids[person];
      await as(did);
      await ok(api.key.delete(`/admin/users/${did}`));
      sessions.delete(did);
    },
  };
  const onPlace = {
    async edit({ fields, name }, place) {
      const { id, owner } = place;
      if (owner) await ok((await as(owner)).put("/locations", { id, name, ...write(owner, fields) }));
      else await onPlace.replace({ fields, withRevision: true }, place);
    },
    correct: ({ fields, name }, { id, owner }) =>
      ok(api.key.put(`/admin/locations/${id}`, { name, ...write(owner, fields) })),
    async replace({ fields, withRevision }, place) {
      const revision = withRevision ? place.revision : undefined;
      const { updated } = await send("", [{ sfluv_id: place.id, revision, ...write(place.owner, fields) }]);
      const accepts = model.acceptsEdit(place, revision);
      if (accepts !== undefined) expect(updated, "Edits by ID that were stored").toBe(Number(accepts));
    },
    review: (step, { id, owner }) =>
      ok(api.key.put("/admin/locations", { id, approval: step.approval, ...note(owner, step.note) })),
    async handOver(step, { id, owner }) {
      const owner_id = dids[step.to] ?? null;
      if (owner_id) await as(owner_id);
      const clear_private_fields = step.clear && owner_id !== owner;
      const sent = { id, owner_id, clear_private_fields, ...note(owner_id, step.note) };
      const body = await ok(api.key.put("/admin/locations", sent));
      if (clear_private_fields) expect(marksIn(body), "Marks left by a clearing").toEqual(marksIn(sent));
      model.give(owner_id, marksIn(body));
    },
    delete: async ({ byOwner }, { id, owner }) =>
      ok((byOwner && owner ? await as(owner) : api.key).delete(`/locations/${id}`)),
  };
  const onFile = {
    import: ({ approve, overwrite }, { body }) =>
      send(`approve=${approve}&overwrite=${overwrite}&skip_invalid=true`, body),
    restore: (_, { body }) => send("restore=true", body),
  };

  for (const step of steps) {
    const { kind } = step;
    const choices = kind in onFile ? files : kind in onPlace ? places : [null];
    if (choices.length === 0) continue;
    const chosen = choices[(step.which ?? 0) % choices.length];
    if (kind === "erase") await checkDownloads();
    const byOwner = kind === "edit" || (kind === "delete" && step.byOwner);
    const member = byOwner ? chosen.owner : dids[step.person];
    const outOfReach = member ? model.outOfReach(member, places) : [];
    await { ...anyTime, ...onPlace, ...onFile }[kind](step, chosen);
    count++;

    const before = new Map(places.map((place) => [place.id, place]));
    places = (await read("locations", LOCATIONS)).map((row) => ({
      id: row.id,
      owner: row.owner_id,
      revision: row.revision,
      marks: marksIn(row),
      text: JSON.stringify(row),
    }));
    model.see(places);
    if (kind === "erase") model.erase(member, places);
    for (const place of places.filter(({ id, text }) => before.get(id)?.text !== text)) {
      const was = before.get(place.id);
      expect(place.revision, "The revision after a change").toBeGreaterThan(was?.revision ?? 0);
      const added = place.marks.filter((mark) => !was?.marks.includes(mark));
      if (kind === "list") model.give(place.owner, added);
      if (!(kind in onFile)) continue;
      model.import(place, added, chosen.places);
      // A row gives its marks to the owner whom it names, or in a file that names none, to the present one.
      const rows = chosen.places.filter((row) => !chosen.withOwners || row.owner === place.owner);
      const given = added.filter((mark) => rows.some(({ marks }) => marks.includes(mark)));
      // A restore that changes the owner is also a handover of what stays on the location.
      const stayed = was?.owner === place.owner ? [] : place.marks.filter((mark) => !added.includes(mark));
      model.give(place.owner, [...given, ...stayed]);
    }

    // Reading every table is the slowest check, and can find nothing until some mark has been erased.
    const dumped = model.hasErased() ? await read("dumped", DUMPED) : [];
    const revived = dumped.filter(({ mark }) => model.isErased(mark));
    expect(revived, "Erased marks in the database").toEqual([]);
    const strays = places.flatMap(({ owner, marks }) =>
      marks.filter((mark) => owner && !model.mayDownload(owner, mark)),
    );
    expect(strays, "Another's marks on a member's location").toEqual([]);
    const now = new Set(places.map(({ text }) => text));
    expect(
      outOfReach.filter(({ text }) => !now.has(text)),
      "Others' locations that a member changed",
    ).toEqual([]);
  }
  await checkDownloads();
  return count;

  /** The log only grows between erasures, so it is enough to look before each, and at the end. */
  async function checkDownloads() {
    expect(marksIn(await read("byMembers", BY_MEMBERS)), "Marks in members' own entries").toEqual([]);
    for (const did of known) {
      const held = marksIn(await ok(api.key.get(`/admin/users/${did}/export`)));
      const strays = held.filter((mark) => !model.mayDownload(did, mark));
      expect(strays, "Another's marks in a download").toEqual([]);
      expect(held).toEqual(expect.arrayContaining(model.mustDownload(did, places)));
    }
  }
}

test(
  "in any history, a download holds nobody else's marks, and nothing brings back an erased one",
  { timeout: 0 },
  async ({ ownStack }) => {
    const stack = await ownStack({ sweepsByItself: false });
    await withConnection(stack.databaseUrl, async (database) => {
      await database.query("SET jit = off");
      await runHistories(opening, STEPS, 100, (first, steps) =>
        run(apiOf(stack), database, [...first, ...steps]),
      );
    });
  },
);
