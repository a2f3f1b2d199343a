import { randomUUID } from "node:crypto";
import { anonymous, type Caller, type Origin } from "@/lib/auth/caller";
import { sweepIfDue } from "@/lib/auth/sweep";
import { inCallersDialect } from "@/lib/compat/sfluv";
import { config } from "@/lib/config";
import { Problem } from "@/lib/problem";
import type { Turn } from "@/lib/semaphore";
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

/** A handler for every method, so that one which is not declared is refused by us, in our format, and not by Next. */
export function endpoint(path: string, routes: Endpoint["routes"]): Record<Method, Handler> {
  const declared = { path, routes };
  const answer = (request: Request, context: Context): Promise<Answer> => serve(declared, request, context);
  const handler = (request: Request, context: Context): Promise<Response> =>
    answer(request, context)
      .then(deliver)
      .then(({ body, ...rest }) => new Response(body, rest));
  const tagged = Object.assign(handler, { answer, endpoint: declared });
  return Object.fromEntries(METHODS.map((method) => [method, tagged])) as Record<Method, Handler>;
}

/** Every API request passes through here: access, the rate limit, the caller's turn, input, and only then the route. */
async function serve(declared: Endpoint, request: Request, context: Context): Promise<Answer> {
  const startedAt = performance.now();
  const origin = { requestId: randomUUID(), ...clientAddress(request.headers, config().trustedProxyHops) };
  const route = routeFor(declared, request.method);
  let caller: Caller | undefined;
  let problem: Problem | undefined;
  let answer: Answer;
  let turn: Turn | undefined;
  try {
    if (route) {
      caller = await admit(route, request, origin);
      turn = route.priority ? undefined : await takeTurn(caller);
      // Their access may have been taken away while they waited.
      if (turn?.waited) caller = await route.access.admit(request, origin);
      answer = await run(inCallersDialect(route, declared.path, request), caller, request, context);
    } else {
      answer = answerUndeclared(declared, request);
    }
  } catch (error) {
    problem = toProblem(error);
    answer = problemAnswer(problem, origin.requestId);
  }
  const { status } = answer;
  reportRequest({
    method: request.method,
    path: declared.path,
    route,
    status,
    startedAt,
    origin,
    caller,
    problem,
  });
  return withApiHeaders(answer, request, origin.requestId, turn?.release);
}

function routeFor({ routes }: Endpoint, method: string): Route | undefined {
  const name = method === "HEAD" ? "GET" : method;
  return Object.hasOwn(routes, name) ? routes[name as keyof typeof routes] : undefined;
}

async function admit(
  { access, priority, summary }: Route,
  request: Request,
  origin: Origin,
): Promise<Caller> {
  if (access.kind === "probe") return access.admit(request, origin);
  sweepIfDue();
  let caller: Caller;
  try {
    caller = await access.admit(request, origin);
  } catch (error) {
    if (error instanceof Problem && error.status === 403) spendAllowance(anonymous(origin, error));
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
