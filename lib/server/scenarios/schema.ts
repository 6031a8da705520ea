import * as z from "zod";
import { decisionSchema } from "@/lib/plan/decisions";
import { settingsSchema, type Settings } from "@/lib/plan/schema";
import { limitSchema, penaltySchema } from "@/lib/plan/values";
import { idSchema } from "@/lib/server/ids";
import { nameSchema } from "@/lib/server/names";

const MAX_WEIGHT = 100;

export const scenarioNameSchema = nameSchema("A scenario");

const weightError = `A weight is a number from 0 to ${MAX_WEIGHT}.`;
export const weightSchema = z
  .number({ error: weightError })
  .min(0, { error: weightError })
  .max(MAX_WEIGHT, { error: weightError });

const { shape } = settingsSchema;

/** Only what a planner changed, so that two who change different things keep both. Null clears. */
export const scenarioChangeSchema = z
  .object({
    layout: shape.layout.unwrap(),
    homeWidth: shape.homeWidth.unwrap(),
    menuWidth: shape.menuWidth.unwrap(),
    promotions: shape.promotions.unwrap(),
    defaultLimit: shape.defaultLimit.nullable(),
    timeLimit: shape.timeLimit.nullable(),
    stretch: shape.stretch.nullable(),
    grouping: shape.grouping.nullable(),
    maxChanges: shape.maxChanges.nullable(),
    clickCost: shape.clickCost.nullable(),
    makeRoom: shape.makeRoom.nullable(),
    worthwhile: shape.worthwhile.nullable(),
    footerClicks: shape.footerClicks.nullable(),
    penaltiesFromVisits: z.boolean(),
    /** By owner's id. */
    weights: z.record(idSchema, weightSchema),
  } satisfies Record<keyof Settings | "penaltiesFromVisits" | "weights", z.ZodType>)
  .partial();

/** With every field null, the override is removed. */
export const overrideSchema = z.object({
  pageId: z.int32(),
  limit: limitSchema.nullable(),
  penalty: penaltySchema.nullable(),
  required: z.boolean().nullable(),
});

/** A decision's rank among those of its scenario. Half the column's range leaves room for more. */
export const positionSchema = z
  .int()
  .min(0)
  .max(2 ** 30);

/** A decision with the id of each page that it names. Its paths are those that the pages had at the time. */
export const storedDecisionSchema = decisionSchema.and(
  z.object({ pages: z.record(z.string(), z.int32()).optional() }),
);

/** New values for some of a scenario's parts. A null decision empties its position. */
export const scenarioEditSchema = z.object({
  change: scenarioChangeSchema,
  overrides: z.array(overrideSchema),
  decisions: z.array(
    z.object({ position: positionSchema, decision: storedDecisionSchema.nullable() }),
  ),
});

/** What the history keeps of a write to a scenario. */
export const scenarioRecordSchema = z.object({
  /** The scenario's name at the time. */
  name: scenarioNameSchema,
  /** What changed, in words. */
  lines: z.array(z.string()),
  /** The edit that takes it back, if it can be. */
  undo: scenarioEditSchema.optional(),
});

export type StoredDecision = z.output<typeof storedDecisionSchema>;
export type ScenarioEdit = z.output<typeof scenarioEditSchema>;
export type ScenarioRecord = z.output<typeof scenarioRecordSchema>;
export type ScenarioChange = z.output<typeof scenarioChangeSchema>;
export type PageOverride = z.output<typeof overrideSchema>;
