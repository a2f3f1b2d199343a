import { buildServer } from "@/scripts/build";
import { startRun } from "./start-run";

export default async function globalSetup() {
  await buildServer();
  return startRun();
}
