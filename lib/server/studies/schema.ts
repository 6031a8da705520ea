import * as z from "zod";
import { plainText } from "@/lib/plan/values";
import { idSchema } from "@/lib/server/ids";
import { nameSchema } from "@/lib/server/names";
import { designSchema, MAX_TASKS, type Design } from "@/lib/study/design";
import { MAX_ENTRIES, TOP, type StudyEntry } from "@/lib/study/tree";

/** Stands for Today among the ids of scenarios. */
export const TODAY = "today";
export const MAX_PARTICIPANTS = 5_000;
/** Nobody who is looking for something takes more clicks, or more time. */
export const MAX_STEPS = 300;
export const MAX_SECONDS = 3_600;

export const studyNameSchema = nameSchema("A study");

export const newStudySchema = z.object({
  name: studyNameSchema,
  sources: z
    .array(idSchema)
    .min(1, { error: "Choose the menus to test." })
    .refine((ids) => ids.filter((id) => id !== TODAY).length <= 2, {
      error: "A study takes one or two scenarios.",
    }),
  /** An earlier study, whose tasks and texts it takes over. */
  like: idSchema.optional(),
});

export const studyChangeSchema = z.object({
  id: idSchema,
  name: studyNameSchema,
  design: designSchema,
  closesAt: z.iso.datetime().nullable(),
});

export const linkChangeSchema = z.object({
  id: idSchema,
  change: z.enum(["open", "close", "replace"]),
});
export const exclusionSchema = z.object({ id: idSchema, number: z.int32(), excluded: z.boolean() });

export const followingSchema = z.object({
  id: idSchema,
  variant: z.int().min(0),
  task: z.int(),
  menu: z.array(z.string()),
  /** The right page's new name, for advice to rename it. */
  label: plainText("A label").trim().min(1, { error: "Give it a name." }).optional(),
});

export const resultsUploadSchema = z.object({
  source: idSchema,
  files: z
    .array(z.object({ name: plainText("A file's name"), content: z.instanceof(Blob) }))
    .min(1, { error: "Choose a file of results." })
    .max(20, { error: "Choose at most 20 files." }),
});

/** Made by the participant's browser, so that a request can be repeated without a second place being taken. */
const secret = z.string().regex(/^[0-9a-f]{32}$/);

export const joiningSchema = z.object({
  secret,
  panelId: plainText("A panel's id", 200).optional(),
});

export const answerSchema = z.object({
  task: z.int().min(1).max(MAX_TASKS),
  path: z
    .array(z.int().min(TOP).max(MAX_ENTRIES))
    .max(MAX_STEPS, { error: "That path is too long." }),
  skipped: z.boolean(),
  seconds: z.number().min(0).max(MAX_SECONDS),
});
export const signedAnswerSchema = answerSchema.extend({ secret });

export type TaskAnswer = z.output<typeof answerSchema>;

/** All that anybody with the link is sent before they start. */
export type Welcome = Omit<Design, "tasks">;

/** All that a participant is sent. It has no right answer, and no address. */
export interface Sitting {
  entries: (Pick<StudyEntry, "label" | "parent" | "group"> & { isPage: boolean })[];
  /** In this participant's order. */
  tasks: { task: number; text: string; isDone: boolean }[];
}
