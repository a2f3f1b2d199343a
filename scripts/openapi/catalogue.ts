import { readFileSync } from "node:fs";
import { FEATURES } from "@/lib/compose/features";
import { readMigrations } from "@/server/database/pending";
import { inPackage } from "@/server/package-root";

const features = Object.values(FEATURES);
const merged = (part: "scopes" | "auditActions" | "errors"): object =>
  Object.fromEntries(features.flatMap((feature) => Object.entries(feature[part] ?? {})));

/** What the features declare, as plain data for the code that may not import them. */
export function catalogueFiles(): Record<string, string> {
  const paths = features.flatMap((feature) => Object.values(feature.paths).flat());
  const API_ROOTS = [...new Set(paths.map((path) => path.split("/")[1] ?? ""))];
  const lists = {
    API_ROOTS,
    TABLES: features.flatMap(({ tables }) => tables),
    LAST_MIGRATION: readMigrations().at(-1)?.name,
    SCOPE_WORDS: { ...merged("scopes"), admin: "All of these, and managing keys and admins" },
    AUDIT_LABELS: merged("auditActions"),
    FEATURE_ERRORS: merged("errors"),
  };
  const exports = Object.entries(lists).map(
    ([name, value]) => `\nexport const ${name} = ${JSON.stringify(value, null, 2)} as const;\n`,
  );
  const unmatched = ["api", "_next/static", ...API_ROOTS].join("|").replaceAll(".", "\\\\.");
  return {
    "lib/platform/catalogue.gen.ts": `// Written by \`npm run openapi\`, from each feature.ts and the migrations.\n${exports.join("")}`,
    // Next reads its matcher at build time, and needs a literal.
    "middleware.ts": readFileSync(inPackage("middleware.ts"), "utf8").replace(
      /(?<=\(\?:)api\|[^)]*/,
      unmatched,
    ),
  };
}
