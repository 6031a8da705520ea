import * as z from "zod";
import { groupBy } from "@/lib/plan/group-by";
import { plainText } from "@/lib/plan/values";
import { inBatches } from "@/lib/server/db/batches";
import type { Transaction } from "@/lib/server/db/client";
import { pack, unpack } from "@/lib/server/packed";
import { MAX_PARTICIPANTS, studyNameSchema } from "@/lib/server/studies/schema";
import { designSchema } from "@/lib/study/design";
import { TOP, variantSchema, type Variant } from "@/lib/study/tree";

const PARTICIPANTS_AT_ONCE = 100;

const attemptSchema = z.object({
  task: z.int32().min(1),
  path: z.array(z.int32().min(TOP)),
  skipped: z.boolean(),
  success: z.boolean(),
  direct: z.boolean(),
  seconds: z.number().min(0),
});

/** A study in a project file. Its link belongs to one server, so it arrives closed. */
export const filedStudySchema = z
  .object({
    name: studyNameSchema,
    design: designSchema,
    createdAt: z.iso.datetime(),
    source: z.string().nullable(),
    /** A `scenarioId` is the scenario's place in the file. */
    variants: z.array(variantSchema).min(1),
    participants: z
      .array(
        z.object({
          variant: z.int32().min(0),
          panelId: plainText("A panel's id").nullable(),
          excluded: z.boolean(),
          attempts: z.array(attemptSchema),
        }),
      )
      .max(MAX_PARTICIPANTS),
  })
  .refine(
    ({ design, variants, participants }) =>
      participants.every(
        ({ variant, attempts }) =>
          variant < variants.length &&
          new Set(attempts.map(({ task }) => task)).size === attempts.length &&
          attempts.every(
            ({ task, path, skipped }) =>
              task <= design.tasks.length &&
              (skipped || (path.at(-1) ?? TOP) !== TOP) &&
              path.every((entry) => entry < variants[variant].entries.length),
          ),
      ),
    { error: "An attempt does not fit the study's tasks and menus." },
  );

type FiledStudy = z.output<typeof filedStudySchema>;
interface Parts {
  id: string;
  scenarios: { id: string }[];
}

function renamed(variants: Variant[], idOf: (id: string) => string): Variant[] {
  return variants.map((one) =>
    one.scenarioId ? { ...one, scenarioId: idOf(one.scenarioId) } : one,
  );
}

export async function readStudies(
  tx: Transaction,
  { id: projectId, scenarios }: Parts,
): Promise<FiledStudy[]> {
  const filed: FiledStudy[] = [];
  const studies = await tx.study.findMany({
    where: { projectId },
    orderBy: [{ createdAt: "asc" }, { id: "asc" }],
  });
  for (const { id: studyId, name, design, createdAt, source, variants } of studies) {
    const people = await tx.participant.findMany({
      where: { studyId },
      orderBy: { number: "asc" },
    });
    const participants: FiledStudy["participants"] = [];
    for await (const batch of inBatches(people, PARTICIPANTS_AT_ONCE)) {
      const rows = await tx.attempt.findMany({
        where: { studyId, number: { in: batch.map(({ number }) => number) } },
        omit: { studyId: true },
        orderBy: { task: "asc" },
      });
      const attempts = groupBy(rows, ({ number }) => number);
      for (const { number, variant, panelId, excluded } of batch) {
        const made = (attempts.get(number) ?? []).map(({ number: _, ...row }) => ({
          ...row,
          path: JSON.parse(row.path),
        }));
        participants.push({ variant, panelId, excluded, attempts: made });
      }
    }
    filed.push({
      name,
      source,
      design: JSON.parse(design),
      createdAt: createdAt.toISOString(),
      variants: renamed(unpack(variants), (id) =>
        String(scenarios.findIndex((one) => one.id === id)),
      ),
      participants,
    });
  }
  return filed;
}

export async function writeStudies(
  tx: Transaction,
  { id: projectId, scenarios }: Parts,
  studies: FiledStudy[],
): Promise<void> {
  for (const { design, variants, participants, ...study } of studies) {
    const packed = pack(renamed(variants, (place) => scenarios[Number(place)]?.id ?? place));
    const { id: studyId } = await tx.study.create({
      data: { ...study, projectId, design: JSON.stringify(design), variants: packed },
      select: { id: true },
    });
    const numbered = participants.map((person, at) => ({ ...person, studyId, number: at + 1 }));
    for await (const batch of inBatches(numbered, PARTICIPANTS_AT_ONCE)) {
      await tx.participant.createMany({ data: batch.map(({ attempts, ...person }) => person) });
      await tx.attempt.createMany({
        data: batch.flatMap(({ attempts, number }) =>
          attempts.map((row) => ({ ...row, studyId, number, path: JSON.stringify(row.path) })),
        ),
      });
    }
  }
}
