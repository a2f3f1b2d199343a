import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export interface Step {
  root: string;
  title: string;
  /** Files and folders, which need not exist. Tests among them don't count. */
  inputs: string[];
  /** The folder that the step writes. Its hash is kept there, so deleting the folder repeats the step. */
  output: string;
  run(): void | Promise<void>;
}

/** The files at or under `path`, relative to `root`, in a stable order and with forward slashes. */
export function listFiles(root: string, path: string): string[] {
  const found = statSync(join(root, path), { throwIfNoEntry: false });
  if (!found?.isDirectory()) return found ? [path] : [];
  return readdirSync(join(root, path))
    .sort()
    .flatMap((name) => listFiles(root, `${path}/${name}`));
}

function hashInputs({ root, inputs }: Step): string {
  const hash = createHash("sha256");
  for (const file of inputs.flatMap((input) => listFiles(root, input))) {
    if (!file.endsWith(".test.ts")) hash.update(`\0${file}\0`).update(readFileSync(join(root, file)));
  }
  return hash.digest("hex");
}

/** Runs a step unless it last succeeded on the same content. */
export async function runStep(step: Step): Promise<void> {
  const stamp = join(step.root, step.output, "inputs.sha256");
  const hash = hashInputs(step);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === hash) return;
  console.log(step.title);
  rmSync(stamp, { force: true });
  await step.run();
  writeFileSync(stamp, hash);
}
