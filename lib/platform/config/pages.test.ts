import { expect, test } from "vitest";
import { readBrowserConfig } from "./browser";
import { pagesEnvironment } from "./pages";

test("the pages' process is given every setting that browsers are told", () => {
  const read = [];
  readBrowserConfig(new Proxy({}, { get: (_, name) => void read.push(name) }), "fictional");
  expect(read).toContain("MAP_TILE_URL");
  const env = Object.fromEntries(read.map((name) => [name, "set"]));
  expect(pagesEnvironment(env, "pass")).toMatchObject(env);
});
