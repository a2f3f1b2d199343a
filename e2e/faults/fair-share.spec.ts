import { spawn } from "node:child_process";
import { once } from "node:events";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { apiOf, expect, outcome } from "../support/api";
import { shell } from "../support/commands";
import { HEAP_CAP, test } from "../support/faults";
import { CLI } from "../support/finish";
import { freePort } from "../support/ports";
import { answers } from "../support/process";
import { newFolder } from "../support/run";
import { metric, pageProcessOf, statusOf } from "../support/sockets";
import { PATIENTLY } from "../support/traffic";

const times = (count, call) => Promise.all(Array.from({ length: count }, (_, n) => call(n)));

test("a reader of the log that stalls stops neither the serving nor a SIGTERM, and loses no line", async ({
  api,
  stack,
}) => {
  const member = await api.member();
  async function serve() {
    const PORT = String(await freePort());
    const child = spawn(process.execPath, [CLI, "serve"], { cwd: newFolder(), env: { ...stack.env, PORT } });
    const client = member.at(`http://127.0.0.1:${PORT}`);
    await expect.poll(() => answers(`http://127.0.0.1:${PORT}/health`), PATIENTLY).toBe(true);
    // Far more than a pipe holds.
    await times(8, async () => {
      for (let n = 0; n < 250; n++) expect(outcome(await client.get("/auth/check"))).toBe("204");
    });
    return child;
  }
  const [neverRead, readLate] = await Promise.all([serve(), serve()]);
  neverRead.kill();
  expect((await once(neverRead, "exit"))[0]).toBe(0);

  const output = text(readLate.stdout);
  readLate.kill();
  expect((await output).match(/"route":"\/auth\/check".*\n/g)).toHaveLength(2000);
});

test("a caller who reads no answers holds four, and a server with little memory serves the others", async ({
  ownStack,
}) => {
  const stack = await ownStack({ env: HEAP_CAP });
  const api = apiOf(stack);
  const [large, other] = [await api.member(), await api.member()];
  // More than a socket's buffers hold, as an account from before the limit on size can be.
  await stack.sql(
    `INSERT INTO locations (name, street, description, owner_id, search_text, match_key)
     SELECT 'Large', '1 Main St', repeat('x', 50000), $1, '', '' FROM generate_series(1, 200)`,
    [large.did],
  );
  const sockets = await times(100, async () => {
    const socket = connect(Number(new URL(stack.url).port), "127.0.0.1").on("error", () => undefined);
    socket.pause().write(`GET /users HTTP/1.1\r\nHost: localhost\r\nAccess-Token: ${large.token}\r\n\r\n`);
    return socket;
  });
  const waiting = (queue) => metric(api, `sfluv_queue_waiting{queue="${queue}"}`);
  await expect
    .poll(() => Promise.all([waiting("unread_answer"), waiting("caller")]), PATIENTLY)
    .toEqual([4, 96]);
  expect([outcome(await other.get("/users")), outcome(await large.post("/auth/logout"))]).toEqual([
    "200",
    "204",
  ]);
  for (const socket of sockets) socket.destroy();
  await expect
    .poll(() => Promise.all([waiting("unread_answer"), waiting("caller")]), PATIENTLY)
    .toEqual([0, 0]);
});

test("pages wait, and then are shed, while the API answers; and a renderer that dies is started again", async ({
  ownStack,
}) => {
  const stack = await ownStack();
  const api = apiOf(stack);
  const member = await api.member();
  const nonces = await times(2, async () => {
    const response = await fetch(stack.url);
    const nonce = /'nonce-([^']+)'/.exec(response.headers.get("content-security-policy"))[1];
    expect(await response.text()).toContain(`nonce="${nonce}"`);
    return nonce;
  });
  expect(new Set(nonces).size).toBe(2);

  const renderer = pageProcessOf(stack.instance);
  process.kill(renderer, "SIGSTOP");
  const pages = Array.from({ length: 4 + 1000 + 1 }, () => statusOf(stack.url));
  try {
    expect(await Promise.race(pages)).toBe(503);
    expect(outcome(await member.get("/auth/check"))).toBe("204");
    expect(await metric(api, 'sfluv_queue_shed_total{queue="page"}')).toBeGreaterThan(0);
  } finally {
    process.kill(renderer, "SIGKILL");
  }
  await Promise.all(pages);
  await expect.poll(() => statusOf(stack.url), PATIENTLY).toBe(200);

  const next = pageProcessOf(stack.instance);
  await stack.instance.stop("SIGKILL");
  await expect.poll(() => shell(`ps -o stat= -p ${next}`).trim(), PATIENTLY).toMatch(/^(Z.*)?$/);
});

test("pages that fail to load once are tried again", async ({ ownStack }) => {
  const failsOnce = `
    import { existsSync, writeFileSync } from "node:fs";
    if (process.send && !existsSync("failed")) { writeFileSync("failed", ""); throw new Error("A fictional fault"); }`;
  const stack = await ownStack({
    env: { NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(failsOnce)}` },
  });
  expect(await statusOf(stack.url)).toBe(500);
  await expect.poll(stack.logs).toContain("A fictional fault");
  await expect.poll(() => statusOf(stack.url), PATIENTLY).toBe(200);
});
