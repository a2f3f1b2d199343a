/**
 * What is mutated, and the tests that must notice, quickest first. `only` narrows a part to the functions and constants
 * that it names. A mutant belongs to the first part that has it. A glob or a name that matches nothing fails the run.
 */
export const TARGETS = {
  verifier: {
    sources: ["lib/auth/token/{verifier,checks,format}.ts", "lib/platform/did.ts"],
    tests: ["lib/**/verifier.test.ts", "lib/**/verifier-forgery.test.ts"],
  },
  scopes: {
    sources: [
      "lib/auth/{scopes,permissions,access}.ts",
      "lib/accounts/roles/{roles,grant-scopes}.ts",
      "lib/accounts/users/{administer,roles}.ts",
      "app/api/auth/check/route.ts",
    ],
    only: [
      ...["roleGrantedBy", "isScope", "scopesIncluding", "hasScope"],
      ...["requireRightToGrantAny", "requireRightToGrant", "requireRightToChangeRolesOf"],
      ...["userOrKeyIfAsked", "passkeyOwner", "granter", "run"],
      ...["requireRevision", "requireAllowed", "requireGrantedRolesExist", "requireNothingGrants"],
      ...["setRole", "requireNotDeleted", "shownTo", "signOutEverywhere"],
    ],
    tests: ["e2e/fast/**/scope-decisions.test.ts"],
  },
  guard: {
    sources: [
      "lib/auth/{guard,access,access-lock,caller,permissions,roles,scopes}.ts",
      "lib/auth/api-key/{secret,state}.ts",
      "lib/auth/session/{state,limits,unlock-cookie}.ts",
      "lib/auth/token/from-request.ts",
    ],
    tests: ["e2e/fast/**/guard.test.ts", "e2e/fast/**/scope-decisions.test.ts"],
  },
};
