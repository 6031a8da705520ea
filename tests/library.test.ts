import { readFileSync } from "node:fs";
import { format } from "node:util";
import { build } from "esbuild";
import { expect, test } from "vitest";
import * as library from "@/lib/index";

test("the library loads no package but zod", async () => {
  const { metafile } = await build({
    entryPoints: ["lib/index.ts"],
    bundle: true,
    packages: "external",
    format: "esm",
    metafile: true,
    write: false,
  });
  const imports = Object.values(metafile.outputs).flatMap((output) => output.imports);
  expect(new Set(imports.map(({ path }) => path))).toEqual(new Set(["zod"]));
});

const reference = readFileSync("docs/library.md", "utf8");

test("its reference names all that it exports", () => {
  expect(Object.keys(library).filter((name) => !reference.includes(name))).toEqual([]);
});

test("the examples in its reference print what they say", () => {
  const examples = [...reference.matchAll(/```js\n(.*?)```/gs)].map(([, code]) => code).join("");
  const promised = [...examples.matchAll(/^console\.log.*; \/\/ (.*)$/gm)].map(([, text]) => text);
  const printed = [];
  const run = new Function(
    "library",
    "console",
    examples.replace(/import (\{.*?\}) from "clickplan"/gs, "const $1 = library"),
  );
  run(library, { log: (...values) => printed.push(format(...values)) });
  expect(promised.length).toBeGreaterThan(0);
  expect(printed).toEqual(promised);
});
