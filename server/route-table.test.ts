import fc from "fast-check";
import { expect, test } from "vitest";
import { apiPath, tidyTarget } from "./incoming";
import { routeTable } from "./route-table";

const PATHS = ["unknown", "/files/{id}/{part}", "/files/{id}", "/files/{id}/a.json", "/files/mine"];
const declaring = (path) => ({ GET: { endpoint: { path } } });
const find = routeTable(PATHS.map(declaring));

test.each([
  ["/files/mine", "/files/mine", {}],
  ["/files/did%3Aprivy%2F1", "/files/{id}", { id: "did:privy/1" }],
  ["/files/{id}", "/files/{id}", { id: "{id}" }],
  ["/files/7/a.json", "/files/{id}/a.json", { id: "7" }],
  ["/files/7/a-json", "/files/{id}/{part}", { id: "7", part: "a-json" }],
  ["/files", "unknown", {}],
  ["", "unknown", {}],
])("the path '%s' goes to the most specific route, %s", (path, declared, params) => {
  expect(find(path)).toEqual({ module: declaring(declared), params });
});

test("a page's address is left as it was sent", () => {
  for (const target of ["/", "/account/", "//example.org/users", "/_next/a%20b.js?v=%", "*"]) {
    expect(tidyTarget(target)).toBe(target);
    expect(apiPath(target)).toBeUndefined();
  }
});

test("however an API path is spelled, tidying it is final, keeps its query, and finds a route", () => {
  const pieces = fc.constantFrom(
    "/",
    "\\",
    ".",
    "..",
    "%",
    "%2e",
    "%2F",
    "%E0",
    "%25",
    "é",
    "#",
    "files",
    "api",
    ":",
  );
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 12 }), (parts) => {
      const tidy = tidyTarget(`/api/a/b/c/d/e/f/${parts.join("")}?q=//%`);
      expect(tidyTarget(tidy)).toBe(tidy);
      expect(tidy.endsWith("?q=//%")).toBe(true);
      expect(find(apiPath(tidy)).module).toBeDefined();
    }),
    { seed: 1, numRuns: 2000 },
  );
});
