import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import { quoteForShell } from "@/cli/commands/local";
import { inPackage } from "@/server/package-root";
import { apiOf, expect, ok, test } from "../support/api";
import { CLI } from "../support/finish";
import { newFolder } from "../support/run";

test("the documented pipeline tells a chat channel of each application, and of nothing else", async ({
  ownStack,
}) => {
  const stack = await ownStack();
  const api = apiOf(stack);
  const messages = [];
  const channel = createServer(async (request, response) => {
    messages.push((await json(request)).text);
    response.end();
  });
  await once(channel.listen(0, "127.0.0.1"), "listening");
  const [pipeline] = /sfluv audit --follow --json[^`]+/.exec(
    readFileSync(inPackage("docs", "audit.md"), "utf8"),
  );
  const sfluv = `sfluv() { ${quoteForShell(process.execPath)} ${quoteForShell(CLI)} "$@"; }`;
  const shell = spawn("sh", ["-c", `${sfluv}\n${pipeline}`], {
    cwd: newFolder(),
    detached: true,
    stdio: "ignore",
    env: {
      PATH: process.env.PATH,
      SFLUV_URL: stack.url,
      SFLUV_ADMIN_KEY: stack.adminKey,
      CHAT_WEBHOOK_URL: `http://127.0.0.1:${(channel.address() as AddressInfo).port}`,
    },
  });
  try {
    const member = await api.member();
    const first = await api.location(member, { name: "<!channel> Fictional" });
    await ok(
      api.key
        .with({ "Content-Type": "text/csv" })
        .post("/admin/locations/import?approve=true", "name,address\nFictional,1 Elm St"),
    );
    const second = await api.location(member, {}, null);
    await expect
      .poll(() => messages)
      .toEqual([first, second].map(({ id }) => `A new location is waiting: number ${id}`));
  } finally {
    process.kill(-shell.pid);
    channel.close();
  }
});
