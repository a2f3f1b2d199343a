import type { Command } from "commander";
import type { Schemas } from "@/exports/client";
import { CommandError } from "@/server/errors";
import { reporting, wholeNumber, withExamples } from "../arguments";
import { type Columns, type JsonFlag, show, showRow, showRows, table } from "../output";
import { count, withApi } from "./api";
import { scopeHelp, scopeOption } from "./scopes";
import { USER } from "./users";

const ROLE: Columns<Schemas["Role"]> = {
  NAME: (role) => role.name,
  KIND: (role) => (role.built_in ? "built in" : "custom"),
  SCOPES: (role) => role.scopes.join(","),
  DESCRIPTION: (role) => role.description,
  REVISION: (role) => String(role.revision),
};

interface SetFlags extends JsonFlag {
  /** False for --no-scope. */
  scope?: string[] | false;
  description?: string;
  yes?: boolean;
  ifRevision?: number;
}

function setRole(name: string, flags: SetFlags): Promise<void> {
  return withApi(async (api) => {
    const stored = (await api.get("/admin/roles")).find((role) => role.name === name);
    // Without --scope, a role that exists keeps its scopes, and a new one has none.
    const scopes = flags.scope === undefined && stored ? undefined : flags.scope || [];
    const gained = scopes?.filter((scope) => !stored?.scopes.includes(scope)) ?? [];
    // The API refuses these two itself, and says why.
    if (stored && gained.length > 0 && !flags.yes && name !== "admin" && name !== "merchant") {
      const holders = await api.list("/admin/users", { query: { role: name, count } });
      if (holders.length > 0) {
        console.error(table(USER, holders));
        throw new CommandError(
          `They would gain ${gained.join(", ")}, so nothing was done. Add --yes --if-revision ${stored.revision} to go ahead.`,
        );
      }
    }
    const if_revision = flags.ifRevision ?? stored?.revision;
    const body = {
      scopes,
      description: flags.description,
      if_revision,
      if_absent: !stored && if_revision === undefined,
    };
    showRow(flags, ROLE, await api.put("/admin/roles/{name}", { path: { name }, body }));
  });
}

export function addRoles(program: Command): void {
  const roles = withExamples(
    program.command("roles").description("list, create, change and delete roles"),
    "sfluv roles list",
    'sfluv roles set helper --scope users:read --description "Answers questions"',
  ).addHelpText("afterAll", scopeHelp("role"));

  reporting(roles, "list", "list roles, with their scopes").action(async (flags: JsonFlag) => {
    showRows(flags, ROLE, await withApi((api) => api.get("/admin/roles")));
  });

  reporting(roles, "set <name>", "create a role, or change one")
    .addOption(scopeOption("all that it may do (default: what it has)"))
    .option("--no-scope", "take all of its scopes away")
    .option("--description <text>", "what it is for")
    .option("--yes", "go ahead although its holders gain scopes; without it, they are listed")
    .option(
      "--if-revision <revision>",
      "save only if it still has the revision that you were shown",
      wholeNumber,
    )
    .action(setRole);

  reporting(roles, "delete <name>", "delete a role that nobody holds or can grant").action(
    async (name: string, flags: JsonFlag) => {
      await withApi((api) => api.delete("/admin/roles/{name}", { path: { name } }));
      show(flags, { name }, () => `Deleted ${name}.`);
    },
  );
}
