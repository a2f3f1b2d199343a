import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { request } from "node:http";
import { json } from "node:stream/consumers";
import { expect, newDid } from "./api";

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
  expect(status).toBe(201);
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

/** Sends a POST but for its body's last byte, and returns a function that sends that too. */
export function holdBack(url: string, headers, body) {
  const text = JSON.stringify(body);
  const pending = request(url, { method: "POST", headers: { ...headers, "content-length": text.length } });
  const answered = once(pending, "response");
  pending.write(text.slice(0, -1));
  return async () => {
    pending.end(text.slice(-1));
    const [response] = await answered;
    return { status: response.statusCode, body: await json(response) };
  };
}
