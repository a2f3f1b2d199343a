import { z } from "zod";
import { did } from "@/lib/platform/fields";
import { LOCKED_ADVICE } from "@/lib/auth/permissions";
import { privy } from "@/lib/auth/token/privy";
import { holdings, proofOf, readAccessState, stateChecks } from "@/lib/auth/session/state";

export const InspectRequest = z
  .object({ token: z.string() })
  .meta({ example: { token: "invalid.token.here" } });

const Check = z.object({
  name: z.string(),
  passed: z.boolean(),
  code: z.string().describe("The refusal that a failure of this check causes."),
  expected: z.string(),
  found: z.string(),
  fix: z.string().nullable(),
});

export const Inspection = z
  .object({
    valid: z.boolean(),
    code: z.string().nullable().describe("What a request with this token is refused with."),
    checks: z.array(Check),
    account: z
      .object({
        id: did,
        known: z.boolean(),
        roles: z
          .array(z.string())
          .describe("While locked, these lack `admin` and each role that has scopes."),
        scopes: z.array(z.string()).describe("What the token alone may do."),
        suspended: z.boolean(),
        locked: z.string().optional().describe("Only for a locked admin or staff: what to do."),
        unlocked_here: z
          .boolean()
          .optional()
          .describe(
            "Only for a locked admin or staff: whether the cookie that came with this request would unlock the token.",
          ),
        scopes_here: z
          .array(z.string())
          .optional()
          .describe("Only for a locked admin or staff: what the token may do beside that cookie."),
      })
      .nullable()
      .describe("Only when the signature holds."),
  })
  .meta({ id: "Inspection" });
export type Inspection = z.infer<typeof Inspection>;

/** Runs the guard's own checks, on the token alone. It starts no session and creates no user. */
export async function inspectToken(token: string, request: Request): Promise<Inspection> {
  const { checks: tokenChecks, signed } = await privy().verifier.inspect(token);
  // Anyone can write any DID into an unsigned token, so only a signed one earns a look at the account.
  const state = signed && (await readAccessState(proofOf(signed)));
  const checks = [...tokenChecks, ...(state ? stateChecks(state) : [])];
  const failed = checks.find((check) => !check.passed);
  const verdict = { valid: !failed, code: failed?.code ?? null, checks };
  if (!signed || !state) return { ...verdict, account: null };
  const [{ known, suspended }, { roles, scopes }] = [state, holdings(state)];
  const account = { id: signed.userDid, known, roles, scopes, suspended };
  if (state.admin_mode !== "locked") return { ...verdict, account };
  // The console asks this, so as to notice a lock without counting as a use of the session.
  const withCookie = await readAccessState(proofOf(signed, request));
  return {
    ...verdict,
    account: {
      ...account,
      locked: LOCKED_ADVICE,
      unlocked_here: withCookie.admin_mode !== "locked",
      scopes_here: holdings(withCookie).scopes,
    },
  };
}
