import { chromium } from "@playwright/test";
import { ensureChromium, findChromium } from "@/scripts/chromium";
import { fill } from "./data";
import { figure, printTable, verdict } from "./report";
import type { Rig } from "./rig";
import { watchScripts } from "./script-weight";

const LIMIT_KB = 260;

export async function pageWeight(rig: Rig): Promise<void> {
  const database = await rig.newDatabase();
  await fill(database, 1000);
  const server = await rig.start("production", database);
  ensureChromium();
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage();
    await page.route(
      ({ origin }) => origin !== server.url,
      (route) => route.abort(),
    );
    const weighScripts = watchScripts(page);
    await page.goto(server.url, { waitUntil: "networkidle" });
    await page.waitForSelector(".leaflet-marker-icon", { state: "attached" });
    const { files, kB } = await weighScripts();
    printTable(
      "JavaScript that an anonymous visitor loads on /, map included",
      ["Files", "kB, gzipped", "Target"],
      [[figure(files), figure(kB), verdict(`Under ${LIMIT_KB}`, kB < LIMIT_KB)]],
    );
  } finally {
    await browser.close();
    await server.stop();
  }
}
