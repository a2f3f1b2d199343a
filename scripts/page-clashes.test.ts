import { expect, test } from "vitest";
import { refusePageClashes } from "./page-clashes";

test.each([
  ["app/notes/page.tsx", "app/api/notes/route.ts"],
  ["app/(community)/notes/[id]/page.tsx", "app/api/notes/route.ts"],
  ["app/notes/route.ts", "app/api/notes/[id]/pin/route.ts"],
])("the build refuses the page %s beside %s, and names both", (page, route) => {
  expect(() => refusePageClashes([page, route])).toThrow(
    `${page} and the API route ${route} are both under /notes`,
  );
});

test("a page may share a later part of its path with the API, and none of ours clashes", () => {
  const pages = ["app/page.tsx", "app/console/notes/page.tsx", "app/note/page.tsx", "app/notes/card.tsx"];
  expect(() => refusePageClashes([...pages, "app/api/notes/route.ts"])).not.toThrow();
  expect(() => refusePageClashes()).not.toThrow();
});
