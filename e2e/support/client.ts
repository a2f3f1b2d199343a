// Callers of the API, for a server on a socket and for one in the test's own process alike.
import { equal } from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { contractFault } from "./contract";
import { rememberSecret } from "./run";
import type { Stack } from "./stack";

type HeaderMap = Record<string, string>;
export type Client = ReturnType<typeof clientOf>;
export type Api = ReturnType<typeof apiOf>;

export const newDid = () => `did:privy:${randomUUID().replaceAll("-", "")}`;

/** A string or bytes is sent as it is, and anything else as JSON. */
function encode(body: unknown) {
  if (body === undefined || typeof body === "string" || body instanceof Uint8Array) return body as BodyInit;
  return JSON.stringify(body);
}

function clientOf(url: string, headers: HeaderMap, did = "") {
  async function send(method: string, path: string, body?: unknown) {
    const response = await fetch(url + path, { method, headers, body: encode(body), redirect: "manual" });
    const text = await response.text();
    const isJson = text !== "" && /json/.test(response.headers.get("content-type") ?? "");
    const answer = {
      status: response.status,
      headers: response.headers,
      body: isJson ? JSON.parse(text) : text,
    };
    if (typeof answer.body.secret === "string") rememberSecret(answer.body.secret);
    const cookie = /=([\w-]{40,});/.exec(response.headers.get("set-cookie") ?? "")?.[1];
    if (cookie) rememberSecret(cookie);
    const fault = contractFault(method, path, answer);
    if (fault) throw new Error(`${method} ${path.split("?")[0]} departs from openapi.json: ${fault}`);
    return answer;
  }
  return {
    did,
    token: headers["Access-Token"],
    headers,
    send,
    get: (path: string) => send("GET", path),
    post: (path: string, body?: unknown) => send("POST", path, body),
    put: (path: string, body?: unknown) => send("PUT", path, body),
    delete: (path: string) => send("DELETE", path),
    with: (more: HeaderMap) => clientOf(url, { ...headers, ...more }, did),
    at: (otherUrl: string) => clientOf(otherUrl, headers, did),
    /** The body of each page, following Link headers. */
    async pages(path: string) {
      const bodies = [];
      for (let next: string | undefined = path; next;) {
        const page = await send("GET", next);
        equal(page.status, 200, next);
        bodies.push(page.body);
        next = /^<(.+)>; rel="next"$/.exec(page.headers.get("link") ?? "")?.[1];
      }
      return bodies;
    },
  };
}

/** Callers of each kind, all made through the API itself. */
export function apiOf(stack: Stack) {
  const as = (headers: HeaderMap, did?: string) => clientOf(stack.url, headers, did);
  const key = as({ "X-Admin-Key": stack.adminKey });

  async function member(did = newDid()) {
    const client = as({ "Access-Token": await stack.sandbox.mintToken({ did }) }, did);
    equal((await client.post("/users")).status, 201);
    return client;
  }

  return {
    as,
    key,
    stack,
    anonymous: as({}),
    member,
    async admin(did = newDid()) {
      const client = await member(did);
      equal((await key.put("/admin/users", { user_id: did, role: "admin", value: true })).status, 201);
      return client;
    },
    /** A member who holds a role, named after its scopes. */
    async staff(...scopes: string[]) {
      const [client, role] = [await member(), ["staff", ...scopes].join("_").replaceAll(":", "-")];
      equal((await key.put(`/admin/roles/${role}`, { scopes })).status, 200);
      equal((await key.put("/admin/users", { user_id: client.did, role, value: true })).status, 201);
      return client;
    },
    async scoped(...scopes: string[]) {
      const { status, body } = await key.post("/admin/keys", { name: scopes.join(" "), scopes });
      equal(status, 201);
      return as({ "X-Admin-Key": body.secret });
    },
    /** A location of the owner's, approved unless `approval` says otherwise. */
    async location(owner: Client, fields: object = {}, approval: boolean | null = true) {
      const made = await owner.post("/locations", {
        name: `Shop ${randomUUID()}`,
        address: "1 Main St",
        ...fields,
      });
      equal(made.status, 201, made.body.detail);
      if (approval === null) return made.body.location;
      return (await key.put("/admin/locations", { id: made.body.location.id, approval })).body.location;
    },
  };
}

/** The status and code of an answer, like "403 token_missing", or the status alone. */
export function outcome({ status, body }: { status: number; body: { code?: string } }) {
  return status >= 400 ? `${status} ${body.code}` : String(status);
}

/** The body of an answer that must be a success. */
export async function ok(pending: Promise<{ status: number; body }>) {
  const { status, body } = await pending;
  equal(status < 300, true, `${status}: ${body.detail}`);
  return body;
}

/** The fields that a 400 names. */
export function faultyFields({ status, body }: { status: number; body: { errors: { field: string }[] } }) {
  equal(status, 400);
  return body.errors.map(({ field }) => field);
}
