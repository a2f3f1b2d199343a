import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { inPackage } from "@/server/package-root";

const DOCS = readdirSync(inPackage("docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : []));
const prose = (page: string) => readFileSync(inPackage(page), "utf8").replace(/^ *```[^]*?^ *```/gm, "");
const linksIn = (page: string) => prose(page).match(/(?<=\]\()(?!https?:)[^)]+/g) ?? [];
const anchorsOf = (page: string) =>
  prose(page)
    .match(/(?<=^#+ ).+/gm)
    .map((heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );

test("each link in the manual leads to a file, and to a heading if it names one", () => {
  const broken = ["README.md", "lib/auth/README.md", ...DOCS].flatMap((page) =>
    linksIn(page).flatMap((link) => {
      const [file, anchor] = link.split("#");
      const target = file ? join(dirname(page), file) : page;
      const leads = existsSync(inPackage(target)) && (!anchor || anchorsOf(target).includes(anchor));
      return leads ? [] : `${page}: ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});

test("the README leads to each page of the manual", () => {
  expect(linksIn("README.md").map((link) => link.split("#")[0])).toEqual(expect.arrayContaining(DOCS));
});
