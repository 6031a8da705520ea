import * as z from "zod";
import { FORMAT_NAMES } from "@/lib/export/formats";
import { idSchema } from "@/lib/server/ids";

/** Every export format, and the scenario's plan file and work list. */
export const downloadRequestSchema = z.object({
  scenarioId: idSchema,
  format: z.enum([...FORMAT_NAMES, "plan", "work-list"]),
});

export type DownloadRequest = z.output<typeof downloadRequestSchema>;
