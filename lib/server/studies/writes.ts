import { isDeepStrictEqual } from "node:util";
import type { z } from "zod";
import { MAX_NAME_LENGTH } from "@/lib/plan/bounds";
import { InputError } from "@/lib/plan/errors";
import { formatNumber } from "@/lib/plan/words";
import type { EditorAccess } from "@/lib/server/access/scopes";
import { newToken } from "@/lib/server/access/tokens";
import { transaction, type Transaction } from "@/lib/server/db/client";
import { readStoredResult } from "@/lib/server/results/reads";
import { findScenario } from "@/lib/server/scenarios/reads";
import { readBase } from "@/lib/server/scenarios/rules";
import { quickWorker } from "@/lib/server/workers/pool";
import { designSchema, gapIn, newDesign, type Design } from "@/lib/study/design";
import { findStudy, NO_STUDY } from "./reads";
import {
  MAX_PARTICIPANTS,
  TODAY,
  type exclusionSchema,
  type linkChangeSchema,
  type newStudySchema,
  type resultsUploadSchema,
  type studyChangeSchema,
} from "./schema";
import type * as tasks from "./tasks";
import type { VariantSource } from "./tasks";

async function sourceOf(access: EditorAccess, id: string): Promise<VariantSource> {
  if (id === TODAY) return { name: "Today", today: await readBase(access) };
  const scenario = await findScenario(access, id);
  if (!scenario) throw new InputError("That scenario has been deleted.");
  if (!scenario.result || scenario.result.stale)
    throw new InputError(`${scenario.name} is not up to date. Open it under Plan first.`);
  return { name: scenario.name, scenarioId: id, stored: await readStoredResult(access, id) };
}

/** Freezes the navigations, Today first, and proposes tasks. Returns the study's id. */
export async function createStudy(
  access: EditorAccess,
  { name, sources: ids, like }: z.output<typeof newStudySchema>,
): Promise<string> {
  const sources: VariantSource[] = [];
  for (const id of new Set([...ids.filter((id) => id === TODAY), ...ids]))
    sources.push(await sourceOf(access, id));
  const frozen = await quickWorker<typeof tasks>().freezeVariants(sources);
  const earlier = like === undefined ? undefined : await findStudy(access, like);
  const design = JSON.stringify(earlier?.design ?? newDesign(frozen.tasks));
  const data = { projectId: access.projectId, name, design, variants: frozen.variants };
  return (await transaction((tx) => tx.study.create({ data, select: { id: true } }))).id;
}

/** Makes a study of another tool's results. Returns its id. */
export async function readResultsAsStudy(
  access: EditorAccess,
  { source, files }: z.output<typeof resultsUploadSchema>,
): Promise<string> {
  const read = await quickWorker<typeof tasks>().readOtherResults({
    source: await sourceOf(access, source),
    files: await Promise.all(
      files.map(async ({ name, content }) => ({
        name,
        bytes: new Uint8Array(await content.arrayBuffer()),
      })),
    ),
  });
  const numbers = [...new Set(read.attempts.map(({ participant }) => participant))];
  if (numbers.length > MAX_PARTICIPANTS)
    throw new InputError(`A study has at most ${formatNumber(MAX_PARTICIPANTS)} participants.`);
  const design = designSchema.safeParse(newDesign(read.tasks));
  if (!design.success) throw new InputError(`${files[0].name}: ${design.error.issues[0].message}`);
  const names = files.map(({ name }) => name).join(", ");
  return transaction(async (tx) => {
    const { id: studyId } = await tx.study.create({
      data: {
        projectId: access.projectId,
        name: names.slice(0, MAX_NAME_LENGTH),
        source: names,
        design: JSON.stringify(design.data),
        variants: read.variants,
      },
      select: { id: true },
    });
    await tx.participant.createMany({
      data: numbers.map((number) => ({ studyId, number, variant: 0 })),
    });
    await tx.attempt.createMany({
      data: read.attempts.map(({ participant, path, ...rest }) => ({
        ...rest,
        studyId,
        number: participant,
        path: JSON.stringify(path),
      })),
    });
    return studyId;
  });
}

/** Runs `change` while nobody can join the study. */
function withStudy(
  { projectId }: EditorAccess,
  id: string,
  change: (
    tx: Transaction,
    study: { design: Design; token: string | null; closesAt: Date | null; source: string | null },
  ) => Promise<unknown>,
): Promise<void> {
  return transaction(async (tx) => {
    const { count } = await tx.study.updateMany({ where: { id, projectId }, data: { projectId } });
    if (count === 0) throw new InputError(NO_STUDY);
    const study = await tx.study.findUniqueOrThrow({ where: { id }, omit: { variants: true } });
    await change(tx, { ...study, design: JSON.parse(study.design) });
  });
}

export function changeStudy(
  access: EditorAccess,
  { id, design, ...data }: z.output<typeof studyChangeSchema>,
): Promise<void> {
  return withStudy(access, id, async (tx, study) => {
    if (!isDeepStrictEqual(study.design.tasks, design.tasks)) {
      if (await tx.participant.count({ where: { studyId: id } }))
        throw new InputError(
          "People have started, so the tasks are fixed. Make a new study to change them.",
        );
      const gap = study.token && gapIn(design.tasks);
      if (gap) throw new InputError(gap);
    }
    await tx.study.updateMany({ where: { id }, data: { ...data, design: JSON.stringify(design) } });
  });
}

/** A new link ends the old one. */
export function changeLink(
  access: EditorAccess,
  { id, change }: z.output<typeof linkChangeSchema>,
): Promise<void> {
  return withStudy(access, id, (tx, { design, token, closesAt, source }) => {
    const [where, now] = [{ id }, new Date()];
    if (change === "close") return tx.study.updateMany({ where, data: { closesAt: now } });
    const gap = source ? "This study was run in another tool." : gapIn(design.tasks);
    if (gap) throw new InputError(gap);
    const data =
      change === "replace"
        ? { token: newToken().token }
        : {
            token: token ?? newToken().token,
            closesAt: closesAt && closesAt > now ? closesAt : null,
          };
    return tx.study.updateMany({ where, data });
  });
}

export function excludeParticipant(
  access: EditorAccess,
  { id, number, excluded }: z.output<typeof exclusionSchema>,
): Promise<void> {
  return withStudy(access, id, (tx) =>
    tx.participant.updateMany({ where: { studyId: id, number }, data: { excluded } }),
  );
}

export function deleteStudy(access: EditorAccess, id: string): Promise<void> {
  return withStudy(access, id, (tx) => tx.study.deleteMany({ where: { id } }));
}
