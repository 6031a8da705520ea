import { anyOf, isOneOf } from "@/lib/language/words";
import { InputError } from "@/lib/plan/errors";
import { pageKey } from "@/lib/plan/urls";
import { newPathSchema } from "@/lib/plan/values";
import { excerpt, noteRow } from "../reading/report";
import { ROLE_LABELS } from "../reading/roles";
import type { Row } from "../reading/rows";
import { hostKey, looksLikeAddress, parseAddress } from "../text/addresses";
import type { TableRecord } from "./read-table";
import type { Source } from "./source";
import { NOTHING } from "./values";

/** What a content audit's "Action" says, by its first word. Any other, such as "Rewrite", keeps the page. */
const ACTIONS = {
  retire: new RegExp(`^(?:410|${anyOf("retire")})`, "i"),
  merge: new RegExp(`^(?:301|${anyOf("merge")})`, "i"),
  create: isOneOf("create"),
};
const OTHER_SCHEME = /^(?!https?:)[a-z][a-z\d+.-]+:(?!\s|\d+(?:\/|$))/i;

/**
 * Gives a row the fate that its columns state. `isOwn` is for Clickplan's spreadsheet, whose "Merge into"
 * names a page. Elsewhere that address may be a new one, which only the whole plan can tell.
 */
export function withFate(row: Row, record: TableRecord, { report }: Source, isOwn = false): Row {
  const own = row.address === undefined ? undefined : parseAddress(row.address);
  const name = `Row ${row.number} (${excerpt(row.address ?? row.values.title ?? "")})`;
  function pathIn(role: "newPath" | "mergeInto"): string | undefined {
    const cell = String(record.cell(role));
    const text = isOwn && cell.startsWith("/") ? cell : cell.trim();
    if (!text || NOTHING.test(text)) return undefined;
    if (isOwn && role === "mergeInto" && text.startsWith("/")) return text;
    const drop = (reason: string): undefined =>
      void noteRow(report.dropped, row.number, `${ROLE_LABELS[role]}: ${text}`, reason);
    if (!looksLikeAddress(text) && !text.startsWith("/") && !OTHER_SCHEME.test(text))
      return drop("Not an address.");
    const address = OTHER_SCHEME.test(text) ? undefined : parseAddress(text);
    if (address?.host && own?.host && hostKey(address.host) !== hostKey(own.host))
      return drop(`On another site, ${address.host}.`);
    const { data, error } = newPathSchema.safeParse(address?.rest.replace(/^(?!\/)/, "/") ?? text);
    if (error)
      throw new InputError(`${name}: ${error.issues[0].message} Found “${excerpt(text)}”.`);
    return data;
  }
  const unlessOwn = (path: string | undefined): string | undefined =>
    !isOwn && !row.values.planned && path && own && pageKey(path) === pageKey(own.rest)
      ? undefined
      : path;

  const [newPath, target] = [pathIn("newPath"), pathIn("mergeInto")].map(unlessOwn);
  if (isOwn) return { ...row, values: { ...row.values, newPath, mergeInto: target } };
  const action = record.text("action");
  const isRetired = ACTIONS.retire.test(action);
  const redirectTo = target ?? (isRetired || ACTIONS.merge.test(action) ? newPath : undefined);
  if (redirectTo) return { ...row, redirectTo, values: { ...row.values, retired: undefined } };
  if (ACTIONS.merge.test(action))
    noteRow(report.dropped, row.number, `Action: ${action}`, "No column says where it goes.");

  const values = { ...row.values };
  if (isRetired) values.retired = true;
  else if (ACTIONS.create.test(action) && own)
    Object.assign(values, {
      planned: true,
      newPath: newPath ?? newPathSchema.safeParse(own.rest).data,
    });
  else if (newPath) values.newPath = newPath;
  return { ...row, values };
}
