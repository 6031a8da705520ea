import js from "@eslint/js";
import next from "@next/eslint-plugin-next";
import a11y from "eslint-plugin-jsx-a11y";
import hooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import ts from "typescript-eslint";

// The directions of imports are checked by .dependency-cruiser.js.
export default defineConfig(
  globalIgnores([
    ".next",
    "dist",
    "next-env.d.ts",
    "lib/server/db/generated",
    "playwright-report",
    "test-results",
  ]),
  js.configs.recommended,
  ts.configs.strict,
  {
    files: ["**/*.js"],
    languageOptions: {
      globals: { process: "readonly", console: "readonly", URL: "readonly", fetch: "readonly" },
    },
  },
  {
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
    },
  },
  {
    files: ["**/*.{ts,tsx}"],
    ignores: ["tests/**"],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-floating-promises": "error",
      "@typescript-eslint/await-thenable": "error",
    },
  },
  {
    files: ["{app,components}/**/*.{ts,tsx}"],
    extends: [
      hooks.configs.flat.recommended,
      a11y.flatConfigs.recommended,
      next.configs.recommended,
    ],
  },
);
