import { STATUS_CODES } from "node:http";
import { z } from "zod";
import { createDocument, type ZodOpenApiOperationObject, type ZodOpenApiResponseObject } from "zod-openapi";
import type { Access } from "@/lib/auth/access";
import { scopesIncluding } from "@/lib/auth/scopes";
import { FEATURES } from "@/lib/compose/features";
import type { Endpoint } from "@/lib/http/endpoint";
import type { Route } from "@/lib/http/route";
import { CommandError } from "@/server/errors";
import manifest from "../../package.json";
import { problemResponses } from "./problems";

const INTRODUCTION = `Each path also answers under \`/api\`.

Send a Privy access token in \`Access-Token\`, or on an admin route, a key in \`X-Admin-Key\`. Every failure of \
authentication or permission is 403, and every error is a problem document with a stable \`code\`.

A \`PUT\` changes only the fields that it carries. To read a whole list, follow its \`Link\` header.`;

const HEADINGS = Object.values(FEATURES).flatMap(({ paths }) => Object.entries(paths));

function headingOf(path: string): string {
  const matches = HEADINGS.flatMap(([heading, starts]) =>
    starts.flatMap((start) => (`${path}/`.startsWith(`${start}/`) ? { heading, start } : [])),
  );
  const [longest] = matches.sort((a, b) => b.start.length - a.start.length);
  if (longest) return longest.heading;
  throw new CommandError(
    `No feature declares ${path}. Add it to \`paths\` in a feature.ts that lib/compose/features.ts lists.`,
  );
}

function security({ kind, scope, also }: Access): Record<string, string[]>[] {
  if (kind === "probe") return [];
  if (kind === "public") return [{}, { accessToken: [] }];
  const scopes = [...(scope ? scopesIncluding(scope) : []), ...(also?.scope ? [also.scope] : [])];
  return [{ accessToken: [] }, ...scopes.map((one) => ({ adminKey: [one] }))];
}

function whoMayCall({ kind, scope, roles, also }: Access): string {
  const names = scope && scopesIncluding(scope).join("` or `");
  const key = `or ${scope === "admin" ? "" : "staff or "}a key with the \`${names}\` scope`;
  const user = "A signed-in user";
  const usual = {
    probe: "Anyone",
    public: "Anyone",
    user,
    role: `An admin, or a user with the role ${roles?.map((name) => `\`${name}\``).join(" or ")}`,
    admins_token: "An admin or staff, locked or not",
    owner: `Its owner, an admin, ${key}`,
    admin: `An admin, ${key}`,
    change_of_access: `An admin who, if they have a passkey, unlocked in the last 10 minutes, ${key}`,
  }[kind];
  return also ? `${usual}. Also ${also.who}` : usual;
}

function headerSchemas(descriptions: Record<string, string> = {}): z.ZodObject | undefined {
  const fields = Object.entries(descriptions).map(([name, text]) => [
    name,
    z.string().optional().describe(text),
  ]);
  return fields.length > 0 ? z.object(Object.fromEntries(fields)) : undefined;
}

function asFiles(
  contentTypes: string[],
  samples: Route["samples"] = {},
): Record<string, { schema: z.ZodType }> {
  return Object.fromEntries(
    contentTypes.map((type) => [
      type,
      { schema: z.string().meta({ format: "binary" }), example: samples[type] },
    ]),
  );
}

function success({ response, query, body }: Route): ZodOpenApiResponseObject {
  const { status, schema, contentTypes } = response;
  return {
    description: String(STATUS_CODES[status]),
    headers: headerSchemas({
      ...response.headers,
      ...(query?.shape.cursor && { Link: 'The next page, as `<url>; rel="next"`. Absent on the last.' }),
      ...(body && { "X-Ignored-Fields": "The body's unknown and read-only fields, which were not stored." }),
    }),
    content: schema ? { "application/json": { schema } } : contentTypes && asFiles(contentTypes),
  };
}

function operation(method: string, path: string, route: Route): ZodOpenApiOperationObject {
  const { summary, description, access, params, query, body, upload, response } = route;
  const header = headerSchemas(route.headers);
  const words = path.replace(/\{(\w+)\}/g, "by/$1").split(/\W+/);
  return {
    operationId:
      method.toLowerCase() + words.map((word) => word.replace(/^./, (first) => first.toUpperCase())).join(""),
    tags: [headingOf(path)],
    summary,
    description: [description, `**Access:** ${whoMayCall(access)}.`].filter(Boolean).join("\n\n"),
    security: security(access),
    ...(access.roles && { "x-roles": access.roles }),
    requestParams: { ...(params && { path: params }), ...(query && { query }), ...(header && { header }) },
    requestBody: body
      ? { required: !body.safeParse({}).success, content: { "application/json": { schema: body } } }
      : upload && { required: true, content: asFiles(upload, route.samples) },
    responses: { [response.status]: success(route), ...problemResponses(route) },
  };
}

export function openApiDocument(endpoints: Endpoint[]): object {
  const paths = endpoints
    .filter(({ routes }) => Object.keys(routes).length > 0)
    .sort(
      (a, b) =>
        Number(a.path.startsWith("/admin")) - Number(b.path.startsWith("/admin")) ||
        (a.path < b.path ? -1 : 1),
    )
    .map(({ path, routes }) => {
      const operations = Object.entries(routes).map(([method, route]) => [
        method.toLowerCase(),
        operation(method, path, route),
      ]);
      return [path, Object.fromEntries(operations)];
    });
  const apiKey = { type: "apiKey", in: "header" } as const;
  return createDocument(
    {
      openapi: "3.1.0",
      info: {
        title: "SFLUV API",
        version: manifest.version,
        description: INTRODUCTION,
        license: { name: "MIT", identifier: "MIT" },
      },
      servers: [{ url: "/" }],
      tags: [...new Set(HEADINGS.map(([name]) => name))].map((name) => ({ name })),
      components: {
        securitySchemes: {
          accessToken: { ...apiKey, name: "Access-Token", description: "A Privy access token." },
          adminKey: {
            ...apiKey,
            name: "X-Admin-Key",
            description: "`ADMIN_KEY`, or a managed key with the route's scope.",
          },
        },
      },
      paths: Object.fromEntries(paths),
    },
    {
      // Zod adds a long pattern to each date and UUID, which says nothing that its format does not.
      override({ jsonSchema }) {
        if (jsonSchema.format) delete jsonSchema.pattern;
      },
    },
  );
}
