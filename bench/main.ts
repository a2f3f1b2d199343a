import { spawnSync } from "node:child_process";
import { availableParallelism, cpus, totalmem } from "node:os";
import { CommandError } from "@/server/errors";
import { withCleanUp } from "@/server/lifetime";
import { inPackage } from "@/server/package-root";
import { runStep } from "@/scripts/step";
import { runTool } from "@/scripts/tools";
import { againstCheckout, againstGo } from "./against";
import { directory } from "./directory";
import { eventDay, fairShare } from "./fair-share";
import { files } from "./files";
import { growth } from "./growth";
import { guard } from "./guard";
import { memory } from "./memory";
import { pageWeight } from "./page-weight";
import { type Rig, startRig } from "./rig";
import { signIns } from "./sign-ins";
import { slowPhone } from "./slow-phone";
import { throughput } from "./throughput";

const PARTS: Record<string, (rig: Rig) => Promise<void>> = {
  go: againstGo,
  ...(process.env.BENCH_AGAINST && { paired: againstCheckout }),
  guard,
  throughput,
  fair: fairShare,
  rush: eventDay,
  signins: signIns,
  growth,
  files,
  memory,
  page: pageWeight,
  phone: slowPhone,
  directory,
};

function checkMachine(): void {
  if (["wrk", "taskset"].some((tool) => spawnSync(tool, ["--version"]).error) || availableParallelism() < 2) {
    throw new CommandError("The benchmark needs Linux, two cores, taskset and wrk (apt install wrk).");
  }
}

function buildBaselines(): Promise<void> {
  return runStep({
    root: inPackage(),
    title: "Building the baselines",
    inputs: [
      "package-lock.json",
      "bench/baselines/app",
      "lib/platform/db",
      "lib/accounts/users/rows.ts",
      "lib/community/locations/rows.ts",
    ],
    output: "bench/baselines/.next",
    run: () => runTool("next/dist/bin/next", ["build", "bench/baselines"], { NODE_ENV: "production" }),
  });
}

function buildGo(): Promise<void> {
  return runStep({
    root: inPackage(),
    title: "Building the Go baseline",
    inputs: ["bench/baselines/go/main.go"],
    output: "bench/baselines/go/built",
    run() {
      const { status } = spawnSync("go", ["build", "-o", "built/server", "main.go"], {
        cwd: inPackage("bench/baselines/go"),
        env: { ...process.env, GO111MODULE: "off", GOPATH: "/usr/share/gocode" },
        stdio: "inherit",
      });
      if (status === 0) return;
      throw new CommandError(
        "The Go baseline needs: apt install golang-go golang-github-lib-pq-dev golang-github-golang-jwt-jwt-dev",
      );
    },
  });
}

export async function runBenchmark(names: string[]): Promise<void> {
  const parts = (names.length > 0 ? names : Object.keys(PARTS)).map((name) => {
    const part = PARTS[name];
    if (!part)
      throw new CommandError(`There is no part "${name}". Choose from: ${Object.keys(PARTS).join(", ")}.`);
    return part;
  });
  checkMachine();
  if (parts.includes(throughput)) await buildBaselines();
  if (parts.includes(againstGo)) await buildGo();
  const memoryGb = Math.round(totalmem() / 2 ** 30);
  console.log(
    `${cpus()[0]?.model}, ${availableParallelism()} cores, ${memoryGb} GiB, Node ${process.version}`,
  );
  await withCleanUp(async (defer, signalled) => {
    const rig = await startRig(defer);
    for (const part of parts) {
      if (await Promise.race([part(rig), signalled.then(() => true)])) return;
    }
  });
}
