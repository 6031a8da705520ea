import * as z from "zod";
import { idSchema } from "@/lib/server/ids";

export const suggestionChangeSchema = z.object({ id: idSchema, undone: z.boolean() });

export type SuggestionChange = z.output<typeof suggestionChangeSchema>;
