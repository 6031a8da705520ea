import js from "@eslint/js";
import next from "@next/eslint-plugin-next";
import a11y from "eslint-plugin-jsx-a11y";
import hooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import ts from "typescript-eslint";

const FRONTS = ["app", "components", "cli"];
const LIB = ["plan", "solver", "analysis", "import", "export", "editing", "server"];
const FRAMEWORK = ["react", "react-dom", "next"];
const DATABASE = ["@prisma", "libsql", "pg"];

/** Holds imports to the table in docs/architecture.md, whether their paths are relative or not. */
function forbid(files, { folders, packages }) {
  const patterns = [
    `^(@|\\.\\.?)/(.*/)?(${folders.join("|")})/`,
    `^(${packages.join("|")})([/:]|$)`,
  ].map((regex) => ({ regex, message: "Imports run one way: see docs/architecture.md." }));
  return { files: [files], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

/** A folder of lib/ that knows no framework or database, and of lib/ only the folders it `uses`. */
function layer(name, uses, { mayUseNode = false } = {}) {
  return forbid(`lib/${name}/**`, {
    folders: [...FRONTS, ...LIB.filter((other) => other !== name && !uses.includes(other))],
    packages: [...FRAMEWORK, ...DATABASE, ...(mayUseNode ? [] : ["node"])],
  });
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
  layer("plan", []),
  layer("solver", ["plan"]),
  layer("analysis", ["plan", "solver"]),
  layer("import", ["plan"], { mayUseNode: true }),
  layer("export", ["plan", "analysis"], { mayUseNode: true }),
  layer("editing", ["plan"]),
  forbid("lib/index.ts", { folders: [...FRONTS, "server"], packages: [...FRAMEWORK, ...DATABASE] }),
  forbid("lib/server/**", { folders: FRONTS, packages: FRAMEWORK }),
  forbid("{app,components}/**", { folders: ["cli", "server/db"], packages: DATABASE }),
  forbid("cli/**", { folders: ["app", "components"], packages: DATABASE }),
);
