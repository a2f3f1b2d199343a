import { parse } from "csv-parse/sync";
import { auditOf, codeOf } from "../../support/access";
import { expect, faultyFields, test } from "../../support/fast";
import { newAddress, newEvent } from "../../support/records";

const [A, B] = ["a", "b"].map((digit) => `0x${digit.repeat(64)}`);

async function claimsOf(api, count, fields = {}) {
  const event = await newEvent(api, { codes: count, ...fields });
  const ids = [];
  for (const code of event.codeIds) {
    ids.push((await (await api.member()).post("/claims", { code, address: newAddress() })).body.id);
  }
  const list = async (filter = "") => (await api.key.get(`/admin/claims?event=${event.id}${filter}`)).body;
  return { event, ids, list, hashes: async () => (await list()).map(({ tx_hash }) => tx_hash) };
}

const pay = (api, ids, tx_hash) => api.key.post("/admin/claims/payments", { ids, tx_hash });

test("one transaction pays a selection, all or none, and repeating it records nothing more", async ({
  api,
}) => {
  const { ids, list, hashes } = await claimsOf(api, 3);
  const paid = await pay(api, [ids[1], ids[0], ids[0]], A);
  expect([paid.status, paid.body]).toEqual([200, await list(`&tx_hash=${A}`)]);
  expect(await hashes()).toEqual([A, A, null]);

  const refused = (await pay(api, ids, B)).body;
  expect(refused).toMatchObject({
    code: "already_paid",
    detail: expect.stringContaining(`Claim ${ids[0]} `),
  });
  expect(await codeOf(pay(api, [ids[2], 2_000_000_000], B))).toBe("not_found");
  for (const wrong of [[], Array(1001).fill(ids[2])])
    expect(faultyFields(await pay(api, wrong, B))).toEqual(["ids"]);
  expect(await hashes()).toEqual([A, A, null]);

  expect((await pay(api, ids, A)).body.slice(0, 2)).toEqual(paid.body);
  for (const target of ids) expect(await auditOf(api, { action: "claim.pay", target })).toHaveLength(1);
});

test("of two payments that race for the same claims, one marks them all", async ({ api }) => {
  const { ids, hashes } = await claimsOf(api, 4);
  const outcomes = await Promise.all([codeOf(pay(api, ids, A)), codeOf(pay(api, ids.toReversed(), B))]);
  expect(outcomes.toSorted()).toEqual([200, "already_paid"]);
  expect(await hashes()).toEqual(Array(4).fill(outcomes[0] === 200 ? A : B));
});

test("a wrong hash is taken back once, and not after someone else has corrected it", async ({ api }) => {
  const { ids, list, hashes } = await claimsOf(api, 2);
  const takeBack = (query = "") => codeOf(api.key.delete(`/admin/claims/${ids[0]}/payment${query}`));
  await pay(api, ids, A);
  expect([await takeBack(), await takeBack()]).toEqual([204, 204]);
  expect(await list("&paid=false")).toMatchObject([{ id: ids[0], tx_hash: null, paid_at: null }]);
  expect(await auditOf(api, { action: "claim.unpay", target: ids[0] })).toMatchObject([
    { changes: { tx_hash: { before: A, after: null } } },
  ]);

  await pay(api, [ids[0]], B);
  expect([await takeBack(`?tx_hash=${A}`), await takeBack("?tx_hash=")]).toEqual([
    "already_paid",
    "invalid_input",
  ]);
  expect(await hashes()).toEqual([B, A]);
});

test("the export has the list's filters and every page, and a title can't be a formula", async ({
  api,
  stack,
}) => {
  const { event, ids, list } = await claimsOf(api, 1, { title: '=1+1, "fair"' });
  const rows = async (filter) =>
    parse((await api.key.get(`/admin/claims/export?event=${event.id}${filter}`)).body, { columns: true });
  const [{ address }] = await list();
  expect(await rows("&paid=false")).toMatchObject([
    {
      id: String(ids[0]),
      address,
      amount: "5",
      event: event.id,
      title: `'=1+1, "fair"`,
      paid: "false",
      tx_hash: "",
    },
  ]);
  expect((await api.key.get(`/admin/claims/export?event=${event.id}&paid=true`)).body).toMatch(
    /^id,address,.*\r\n$/,
  );

  await stack.sql(
    `WITH made AS (SELECT gen_random_uuid() AS id FROM generate_series(1, 1000)),
       codes AS (INSERT INTO codes (id, event_id) SELECT id, $1 FROM made),
       users AS (INSERT INTO users (id, search_text) SELECT 'did:privy:' || id, '' FROM made)
     INSERT INTO claims (code_id, event_id, user_id, address) SELECT id, $1, 'did:privy:' || id, id FROM made`,
    [event.id],
  );
  const all = (await rows("")).map(({ id }) => Number(id));
  expect([all.length, new Set(all).size]).toEqual([1001, 1001]);
  expect((await pay(api, all.slice(1), A)).body).toHaveLength(1000);
  expect(await rows("&paid=false")).toHaveLength(1);
});
