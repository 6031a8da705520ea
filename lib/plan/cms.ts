import * as z from "zod";
import type { Page, Plan } from "./schema";
import { pageKey } from "./urls";

// A CMS takes menus back only in the form in which its site has them. An import notes that form in the
// `cms` field of the home page and of each entry, and the export reads it.

const namesSchema = z.partialRecord(z.enum(["main", "utility", "footer"]), z.string());
export type MenuNames = z.output<typeof namesSchema>;

const cmsSchema = z
  .object({
    /** On home: where the site has its menus. */
    hugo: z.object({
      syntax: z.enum(["TOML", "YAML", "JSON"]),
      /** The menus file that takes their place, as in "menus.en.toml". None if hugo.toml holds them. */
      file: z
        .string()
        .regex(/^menus?(?:\.[\w-]+)?\.\w+$/)
        .optional(),
      /** The site's own names for its menus. */
      names: namesSchema,
      /** The other menus of a menus file. */
      others: z.record(z.string(), z.unknown()),
      /** The folder that Hugo puts the language's pages in, as in "/en". */
      folder: z.string(),
    }),
    /** On home: the site's own names for its sidebars, and those that were not imported. */
    docusaurus: z.object({
      names: namesSchema,
      others: z.record(z.string(), z.unknown()),
    }),
    /** A Docusaurus item's own settings, such as a category's generated index. */
    item: z.record(z.string(), z.unknown()),
    /** A WordPress page or post. The importer knows one by its type, title and date. */
    post: z.object({
      id: z.int().positive(),
      type: z.string(),
      title: z.string(),
      date: z.string(),
    }),
  })
  .partial();

export type Cms = z.output<typeof cmsSchema>;

/** Nothing, if the field is empty or somebody has garbled it. */
export function cmsOf(page: Pick<Page, "cms"> | undefined): Cms {
  try {
    return page?.cms ? cmsSchema.parse(JSON.parse(page.cms)) : {};
  } catch {
    return {};
  }
}

/** What is known of the whole site's CMS. */
export function setUpOf({ home, pages }: Pick<Plan, "home" | "pages">): Cms {
  const key = pageKey(home);
  return cmsOf(pages.find(({ cms, path }) => cms !== undefined && pageKey(path) === key));
}
