import { execFileSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isRoot } from "@/server/data-folder";
import { PRIVY_SETTINGS, test } from "../support/commands";
import { finishSfluv } from "../support/finish";
import { newFolder } from "../support/run";
import { expect } from "../support/test";

test("a full disk is named by the readiness check and by doctor, until there is room", async ({ serve }) => {
  test.skip(!isRoot, "Only root can mount a small disk.");
  const disk = newFolder();
  execFileSync("mount", ["-t", "tmpfs", "-o", "size=120m,mode=755", "tmpfs", disk]);
  try {
    const server = await serve({}, disk);
    const readiness = async () => (await (await fetch(`${server.url}/health/ready`)).json()).code ?? "ready";
    expect(await readiness()).toBe("ready");

    expect(() => writeFileSync(join(disk, "filler"), Buffer.alloc(120 * 2 ** 20))).toThrow("ENOSPC");
    expect(await readiness()).toBe("database_full");
    const doctor = await finishSfluv(["doctor"], { cwd: disk, env: PRIVY_SETTINGS });
    expect([doctor.status, doctor.stdout]).toEqual([1, expect.stringContaining("disk is full")]);

    rmSync(join(disk, "filler"));
    expect(await readiness()).toBe("ready");
    await server.stop();
  } finally {
    execFileSync("umount", ["--lazy", disk]);
  }
});
