import { readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { filesIn, run, whenChanged } from "../run.js";
import { SOURCES } from "./bundles";

const FOLDER = "dist/types";

/** The library's types. */
export async function buildDeclarations(): Promise<void> {
  await whenChanged(
    { name: "Building the library's types", stamp: `${FOLDER}/.stamp`, inputs: SOURCES },
    () => {
      rmSync(FOLDER, { recursive: true, force: true });
      run("node_modules/typescript/bin/tsc", ["--project", "tsconfig.library.json"]);
      makeImportsPortable();
    },
  );
}

/** Only an import that is relative, and has an ending, resolves in every project. */
function makeImportsPortable(): void {
  for (const file of filesIn(FOLDER)) {
    const resolve = (module: string): string => {
      if (module.startsWith(".")) return module;
      const relative = path.relative(path.dirname(file), module.replace("@/lib", FOLDER));
      return `./${relative.replaceAll(path.sep, "/")}`;
    };
    const types = readFileSync(file, "utf8").replace(
      /(?<=from "|import\(")(\.|@\/)[^"]+/g,
      (module) => `${resolve(module)}.js`,
    );
    writeFileSync(file, types);
  }
}
