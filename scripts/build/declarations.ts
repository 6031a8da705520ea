import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { filesIn, run } from "../run.js";

const FOLDER = "dist/types";

/** The library's types, with imports that resolve in any project: relative, and with an ending. */
export function buildDeclarations(): void {
  run("node_modules/typescript/bin/tsc", ["--project", "tsconfig.library.json"]);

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
