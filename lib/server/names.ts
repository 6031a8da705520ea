import type { z } from "zod";
import { MAX_NAME_LENGTH } from "@/lib/plan/bounds";
import { plainText } from "@/lib/plan/values";

/** The name of a project, a scenario or the like. */
export function nameSchema(subject: string): z.ZodString {
  return plainText(`${subject}'s name`, MAX_NAME_LENGTH)
    .trim()
    .min(1, { error: `${subject} needs a name.` });
}
