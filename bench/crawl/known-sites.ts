import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { crawl } from "@/lib/crawl/crawl";
import { solveParsed } from "@/lib/solver/solve";

/** A built site as NAME.tar.gz, with its menus in NAME.json, in a folder that has the scorer too. */
export interface KnownSite {
  name: string;
  folder: string;
}

export function knownSites(folder: string): KnownSite[] {
  return readdirSync(folder).flatMap((file) =>
    file.endsWith(".tar.gz") ? { name: file.replace(".tar.gz", ""), folder } : [],
  );
}

/** Unpacks a site into `scratch`, crawls it there, and scores the menus that it learns. */
export async function scoreSite(
  { name, folder }: KnownSite,
  scratch: string,
): Promise<{ make: string; pages: number; f1: number; labels: number }> {
  const { rows, score } = await import(
    /* @vite-ignore */ pathToFileURL(path.join(folder, "score.mjs")).href
  );
  const { site, make, menu } = JSON.parse(readFileSync(path.join(folder, `${name}.json`), "utf8"));
  execFileSync("tar", ["-xzf", path.join(folder, `${name}.tar.gz`), "-C", scratch]);
  const { plan, report } = await crawl(path.join(scratch, name), { site: site ?? undefined });
  const { tree } = solveParsed({ ...plan, settings: { ...plan.settings, maxChanges: 0 } });
  return { make, pages: report.pages, ...score(rows(menu), rows(tree.children)) };
}
