import { InvalidArgumentError, Option } from "commander";
import { isScope, SCOPES } from "@/lib/auth/scopes";
import { SCOPE_WORDS } from "@/lib/platform/catalogue.gen";
import { aligned } from "../output";

const WORDS = {
  "grant:ROLE": "Grant and remove that one role, while it has no scopes",
  "app:NAME": "Whatever your own routes that ask for it allow",
  ...SCOPE_WORDS,
};

/** The end of a command's help. Only a key can have `admin`. */
export function scopeHelp(holder: "key" | "role"): string {
  const listed = Object.entries(WORDS).filter(([scope]) => holder === "key" || scope !== "admin");
  return `\nScopes:\n${aligned(listed.map(([scope, words]) => [`  ${scope}`, words]))}`;
}

export function scopeOption(description: string): Option {
  // What came earlier is false after --no-scope.
  return new Option("--scope <scopes...>", description).argParser((scope, earlier?: string[] | false) => {
    if (isScope(scope)) return [...(earlier || []), scope];
    throw new InvalidArgumentError(
      `Allowed choices are ${SCOPES.join(", ")}, grant:ROLE for a role other than admin, ` +
        "and app:NAME, where NAME is 1 to 60 of a-z, 0-9, _, ., : and -.",
    );
  });
}
