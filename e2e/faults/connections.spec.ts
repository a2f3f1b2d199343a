import { text } from "node:stream/consumers";
import { expect } from "../support/api";
import { test } from "../support/faults";
import { head, logLines, openSocket } from "../support/sockets";

test("pipelined requests are served in order, so a read sees the write before it", async ({ api, stack }) => {
  const { headers } = await api.member();
  const body = JSON.stringify({ contact_name: "Pipelined" });
  const socket = openSocket(stack.url);
  socket.write(
    head("PUT /users", { ...headers, "Content-Length": body.length }) +
      body +
      head("GET /account") +
      head("GET /health").repeat(20) +
      head("GET /users", { ...headers, Connection: "close" }),
  );
  const answers = (await text(socket)).split(/(?=HTTP\/1\.1 \d{3} )/);
  expect(answers.map((answer) => answer[9])).toEqual(Array(23).fill("2"));
  expect(answers.at(-1)).toContain("Pipelined");
});

test("a connection with over 1,000 requests waiting is closed", async ({ api, stack, hold }) => {
  const { headers } = await api.member();
  await hold(stack.databaseUrl, "LOCK TABLE locations");
  const socket = openSocket(stack.url).resume();
  socket.write(head("GET /users", headers) + head("GET /health").repeat(1001));
  await new Promise((resolve) => socket.once("close", resolve));
  expect(socket.bytesRead).toBe(0);
});

test("Node's warnings, and an error that nothing catches, are logged as JSON", async ({ ownStack }) => {
  const faults = `process.on("SIGUSR2", () => {
    process.emitWarning("A fictional warning", "DeprecationWarning");
    setImmediate(() => { throw new Error("A fictional fault"); });
  });`;
  const stack = await ownStack({
    env: { NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(faults)}` },
  });
  expect(await stack.instance.stop("SIGUSR2")).toBe(1);
  expect(logLines(stack).slice(-2)).toMatchObject([
    { level: "warn", err: { type: "DeprecationWarning", message: "A fictional warning" } },
    { level: "fatal", err: { message: "A fictional fault" } },
  ]);
});
