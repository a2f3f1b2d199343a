import fc from "fast-check";
import { expect, test } from "vitest";
import { aligned, table, toJson } from "./output";

const NASTY = [
  "\u001b[2J",
  "\u009b",
  "\u007f",
  "\r",
  "\n",
  "\t",
  "\u0085",
  "\u2028",
  "\u202e",
  "\u2066",
  "é",
  "a",
];
const nasty = fc.string({ unit: fc.constantFrom(...NASTY) });
const UNSAFE = /[^\n -~é…]/;

test("whatever a user wrote, a table has one line for each row and nothing that a terminal obeys", () => {
  fc.assert(
    fc.property(fc.array(nasty, { minLength: 1 }), (names) => {
      const printed = table({ NAME: (name: string) => name }, names);
      expect(printed.split("\n")).toHaveLength(names.length + 1);
      expect(printed).not.toMatch(UNSAFE);
    }),
    { seed: 1 },
  );
});

test("JSON keeps a user's text exactly, and holds nothing that a terminal obeys", () => {
  fc.assert(
    fc.property(nasty, (name) => {
      expect(JSON.parse(toJson({ name }))).toEqual({ name });
      expect(toJson({ name })).not.toMatch(UNSAFE);
    }),
    { seed: 1 },
  );
});

test("columns line up after wide and combining characters, and long text is cut", () => {
  expect(
    aligned([
      ["茶屋", 1],
      ["e\u0301", 0],
      [null, "x".repeat(101)],
    ]).split("\n"),
  ).toEqual(["茶屋  1", "e\u0301     0", `-     ${"x".repeat(100)}…`]);
});
