import { FEATURE_ERRORS } from "./catalogue.gen";

/** Every error that the API can answer with, and its status. A code is a promise: add, but never rename. */
export const PROBLEM_STATUS = {
  invalid_json: 400,
  invalid_input: 400,

  // SFLUV's clients expect 403 for every failure of authentication or permission, never 401.
  token_missing: 403,
  token_malformed: 403,
  token_algorithm: 403,
  token_signature: 403,
  token_expired: 403,
  token_not_yet_valid: 403,
  token_issuer: 403,
  token_audience: 403,
  token_claims: 403,
  token_type: 403,
  session_revoked: 403,
  session_expired: 403,
  sign_in_again: 403,
  account_suspended: 403,
  admin_required: 403,
  passkey_required: 403,
  role_required: 403,
  admin_key_invalid: 403,
  scope_required: 403,
  origin_not_allowed: 403,

  not_found: 404,
  method_not_allowed: 405,
  body_timeout: 408,
  plan_changed: 409,
  body_too_large: 413,
  import_too_large: 413,
  import_unreadable: 422,
  rate_limited: 429,
  internal_error: 500,
  database_unavailable: 503,
  database_full: 503,
  keys_unavailable: 503,
  import_busy: 503,
  ...FEATURE_ERRORS,
} as const;

export type ProblemCode = keyof typeof PROBLEM_STATUS;

export interface FieldError {
  field: string;
  message: string;
}

interface ProblemOptions {
  /** More members for the response body, such as `errors`. */
  members?: Record<string, unknown>;
  headers?: Record<string, string>;
  /** For the log and the rate limit only: the user who was refused. */
  user?: string;
  /** For the log only: the fault behind a 5xx. */
  cause?: unknown;
}

/** A failure that the caller is told about. Its message is the `detail`, and says what to do. */
export class Problem extends Error {
  override name = "Problem";
  readonly status: number;

  constructor(
    readonly code: ProblemCode,
    detail: string,
    readonly options: ProblemOptions = {},
  ) {
    super(detail);
    this.status = PROBLEM_STATUS[code];
  }
}

const ERRORS_IN_DETAIL = 3;
const ERRORS_IN_LIST = 50;

export function invalidInput(errors: FieldError[]): Problem {
  const detail = errors.slice(0, ERRORS_IN_DETAIL).map(({ field, message }) => `${field}: ${message}`);
  return new Problem("invalid_input", detail.join(" "), {
    members: { errors: errors.slice(0, ERRORS_IN_LIST) },
  });
}

export function notFound(what: string): Problem {
  return new Problem("not_found", `There is no such ${what}. Check its ID.`);
}

export function rateLimited(reason: string, waitSeconds: number): Problem {
  return new Problem("rate_limited", `${reason} Try again in ${waitSeconds} s.`, {
    headers: { "retry-after": String(waitSeconds) },
  });
}
