// npm runs `prepare` when it packs this project or installs it into another, and also on an install in a checkout.
import { realpathSync } from "node:fs";

const { npm_command: command, npm_config_local_prefix: project = "." } = process.env;
const forAnotherProject = realpathSync(project) !== realpathSync(".");

if (forAnotherProject || ["pack", "publish"].includes(command)) {
  process.argv[2] = "prepare";
  await import("./run.mjs");
}
