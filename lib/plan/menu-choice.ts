import * as z from "zod";
import { MAX_WIDTH } from "./bounds";
import { pathSchema, plainText, wholeNumber } from "./values";

/** What a generated menu holds: the paths of all its members or of a sample, and their number. */
const menuTraitsSchema = z.object({
  sample: z.array(pathSchema).min(1),
  count: wholeNumber("A count of members", 1, MAX_WIDTH),
});

export const menuTitleSchema = plainText("A menu's name", 200)
  .trim()
  .min(1, { error: "A menu needs a name." });

/** A planner's name or order for one menu. */
export const menuChoiceSchema = z.object({
  /** The path of the section whose menu it is, or that the generated menu is in. */
  section: pathSchema,
  /** Only for a generated menu. */
  holds: menuTraitsSchema.optional(),
  title: menuTitleSchema.optional(),
  order: z.array(z.union([pathSchema, menuTraitsSchema])).optional(),
});

export const menuChoicesSchema = z.object({ menus: z.array(menuChoiceSchema).default([]) });

export type MenuTraits = z.output<typeof menuTraitsSchema>;
export type MenuChoice = z.output<typeof menuChoiceSchema>;
export type MenuChoices = z.output<typeof menuChoicesSchema>;
