import { tryImport, type Imported } from "@/lib/import/import-files";
import type { ImportFile } from "@/lib/import/reading/options";
import { suggest } from "@/lib/import/suggest/suggest";
import { InputError } from "@/lib/plan/errors";
import { settingsSchema, type Plan } from "@/lib/plan/schema";
import { countOf } from "@/lib/plan/words";
import { REMEDIES, type FileFlags } from "./file-flags";
import { describeImport } from "../output/import-notes";
import type { PlanFlags } from "./plan-flags";
import { readInput } from "./read-input";
import { note, oneLine } from "../output/terminal";

const GUESSED =
  "No file has the site's menus, so the advice is for a guess at them, made from the folders. For advice on the real menus, crawl the site and give that plan too.";

/**
 * Reads files into one plan, says on standard error what it understood, and applies the flags that
 * override the plan. `inFull` lists every skipped row, not just the first few.
 */
export async function loadPlan(
  paths: string[],
  flags: PlanFlags,
  { inFull = false } = {},
): Promise<Plan> {
  const imported = await importPaths(paths, flags, { inFull });
  const overrides = Object.entries(flags).filter(([name]) => name in settingsSchema.shape);
  const override = (plan: Plan): Plan => ({
    ...plan,
    settings: { ...plan.settings, ...Object.fromEntries(overrides) },
  });
  // The suggestions depend on the widths, and a flag has the last word on the layout.
  const plan = flags.suggest
    ? override(withSuggestions(override(imported.plan), !imported.hasOrder))
    : override(imported.plan);
  if (flags.suggest) {
    const { layout, homeWidth, stretch, grouping, makeRoom, worthwhile, footerClicks } =
      plan.settings;
    const own =
      layout === "improve"
        ? `--home-width ${homeWidth} --make-room ${makeRoom} --${worthwhile ? "" : "no-"}worthwhile`
        : `--stretch ${stretch} --grouping ${grouping}`;
    note(`Starting settings: --layout ${layout} ${own} --footer-clicks ${footerClicks}`);
  }
  if (plan.settings.layout === "improve" && !imported.hasOrder && !imported.hasMenus) note(GUESSED);
  noteRequiredWithoutLimit(plan);
  return plan;
}

/** Reads files into one plan, or `into` one, and says on standard error what it understood. */
export async function importPaths(
  paths: string[],
  flags: FileFlags,
  { inFull = false, into }: { inFull?: boolean; into?: Plan } = {},
): Promise<Imported> {
  const files: ImportFile[] = [];
  for (const path of paths) files.push(await readInput(path));

  const imported = await tryImport(files, {
    ...flags,
    into,
    sheet: flags.sheet ?? flags.menu,
    columns: flags.column,
  });
  if ("error" in imported) {
    const remedy = REMEDIES[imported.error.field ?? ""];
    throw remedy ? new InputError(`${imported.error.message}\n${remedy}.`) : imported.error;
  }
  const lines = describeImport(imported, { inFull, keepEntries: flags.keepEntries });
  if (lines.length > 0) note(lines.join("\n"));
  return imported;
}

function withSuggestions(imported: Plan, reorder: boolean): Plan {
  const { plan, suggestions } = suggest(imported, { reorder });
  const lines = suggestions.map(({ place, reason }) => oneLine(`  ${place}: ${reason}`));
  note(
    lines.length > 0
      ? ["Suggested places, all applied:", ...lines].join("\n")
      : "No places to suggest.",
  );
  return plan;
}

/** Exit code 0 would otherwise suggest that such a page got what was asked for it. */
function noteRequiredWithoutLimit({ pages, settings }: Plan): void {
  if (settings.defaultLimit !== undefined) return;
  const idle = pages.filter(({ required, limit }) => required && limit === undefined);
  if (idle.length === 0) return;
  note(
    `"Required" does nothing without a limit: ${countOf(idle.length, "page")} (such as ${oneLine(idle[0].path)}).`,
  );
}
