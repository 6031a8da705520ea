import js from "@eslint/js";
import next from "@next/eslint-plugin-next";
import a11y from "eslint-plugin-jsx-a11y";
import hooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import ts from "typescript-eslint";

const FRAMEWORK = ["react", "react-dom", "next", "next/*", "@/app/*", "@/components/*", "@/cli/*"];
const STORAGE = ["@prisma/*", "@/lib/server/*"];

/** Holds imports to one direction: see docs/architecture.md. */
function forbid(files, group) {
  const patterns = [{ group, message: "Imports run one way: see docs/architecture.md." }];
  return { files, rules: { "no-restricted-imports": ["error", { patterns }] } };
}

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
  forbid(["lib/**"], [...FRAMEWORK, ...STORAGE]),
  forbid(["lib/server/**"], FRAMEWORK),
  forbid(
    ["lib/{plan,solver}/**"],
    [...FRAMEWORK, ...STORAGE, "node:*", "@/lib/analysis/*", "@/lib/import/*", "@/lib/export/*"],
  ),
  forbid(["{app,components}/**"], ["@prisma/*", "@/lib/server/db/*", "@/cli/*"]),
);
