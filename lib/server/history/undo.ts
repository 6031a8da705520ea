import { isDeepStrictEqual } from "node:util";
import * as z from "zod";
import { byId, byKey, labelOfPage } from "@/lib/merge/rows";
import { InputError } from "@/lib/plan/errors";
import { FIELD_NAMES } from "@/lib/plan/page-fields";
import { pageKey } from "@/lib/plan/urls";
import type { EditorAccess, ViewerAccess } from "@/lib/server/access/scopes";
import { flatMapInBatches } from "@/lib/server/db/batches";
import { readChangedPages, type ChangedPage } from "@/lib/server/db/changed-pages";
import { db, type ChangeRow, type Transaction } from "@/lib/server/db/client";
import type { PreparedWrite } from "@/lib/server/db/prepared-writes";
import { stateOfOwner, writeOwners } from "@/lib/server/owners/recording";
import { changeProject } from "@/lib/server/pages/changing";
import { differingFields, type Details, type OwnerState } from "@/lib/server/pages/history";
import { readStoredPages } from "@/lib/server/pages/reads";
import type { StoredPage } from "@/lib/server/pages/rows";
import { preparePages, type PageWrite } from "@/lib/server/pages/writes";
import { startSolve } from "@/lib/server/results/solving";
import { editScenario } from "@/lib/server/scenarios/recording";
import type { ScenarioEdit, ScenarioRecord } from "@/lib/server/scenarios/schema";
import { pastPageReader, withPastValues } from "./past-pages";
import { applyInTurn } from "./restore-scenario";

export const undoSchema = z.object({ revision: z.int32() });

/** What of a change can be taken back, and in words, what cannot because it has been changed since. */
interface Undoing {
  pages: PageWrite[];
  owners: Parameters<typeof writeOwners>[3];
  scenario?: { id: string; edit: ScenarioEdit };
  conflicts: string[];
}

/** What `undoChange` would leave as it is. */
export async function listUndoConflicts(
  { projectId }: ViewerAccess,
  { revision }: z.output<typeof undoSchema>,
): Promise<string[]> {
  return (await undoingOf(db(), projectId, revision)).conflicts;
}

/** Takes back one change alone. Whatever somebody has changed again since stays, and is returned in words. */
export async function undoChange(
  access: EditorAccess,
  { revision }: z.output<typeof undoSchema>,
): Promise<string[]> {
  const { projectId } = access;
  const { scenarioId } = await findChange(db(), projectId, revision);
  let conflicts: string[] = [];

  if (scenarioId) {
    await editScenario(access, scenarioId, "undo-in-scenario", async (tx, scenario) => {
      const undoing = await undoingOf(tx, projectId, revision);
      conflicts = undoing.conflicts;
      if (undoing.scenario) await applyInTurn(tx, scenario, [undoing.scenario.edit]);
    });
    await startSolve(access, scenarioId);
    return conflicts;
  }
  const authorship = { by: access, action: "undo" } as const;
  const undone = await changeProject(
    access,
    async (tx, project) => {
      const { owners, pages, conflicts } = await undoingOf(tx, projectId, revision);
      const writes: PreparedWrite[] = [
        (tx) => writeOwners(tx, project, authorship, owners),
        ...(await preparePages(tx, project, authorship, pages)),
      ];
      return { writes, conflicts };
    },
    { facts: true },
  );
  return undone.conflicts;
}

async function findChange(
  tx: Transaction,
  projectId: string,
  revision: number,
): Promise<ChangeRow> {
  const change = await tx.change.findFirst({ where: { projectId, revision } });
  if (!change) throw new InputError("The history has no such change.");
  return change;
}

async function undoingOf(tx: Transaction, projectId: string, revision: number): Promise<Undoing> {
  const change = await findChange(tx, projectId, revision);
  const conflicts: string[] = [];
  return {
    pages: await undoPages(tx, change, conflicts),
    owners: await undoOwners(tx, change, conflicts),
    scenario: await undoScenario(tx, change, conflicts),
    conflicts,
  };
}

