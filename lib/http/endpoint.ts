import { randomUUID } from "node:crypto";
import { anonymous, type Caller, type RequestMeta } from "@/lib/auth/caller";
import { config } from "@/lib/platform/config";
import { Problem } from "@/lib/platform/problem";
import type { Turn } from "@/lib/platform/semaphore";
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
import { takeTurn } from "./turns";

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

/** Next calls it for a Response. Our own server asks for the `answer`, which costs far less to send. */
export interface Handler {
  (request: Request, context: Context): Promise<Response>;
  answer: (request: Request, context: Context) => Promise<Answer>;
  endpoint: Endpoint;
}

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
    const answer: Handler["answer"] = (request, context) => serve(endpoint, hooks, request, context);
    async function respond(request: Request, context: Context): Promise<Response> {
      const { body, status, headers } = deliver(await answer(request, context));
      return new Response(body, { status, headers });
    }
    const handler = Object.assign(respond, { answer, endpoint });
    return Object.fromEntries(METHODS.map((method) => [method, handler])) as Record<Method, Handler>;
  };
}

/** Every API request passes through here: access, the rate limit, the caller's turn, input, and only then the route. */
async function serve(declared: Endpoint, hooks: Hooks, request: Request, context: Context): Promise<Answer> {
  const startedAt = performance.now();
  const meta = { requestId: randomUUID(), ...clientAddress(request.headers, config().trustedProxyHops) };
  const route = routeFor(declared, request.method);
  let caller: Caller | undefined;
  let problem: Problem | undefined;
  let answer: Answer;
  let turn: Turn | undefined;
  try {
    if (route) {
      if (route.access.kind !== "probe") hooks.onRequest();
      caller = await admit(route, request, meta);
      turn = route.priority ? undefined : await takeTurn(caller);
      // Their access may have been taken away while they waited.
      if (turn?.waited) caller = await route.access.admit(request, meta);
      answer = await run(hooks.adapt?.(route, declared.path, request) ?? route, caller, request, context);
    } else {
      answer = answerUndeclared(declared, request);
    }
  } catch (error) {
    problem = toProblem(error);
    answer = problemAnswer(problem, meta.requestId);
    answer = hooks.adaptRefusal?.(answer, problem.code, declared.path, request) ?? answer;
  }
  const { status } = answer;
  reportRequest({
    method: request.method,
    path: declared.path,
    route,
    status,
    startedAt,
    meta,
    caller,
    problem,
  });
  return withApiHeaders(answer, request, meta.requestId, turn?.release);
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
