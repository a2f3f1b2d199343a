export declare class KeysUnavailableError extends Error {
name: string;
}
type TokenErrorCode = "token_missing" | "token_malformed" | "token_algorithm" | "token_signature" | "token_expired" | "token_not_yet_valid" | "token_issuer" | "token_audience" | "token_claims" | "token_type";
interface CheckResult<Code extends string = TokenErrorCode> {
name: string;
passed: boolean;
code: Code;
expected: string;
found: string;
fix: string | null;
}
export declare class TokenError extends Error {
readonly check: CheckResult;
name: string;
readonly code: TokenErrorCode;
constructor(check: CheckResult);
}
type JsonObject = Record<string, unknown>;
interface VerifiedToken {
userDid: string;
sessionId: string | undefined;
issuedAt: number;
expiresAt: number;
claims: Readonly<JsonObject>;
signedContent: string;
}
export declare class AccessError extends Error {
#private;
readonly name = "AccessError";
readonly status: number;
readonly code: string;
readonly headers: Record<string, string>;
constructor(status: number, code: string, detail: string, options?: { cause?: unknown; requestId?: string; retryAfter?: string | null; });
toJSON(): { type: string; status: number; code: string; detail: string; request_id?: string; };
getResponse(): Response;
}
type NodeHeaders = Record<string, string | string[] | undefined>;
type TokenSource = Request | Pick<Headers, "get"> | {
headers: NodeHeaders;
headersDistinct?: NodeHeaders;
} | string | null | undefined;
export interface GuardedUser {
userDid: string;
roles: string[];
}
export interface GuardOptions {
url: string | undefined;
timeoutMs?: number;
}
export interface AccessRule {
roles?: readonly string[];
}
export interface Guard {
check(source: TokenSource, rule?: AccessRule): Promise<GuardedUser>;
protect<R extends Request, Rest extends unknown[]>(rule: AccessRule, handler: (request: R, user: GuardedUser, ...rest: Rest) => Response | Promise<Response>): (request: R, ...rest: Rest) => Promise<Response>;
}
export declare function createGuard({ url, timeoutMs }: GuardOptions): Guard;
export interface VerifierOptions {
appId: string;
verificationKey?: string;
jwksUrl?: string;
}
export type AccessToken = Omit<VerifiedToken, "signedContent">;
export interface Verifier {
verify(token: string | null | undefined): Promise<AccessToken>;
}
export declare function createVerifier(options: VerifierOptions): Verifier;
export {};
