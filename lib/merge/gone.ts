import { isSitePage } from "@/lib/navigation/steps/match-pages";
import { FIELD_NAMES, type PageField } from "@/lib/plan/page-fields";
import { pageKey } from "@/lib/plan/urls";
import { formerPathsOf, withFormerPaths } from "@/lib/rules/redirects";
import type { Merging } from "./merging";
import { byKey, type KnownPage } from "./rows";

const NEEDS = ["limit", "penalty", "required", "reason"] as const;
/** What somebody entered. Pins and widths are left out, since suggestions set them. */
const WORK: PageField[] = [...NEEDS, "owner", "label", "newPath"];

/** A row that the site no longer has goes, unless it holds somebody's work. */
export function clearGone(merge: Merging): void {
  const { base, theirs } = merge.trees;
  const gone = new Set(
    [...merge.rows.values()].filter(
      ({ id, planned }) => !planned && base.pageOf(id) && !theirs.pageOf(id),
    ),
  );
  if (gone.size === 0) return;

  const rows = byKey([...merge.rows.values()]);
  const holders = new Set<KnownPage>();
  for (const row of merge.rows.values()) {
    if (gone.has(row) || row.vanished) continue;
    for (let at = rows.get(pageKey(row.parent ?? "?")); at && !holders.has(at);) {
      holders.add(at);
      at = rows.get(pageKey(at.parent ?? "?"));
    }
  }
  const heirs = new Map(
    merge.options.redirects.map(({ from, to }) => [pageKey(from), rows.get(pageKey(to))]),
  );

  const takingOver = new Set(
    [...merge.rows.values()].flatMap(({ mergeInto }) => (mergeInto ? pageKey(mergeInto) : [])),
  );
  for (const row of gone) {
    const heir = heirs.get(pageKey(row.path));
    if (
      heir &&
      !gone.has(heir) &&
      isSitePage(heir) &&
      heir.limit === undefined &&
      row.limit !== undefined
    ) {
      for (const field of NEEDS) {
        Object.assign(heir, { [field]: row[field] });
        row[field] = undefined;
      }
    }
    const isRedirected =
      heir !== undefined && !gone.has(heir) && isSitePage(heir) && isSitePage(row);
    if (isRedirected) heir.formerPaths = withFormerPaths(heir, [...formerPathsOf(row), row.path]);
    const work = WORK.filter((field) => row[field] !== undefined).map((field) =>
      FIELD_NAMES[field].toLowerCase(),
    );
    if (merge.options.named.has(row.id)) work.push("comments or decisions");
    if (takingOver.has(pageKey(row.path))) work.push("merged pages");
    if (merge.options.isPreview && isSitePage(row) && !isRedirected) work.push("old address");

    if (holders.has(row)) {
      merge.clash(
        row,
        "gone",
        "No longer there",
        "Kept as a heading, for the entries under it",
        false,
      );
      row.linkless = true;
    } else if (work.length > 0) {
      merge.clash(
        row,
        "gone",
        "No longer there",
        `Kept out of the navigation, with its ${work.join(", ")}`,
        false,
      );
      Object.assign(row, { vanished: true, place: "none", column: undefined });
    } else merge.rows.delete(row.id);
  }
}
