/** What is mutated, and the tests that must notice, quickest first. A glob that matches nothing fails the run. */
export const TARGETS = {
  verifier: {
    sources: ["lib/auth/token/{verifier,checks,format}.ts", "lib/platform/did.ts"],
    tests: ["lib/**/verifier.test.ts", "lib/**/verifier-forgery.test.ts"],
  },
  guard: {
    sources: [
      "lib/auth/{guard,access,access-lock,caller,permissions,roles}.ts",
      "lib/auth/api-key/{secret,state}.ts",
      "lib/auth/session/{state,limits,unlock-cookie}.ts",
      "lib/auth/token/from-request.ts",
    ],
    tests: ["e2e/fast/**/guard.test.ts"],
  },
};
