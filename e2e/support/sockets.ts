// For tests that need to decide when each byte is sent, and how the connection ends.
import { once } from "node:events";
import { connect } from "node:net";
import { shell } from "./commands";

export const head = (line: string, headers: object = {}) =>
  [
    `${line} HTTP/1.1`,
    "Host: localhost",
    ...Object.entries(headers).map((pair) => pair.join(": ")),
    "\r\n",
  ].join("\r\n");

export const openSocket = (url: string) =>
  connect(Number(new URL(url).port), "127.0.0.1").on("error", () => undefined);

/** Sends a request without its body, and resolves once the server has begun on it. `finish` gives the status. */
export async function begin(url: string, line: string, headers: object = {}, body = "") {
  const socket = openSocket(url);
  const closed = new Promise((resolve) => socket.once("close", resolve));
  let received = "";
  socket.on("data", (data) => (received += data));
  socket.write(
    head(line, { ...headers, "Content-Length": body.length, Expect: "100-continue", Connection: "close" }),
  );
  await once(socket, "data");
  return {
    socket,
    async finish() {
      socket.write(body);
      await closed;
      return Number(/HTTP\/1\.1 (?!100)(\d+)/.exec(received)?.[1]);
    },
  };
}

export const metric = async (api, name: string) =>
  Number((await api.key.get("/metrics")).body.split(`\n${name} `)[1]?.split("\n")[0]);

export const waitingIn = (api, queue: string) => metric(api, `sfluv_queue_waiting{queue="${queue}"}`);

export const statusOf = (url: string) =>
  fetch(url).then((response) => response.text().then(() => response.status));

export const pageProcessOf = ({ pid }: { pid: number }) => Number(shell(`pgrep -P ${pid} -f page-process`));

/** Throws on a line that is not JSON. */
export const logLines = (stack: { logs(): string }) =>
  stack
    .logs()
    .split("\n")
    .slice(0, -1)
    .map((line) => JSON.parse(line));
