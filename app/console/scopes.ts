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

/** Applies what one admin added and removed to the list that another has saved meanwhile. */
function mergeLists(began: string[], ours: string[], theirs: string[]): string[] {
  const kept = theirs.filter((scope) => ours.includes(scope) || !began.includes(scope));
  return [...new Set([...kept, ...ours.filter((scope) => !began.includes(scope))])];
}

/** Merging scope by scope keeps an older page from giving back one that was removed. */
export const MERGE_SCOPES = {
  scopes: (began: string[], ours: string[], theirs: string[]): string[] =>
    mergeLists(began, ours, theirs).sort(),
  app_scopes: (began: string, ours: string, theirs: string): string =>
    mergeLists(wordsIn(began), wordsIn(ours), wordsIn(theirs)).join(" "),
};

/** The API would accept any scope that is typed here, `admin` included. */
export function checkAppScopes(text: string): string | true {
  const wrong = wordsIn(text).find((word) => !word.startsWith("app:") || !isScope(word));
  return !wrong || `“${wrong}” must be app: and then 1 to 60 of a-z, 0-9, _, ., : and -.`;
}
