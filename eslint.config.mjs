import js from "@eslint/js";
import prettier from "eslint-config-prettier";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

const tests = ["e2e/**", "**/*.test.ts"];

/** Keeps the layers one-way; docs/architecture.md gives the reasons. */
const forbidImports = (files, group, message) => ({
  files,
  ignores: tests,
  rules: {
    "no-restricted-imports": ["error", { patterns: [{ group, message }] }],
    // The rule above does not see import(), which lib uses only for packages.
    "no-restricted-syntax": [
      "error",
      {
        selector: String.raw`ImportExpression[source.value=/${files[0].startsWith("lib/") ? "^(\\.|@\\W)|" : ""}(^|\W)(cli|sandbox)(\W|$)/]`,
        message,
      },
    ],
  },
});
const tooling = ["**/sandbox", "**/sandbox/*", "**/cli/*"];
const notApiCode = [...tooling, "@/server/*", "@/app/*", "@/components/*", "next", "next/*"];

/** Each folder of lib imports only those before it. */
const FLOORS = ["platform", "auth", "http", "accounts", "community", "compose", "client"];
const floors = FLOORS.map((floor, n) =>
  forbidImports(
    [`lib/${floor}/**`],
    [...notApiCode, ...FLOORS.slice(n + 1).flatMap((later) => [`@/lib/${later}/*`, `../**/${later}/*`])],
    `lib/${floor} imports only ${FLOORS.slice(0, n + 1).join(", ")}, and never Next, the pages, the host, the sandbox or the command.`,
  ),
);

export default defineConfig(
  globalIgnores([
    "**/.next",
    "dist",
    "e2e/released",
    ".sfluv",
    "lib/platform/db/generated",
    "public/vendor",
    "**/next-env.d.ts",
    "test-results",
  ]),
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["**/*.ts", "**/*.tsx"],
    ignores: tests,
    // One program for all files. With projectService, linting takes a third longer.
    languageOptions: { parserOptions: { project: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/no-floating-promises": "error",
      "@typescript-eslint/await-thenable": "error",
      eqeqeq: "error",
    },
  },
  { files: ["**/*.tsx"], ...reactHooks.configs.flat.recommended },
  // Playwright reads a fixture's dependencies from its destructured argument, which may be empty.
  { files: tests, rules: { "no-empty-pattern": ["error", { allowObjectPatternsAsParameters: true }] } },
  forbidImports(["server/**", "*.ts"], tooling, "The host never imports the sandbox or the command."),
  forbidImports(
    ["app/**", "components/**"],
    [...tooling, "@/server/*"],
    "The pages never import the sandbox, the command or the host.",
  ),
  forbidImports(
    ["app/api/**"],
    notApiCode,
    "API code uses web-standard Request and Response only, and never the sandbox, the command or the host.",
  ),
  floors,
  prettier,
);
