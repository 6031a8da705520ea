import * as z from "zod";
import type { Step } from "@/lib/navigation/steps/steps";
import { MAX_NAME_LENGTH } from "@/lib/plan/bounds";
import { plainText } from "@/lib/plan/values";
import { idSchema } from "@/lib/server/ids";

export const stepChangeSchema = z.object({
  scenarioId: idSchema,
  /** The step's key and its words, as the planner saw them. */
  step: z.string().regex(/^[\w-]{43}$/),
  sentence: z.string().max(200_000),
  assignee: plainText("A name", MAX_NAME_LENGTH).trim().optional(),
  ticked: z.boolean().optional(),
});

export const markSchema = z.object({
  step: stepChangeSchema.shape.step,
  sentence: z.string(),
  assignee: plainText("A name", MAX_NAME_LENGTH),
  ticked: z.boolean(),
  /** Whether the latest check found it done. Null if none has looked. */
  found: z.boolean().nullable(),
});

export type StepMark = z.output<typeof markSchema>;
export type MarkedStep = StepMark & Pick<Step, "kind" | "paths">;

export const verdictSchema = z.object({
  /** The scenario that the site was held against: its name, and its result's time. */
  scenario: z.string(),
  solvedAt: z.number().optional(),
  pages: z.int().min(0),
  stopped: z.enum(["pages", "time", "cancelled"]).optional(),
  needsRendering: z.boolean(),
  sections: z.array(z.object({ heading: z.string(), lines: z.array(z.string()) })),
});

export type Verdict = z.output<typeof verdictSchema>;

/** What a check found. */
export interface Checked {
  sections: Verdict["sections"];
  steps: Pick<StepMark, "step" | "sentence" | "found">[];
}
