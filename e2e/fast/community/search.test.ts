// All names are fictional.
import { matching, toMerchants } from "@/app/(community)/directory/merchants";
import { matchingLocations } from "@/lib/community/locations/list";
import { withConnection } from "@/server/database/connect";
import { expect, testWith } from "../../support/fast";

const test = testWith({});

const PLACES = [
  ["Zorb's Tacos", "1 Elm St"],
  ["Quill’s Books", "2 Elm St"],
  ["Plim & Daughters", "3 Elm St"],
  ["Vex and Wren", "4 Elm St"],
  ["Nook Cafe", "300 N Fable St", "Exampleton", "CA", "94110-1234"],
  ["Hawaiʻi Poke", "6 Elm St"],
  ["B.J.K. Hardware", "7 Elm St"],
  ["Sun-Dial Market", "8 Elm St"],
  ["Q. Z. Moon Beam", "9 West Third Boulevard, Suite #2", "Nulle-Part", "Québec"],
  ["X & Y [100%]", "10 Saint Mungo Rd."],
];

const FOUND_BY = {
  "Zorb's Tacos": ["zorbs", "tacos zorb's", "ZORB’S", "the zorbs tacos!"],
  "Quill’s Books": ["quills", "quill's"],
  "Plim & Daughters": ["plim and daughters", "plim&daughters"],
  "Vex and Wren": ["vex & wren", "vex&wren", "wren, vex"],
  "Nook Cafe": [
    ...["fable street", "300 north fable", "nook cafe, fable st.", "300 N. Fable"],
    ...["300 N Fable St, Exampleton, CA 94110-1234", "94110-1234"],
  ],
  "Hawaiʻi Poke": ["hawaii", "hawai'i"],
  "B.J.K. Hardware": ["bjk", "b.j.k.", "B. J. K. hardware"],
  "Sun-Dial Market": ["sun dial", "sundial", "sun–dial"],
  "Q. Z. Moon Beam": ["qz", "moon-beam", "9 w 3rd blvd ste 2", "Nulle-Part, Québec", "quebec"],
  "X & Y [100%]": ["x&y", "st mungo road", "[100%]"],
  "": ["fable avenue", "south fable", "zorbs books", "z.*s", "^zorb|", "zorb\\", "?"],
};

test("the page and the API forgive punctuation, word order and street words, whichever release stored the row", async ({
  api,
  stack,
}) => {
  const rows = PLACES.map(([name, street, city, state, zip]) => ({ name, street, city, state, zip }));
  await api.key.post("/admin/locations/import?approve=true", rows);
  const merchants = toMerchants((await api.anonymous.get("/locations")).body.locations);
  const names = (locations) => locations.map(({ name }) => name).join();

  for (const release of ["this", "earlier"]) {
    for (const [name, searches] of Object.entries(FOUND_BY)) {
      for (const search of searches) {
        const { body } = await api.anonymous.get(`/locations?search=${encodeURIComponent(search)}`);
        const found = [body.locations, matching(merchants, search, "")];
        expect.soft(found.map(names), `${search}, by ${release}`).toEqual([name, name]);
      }
    }
    await stack.sql(
      String.raw`UPDATE locations SET search_text = regexp_replace(search_text, '\n(ca|quebec)\M', '')`,
    );
  }
  expect(names((await api.key.get("/admin/locations?search=tacos zorbs")).body.locations)).toBe(
    "Zorb's Tacos",
  );
});

test("a search can use its index", async ({ stack }) => {
  const { text, values } = matchingLocations("zorb's fable street");
  const plan = await withConnection(stack.databaseUrl, async (client) => {
    await client.query("SET enable_seqscan = off");
    return (await client.query(`EXPLAIN SELECT FROM locations WHERE ${text}`, values)).rows;
  });
  expect(JSON.stringify(plan)).toContain("locations_words_idx");
});
