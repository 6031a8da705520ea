import * as z from "zod";
import { MAX_NAME_LENGTH, MAX_PAGES, MAX_VISITS } from "./bounds";
import { sitemapExtrasSchema } from "./sitemap-extras";
import {
  addressSchema,
  limitSchema,
  linkSchema,
  MAX_KEPT_LENGTH,
  newPathSchema,
  pathListSchema,
  pathSchema,
  placeSchema,
  penaltySchema,
  plainText,
  wholeNumber,
  widthSchema,
} from "./values";

/** Decides a field's column type in the database, and how a table's cell or typed text is read. */
export type FieldKind =
  "address" | "line" | "paragraph" | "date" | "integer" | "number" | "flag" | "choice";

interface PageFieldRow {
  schema: z.ZodType;
  kind: FieldKind;
  /** What screens and the spreadsheet's column call it. */
  name: string;
  /** Who says what it is. Today has the fields of the site, and a new reading is merged by those. */
  from: "site" | "plan" | "analytics";
  /** Whether it can change a layout. Only these fields can make a result stale. */
  solver: boolean;
  /** Whether a planner can change it on the pages screen. */
  editable: boolean;
  /**
   * What a later import does where the page has a value and the file gives another.
   * - "replace": the file wins.
   * - "keep": a plan or a spreadsheet wins, but a crawl, a sitemap or analytics do not.
   * - "ask": somebody entered it, so the planner chooses.
   * - "guard": a planner decided it. As "ask" for a plan or a spreadsheet; no other file wins.
   * - "locate": it says which page this is or where it stands, which the merge works out itself.
   */
  merge: "replace" | "keep" | "ask" | "guard" | "locate";
}

function flag(name: string): z.ZodOptional<z.ZodBoolean> {
  return z.boolean({ error: `"${name}" is true or false.` }).optional();
}

/**
 * Every field of a page. The plan's schema, the database's columns, backups, edits, imports and the
 * spreadsheet all follow this table. A new field is a row at its end, and a column in
 * prisma/schema.prisma.
 */