async function undoPages(
  tx: Transaction,
  { projectId, revision }: ChangeRow,
  conflicts: string[],
): Promise<PageWrite[]> {
  const changed: ChangedPage[] = [];
  for await (const batch of readChangedPages(tx, projectId, { from: revision, to: revision }))
    changed.push(...batch);
  if (changed.length === 0) return [];
  const pages = await readStoredPages(tx, projectId);
  const [current, byPath] = [byId(pages), byKey(pages)];
  const toPage = await pastPageReader(tx, projectId);
  const ids = new Set(changed.map(({ pageId }) => pageId));
  const parents = new Set(
    pages.flatMap(({ id, parent }) => (parent && !ids.has(id) ? pageKey(parent) : [])),
  );

  return flatMapInBatches(changed, ({ pageId: id, path, ...values }): PageWrite | [] => {
    const page = current.get(id);
    const refuse = (why: string): [] => (
      conflicts.push(`${labelOfPage(page ?? { path })} ${why}.`),
      []
    );
    const past = (json: string): StoredPage => ({
      ...toPage(withPastValues(page, JSON.parse(json))),
      id,
    });

    if (values.after === null) {
      if (page || values.before === null) return [];
      const taken = byPath.get(pageKey(path));
      return taken && !ids.has(taken.id)
        ? refuse("is the address of another page now")
        : { after: past(values.before) };
    }
    if (!page) return values.before === null ? [] : refuse("has been deleted since");
    if (values.before === null) {
      const added = { ...toPage(JSON.parse(values.after)), id };
      const isInUse = differingFields(page, added).length > 0 || parents.has(pageKey(page.path));
      return isInUse ? refuse("has been worked on since, so it stays") : { before: page };
    }

    const [was, became] = [past(values.before), past(values.after)];
    const after = { ...page };
    for (const field of differingFields(page, was)) {
      if (!differingFields(page, became).includes(field))
        Object.assign(after, { [field]: was[field] });
      else refuse(`has had its ${FIELD_NAMES[field].toLowerCase()} changed since, and that stays`);
    }
    return { before: page, after };
  });
}

async function undoOwners(
  tx: Transaction,
  { projectId, details }: ChangeRow,
  conflicts: string[],
): Promise<Undoing["owners"]> {
  const { owners: changed = [] }: Partial<Details> = JSON.parse(details ?? "{}");
  const owners = changed.length > 0 ? await tx.owner.findMany({ where: { projectId } }) : [];
  const undoing: Undoing["owners"] = [];
  for (const { id, before, after } of changed) {
    const owner = owners.find((one) => one.id === id);
    if (!owner) continue;
    const now = stateOfOwner(owner);
    const isChanged = Object.entries(after).some(
      ([key, value]) => now[key as keyof OwnerState] !== value,
    );
    const isTaken = owners.some((other) => other.name === before.name && !other.removedAt);
    const hasPages = before.isRemoved && (await tx.page.count({ where: { ownerId: id } })) > 0;
    if (isChanged || isTaken || hasPages)
      conflicts.push(`${owner.name} has changed since, and stays as it is.`);
    else undoing.push({ id, ...before });
  }
  return undoing;
}

async function undoScenario(
  tx: Transaction,
  { projectId, revision, scenarioId, scenario }: ChangeRow,
  conflicts: string[],
): Promise<Undoing["scenario"]> {
  const undoIn = (record: string | null): ScenarioEdit | undefined =>
    JSON.parse(record ?? "{}").undo;
  const edit = undoIn(scenario);
  if (!scenarioId || !edit) return undefined;

  const later = await tx.change.findMany({
    where: { projectId, scenarioId, revision: { gt: revision } },
  });
  for (const change of later) {
    const other = undoIn(change.scenario);
    const rest = other && withoutPartsOf(other, edit);
    if (!rest || isDeepStrictEqual(rest, edit)) continue;
    Object.assign(edit, rest);
    const { lines }: ScenarioRecord = JSON.parse(change.scenario ?? "{}");
    conflicts.push(
      `${change.authorName} has changed the same since, and that stays: ${lines.join("; ")}`,
    );
  }
  return { id: scenarioId, edit };
}

function withoutPartsOf(
  other: ScenarioEdit,
  { change, overrides, decisions }: ScenarioEdit,
): ScenarioEdit {
  const without = <Values extends object>(values: Values, others: object = {}): Values =>
    Object.fromEntries(Object.entries(values).filter(([key]) => !(key in others))) as Values;
  return {
    change: {
      ...without(change, other.change),
      weights: without(change.weights ?? {}, other.change.weights),
    },
    overrides: overrides.filter(({ pageId }) =>
      other.overrides.every((one) => one.pageId !== pageId),
    ),
    decisions: decisions.filter(({ position }) =>
      other.decisions.every((one) => one.position !== position),
    ),
  };
}
