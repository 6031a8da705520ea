import * as z from "zod";

/** The id of a row, or the token of a link, as a browser sends it. */
export const idSchema = z.string().regex(/^[\w-]{1,100}$/, { error: "That is not a known id." });

export function isId(value: unknown): value is string {
  return idSchema.safeParse(value).success;
}
