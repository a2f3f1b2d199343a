#!/usr/bin/env node
import { Command, InvalidArgumentError } from "commander";
import { setting } from "@/lib/config";
import manifest from "../package.json";
import type { SandboxFlags } from "./commands/sandbox";
import { exitWith } from "./errors";
import { loadEnvFile } from "./settings";

function wholeNumber(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a whole number.");
}

// Each command imports its code when it runs, so that none waits for another's dependencies.
const program = new Command("sfluv")
  .description(manifest.description)
  .version(manifest.version)
  .showHelpAfterError();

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
  .action(async (flags: SandboxFlags) => (await import("./commands/sandbox")).sandboxCommand(flags));

// Behind `npm run dev`. It needs the source, so an installed package does not offer it.
program.command("dev", { hidden: true }).action(async () => {
  loadEnvFile();
  if (setting(process.env, "PRIVY_APP_ID")) await (await import("./commands/serve")).serve(true);
  else await (await import("./commands/demo")).demo(true);
});

await program.parseAsync().catch(exitWith);
