import { STATUS_CODES } from "node:http";
import { z } from "zod";
import type { ZodOpenApiResponsesObject } from "zod-openapi";
import type { Access } from "@/lib/auth/access";
import type { Route } from "@/lib/http/route";
import { PROBLEM_STATUS, type ProblemCode } from "@/lib/platform/problem";

const CODES = Object.keys(PROBLEM_STATUS) as ProblemCode[];

const ProblemDocument = z
  .looseObject({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    code: z.enum(CODES).meta({ id: "ProblemCode", description: "Stable. Later releases may add codes." }),
    detail: z.string().describe("What went wrong, and what to do."),
    request_id: z.string(),
    errors: z.array(z.looseObject({ field: z.string().nullable(), message: z.string() })).optional(),
  })
  .meta({ id: "Problem", description: "An error, as RFC 9457 describes." });

const GUARDED: ProblemCode[] = ["rate_limited", "database_unavailable", "database_full", "keys_unavailable"];
const USER: ProblemCode[] = [
  ...GUARDED,
  ...CODES.filter((code) => code.startsWith("token_")),
  "session_revoked",
  "session_expired",
  "account_suspended",
];
const USER_OR_KEY: ProblemCode[] = [...USER, "admin_key_invalid", "scope_required"];
const ADMIN: ProblemCode[] = [...USER_OR_KEY, "admin_required", "passkey_required"];

const BY_ACCESS: Record<Access["kind"], ProblemCode[]> = {
  probe: [],
  public: GUARDED,
  user: USER,
  role: [...USER, "role_required", "passkey_required"],
  admins_token: [...USER, "admin_required"],
  owner: USER_OR_KEY,
  admin: ADMIN,
  change_of_access: ADMIN,
};

function codesOf({ access, params, query, body, upload, errors = [] }: Route): ProblemCode[] {
  const codes = new Set<ProblemCode>([...BY_ACCESS[access.kind], ...errors, "internal_error"]);
  if (params) codes.add("not_found");
  if (query || body) codes.add("invalid_input");
  if (body) codes.add("invalid_json");
  if (body || upload) codes.add("body_too_large").add("body_timeout");
  return CODES.filter((code) => codes.has(code));
}

/** One response for each status that the route can fail with, naming its codes. */
export function problemResponses(route: Route): ZodOpenApiResponsesObject {
  const codes = codesOf(route);
  const statuses = new Set(codes.map((code) => PROBLEM_STATUS[code]));
  return Object.fromEntries(
    [...statuses].map((status) => {
      const ofStatus = codes.filter((code) => PROBLEM_STATUS[code] === status);
      const retry = {
        "Retry-After": { description: "Seconds to wait.", schema: { type: "integer" as const } },
      };
      const response = {
        description: `${STATUS_CODES[status]}: ${ofStatus.map((code) => `\`${code}\``).join(", ")}`,
        headers: status === 429 || status === 503 ? retry : undefined,
        content: { "application/problem+json": { schema: ProblemDocument } },
      };
      return [status, response];
    }),
  );
}
