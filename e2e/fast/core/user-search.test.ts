// All names are fictional.
import { hasWords } from "@/lib/platform/db/word-search";
import { PHONE_DIGITS } from "@/lib/accounts/users/list";
import { withConnection } from "@/server/database/connect";
import { expect, testWith } from "../../support/fast";

const test = testWith({});

test("a user is found by any spelling of their name or phone, in a row as earlier releases write it", async ({
  api,
  stack,
}) => {
  await stack.sql(`INSERT INTO users (id, contact_phone, verified_phone, search_text) VALUES
    ('did:privy:typed', '(415) 555-0142', '', E'did:privy:typed\nrobin o''example'),
    ('did:privy:verified', '', '+14155550177', E'did:privy:verified\n+14155550177'),
    ('did:privy:abroad', '', '+442079460123', E'did:privy:abroad\n+442079460123')`);
  const foundBy = {
    typed: [
      "(415) 555-0142",
      "4155550142",
      "+1 415.555.0142",
      "555-0142",
      "oexample, robin",
      "robin 555-0142",
    ],
    verified: ["(415) 555-0177", "4155550177", "1-415-555-0177"],
    abroad: ["020 7946 0123"],
    "": ["(515) 555-0142"],
  };
  for (const [name, searches] of Object.entries(foundBy)) {
    for (const search of searches) {
      const { body } = await api.key.get(`/admin/users?search=${encodeURIComponent(search)}`);
      expect.soft(body.map(({ id }) => id.replace("did:privy:", "")).join(), search).toBe(name);
    }
  }
});

test("a search can use its index", async ({ stack }) => {
  const { text, values } = hasWords("robin example", PHONE_DIGITS);
  const plan = await withConnection(stack.databaseUrl, async (client) => {
    await client.query("SET enable_seqscan = off");
    return (await client.query(`EXPLAIN SELECT FROM users WHERE ${text}`, values)).rows;
  });
  expect(JSON.stringify(plan)).toContain("users_words_idx");
});
