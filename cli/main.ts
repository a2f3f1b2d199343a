#!/usr/bin/env node
import { Command } from "commander";
import { setting } from "@/lib/config";
import manifest from "../package.json";
import { exitWith } from "./errors";
import { loadEnvFile } from "./settings";

// Each command imports its code when it runs, so that none waits for another's dependencies.
const program = new Command("sfluv").description(manifest.description).version(manifest.version).showHelpAfterError();

program
  .command("serve")
  .description("migrate the database and run the production server")
  .action(async () => (await import("./commands/serve")).serve());

program
  .command("migrate")
  .description("bring the database up to date, and exit")
  .action(async () => (await import("./commands/migrate")).migrateCommand());

await program.parseAsync().catch(exitWith);
