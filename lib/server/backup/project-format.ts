import * as z from "zod";
import { crawlChoicesSchema } from "@/lib/crawl/limits";
import { MAX_PAGES, MAX_PATH_LENGTH } from "@/lib/plan/bounds";
import { MAX_ARRANGEMENTS, MAX_DECISIONS } from "@/lib/plan/decisions";
import { menuChoicesSchema } from "@/lib/plan/menu-choice";
import { pageSchema, planSchema, settingsSchema } from "@/lib/plan/schema";
import { pathSchema, placeSchema, plainText } from "@/lib/plan/values";
import { changeWordsSchema, commentTextSchema } from "@/lib/server/comments/schema";
import { findingsSchema, siteAddressSchema } from "@/lib/server/crawls/schema";
import { markSchema, verdictSchema } from "@/lib/server/launch/schema";
import { ACTIONS, detailsSchema } from "@/lib/server/pages/history";
import { projectNameSchema } from "@/lib/server/projects/schema";
import { reasonSchema } from "@/lib/server/publishing/schema";
import { identitiesSchema } from "@/lib/server/results/identities";
import {
  overrideSchema,
  positionSchema,
  scenarioNameSchema,
  scenarioRecordSchema,
  storedDecisionSchema,
  weightSchema,
} from "@/lib/server/scenarios/schema";
import { changesSchema, READINGS_KEPT } from "@/lib/server/today/schema";
import { filedStudySchema } from "./studies";

/**
 * Raise it when a release that reads this format would misread the new one. Format 2 adds labels,
 * places, links and crawls. Format 3 adds Today and ids; a project from an earlier one is upgraded.
 */
export const PROJECT_FORMAT = 3;

const time = z.iso.datetime();
const ownerName = plainText("An owner's name").min(1);
// Half the range of the column, which leaves ids for the pages still to come.
const pageId = z
  .int()
  .min(0)
  .max(2 ** 30);

function uniqueList<Item extends z.ZodType>(
  item: Item,
  key: keyof z.output<Item> & string,
): z.ZodArray<Item> {
  return z
    .array(item)
    .refine((items) => new Set(items.map((one) => one[key])).size === items.length, {
      error: `Two have the same ${key}.`,
    });
}

const weightsSchema = uniqueList(z.object({ owner: ownerName, weight: weightSchema }), "owner");

const scenarioSchema = z.object({
  name: scenarioNameSchema,
  createdAt: time,
  chosen: z.boolean(),
  settings: settingsSchema,
  penaltiesFromVisits: z.boolean(),
  /** Only before format 3. */
  menuChoices: menuChoicesSchema.optional(),
  stepMarks: uniqueList(markSchema, "step").default([]),
  weights: weightsSchema,
  overrides: uniqueList(overrideSchema.extend({ pageId }), "pageId"),
  publishedAt: time.nullable().default(null),
  answers: uniqueList(
    z.object({ owner: ownerName, agrees: z.boolean(), reason: reasonSchema, answeredAt: time }),
    "owner",
  ).default([]),
  /** The history knows a decision by its position. */
  decisions: z
    .array(storedDecisionSchema.and(z.object({ position: positionSchema.optional() })))
    .max(MAX_DECISIONS + MAX_ARRANGEMENTS)
    .default([]),
  /** `plan` and `result` are gzipped JSON, as they are stored. */
  result: z
    .object({
      solvedAt: time,
      plan: z.base64(),
      result: z.base64(),
      identities: identitiesSchema.optional(),
    })
    .nullable(),
});

const authorName = plainText("An author's name");

const threadSchema = z.object({
  pageId: pageId.nullable().default(null),
  path: pathSchema,
  change: changeWordsSchema.nullable(),
  resolved: z.boolean(),
  ownerId: z.string().nullable().default(null),
  comments: z
    .array(z.object({ text: commentTextSchema, authorName, byOwner: z.boolean(), writtenAt: time }))
    .min(1),
});

const pastValues = z
  .record(z.string(), z.union([z.string(), z.number(), z.boolean(), z.null()]))
  .nullable();

const pastChangeSchema = z.object({
  action: z.enum(Object.keys(ACTIONS)),
  authorName,
  madeAt: time,
  details: detailsSchema.optional(),
  pages: uniqueList(
    z.object({ pageId, path: pathSchema, before: pastValues, after: pastValues }),
    "pageId",
  ),
  /** `index` is its place in `scenarios`, if it is still there. `weights` stand for those of `undo`. */
  scenario: scenarioRecordSchema
    .extend({ index: z.int().optional(), weights: weightsSchema })
    .optional(),
});

const suggestionSchema = z.object({
  sentence: plainText("A suggestion", 2 * MAX_PATH_LENGTH),
  place: placeSchema,
  count: z.int32().min(0),
  undone: z.boolean(),
  edits: z.array(
    pageSchema
      .pick({
        path: true,
        place: true,
        parent: true,
        label: true,
        pinned: true,
        neverPromote: true,
        menuWidth: true,
      })
      .extend({ isFolder: z.literal(true).optional() }),
  ),
});

/**
 * A project file is this document as gzipped JSON. Members and private links are not in it: they
 * belong to one server.
 */
export const projectDocumentSchema = z
  .object({
    clickplan: z.literal("project"),
    format: z.literal([1, 2, PROJECT_FORMAT]),
    name: projectNameSchema,
    site: planSchema.shape.site,
    home: planSchema.shape.home,
    roundClosedAt: time.nullable(),
    owners: uniqueList(
      z.object({
        /** What the history and published plans know it by. */
        id: z.string().optional(),
        removedAt: time.nullable().default(null),
        name: ownerName,
        budget: z.number().min(0).nullable(),
        submittedAt: time.nullable(),
      }),
      "name",
    ),
    pages: uniqueList(pageSchema.extend({ id: pageId, position: z.number().optional() }), "id").max(
      MAX_PAGES,
    ),
    /** Oldest first. `content` is gzipped JSON, as it is stored. */
    readings: z
      .array(
        z.object({
          source: z.string().max(MAX_PATH_LENGTH),
          readAt: time,
          hasMenus: z.boolean(),
          pages: z.int32().min(0),
          content: z.base64(),
          changes: changesSchema,
        }),
      )
      .max(READINGS_KEPT)
      .default([]),
    suggestions: z.array(suggestionSchema).default([]),
    crawl: z
      .object({
        address: siteAddressSchema,
        render: z.boolean(),
        crawledAt: time,
        findings: findingsSchema,
      })
      .optional(),
    siteCheck: z
      .object({ address: siteAddressSchema, checkedAt: time, verdict: verdictSchema })
      .optional(),
    studies: z.array(filedStudySchema).default([]),
    dismissed: z.array(z.string()).default([]),
    crawlChoices: crawlChoicesSchema.default({}),
    threads: z.array(threadSchema).default([]),
    /** Oldest first. */
    history: z.array(pastChangeSchema).default([]),
    scenarios: uniqueList(scenarioSchema, "name").refine(
      (scenarios) => scenarios.filter(({ chosen }) => chosen).length <= 1,
      { error: "Only one can be chosen." },
    ),
  })
  .refine(
    ({ owners, pages, scenarios }) => {
      const names = new Set(owners.map(({ name }) => name));
      const owned = [
        ...pages,
        ...scenarios.flatMap(({ weights, answers }) => [...weights, ...answers]),
      ];
      return owned.every(({ owner }) => !owner || names.has(owner));
    },
    { path: ["owners"], error: "A page, a weight or an answer names an owner who is not listed." },
  );

export type ProjectDocument = z.output<typeof projectDocumentSchema>;
