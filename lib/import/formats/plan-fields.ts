import { pageSchema, planSchema, settingsSchema } from "@/lib/plan/schema";
import { countOf } from "@/lib/plan/words";
import { excerpt, type FileReport } from "../reading/report";

const MOST_NAMED = 8;
const NAME_LENGTH = 40;

const PLAN_FIELDS = fieldsOf(planSchema.shape);
const SETTINGS_FIELDS = fieldsOf(settingsSchema.shape);
const PAGE_FIELDS = fieldsOf(pageSchema.shape);

/**
 * Reads a plan's field names as a table's headings are read, in any case and spacing. The schema
 * drops a field that it does not know, so those are noted: a mistyped "limit" must not pass unseen.
 */
export function tidyFields(json: unknown, report: FileReport): unknown {
  if (!isRecord(json)) return json;
  const unused = new Set<string>();
  const plan = respell(json, PLAN_FIELDS, unused);
  // The schema refuses a setting that it does not know, so that needs no note.
  if (isRecord(plan.settings)) plan.settings = respell(plan.settings, SETTINGS_FIELDS, new Set());
  if (Array.isArray(plan.pages)) {
    plan.pages = plan.pages.map((page: unknown) =>
      isRecord(page) ? respell(withoutNulls(page), PAGE_FIELDS, unused) : page,
    );
  }
  if (unused.size > 0) report.notes.push(describeUnused([...unused]));
  return plan;
}

function respell(
  record: Record<string, unknown>,
  fields: Map<string, string>,
  unused: Set<string>,
): Record<string, unknown> {
  if (Object.keys(record).every((name) => fields.get(name) === name)) return record;
  const respelled = new Map<string, unknown>();
  for (const [name, value] of Object.entries(record)) {
    const field = fields.get(looseName(name));
    const isSecond =
      field && field !== name && (Object.hasOwn(record, field) || respelled.has(field));
    if (!field || isSecond) unused.add(name);
    respelled.set(!field || isSecond ? name : field, value);
  }
  return Object.fromEntries(respelled);
}

/** Programs that write tables as JSON give an empty cell as null. */
function withoutNulls(page: Record<string, unknown>): Record<string, unknown> {
  if (!Object.values(page).includes(null)) return page;
  return Object.fromEntries(Object.entries(page).filter(([, value]) => value !== null));
}

function describeUnused(names: string[]): string {
  const named = names.slice(0, MOST_NAMED).map((name) => `"${excerpt(name, NAME_LENGTH)}"`);
  const more = names.length > MOST_NAMED ? " and more" : "";
  const isSetting = names.some((name) => SETTINGS_FIELDS.has(looseName(name)));
  const advice = isSetting ? ' Settings go inside "settings".' : "";
  return `Passed over ${countOf(names.length, "unknown field")}: ${named.join(", ")}${more}.${advice}`;
}

/** A shape's fields, by their own names and by their loose ones. */
function fieldsOf(shape: object): Map<string, string> {
  const fields = new Map<string, string>();
  for (const field of Object.keys(shape)) fields.set(field, field).set(looseName(field), field);
  return fields;
}

function looseName(name: string): string {
  return name.toLowerCase().replace(/[\s_-]+/g, "");
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
