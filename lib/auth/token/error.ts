export type TokenErrorCode =
  | "token_missing"
  | "token_malformed"
  | "token_algorithm"
  | "token_signature"
  | "token_expired"
  | "token_not_yet_valid"
  | "token_issuer"
  | "token_audience"
  | "token_claims"
  | "token_type";

/** What one check expected and found. It never holds the token, so it is safe to log. */
export interface CheckResult<Code extends string = TokenErrorCode> {
  name: string;
  passed: boolean;
  /** The refusal that a failure of this check causes. */
  code: Code;
  expected: string;
  found: string;
  /** Null when the check passed. */
  fix: string | null;
}

export function explain({ expected, found, fix }: CheckResult<string>): string {
  return `Expected ${expected}, but found ${found}. ${fix}`;
}

/** A token was refused. `code` is stable; the message says why and what to do. */
export class TokenError extends Error {
  override name = "TokenError";
  readonly code: TokenErrorCode;

  constructor(readonly check: CheckResult) {
    super(explain(check));
    this.code = check.code;
  }
}
