import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { chromium, type Page } from "@playwright/test";
import { stayOffline } from "@/sandbox/playwright";
import { chooseWallet } from "@/sandbox/ways-in";
import { makeFolder } from "@/server/data-folder";
import { CommandError } from "@/server/errors";
import { inPackage } from "@/server/package-root";
import { ensureChromium, findChromium } from "./chromium";

async function save(page: Page, file: string): Promise<void> {
  await page.screenshot({ path: file, animations: "disabled" });
  console.log(`${file}, ${Math.round(statSync(file).size / 1000)} kB`);
}

async function photograph(url: string, into: string): Promise<void> {
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage({ viewport: { width: 1200, height: 820 }, reducedMotion: "reduce" });
    // With no map tiles, the pictures are the same online and off.
    await stayOffline(page.context());
    await page.goto(url);
    await page.getByText("Street map unavailable").waitFor();
    await page.getByRole("button", { name: "Steep Street Bakery", exact: true }).click();
    await page.getByRole("dialog").waitFor();
    await save(page, join(into, "directory.png"));

    await page.getByRole("button", { name: "Sign in" }).click();
    await chooseWallet(page, "Demo admin");
    await page.getByRole("button", { name: "Account menu" }).waitFor();
    await page.goto(`${url}/console`);
    await page.getByRole("heading", { name: "Overview" }).waitFor();
    await page.getByText("Loading", { exact: true }).first().waitFor({ state: "detached" });
    await save(page, join(into, "console.png"));
  } finally {
    await browser.close();
  }
}

async function announcedUrl(output: NodeJS.ReadableStream): Promise<string> {
  for await (const line of createInterface(output)) {
    const url = /running at (\S+)/.exec(line)?.[1];
    if (url) return url;
  }
  throw new CommandError("The demo did not start. See above.");
}

/** Writes the README's pictures, from a demo in a folder that is then thrown away. */
export async function writeScreenshots(into: string): Promise<void> {
  ensureChromium();
  const folder = join(tmpdir(), `sfluv-${randomUUID()}`);
  makeFolder(folder);
  const demo = spawn(process.execPath, [inPackage("dist", "cli.js"), "demo"], {
    cwd: folder,
    env: { ...process.env, PORT: "0", SFLUV_DATA_DIR: folder },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const ended = once(demo, "exit");
  try {
    const url = await announcedUrl(demo.stdout);
    // A full pipe would stall the demo's log.
    demo.stdout.resume();
    await photograph(url, into);
  } finally {
    demo.kill();
    await ended;
    rmSync(folder, { recursive: true, force: true });
  }
}
