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
