import { Agent, request } from "node:http";

export interface Outcome {
  /** 599 when no answer came. */
  status: number;
  ms: number;
  /** Only its start. */
  body: string;
}

const agent = new Agent({ keepAlive: true, maxFreeSockets: 2000, timeout: 50_000 });

/** Far lighter than `fetch`, since it shares a core with PostgreSQL. */
export function send(
  url: string,
  headers: Record<string, string>,
  json?: unknown,
  method = json ? "POST" : "GET",
): Promise<Outcome> {
  const [sent, startedAt] = [JSON.stringify(json), performance.now()];
  return new Promise((resolve) => {
    let body = "";
    const done = (status: number): void => resolve({ status, body, ms: performance.now() - startedAt });
    request(url, { agent, method, headers }, (response) => {
      response.on("data", (piece: Buffer) => (body ||= piece.toString("utf8", 0, 4000)));
      response.on("close", () => done(response.complete ? (response.statusCode ?? 599) : 599));
    })
      .on("error", () => done(599))
      .end(sent);
  });
}
