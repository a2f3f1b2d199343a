import { z } from "zod";
import { isDid } from "./did";

/** The building blocks of every input schema, so that each kind of value is understood in one way. */

export const MAX_LENGTH = { name: 200, description: 5000, url: 2048, other: 500 } as const;
export const MAX_INT = 2_147_483_647;

export function text(max: number = MAX_LENGTH.other): z.ZodString {
  return z
    .string()
    .trim()
    .refine((value) => !value.includes("\0"), "Must not contain a NUL character.")
    .refine((value) => value.isWellFormed(), "Holds half of an emoji or other character (a lone surrogate).")
    .refine((value) => value.length <= max || [...value].length <= max, `Must be at most ${max} characters.`)
    .meta({ maxLength: max });
}

export function requiredText(max: number): z.ZodString {
  return text(max).min(1, "Is required.").meta({ maxLength: max });
}

/** Optional text, which null clears just as "" does. */
export function clearable(schema: z.ZodType<string>): z.ZodOptional<z.ZodType<string>> {
  return z.preprocess((value) => value ?? "", schema).optional();
}

/** Forms and query strings send "" for a value that was left blank. */
export function blankAs<T extends z.ZodType>(fallback: unknown, schema: T): z.ZodType<z.output<T>> {
  return z.preprocess((value) => (typeof value === "string" && !value.trim() ? fallback : value), schema);
}

export function optional<T extends z.ZodType>(schema: T): z.ZodOptional<z.ZodType<z.output<T> | undefined>> {
  return blankAs(undefined, schema.optional()).optional();
}

const DECIMAL = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;

/** A number, or one written as text. Unlike `Number()`, it reads nothing into "", null or "0x10". */
export function numeric(schema: z.ZodNumber): z.ZodType<number> {
  return z.preprocess(
    (value) => (typeof value === "string" && DECIMAL.test(value) ? Number(value) : value),
    schema,
  );
}

export function integer(min: number, max: number): z.ZodType<number> {
  const error = `Must be a whole number from ${min} to ${max}.`;
  const schema = z.int({ error: ({ input }) => (input === undefined ? undefined : error) });
  return numeric(schema.min(min, error).max(max, error));
}

export const flag = z.preprocess(
  (value) => (value === "true" ? true : value === "false" ? false : value),
  z.boolean(),
);

export const serialId = integer(1, MAX_INT);

export const uuid = z
  .string()
  .trim()
  .toLowerCase()
  .regex(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/, "Must be a UUID.")
  .meta({ format: "uuid" });

export const did = z
  .string()
  .trim()
  .refine(isDid, "Must be a DID, like did:privy:abc123.")
  .meta({ example: "did:privy:cm0fictional0member0000001" });

export const email = text().regex(/^$|^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/, "Must be an email address.");

/** A web address, given https:// when it has no scheme. No other scheme gets in, so a link can't run a script. */
export const webUrl = z.preprocess(
  (value) => (typeof value === "string" && lacksScheme(value.trim()) ? `https://${value.trim()}` : value),
  text(MAX_LENGTH.url).refine(isBlankOrWebUrl, "Must be a web address, like https://example.org."),
);

function lacksScheme(value: string): boolean {
  return /^[^\s/:?#@.]+(\.[^\s/:?#@.]+)+(:\d+)?([/?#]|$)/.test(value);
}

function isBlankOrWebUrl(value: string): boolean {
  if (value === "") return true;
  const url = /^https?:\/\/[^\p{Cc}]+$/iu.test(value) ? URL.parse(value) : null;
  // A name before the host is how a link pretends to lead somewhere else.
  return url !== null && url.username === "" && url.password === "";
}

export const timestamp = z.iso.datetime();

const TYPE_NAMES: Record<string, string> = {
  string: "text",
  number: "a number",
  boolean: "true or false",
  array: "a list",
  object: "a JSON object",
};

/** Zod's messages, reworded to stand beside a field in a form. */
export const plainMessages: z.core.$ZodErrorMap = (issue) => {
  if (issue.code === "unrecognized_keys") return "Is not a known option.";
  if (issue.code !== "invalid_type" && issue.code !== "invalid_value") return undefined;
  if (issue.input === undefined) return "Is required.";
  if (issue.code === "invalid_value") return `Must be one of: ${issue.values.join(", ")}.`;
  return `Must be ${TYPE_NAMES[issue.expected] ?? issue.expected}.`;
};
