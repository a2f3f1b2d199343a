#!/usr/bin/env node
import { Command } from "commander";
import { setting } from "@/lib/platform/config";
import manifest from "../package.json";
import { reporting, wholeNumber } from "./arguments";
import { addAudit } from "./commands/audit";
import { addKeys } from "./commands/keys";
import { addRoles } from "./commands/roles";
import type { SandboxFlags } from "./commands/sandbox";
import { addToken } from "./commands/token";
import { addUsers } from "./commands/users";
import { FEATURES } from "./features";
import { exitWith } from "@/server/errors";
import type { JsonFlag } from "./output";
import { loadEnvFile } from "@/server/settings";

const ENVIRONMENT = `
Environment, or .env:
  SFLUV_URL        the server to manage (default: http://localhost:$PORT)
  SFLUV_ADMIN_KEY  its key (default: ADMIN_KEY, or else the demo's key)

Run "sfluv <command> --help" for a command's options and examples.`;

// Heavy code is imported when its command runs, so that none waits for another's dependencies.
const program = new Command("sfluv")
  .description(manifest.description)
  .version(manifest.version)
  .showHelpAfterError("Add --help for the options and examples.")
  .addHelpText("after", ENVIRONMENT)
  .commandsGroup("Run the app:");

program
  .command("demo")
  .description("run the app with a stand-in for Privy and fictional data; needs no settings")
  .action(async () => (await import("./commands/demo")).demo());

program
  .command("serve")
  .description("migrate the database and run the production server")
  .action(async () => (await import("./commands/serve")).serve());

program
  .command("migrate")
  .description("bring the database up to date, and exit")
  .action(async () => (await import("./commands/migrate")).migrateCommand());

program
  .command("sandbox")
  .description("run only the stand-in for Privy, and print the settings that make an app trust it")
  .option("--origin <origins...>", "where the app's pages are served (default: localhost, on PORT)")
  .option("--port <port>", "the sandbox's own port", wholeNumber, 8081)
  .option("--token-seconds <seconds>", "how long tokens last (default: an hour)", wholeNumber)
  .option("--wallet-mode <mode>", "on-device, or tee as in a new Privy app (default: on-device)")
  .action(async (flags: SandboxFlags) => (await import("./commands/sandbox")).sandboxCommand(flags));

reporting(program, "doctor", "check the settings, keys, database and migrations, and change nothing").action(
  async (flags: JsonFlag) => (await import("./commands/doctor")).doctor(flags),
);

program.commandsGroup("Help:").helpCommand(true);
program.commandsGroup("Manage a running server:");
const ofFeatures = FEATURES.flatMap(({ commands }) => commands);
for (const add of [addToken, addUsers, addRoles, addKeys, ...ofFeatures, addAudit]) add(program);

// Behind `npm run dev`. It needs the source, so an installed package does not offer it.
program.command("dev", { hidden: true }).action(async () => {
  loadEnvFile();
  if (setting(process.env, "PRIVY_APP_ID")) await (await import("./commands/serve")).serve(true);
  else await (await import("./commands/demo")).demo(true);
});

await program.parseAsync().catch(exitWith);
