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
    // The rule above does not see import().
    "no-restricted-syntax": [
      "error",
      { selector: String.raw`ImportExpression[source.value=/(^|\W)(cli|sandbox)(\W|$)/]`, message },
    ],
  },
});
const tooling = ["**/sandbox", "**/sandbox/*", "**/cli/*"];

export default defineConfig(
  globalIgnores([
    "**/.next",
    "dist",
    "e2e/released",
    ".sfluv",
    "lib/db/generated",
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
    ["app/api/**", "lib/**"],
    [...tooling, "@/server/*", "next", "next/*"],
    "API code uses web-standard Request and Response only, and never the sandbox, the command or the host.",
  ),
  prettier,
);
