import * as z from "zod";
import { plainText } from "@/lib/plan/values";
import { idSchema } from "@/lib/server/ids";

export const reasonSchema = plainText("A reason", 4_000).trim();

/** It names the plan that the owner had in view, so that it cannot count for a later one. */
export const answerSchema = z
  .object({ scenarioId: idSchema, agrees: z.boolean(), reason: reasonSchema })
  .refine(({ agrees, reason }) => agrees || reason, {
    path: ["reason"],
    error: "Say what you object to.",
  });

export interface Answer {
  agrees: boolean;
  reason: string;
  answeredAt: Date;
}
