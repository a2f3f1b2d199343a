// With SFLUV_COMPAT, paths without /api answer as SFLUV's Go server does. This file is all of that dialect.
import type { z } from "zod";
import type { PublicLocation } from "@/lib/community/locations/schemas";
import { UNCHECKED_FIELDS } from "@/lib/community/locations/unchecked-fields";
import type { Answer } from "@/lib/http/respond";
import { config } from "@/lib/platform/config";
import type { Paging } from "@/lib/platform/db/paging";
import { listEvents, SOONEST_TO_EXPIRE_FIRST } from "@/lib/community/events/list";
import type { Event, EventFilter } from "@/lib/community/events/schemas";
import { clearable, text } from "@/lib/platform/fields";
import { asArray } from "@/lib/http/paging";
import { Reply, type Route, toReply } from "@/lib/http/route";
import type { User } from "@/lib/accounts/users/schemas";
import type { Account } from "./account";
import { listWallets } from "@/lib/accounts/wallets/named-wallets";

/** It is applied after the caller is admitted, and has no say in who is. */
type Change = (route: Route) => Partial<Pick<Route, "body" | "response" | "run">>;

function answering<Body>(reshape: (body: Body) => unknown): Change {
  return (route) => ({
    async run(input) {
      const { body, extras } = toReply(await route.run(input));
      return new Reply(await reshape(body as Body), extras);
    },
  });
}

/** Its forms check no email or length, and hide our refusal, which would lose the application. A reviewer sees the text. */
function taking(fields: z.ZodRawShape): Change {
  return ({ body }) => ({ body: body?.extend(fields) });
}

/** One blank type crashes its map page, for everyone. */
const NO_TYPE = "uncategorized";

/** Go has no null number, and one null rating blanks the frontend's whole list. */
function theirLocation(location: PublicLocation): object {
  const isNumber = /^(rating|lat|lng|latitude|longitude|service_stations)$/;
  return Object.fromEntries(
    Object.entries({ ...location, type: location.type || NO_TYPE }).map(([field, value]) => [
      field,
      value ?? (isNumber.test(field) ? 0 : null),
    ]),
  );
}

/** The frontend sends those zeros and that type back. */
const droppingStandIns: Change = (route) => ({
  run(input) {
    const body = input.body as Record<string, unknown>;
    const none = [["rating"], ["service_stations"], ["lat", "lng"], ["latitude", "longitude"]]
      .filter((fields) => fields.every((field) => body[field] === 0))
      .flat();
    const type = body.type === NO_TYPE && { type: "" };
    return route.run({
      ...input,
      body: { ...body, ...type, ...Object.fromEntries(none.map((field) => [field, null])) },
    });
  },
});

const theirUser = (user: User): object => ({ ...user, paypal_eth: "", last_redemption: 0 });

const account = answering(async (body: Account) => ({
  ...body,
  user: theirUser(body.user),
  wallets: await listWallets(body.user.id),
  locations: body.locations.map(theirLocation),
}));
const locations = answering((body: { locations: PublicLocation[] }) => ({
  locations: body.locations.map(theirLocation),
}));
const location = answering((body: { location: PublicLocation }) => ({
  location: theirLocation(body.location),
}));

const CHANGES: Record<string, Change[]> = {
  "GET /users": [account],
  "POST /users": [account],
  "PUT /users": [account, taking({ contact_email: clearable(text()) })],
  "GET /admin/users": [answering((users: User[]) => users.map(theirUser))],

  "GET /locations": [locations],
  "GET /locations/user": [locations],
  "GET /locations/{id}": [location],
  "POST /locations": [location, droppingStandIns, taking(UNCHECKED_FIELDS)],
  "PUT /locations": [location, droppingStandIns, taking(UNCHECKED_FIELDS)],
  "GET /admin/locations": [locations],
  "PUT /admin/locations": [location],

  "GET /events": [
    () => ({
      run: async ({ query }) =>
        asArray(await listEvents(query as EventFilter & Paging, SOONEST_TO_EXPIRE_FIRST)),
    }),
  ],
  "POST /events": [
    answering((event: Event) => event.id),
    () => ({ response: { status: 200, contentTypes: ["text/plain"] } }),
  ],
  "POST /events/{id}/codes": [({ response }) => ({ response: { ...response, status: 200 } })],
};

/** Our own client and command ask for our problem format, and get our answers at either path. */
function speaksIt({ url, headers }: Request): boolean {
  if (!config().sfluvCompat) return false;
  return !new URL(url).pathname.startsWith("/api/") && !headers.get("accept")?.includes("problem+json");
}

export function inCallersDialect(route: Route, path: string, request: Request): Route {
  if (!speaksIt(request)) return route;
  const changes = CHANGES[`${request.method.replace("HEAD", "GET")} ${path}`] ?? [];
  return changes.reduce((changed, change) => ({ ...changed, ...change(changed) }), route);
}

/** Its admin page takes any JSON for the list that it asked for, and crashes. The paths under /auth are only ours. */
export function refusalInCallersDialect(
  answer: Answer,
  code: string,
  path: string,
  request: Request,
): Answer {
  if (answer.status !== 403 || path.startsWith("/auth/") || !speaksIt(request)) return answer;
  const headers = Object.entries(answer.headers).filter(([name]) => name !== "content-type");
  return { ...answer, body: null, headers: { ...Object.fromEntries(headers), "x-error-code": code } };
}