export const PAGE_FIELDS = {
  /** Spelled as on the site, with its query string if it has one. */
  path: {
    schema: pathSchema,
    kind: "address",
    name: "Path",
    from: "site",
    solver: true,
    editable: false,
    merge: "locate",
  },
  /** The whole address as it was imported, where that is not the plan's `site` plus `path`. */
  url: {
    schema: addressSchema.optional(),
    kind: "address",
    name: "URL",
    from: "site",
    solver: false,
    editable: false,
    merge: "locate",
  },
  title: {
    schema: plainText("A title").optional(),
    kind: "line",
    name: "Title",
    from: "site",
    solver: false,
    editable: true,
    merge: "keep",
  },
  /** Pages beneath inherit it, unless they name their own. */
  owner: {
    schema: plainText("An owner's name", MAX_NAME_LENGTH).optional(),
    kind: "line",
    name: "Owner",
    from: "plan",
    solver: false,
    editable: true,
    merge: "ask",
  },
  /** The most clicks from the home page. */
  limit: {
    schema: limitSchema.optional(),
    kind: "integer",
    name: "Limit",
    from: "plan",
    solver: true,
    editable: true,
    merge: "ask",
  },
  /** What missing the limit costs; 1 if left out. */
  penalty: {
    schema: penaltySchema.optional(),
    kind: "number",
    name: "Penalty",
    from: "plan",
    solver: true,
    editable: true,
    merge: "ask",
  },
  required: {
    schema: flag("required"),
    kind: "flag",
    name: "Required",
    from: "plan",
    solver: true,
    editable: true,
    merge: "ask",
  },
  /** The owner's case for the limit. */
  reason: {
    schema: plainText("A reason").optional(),
    kind: "paragraph",
    name: "Reason",
    from: "plan",
    solver: false,
    editable: true,
    merge: "ask",
  },
  visits: {
    schema: wholeNumber("A count of visits", 0, MAX_VISITS).optional(),
    kind: "number",
    name: "Visits",
    from: "analytics",
    solver: true,
    editable: false,
    merge: "replace",
  },
  /** The width of this section's own menu. */
  menuWidth: {
    schema: widthSchema.optional(),
    kind: "integer",
    name: "Menu width",
    from: "plan",
    solver: true,
    editable: true,
    merge: "replace",
  },
  /** The path of the page or folder that it belongs under, where that is not the folder above. */
  parent: {
    schema: pathSchema.optional(),
    kind: "address",
    name: "Parent",
    from: "site",
    solver: true,
    editable: true,
    merge: "locate",
  },
  /** The path of what it is under on today's site, where a planner has since moved it. */
  formerParent: {
    schema: pathSchema.optional(),
    kind: "address",
    name: "Former parent",
    from: "plan",
    solver: false,
    editable: true,
    merge: "replace",
  },
  lastmod: {
    schema: plainText("A date of last change", 40).optional(),
    kind: "date",
    name: "Last modified",
    from: "site",
    solver: false,
    editable: false,
    merge: "replace",
  },
  /** Links from the home page today, as a crawler counted them, those in the text included. */
  crawlDepth: {
    schema: wholeNumber("A crawl depth", 0, MAX_PAGES).optional(),
    kind: "integer",
    name: "Crawl depth",
    from: "site",
    solver: false,
    editable: false,
    merge: "replace",
  },
  /** In the menus, but not in sitemap.xml. */
  noindex: {
    schema: flag("noindex"),
    kind: "flag",
    name: "Noindex",
    from: "site",
    solver: false,
    editable: true,
    merge: "replace",
  },
  /** A section with no page of its own: a heading. It has no limit. */
  linkless: {
    schema: flag("linkless"),
    kind: "flag",
    name: "Heading only",
    from: "site",
    solver: true,
    editable: true,
    merge: "replace",
  },
  /** Not on the site yet: `path` is a placeholder, and never becomes a link. */
  planned: {
    schema: flag("planned"),
    kind: "flag",
    name: "Planned page",
    from: "plan",
    solver: false,
    editable: false,
    merge: "replace",
  },
  /** Missing from the latest crawl or sitemap. */
  vanished: {
    schema: flag("vanished"),
    kind: "flag",
    name: "Vanished",
    from: "plan",
    solver: false,
    editable: false,
    merge: "replace",
  },
  /** Its text in a menu, as a planner chose it. Left out, one is worked out from the other texts. */
  label: {
    schema: plainText("A label").optional(),
    kind: "line",
    name: "Label",
    from: "plan",
    solver: false,
    editable: true,
    merge: "guard",
  },
  /** Its text in the site's own menus today. */
  menuText: {
    schema: plainText("A menu text").optional(),
    kind: "line",
    name: "Menu text",
    from: "site",
    solver: false,
    editable: false,
    merge: "replace",
  },
  /** The main heading on the page itself: its H1. */
  heading: {
    schema: plainText("A main heading").optional(),
    kind: "line",
    name: "Main heading",
    from: "site",
    solver: false,
    editable: false,
    merge: "replace",
  },
  /** Where the site links to it; "menu" if left out. */
  place: {
    schema: placeSchema.optional(),
    kind: "choice",
    name: "Place",
    from: "site",
    solver: true,
    editable: true,
    merge: "guard",
  },
  /** It stays directly in its parent's menu: never promoted, never in a generated menu. */
  pinned: {
    schema: flag("pinned"),
    kind: "flag",
    name: "Pinned",
    from: "plan",
    solver: true,
    editable: true,
    merge: "guard",
  },
  /** It stays in its section. */
  neverPromote: {
    schema: flag("neverPromote"),
    kind: "flag",
    name: "Never promote",
    from: "plan",
    solver: true,
    editable: true,
    merge: "guard",
  },
  /** It is no page but a link, to an address or to a page's path. Its own `path` is a placeholder. */
  link: {
    schema: linkSchema.optional(),
    kind: "address",
    name: "Links to",
    from: "site",
    solver: true,
    editable: true,
    merge: "guard",
  },
  /** On a link: the target's sub-menu is drawn here, and its own entry as a plain link. */
  opens: {
    schema: flag("opens"),
    kind: "flag",
    name: "Opens sub-menu",
    from: "site",
    solver: true,
    editable: true,
    merge: "guard",
  },
  /** What the site's generator makes it from: a file of MkDocs, or the id of a Docusaurus document. */
  source: {
    schema: plainText("A source").optional(),
    kind: "address",
    name: "Made from",
    from: "site",
    solver: false,
    editable: false,
    merge: "replace",
  },
  /** An imported or crawled XML sitemap lists it. */
  inSitemap: {
    schema: flag("inSitemap"),
    kind: "flag",
    name: "In sitemap",
    from: "site",
    solver: false,
    editable: false,
    merge: "replace",
  },
  /** How often it changes, as the site's sitemap says. */
  changefreq: {
    schema: plainText("A change frequency", 40).optional(),
    kind: "line",
    name: "Change frequency",
    from: "site",
    solver: false,
    editable: false,
    merge: "replace",
  },
  /** Its alternates in other languages, images, videos and news, as elements of sitemap.xml. */
  sitemapExtras: {
    schema: sitemapExtrasSchema.optional(),
    kind: "paragraph",
    name: "Sitemap XML",
    from: "site",
    solver: false,
    editable: false,
    merge: "replace",
  },
  /** Its parent's panel shows it as a titled column, so opening it is no click. */
  column: {
    schema: flag("column"),
    kind: "flag",
    name: "Menu column",
    from: "site",
    solver: true,
    editable: true,
    merge: "replace",
  },
  /** Those of its `visits` that began on it, and so came through no menu. */
  entrances: {
    schema: wholeNumber("A count of entrances", 0, MAX_VISITS).optional(),
    kind: "number",
    name: "Entrances",
    from: "analytics",
    solver: true,
    editable: false,
    merge: "replace",
  },
  /** Its address after launch. The pages beneath it do not inherit it. */
  newPath: {
    schema: newPathSchema.optional(),
    kind: "address",
    name: "New address",
    from: "plan",
    solver: false,
    editable: true,
    merge: "ask",
  },
  /** The path of the page that takes it over, with its visits and the entries beneath it. */
  mergeInto: {
    schema: pathSchema.optional(),
    kind: "address",
    name: "Merge into",
    from: "plan",
    solver: true,
    editable: true,
    merge: "ask",
  },
  /** It goes at launch, and its address answers 410. */
  retired: {
    schema: flag("retired"),
    kind: "flag",
    name: "Retired",
    from: "plan",
    solver: true,
    editable: true,
    merge: "ask",
  },
  /** The addresses that it once had, or that already redirect to it, one a line. */
  formerPaths: {
    schema: pathListSchema.optional(),
    kind: "paragraph",
    name: "Former addresses",
    from: "plan",
    solver: false,
    editable: true,
    merge: "replace",
  },
  /** What its CMS needs to take it back, as JSON. Home's is about the whole site: see lib/plan/cms.ts. */
  cms: {
    schema: plainText("A CMS's data", MAX_KEPT_LENGTH).optional(),
    kind: "paragraph",
    name: "CMS data",
    from: "site",
    solver: false,
    editable: false,
    merge: "replace",
  },
  /** What the web team wants to remember of it. Owners and read-only links do not see it. */
  teamNotes: {
    schema: plainText("A note").optional(),
    kind: "paragraph",
    name: "Team notes",
    from: "plan",
    solver: false,
    editable: true,
    merge: "ask",
  },
  /** How far its content has come, in the team's own words: "Draft", "Approved". */
  contentStatus: {
    schema: plainText("A content status", 40).optional(),
    kind: "line",
    name: "Content status",
    from: "plan",
    solver: false,
    editable: true,
    merge: "ask",
  },
} as const satisfies Record<string, PageFieldRow>;

