import { equal } from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { newDid } from "./client";

/** A refusal's code, or else the status. */
export const codeOf = async (pending) => {
  const { status, body } = await pending;
  return status >= 400 ? body.code : status;
};

/** A client with a new token. The same `sid` again is what a refresh gives. */
export async function signIn(api, stack, { did = newDid(), sid = randomUUID(), ...claims } = {}) {
  const token = await stack.sandbox.mintToken({ did, claims: { sid: sid ?? undefined, ...claims } });
  return { ...api.as({ "Access-Token": token }, did), sid };
}

export async function issueKey(api, scopes: string[], { by = api.key, ...fields } = {}) {
  const { status, body } = await by.post("/admin/keys", { name: "Fictional script", scopes, ...fields });
  equal(status, 201);
  return { ...api.as({ "X-Admin-Key": body.secret }), ...body.key, secret: body.secret };
}

export const setRole = (by, user, role: string, value: boolean) =>
  by.put("/admin/users", { user_id: user.did, role, value });

export const auditOf = async (api, filter) =>
  (await api.key.get(`/admin/audit?${new URLSearchParams(filter)}`)).body;

export const logLines = (server) =>
  server
    .logs()
    .split("\n")
    .filter((line) => line.startsWith("{") && line.endsWith("}"))
    .map((line) => JSON.parse(line));

/** Sends a request but for its body. Once the route waits for that, resolves to a function that sends it. In-process only. */
export function holdBack(url: string, headers, body, method = "POST") {
  return new Promise<() => Promise<{ status: number; body }>>((resolve) => {
    function pull(controller) {
      resolve(async () => {
        controller.enqueue(Buffer.from(JSON.stringify(body)));
        controller.close();
        const response = await answered;
        return { status: response.status, body: await response.json() };
      });
    }
    const stream = new ReadableStream({ pull }, { highWaterMark: 0 });
    const answered = fetch(url, { method, headers, body: stream, duplex: "half" });
  });
}
