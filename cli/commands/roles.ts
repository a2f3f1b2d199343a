import { type Command, Option } from "commander";
import type { Schemas } from "@/exports/client";
import { type Scope, SCOPES } from "@/lib/auth/permissions";
import { SCOPE_WORDS } from "@/lib/platform/catalogue.gen";
import { CommandError } from "@/server/errors";
import { reporting, withExamples } from "../arguments";
import { aligned, type Columns, type JsonFlag, show, showRow, showRows, table } from "../output";
import { count, withApi } from "./api";
import { USER } from "./users";

const ROLE_SCOPES = SCOPES.filter((scope) => scope !== "admin");

const ROLE: Columns<Schemas["Role"]> = {
  NAME: (role) => role.name,
  KIND: (role) => (role.built_in ? "built in" : "custom"),
  SCOPES: (role) => role.scopes.join(","),
  DESCRIPTION: (role) => role.description,
};

interface SetFlags extends JsonFlag {
  /** False for --no-scope. */
  scope?: Scope[] | false;
  description?: string;
  yes?: boolean;
}

function setRole(name: string, flags: SetFlags): Promise<void> {
  return withApi(async (api) => {
    const stored = (await api.get("/admin/roles")).find((role) => role.name === name);
    const held = (stored?.scopes ?? []) as Scope[];
    const scopes = flags.scope === undefined ? held : flags.scope || [];
    const gained = scopes.filter((scope) => !held.includes(scope));
    // The API refuses these two itself, and says why.
    if (stored && gained.length > 0 && !flags.yes && name !== "admin" && name !== "merchant") {
      const holders = await api.list("/admin/users", { query: { role: name, count } });
      if (holders.length > 0) {
        console.error(table(USER, holders));
        throw new CommandError(
          `They would gain ${gained.join(", ")}, so nothing was done. Add --yes to go ahead.`,
        );
      }
    }
    const body = { scopes, description: flags.description };
    showRow(flags, ROLE, await api.put("/admin/roles/{name}", { path: { name }, body }));
  });
}

export function addRoles(program: Command): void {
  const roles = withExamples(
    program.command("roles").description("list, create, change and delete roles"),
    "sfluv roles list",
    'sfluv roles set helper --scope users:read --description "Answers questions"',
  ).addHelpText(
    "afterAll",
    `\nScopes:\n${aligned(ROLE_SCOPES.map((scope) => [`  ${scope}`, SCOPE_WORDS[scope]]))}`,
  );

  reporting(roles, "list", "list roles, with their scopes").action(async (flags: JsonFlag) => {
    showRows(flags, ROLE, await withApi((api) => api.get("/admin/roles")));
  });

  reporting(roles, "set <name>", "create a role, or change one")
    .addOption(
      new Option("--scope <scopes...>", "all that it may do (default: what it has)").choices(ROLE_SCOPES),
    )
    .option("--no-scope", "take all of its scopes away")
    .option("--description <text>", "what it is for")
    .option("--yes", "go ahead although its holders gain scopes; without it, they are listed")
    .action(setRole);

  reporting(roles, "delete <name>", "delete a role that nobody holds").action(
    async (name: string, flags: JsonFlag) => {
      await withApi((api) => api.delete("/admin/roles/{name}", { path: { name } }));
      show(flags, { name }, () => `Deleted ${name}.`);
    },
  );
}
