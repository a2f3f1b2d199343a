import { type CheckResult, TokenError, type TokenErrorCode } from "./error";

export type JsonObject = Record<string, unknown>;

/** Nothing here can be trusted until the signature has been checked. */
export interface DecodedToken {
  header: JsonObject;
  claims: JsonObject;
}

const MAX_TOKEN_LENGTH = 8 * 1024;
const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

export const WELL_FORMED: CheckResult = {
  name: "format",
  passed: true,
  code: "token_malformed",
  expected: "a JWT of at most 8 KiB, in three base64url parts",
  found: "a well-formed JWT",
  fix: null,
};

/** The token in a header's value, or undefined when a client sent its word for having none. */
export function tokenIn(value: string | null | undefined): string | undefined {
  const token = value?.trim().replace(/^bearer(\s+|$)/i, "");
  return !token || token === "null" || token === "undefined" ? undefined : token;
}

export function requireToken(value: string | null | undefined): string {
  const token = tokenIn(value);
  if (token === undefined) throw unreadable("no token", "token_missing");
  return token;
}

export function decodeToken(token: string): DecodedToken {
  if (token.length > MAX_TOKEN_LENGTH) throw unreadable(`${token.length} characters`);
  if (/^["']/.test(token)) throw unreadable("quotes around it");
  const parts = token.split(".");
  if (parts.length !== 3) throw unreadable(parts.length === 1 ? "no dots" : `${parts.length} parts`);

  const [header, claims, signature] = parts as [string, string, string];
  const decoded = { header: decodeObject(header, "header"), claims: decodeObject(claims, "payload") };
  decodeBytes(signature, "signature");
  // An extension could change what the signature covers, and we implement none.
  if ("crit" in decoded.header) throw unreadable("a critical header extension");
  return decoded;
}

function decodeBytes(part: string, name: string): Buffer {
  const bytes = Buffer.from(part, "base64url");
  // Decoders skip stray characters and spare bits, which would give one token many spellings.
  if (bytes.toString("base64url") !== part) throw unreadable(`a ${name} that is not base64url`);
  return bytes;
}

function decodeObject(part: string, name: string): JsonObject {
  const value = parseJson(decodeBytes(part, name));
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return value as JsonObject;
  throw unreadable(`a ${name} that is not a JSON object`);
}

function parseJson(bytes: Buffer): unknown {
  try {
    return JSON.parse(utf8.decode(bytes));
  } catch {
    return undefined;
  }
}

function unreadable(found: string, code: TokenErrorCode = "token_malformed"): TokenError {
  const fix = "Send the whole value of Privy's getAccessToken(), with nothing added.";
  return new TokenError({ ...WELL_FORMED, passed: false, code, found, fix });
}
