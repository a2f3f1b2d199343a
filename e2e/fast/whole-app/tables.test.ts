// The migrations make every feature's tables, so these need every feature.
import { FEATURES } from "@/lib/compose/features";
import { featureOfTable, fileForTable, storedColumns } from "../../support/declared";
import { expect, test } from "../../support/fast";
import { columnsThatAre } from "../../support/features";

test("each table is declared by one feature", async ({ stack }) => {
  const tables = [...new Set((await storedColumns(stack)).map(({ table }) => table))];
  for (const table of tables) {
    expect(
      featureOfTable(table),
      `Add "${table}" to \`tables\` in its feature.ts, which lib/compose/features.ts must list. Then run: npm run openapi`,
    ).toBeDefined();
  }
  expect(
    Object.values(FEATURES)
      .flatMap((feature) => feature.tables)
      .sort(),
  ).toEqual(tables.sort());
});

test("every column is classed as erased, kept or impersonal", async ({ stack }) => {
  const stored = await storedColumns(stack);
  const classed = columnsThatAre("erased", "unmarkable", "kept", "impersonal");
  const missing = stored.filter(({ name }) => !classed.includes(name));
  for (const table of new Set(missing.map((one) => one.table))) {
    const names = missing.filter((one) => one.table === table).map(({ column }) => column);
    expect.fail(
      `In ${fileForTable(table)}, write: export const columns = { ${table}: { erased: "${names.join(" ")}" } }. ` +
        "Move a DID to `unmarkable`, what outlives an erasure to `kept`, and what is about nobody to `impersonal`.",
    );
  }
  expect(classed.sort(), "e2e/features lists a column twice, or one that is gone").toEqual(
    stored.map(({ name }) => name).sort(),
  );
});
