import { randomUUID } from "node:crypto";
import { anonymous, type Caller, type RequestMeta } from "@/lib/auth/caller";
import { config } from "@/lib/platform/config";
import { isPagesProcess } from "@/lib/platform/config/pages";
import { Problem } from "@/lib/platform/problem";
import type { Slot } from "@/lib/platform/semaphore";
import { clientAddress } from "./address";
import { unlessUnchanged } from "./answer-cache";
import { preflightHeaders } from "./cors";
import { deliver } from "./deliver";
import { readInput } from "./input";
import { nextLink } from "./paging";
import { spendAllowance } from "./rate-limit";
import { reportRequest } from "./report";
import { type Answer, problemAnswer, routeAnswer, toProblem, withApiHeaders } from "./respond";
import { type Route, toReply } from "./route";
import { takeSlot } from "./slots";

export const METHODS = ["GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS"] as const;
export type Method = (typeof METHODS)[number];

export interface Endpoint {
  /** In OpenAPI's form, without `/api`: `/locations/{id}`. */
  path: string;
  routes: Partial<Record<Exclude<Method, "HEAD" | "OPTIONS">, Route>>;
}

interface Context {
  params: Promise<Record<string, string | string[] | undefined>>;
}

/** Hands an answer to the client. If that takes time, it resolves once the answer has been read or given up. */
type Send = (answer: Answer) => Promise<void> | undefined;

/** Next calls it for a Response. Our own server calls `serve` and writes the answer itself, which costs far less. */
export interface Handler {
  (request: Request, context: Context): Promise<Response>;
  serve: (request: Request, context: Context, send: Send) => Promise<void>;
  endpoint: Endpoint;
}

/** The pages' process sets this on a request that Next routed to the API, and our server answers that with a 404. */
export const NOT_A_PAGE_HEADER = "x-sfluv-not-a-page";

/** What lib/compose adds to each request. None has a say in who is let in. */
interface Hooks {
  onRequest(): void;
  /** Gives the route as this caller should see it. */
  adapt?(route: Route, path: string, request: Request): Route;
  /** The same for a refusal, which has this code. */
  adaptRefusal?(answer: Answer, code: string, path: string, request: Request): Answer;
}

/** A path has a handler for every method, so that one which is not declared is refused in our format, and not by Next. */
export function endpointsWith(
  hooks: Hooks,
): (path: string, routes: Endpoint["routes"]) => Record<Method, Handler> {
  return (path, routes) => {
    const endpoint = { path, routes };
    const serveHere: Handler["serve"] = (request, context, send) =>
      serve(endpoint, hooks, request, context, send);
    const respond = (request: Request, context: Context): Promise<Response> =>
      new Promise((resolve, reject) => {
        // Next has more than one way to reach a route, such as /_next/data, so this can't be left to a list of paths.
        if (isPagesProcess())
          return resolve(new Response(null, { status: 404, headers: { [NOT_A_PAGE_HEADER]: "1" } }));
        serveHere(request, context, (whole) => {
          const { answer, sent } = deliver(whole);
          resolve(new Response(answer.body, answer));
          return sent;
        }).catch(reject);
      });
    const handler = Object.assign(respond, { serve: serveHere, endpoint });
    return Object.fromEntries(METHODS.map((method) => [method, handler])) as Record<Method, Handler>;
  };
}

/**
 * Every API request passes through here: access, the rate limit, the caller's slot, input, and only then the route.
 * The slot is held until the answer has been sent, so that one caller can't fill the memory with unread answers.
 */
function serve(
  declared: Endpoint,
  hooks: Hooks,
  request: Request,
  context: Context,
  send: Send,
): Promise<void> {
  const startedAt = performance.now();
  const { method } = request;
  const { path } = declared;
  const route = routeFor(declared, method);
  const { address, network } = clientAddress(request.headers, config().trustedProxyHops);
  const meta = { requestId: randomUUID(), address, network, isRevocation: route?.priority === "revocation" };
  let caller: Caller | undefined;
  let slot: Slot | undefined;
  let problem: Problem | undefined;

  async function attempt(): Promise<Answer> {
    if (!route) return answerUndeclared(declared, request);
    if (route.access.kind !== "probe") hooks.onRequest();
    caller = await admit(route, request, meta);
    slot = await takeSlot(caller, route);
    // Their access may have been taken away while they waited.
    if (slot?.waited) caller = await route.access.admit(request, meta);
    return run(hooks.adapt?.(route, path, request) ?? route, caller, request, context);
  }

  function refuse(error: unknown): Answer {
    problem = toProblem(error);
    const answer = problemAnswer(problem, meta.requestId);
    return hooks.adaptRefusal?.(answer, problem.code, path, request) ?? answer;
  }

  function reportAndSend(answer: Answer): ReturnType<Send> {
    reportRequest({ method, path, route, status: answer.status, startedAt, meta, caller, problem });
    return send(withApiHeaders(answer, request, meta.requestId));
  }

  return attempt()
    .catch(refuse)
    .then(reportAndSend)
    .finally(() => slot?.release());
}

function routeFor({ routes }: Endpoint, method: string): Route | undefined {
  const name = method === "HEAD" ? "GET" : method;
  return Object.hasOwn(routes, name) ? routes[name as keyof typeof routes] : undefined;
}

async function admit(
  { access, priority, summary }: Route,
  request: Request,
  meta: RequestMeta,
): Promise<Caller> {
  if (access.kind === "probe") return access.admit(request, meta);
  let caller: Caller;
  try {
    caller = await access.admit(request, meta);
  } catch (error) {
    if (error instanceof Problem && error.status === 403) spendAllowance(anonymous(meta, error));
    throw error;
  }
  spendAllowance(caller, priority === "revocation" ? summary : undefined);
  return caller;
}

async function run(route: Route, caller: Caller, request: Request, context: Context): Promise<Answer> {
  const { params, query, body, ignoredFields } = await readInput(route, request, context.params);
  async function build(): Promise<Answer> {
    const reply = toReply(await route.run({ params, query, body, caller, request }));
    const headers = { ...reply.extras.headers };
    if (ignoredFields) headers["x-ignored-fields"] = ignoredFields;
    if (reply.extras.next) headers.link = nextLink(request.url, route, reply.extras.next);
    return routeAnswer(route, reply.body, headers);
  }
  const { version } = route;
  if (!version) return build();
  // The path and Accept choose the dialect.
  const name = JSON.stringify([new URL(request.url).pathname, request.headers.get("accept"), query]);
  return unlessUnchanged(name, () => version(query), build);
}

function answerUndeclared({ routes }: Endpoint, request: Request): Answer {
  const methods = Object.keys(routes);
  const allow = [...methods, ...(routes.GET ? ["HEAD"] : []), "OPTIONS"].join(", ");
  // A preflight passes even for an unknown path, or a browser would hide the 404 behind a CORS error.
  const preflight = request.method === "OPTIONS" ? preflightHeaders(request) : undefined;
  if (preflight) return { status: 204, body: null, headers: preflight };
  if (methods.length === 0) {
    throw new Problem("not_found", "The API has no such path. /openapi.json lists the ones that it has.");
  }
  if (request.method === "OPTIONS") return { status: 204, body: null, headers: { allow } };
  throw new Problem("method_not_allowed", `This path takes only ${allow}.`, { headers: { allow } });
}
