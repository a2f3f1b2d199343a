import { connect } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, outcome } from "../support/api";
import { HEAP_CAP, test } from "../support/faults";
import { head } from "../support/sockets";

test.describe.configure({ timeout: 180_000 });
test.use({ stackOptions: { env: HEAP_CAP } });

const CHUNKED = { "Transfer-Encoding": "chunked" };
const chunk = (text) => `${text.length.toString(16)}\r\n${text}\r\n`;

async function* forever(start, piece, pauseMs) {
  for (yield start; ; await sleep(pauseMs)) yield piece;
}

/** Sends the pieces whatever the server says, and returns its answer once it has hung up. */
async function exchange(url, pieces, { readsLast = false } = {}) {
  const socket = connect({ host: "127.0.0.1", port: Number(new URL(url).port) });
  const closed = new Promise((resolve) => socket.once("close", resolve));
  let answer = "";
  const read = () => socket.on("data", (data) => (answer += data)).resume();
  socket.on("error", () => undefined).pause();
  if (!readsLast) read();
  for await (const piece of pieces) {
    if (await new Promise((written) => socket.write(piece, written))) break;
  }
  if (readsLast) read();
  await closed;
  return [answer.split(" ")[1], /"code":"(\w+)"/.exec(answer)?.[1]].filter(Boolean).join(" ");
}

test("endless and very slow requests are answered and hung up on, while others are served", async ({
  api,
  stack,
  traffic,
}) => {
  const { headers } = await api.member();
  const callers = await traffic(stack, [], 250);
  const endless = (line, credentials) =>
    forever(head(line, { ...credentials, ...CHUNKED }), chunk(" ".repeat(65_536)), 5);
  const slow = (credentials) =>
    forever(head("POST /locations", { ...credentials, "Content-Length": 100_000 }), " ", 200);
  const cases = {
    "an endless body": [endless("POST /locations", headers), "413 body_too_large"],
    "an endless body with no token": [endless("POST /locations", {}), "403 token_missing"],
    "an endless body for no route": [endless("POST /api/nowhere", {}), "404 not_found"],
    "an endless body on a GET": [endless("GET /health", {}), "200"],
    "a slow body": [slow(headers), "408 body_timeout"],
    "a slow body with no token": [slow({}), "403 token_missing"],
    "slow headers": [forever("GET /health HTTP/1.1\r\nX-Slow: ", "a", 200), "408"],
    "endless headers": [["GET /health HTTP/1.1\r\nX-Long: " + "a".repeat(20_000)], "431"],
    silence: [[], "408"],
  };
  await Promise.all(
    Object.entries(cases).map(async ([name, [pieces, wanted]]) =>
      expect.soft(await exchange(stack.url, pieces), name).toBe(wanted),
    ),
  );
  await callers.finish();
});

test("a caller that reads nothing until it has sent an oversized body still gets the refusal", async ({
  api,
  stack,
}) => {
  const { headers } = await api.member();
  const body = " ".repeat(16 * 2 ** 20);
  const send = (more, ...pieces) =>
    exchange(stack.url, [head("POST /locations", { Connection: "close", ...more }), ...pieces], {
      readsLast: true,
    });
  const sized = { "Content-Length": body.length };
  expect(await send({ ...headers, ...sized }, body)).toBe("413 body_too_large");
  expect(await send({ ...headers, ...CHUNKED }, chunk(body), chunk(""))).toBe("413 body_too_large");
  expect(await send(sized, body)).toBe("403 token_missing");
});

test("a file sent in a million one-byte chunks is read within little memory", async ({ api, stack }) => {
  const start = head("POST /admin/locations/import", { ...api.key.headers, ...CHUNKED, Connection: "close" });
  const rows = Array.from({ length: 100 }, (_, n) => `Shop ${n},1 Main St,${"x".repeat(10_000)}\n`);
  const chunks = `name,address,padding\n${rows.join("")}`.replace(/./gs, chunk);
  expect(await exchange(stack.url, [start, chunks, chunk("")])).toBe("200");
  expect(await stack.sql("SELECT FROM locations")).toHaveLength(100);
});

test("many deeply nested bodies at once are each refused", async ({ api }) => {
  const member = await api.member();
  const nested = `{"name":${"[".repeat(130_000)}${"]".repeat(130_000)}}`;
  const answers = await Promise.all(Array.from({ length: 50 }, () => member.post("/locations", nested)));
  expect(new Set(answers.map(outcome))).toEqual(new Set(["400 invalid_json"]));
});
