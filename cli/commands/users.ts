import type { Command } from "commander";
import type { Schemas } from "@/exports/client";
import { repeated, reporting, wholeNumber, withExamples } from "../arguments";
import { CommandError } from "@/server/errors";
import { FEATURES } from "../features";
import { type Columns, type JsonFlag, show, showRow, showRows, table, time } from "../output";
import { saveExport } from "../private-file";
import { count, withApi } from "./api";
import { importUsersFile } from "./user-files";

export const USER: Columns<Schemas["ChangedUser"]> = {
  DID: (user) => user.id,
  NAME: (user) => user.contact_name,
  EMAIL: (user) => user.contact_email,
  ROLES: (user) => user.roles.join(","),
  STATUS: (user) => (user.suspended ? "suspended" : user.erased_at ? "deleted" : "active"),
  JOINED: (user) => time(user.created_at),
  VERIFIED: (user) => [user.verified_email, user.verified_phone].filter(Boolean).join(","),
};

const WALLET: Columns<Schemas["Wallet"]> = {
  ADDRESS: (wallet) => wallet.eoa_address,
  CHAIN: (wallet) => wallet.chain_type,
  KIND: (wallet) => wallet.kind,
};

const SMART_WALLET: Columns<Schemas["SmartWallet"]> = {
  ADDRESS: (wallet) => wallet.address,
  TYPE: (wallet) => wallet.type,
};

const SESSION: Columns<Schemas["Session"]> = {
  DEVICE: (session) => session.device,
  ADDRESS: (session) => session.address,
  LAST_USED: (session) => time(session.last_used_at),
};

const ACTIONS = [
  ["suspend", "refuse a user until they are restored", "Suspended"],
  ["restore", "let a suspended user back in", "Restored"],
  ["sign-out", "end all of a user's sessions", "Signed out"],
] as const;

export function addUsers(program: Command): void {
  const users = withExamples(
    program.command("users").description("list users, change their roles, suspend them"),
    "sfluv users list --role merchant",
    'sfluv users grant "$DID" admin',
    'sfluv users show "$DID" --json',
  );

  reporting(users, "list", "list users, oldest first")
    .option("--search <text>", "part of a DID, name, email, verified phone or wallet address")
    .option("--role <role>", "only users with this role")
    .option("--suspended", "only suspended users")
    .action(
      async ({ json, ...filter }: JsonFlag & { search?: string; role?: string; suspended?: boolean }) => {
        const query = { ...filter, count };
        showRows({ json }, USER, await withApi((api) => api.list("/admin/users", { query })));
      },
    );

  reporting(users, "show <did>", "show a user with their wallets, locations and sessions").action(
    async (id: string, flags: JsonFlag) => {
      const found = await withApi((api) => api.get("/admin/users/{id}", { path: { id } }));
      show(flags, found, () =>
        [
          table(USER, [found.user]),
          `Wallets\n${table(WALLET, found.wallets)}`,
          `Smart wallets\n${table(SMART_WALLET, found.smart_wallets)}`,
          ...FEATURES.flatMap((feature) => feature.ofUser?.(found) ?? []),
          `Sessions\n${table(SESSION, found.sessions)}`,
        ].join("\n\n"),
      );
    },
  );

  for (const [verb, description, value] of [
    ["grant", "give a role to a user who has signed in at least once", true],
    ["revoke", "take a role away", false],
  ] as const) {
    reporting(users, `${verb} <did>`, description)
      .argument("<role>", "a role that `sfluv roles list` shows")
      .option(
        "--if-role-revision <revision>",
        "only if the role still has the revision that `sfluv roles list` showed",
        wholeNumber,
      )
      .action(async (user_id: string, role: string, flags: JsonFlag & { ifRoleRevision?: number }) => {
        const body = { user_id, role, value, if_role_revision: flags.ifRoleRevision };
        showRow(flags, USER, await withApi((api) => api.put("/admin/users", { body })));
      });
  }

  for (const [verb, description, done] of ACTIONS) {
    reporting(users, `${verb} <did>`, description).action(async (id: string, flags: JsonFlag) => {
      await withApi((api) => api.post(`/admin/users/{id}/${verb}`, { path: { id } }));
      show(flags, { id }, () => `${done} ${id}.`);
    });
  }

  reporting(users, "reset-passkeys <did>", "remove a user's lost passkeys, and end their sessions").action(
    async (id: string, flags: JsonFlag) => {
      await withApi((api) => api.delete("/admin/users/{id}/passkeys", { path: { id } }));
      show(
        flags,
        { id },
        () =>
          `${id} now has no passkey and no session. If they are an admin or staff, they should sign in and add one at once.`,
      );
    },
  );

  reporting(users, "import", "add users, their roles and contact details from a file, all or nothing")
    .argument(
      "<file>",
      "JSON from `users list --json`, GET /admin/users or Privy's list of users; - for standard input",
    )
    .option("--dry-run", "report what would happen, and store nothing")
    .option(
      "--if-plan <plan>",
      "store nothing unless the changes are those of the dry run that gave this plan",
    )
    .option("--leave-out <rows>", "skip these rows, numbered from 1, like 3,7", repeated)
    .action(importUsersFile);

  users
    .command("export <did> <file>")
    .description("save everything that is held about a user as JSON; - is standard output")
    .action(async (id: string, file: string) => {
      const data = await withApi((api) => api.get("/admin/users/{id}/export", { path: { id } }));
      if (file === "-") show({ json: true }, data, () => "");
      else saveExport(file, Buffer.from(`${JSON.stringify(data, null, 2)}\n`));
    });

  reporting(users, "delete <did>", "erase a user's personal data, for good")
    .option("--yes", "go ahead; without it, nothing is deleted")
    .action(async (id: string, flags: JsonFlag & { yes?: boolean }) => {
      if (!flags.yes)
        throw new CommandError("Erasing can't be undone, so nothing was done. Add --yes to go ahead.");
      await withApi((api) => api.delete("/admin/users/{id}", { path: { id } }));
      show(flags, { id }, () => `Erased ${id}. Their claims and any suspension stay.`);
    });

  reporting(users, "sign-out-everyone", "end every session of every user").action(async (flags: JsonFlag) => {
    await withApi((api) => api.post("/admin/sign-out"));
    show(flags, { id: "everyone" }, () => "Signed everyone out.");
  });
}
