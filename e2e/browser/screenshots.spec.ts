import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { writeScreenshots } from "@/scripts/screenshots";
import { inPackage } from "@/server/package-root";
import { newFolder } from "../support/run";
import { expect, test } from "../support/test";

test("npm run screenshots can take each picture in docs/images", async () => {
  const folder = newFolder();
  await writeScreenshots(folder);
  expect(readdirSync(folder)).toEqual(readdirSync(inPackage("docs", "images")));
  for (const name of readdirSync(folder)) {
    expect(statSync(join(folder, name)).size, name).toBeGreaterThan(20_000);
  }
});
