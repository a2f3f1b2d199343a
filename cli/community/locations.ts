import { type Command, InvalidArgumentError, Option } from "commander";
import type { Schemas } from "@/exports/client";
import { repeated, reporting, wholeNumber, withExamples } from "../arguments";
import { type Columns, type JsonFlag, showRow, showRows } from "../output";
import { count, withApi } from "../commands/api";
import { exportFile, importFile } from "./location-files";

const STATUSES = ["pending", "approved", "rejected"] as const;

export const LOCATION: Columns<Schemas["PublicLocation"] & Partial<Schemas["FullLocation"]>> = {
  ID: (location) => location.id,
  NAME: (location) => location.name,
  ADDRESS: (location) => location.street,
  STATUS: ({ approval }) => (approval === null ? "pending" : approval ? "approved" : "rejected"),
  REVISION: (location) => location.revision,
  OWNER: (location) => location.owner_id,
};

/** An unset shell variable must not turn a safeguard off. */
function notBlank(text: string): string {
  if (text.trim()) return text;
  throw new InvalidArgumentError("It must not be blank.");
}

export function addLocations(program: Command): void {
  const locations = withExamples(
    program.command("locations").description("review, import and export locations"),
    "sfluv locations list --status pending",
    'sfluv locations reject "$LOCATION_ID" --note "Please add your opening hours."',
    "sfluv locations export locations.csv",
    'sfluv locations import merchants.csv --column "name:Shop" --dry-run',
  );

  reporting(locations, "list", "list locations, oldest first")
    .option("--search <text>", "words in any order, ignoring case, accents and punctuation")
    .addOption(new Option("--status <status>", "only those in this state").choices(STATUSES))
    .action(
      async ({ json, ...filter }: JsonFlag & { search?: string; status?: (typeof STATUSES)[number] }) => {
        const query = { ...filter, count };
        showRows({ json }, LOCATION, await withApi((api) => api.list("/admin/locations", { query })));
      },
    );

  for (const [verb, description, approval] of [
    ["approve", "publish a location", true],
    ["reject", "send a location back to its owner", false],
  ] as const) {
    reporting(locations, verb, description)
      .argument("<id>", "the location's ID", wholeNumber)
      .option("--note <text>", "a note for its owner")
      .option("--revision <number>", "fail if it has changed since this revision", wholeNumber)
      .action(async (id: number, flags: JsonFlag & { note?: string; revision?: number }) => {
        // An approval clears the note of an earlier rejection, as it does in the console.
        const review_note = flags.note ?? (approval ? "" : undefined);
        const body = { id, approval, review_note, revision: flags.revision };
        showRow(flags, LOCATION, (await withApi((api) => api.put("/admin/locations", { body }))).location);
      });
  }

  reporting(locations, "import", "create and update locations from a file, all or nothing")
    .argument("<file>", "CSV, TSV, xlsx, GeoJSON or JSON; - for standard input")
    .option("--dry-run", "report what would happen, and store nothing")
    .option(
      "--if-plan <plan>",
      "store only if the changes are those of the dry run that printed this plan",
      notBlank,
    )
    .option("--leave-out <rows>", "skip these rows of the file, like 3,7", (rows, earlier?: string[]) =>
      repeated(notBlank(rows), earlier),
    )
    .option("--approve", "publish them without review")
    .addOption(
      new Option("--restore", "keep each row's owner, verdict and note; needs the admin scope").conflicts(
        "approve",
      ),
    )
    .option("--overwrite", "apply a row even if its location was changed or deleted after the export")
    .option("--skip-invalid", "store the good rows even if others have errors")
    .option("--column <field:header>", "read a field from this column; may be repeated", repeated)
    .option("--encoding <name>", "for text that is not Unicode or Windows-1252, like shift_jis")
    .action(importFile);

  locations
    .command("export")
    .description("save every location, private fields included")
    .argument("<file>", "replaced once the whole export has come; - for standard output")
    .addOption(
      new Option(
        "--format <format>",
        "by default geojson for a .geojson or .json file, otherwise csv",
      ).choices(["csv", "geojson"]),
    )
    .action(exportFile);
}
