import { hash, randomBytes, timingSafeEqual } from "node:crypto";

const PREFIX = "sfluv_";
const SECRET_BYTES = 32;
const SHOWN_CHARACTERS = PREFIX.length + 6;

export interface KeySecret {
  secret: string;
  hash: string;
  /** The start of the secret, enough to recognise it in a list. */
  prefix: string;
}

export function newSecret(): KeySecret {
  const secret = PREFIX + randomBytes(SECRET_BYTES).toString("base64url");
  return { secret, hash: hashSecret(secret), prefix: secret.slice(0, SHOWN_CHARACTERS) };
}

/** A fast hash is enough for 256 random bits. Looking a key up by its hash also leaks nothing through timing. */
export function hashSecret(secret: string): string {
  return hash("sha256", secret, "hex");
}

/** Hashing first gives both sides one length, so the time taken says nothing about the key. */
export function isSameSecret(sent: string, expected: string | undefined): boolean {
  if (expected === undefined) return false;
  return timingSafeEqual(hash("sha256", sent, "buffer"), hash("sha256", expected, "buffer"));
}