type Table = typeof PAGE_FIELDS;
export type PageField = keyof Table;
type Traits = Partial<Omit<PageFieldRow, "schema">>;

/** The fields whose rows have these traits, as in `FieldWhere<{ kind: "flag" }>`. */
export type FieldWhere<Wanted extends Traits> = {
  [Field in PageField]: Table[Field] extends Wanted ? Field : never;
}[PageField];

export const ALL_FIELDS = Object.keys(PAGE_FIELDS) as PageField[];

export function fieldsWhere<const Wanted extends Traits>(wanted: Wanted): FieldWhere<Wanted>[] {
  const traits = Object.keys(wanted) as (keyof Traits)[];
  return ALL_FIELDS.filter((field): field is FieldWhere<Wanted> =>
    traits.every((trait) => PAGE_FIELDS[field][trait] === wanted[trait]),
  );
}

export const SOLVER_FIELDS = fieldsWhere({ solver: true });

/** One column of the table, by field. */
function columnOf<Trait extends keyof PageFieldRow>(
  trait: Trait,
): { [Field in PageField]: Table[Field][Trait] } {
  return Object.fromEntries(ALL_FIELDS.map((field) => [field, PAGE_FIELDS[field][trait]])) as never;
}

export const PAGE_SHAPE = columnOf("schema");
export const FIELD_NAMES = columnOf("name");
