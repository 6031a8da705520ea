import { readFileSync } from "node:fs";
import { format } from "node:util";
import { build } from "esbuild";
import { expect, test } from "vitest";
import * as library from "@/lib/index";

async function packagesOf(entryPoint) {
  const { metafile } = await build({
    entryPoints: [entryPoint],
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    metafile: true,
    write: false,
  });
  const imports = Object.values(metafile.outputs).flatMap((output) => output.imports);
  return [...new Set(imports.map(({ path }) => path))];
}

test("in a browser the library loads no package but zod", async () => {
  expect(await packagesOf("lib/core.ts")).toEqual(["zod"]);
});

test("in Node it loads neither the framework nor the database", async () => {
  const packages = await packagesOf("lib/index.ts");
  expect(packages.filter((name) => /next|react|prisma|sql|^pg/.test(name))).toEqual([]);
});

test("a misspelt field gets one warning, which names its first page", () => {
  const warnings = [];
  const pages = [{ path: "/" }, { path: "/a", limt: 1 }, { path: "/b", limt: 2 }];
  library.solve({ pages }, { onWarning: (message) => warnings.push(message) });
  expect(warnings).toEqual(['Page 2 (/a): the field "limt" is unknown, and was passed over.']);
});

const reference = readFileSync("docs/library.md", "utf8");

test("its reference names all that it exports", () => {
  // Only as code and as a whole name: "compare" and "review" are also words of its sentences.
  const prose = reference.replace(/```.*?```/gs, "");
  const code = Array.from(prose.matchAll(/`([^`]+)`/g), ([, text]) => text).join(" ");
  const named = new Set(code.match(/(?<![.\w"])\w+/g));
  expect(Object.keys(library).filter((name) => !named.has(name))).toEqual([]);
});

test("the examples in its reference print what they say", async () => {
  const examples = [...reference.matchAll(/```js\n(.*?)```/gs)].map(([, code]) => code).join("");
  const promised = [...examples.matchAll(/^console\.log.*; \/\/ (.*)$/gm)].map(([, text]) => text);
  const printed = [];
  const run = new (async () => {}).constructor(
    "library",
    "console",
    examples.replace(/import (\{.*?\}) from "clickplan"/gs, "const $1 = library"),
  );
  await run(library, { log: (...values) => printed.push(format(...values)) });
  expect(promised.length).toBeGreaterThan(0);
  expect(printed).toEqual(promised);
});
