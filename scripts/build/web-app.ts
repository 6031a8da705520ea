import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { filesIn, run, whenChanged } from "../run.js";
import { SOURCES } from "./bundles";

const LINKS = ".next/node_modules";

export async function buildWebApp(): Promise<void> {
  const inputs = [...SOURCES, "app", "components", "next.config.js", "postcss.config.js"];
  await whenChanged(
    { name: "Building the app, which takes about a minute", stamp: ".next/.stamp", inputs },
    () => {
      run("node_modules/next/dist/bin/next", ["build"]);
      importPackagesByName();
    },
  );
}

/**
 * Turbopack imports each package that it does not bundle through a link, such as
 * .next/node_modules/pg-587764f78a6c7a9c. `npm pack` drops links, so the real names go back in.
 */
function importPackagesByName(): void {
  const linked = readdirSync(LINKS).flatMap((name) =>
    name.startsWith("@")
      ? readdirSync(`${LINKS}/${name}`).map((inner) => `${name}/${inner}`)
      : name,
  );
  for (const file of filesIn(".next/server").filter((name) => name.endsWith(".js"))) {
    let code = readFileSync(file, "utf8");
    for (const link of linked) code = code.replaceAll(link, link.replace(/-[0-9a-f]{16}$/, ""));
    writeFileSync(file, code);
  }
  rmSync(LINKS, { recursive: true });
}
