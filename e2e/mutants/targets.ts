/** What is mutated, and the tests that must notice, quickest first. A glob that matches nothing fails the run. */
export const TARGETS = {
  verifier: {
    sources: ["lib/**/verifier.ts", "lib/**/token-checks.ts", "lib/**/token-format.ts"],
    tests: ["lib/**/verifier.test.ts", "lib/**/verifier-forgery.test.ts"],
  },
  guard: {
    sources: [
      "lib/auth/**/guard.ts",
      "lib/auth/**/access.ts",
      "lib/auth/**/access-lock.ts",
      "lib/auth/**/caller.ts",
      "lib/auth/**/credentials.ts",
      "lib/auth/**/key-secret.ts",
      "lib/auth/**/key-standing.ts",
      "lib/auth/**/roles.ts",
      "lib/auth/**/scopes.ts",
      "lib/auth/**/session-limits.ts",
      "lib/auth/**/standing.ts",
      "lib/auth/**/unlock-cookie.ts",
    ],
    tests: ["e2e/fast/**/guard.test.ts"],
  },
};
