import { execFileSync } from "node:child_process";
import { closeSync, constants, mkdtempSync, openSync, readSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { droppedLines, logOutput } from "./log-output";

test("lines wait for a stalled reader up to a limit, and those dropped are counted and reported", () => {
  const folder = mkdtempSync(join(tmpdir(), "sfluv-log-"));
  execFileSync("mkfifo", [join(folder, "pipe")]);
  const pipe = openSync(join(folder, "pipe"), constants.O_RDWR | constants.O_NONBLOCK);
  onTestFinished(() => (closeSync(pipe), rmSync(folder, { recursive: true })));
  const [onResumed, before] = [vi.fn(), droppedLines.count];
  const output = logOutput(pipe, onResumed);
  const line = `${"x".repeat(9999)}\n`;
  for (let n = 0; n < 2000; n++) output.write(line);
  output.flush();
  const dropped = droppedLines.count - before;
  expect(dropped).toBeGreaterThan(300);
  expect(onResumed).not.toHaveBeenCalled();

  for (let read = 0; read < (2000 - dropped) * line.length; output.flush())
    read += readSync(pipe, Buffer.alloc(65_536));
  expect(onResumed).toHaveBeenCalledExactlyOnceWith(dropped);
});
