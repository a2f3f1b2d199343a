import { isScope, roleGrantedBy, type Scope } from "@/lib/auth/scopes";
import { SCOPE_WORDS } from "@/lib/platform/catalogue.gen";

export function wordsFor(scope: string): string {
  if (scope.startsWith("app:")) return `Use what this site’s own app opens with ${scope}`;
  const role = roleGrantedBy(scope);
  if (role) return `Grant and remove the ${role} role, while it has no scopes`;
  return new Map(Object.entries(SCOPE_WORDS)).get(scope) ?? `Use ${scope}, which this console doesn’t know`;
}

/** A list of scopes as a form holds it: those that are ticked, and the `app:` ones, which are typed. */
export interface ScopeValues {
  scopes: string[];
  app_scopes: string;
}

const wordsIn = (text: string): string[] => text.split(/[\s,]+/).filter(Boolean);

export function toValues(scopes: string[]): ScopeValues {
  return {
    scopes: scopes.filter((scope) => !scope.startsWith("app:")).sort(),
    app_scopes: scopes.filter((scope) => scope.startsWith("app:")).join(" "),
  };
}

export function toScopes({ scopes, app_scopes }: ScopeValues): Scope[] {
  return [...new Set([...scopes, ...wordsIn(app_scopes)])] as Scope[];
}

/** The API would accept any scope that is typed here, `admin` included. */
export function checkAppScopes(text: string): string | true {
  const wrong = wordsIn(text).find((word) => !word.startsWith("app:") || !isScope(word));
  return !wrong || `“${wrong}” must be app: and then 1 to 60 of a-z, 0-9, _, ., : and -.`;
}
