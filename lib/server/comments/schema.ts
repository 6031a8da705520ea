import * as z from "zod";
import { pathSchema, plainText } from "@/lib/plan/values";
import { idSchema } from "@/lib/server/ids";

export const commentTextSchema = plainText("A comment", 4_000).trim();
export const changeWordsSchema = plainText("A change", 4_000);

/** A reply names its thread. Any other comment begins one, on a page or on a change to it. */
export const newCommentSchema = z.object({
  path: pathSchema,
  change: changeWordsSchema.optional(),
  threadId: idSchema.optional(),
  text: commentTextSchema.min(1, { error: "Write a comment first." }),
});

export type NewComment = z.output<typeof newCommentSchema>;

export interface Thread {
  id: string;
  path: string;
  /** The page's title, or its path once it has left the plan. */
  title: string;
  change: string | null;
  resolved: boolean;
  /** Oldest first. */
  comments: { id: string; text: string; authorName: string; byOwner: boolean; writtenAt: Date }[];
}
