/** An `app:` scope opens only the adopter's own routes, so the console has nothing for it. */
export function usesConsole({ scopes }: { scopes: string[] }): boolean {
  return scopes.some((scope) => !scope.startsWith("app:"));
}
