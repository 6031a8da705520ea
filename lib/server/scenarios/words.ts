import { describeDecision } from "@/lib/analysis/decisions/words";
import { settingWordsFor } from "@/lib/analysis/figures/settings-words";
import { pathsOf, subjectOf, type Decision } from "@/lib/plan/decisions";
import { titleFromPath } from "@/lib/plan/titles";
import { pageKey } from "@/lib/plan/urls";
import { formatNumber } from "@/lib/plan/words";
import { selectPages } from "@/lib/server/db/bulk-reads";
import type { PageRow, ProjectRow, Transaction } from "@/lib/server/db/client";
import { lookupKey } from "@/lib/server/pages/lookup-key";
import { titleOfRow } from "@/lib/server/pages/rows";
import { withCurrentPaths } from "./decisions";
import type { PageOverride, ScenarioEdit, StoredDecision } from "./schema";
import type { ScenarioState } from "./state";

interface Difference {
  before: ScenarioState;
  after: ScenarioState;
  /** What leads back from `after` to `before`. */
  undo: ScenarioEdit;
}

/** A line for each thing that a write did to a scenario: "Main menu: 8 entries → 9 entries". */
export async function describeEdit(
  tx: Transaction,
  project: ProjectRow,
  difference: Difference,
): Promise<string[]> {
  const { before, after, undo } = difference;
  const lines = describeControls(difference);
  for (const [id, weight] of Object.entries(undo.change.weights ?? {})) {
    const { name } = await tx.owner.findUniqueOrThrow({ where: { id } });
    lines.push(`Weight of ${name}: ${weight} → ${after.weights[id] ?? 1}`);
  }
  const among = undo.overrides.map(({ pageId }) => pageId);
  for (const page of await selectPages(tx, project.id, { by: "id", among })) {
    const [was, is] = [before, after].map(({ overrides }) => overrideWords(overrides.get(page.id)));
    lines.push(`Override of ${nameOf(page)}: ${was} → ${is}`);
  }
  return [...lines, ...(await describeDecided(tx, project, difference))];
}

function describeControls({ before, after }: Difference): string[] {
  const isSameLayout = before.settings.layout === after.settings.layout;
  // Another layout brings its own settings into play, though nobody has touched them.
  const inPlay = (label: string): boolean =>
    [before, after].every(({ settings }) =>
      settingWordsFor([settings]).some(([other]) => other === label),
    );
  const settings = settingWordsFor([before.settings, after.settings]).filter(
    ([label]) => isSameLayout || inPlay(label),
  );
  const words: [string, (state: ScenarioState) => string][] = [
    ...settings.map(([label, word]): (typeof words)[number] => [
      label,
      (state) => word(state.settings),
    ]),
    ["Time limit", ({ settings: { timeLimit } }) => (timeLimit ? `${timeLimit} s` : "none")],
    ["Penalties from visits", (state) => (state.penaltiesFromVisits ? "on" : "off")],
  ];
  return words
    .filter(([, word]) => word(before) !== word(after))
    .map(([label, word]) => `${label}: ${word(before)} → ${word(after)}`);
}

function overrideWords(override: PageOverride | undefined): string {
  if (!override) return "none";
  const { limit, penalty, required } = override;
  const parts = [
    limit !== null && `limit ${limit}`,
    penalty !== null && `penalty ${formatNumber(penalty)}`,
    required !== null && (required ? "required" : "not required"),
  ];
  return parts.filter(Boolean).join(", ");
}

/** Only the pages that the decisions name are read, so that a drop stays quick on a large site. */
async function describeDecided(
  tx: Transaction,
  project: ProjectRow,
  { before, after, undo }: Difference,
): Promise<string[]> {
  const current = (some: StoredDecision[]): Promise<Decision[]> =>
    withCurrentPaths(tx, project.id, some);
  const made = await current(
    undo.decisions.flatMap(({ position }) => after.decisions.get(position) ?? []),
  );
  const subjects = new Set(made.map(subjectOf));
  const earlier = await current(undo.decisions.flatMap(({ decision }) => decision ?? []));
  const undone = earlier.filter((decision) => !subjects.has(subjectOf(decision)));

  const paths = [project.home, ...[...made, ...undone].flatMap((one) => pathsOf(one).slice(0, 2))];
  const pages = await selectPages(tx, project.id, { by: "key", among: paths.map(lookupKey) });
  const labels = new Map(pages.map((page) => [pageKey(page.path), nameOf(page)]));
  for (const one of [...before.decisions.values(), ...after.decisions.values()]) {
    if (one.kind === "group") labels.set(pageKey(one.path), one.label);
  }
  const inWords = (decision: Decision): string =>
    describeDecision(decision, {
      home: project.home,
      labelOf: (path) => labels.get(pageKey(path)) ?? titleFromPath(path),
    });
  return [...made.map(inWords), ...undone.map((one) => `No longer: ${inWords(one)}`)];
}

function nameOf(page: PageRow): string {
  return page.label ?? page.menuText ?? titleOfRow(page);
}

export function describeAnswer({ agrees, reason }: { agrees: boolean; reason: string }): string {
  if (!agrees) return `Objects: ${reason}`;
  return reason ? `Agrees, having written: ${reason}` : "Agrees";
}
