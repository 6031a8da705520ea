import { holderOf, menuOf } from "@/lib/navigation/entry";
import { capitalise } from "@/lib/labels/text";
import { countOf } from "@/lib/plan/words";
import type { Fault, FindingRemedy } from "./finding";
import type { Menu, ReviewedSite } from "./site";

/** About twice what is usual, so that only a menu that is far too long is named. */
const LONGEST_MAIN_MENU = 12;
const LONGEST_MENU = 16;
/** A footer may show all that the site has, in columns that no markup tells of. */
const LONGEST_FOOTER = 40;
/** Further down, a page with one page beneath it is an outline in a sidebar, and no fault. */
const DEEPEST_DROPDOWN = 2;

export function longMenus(site: ReviewedSite): Fault[] {
  return site.menus.flatMap(({ holder, entries }): Fault | [] => {
    const isFooter = holder.group === "footer";
    const most = !holder.parent ? LONGEST_MAIN_MENU : isFooter ? LONGEST_FOOTER : LONGEST_MENU;
    if (entries.length <= most) return [];
    const [first, last] = [entries[0], entries[entries.length - 1]].map((entry) =>
      site.quoted(entry),
    );
    return {
      kind: "long-menu",
      subject: site.subjectOf(holder),
      clicks: holder.clicks + 1,
      sentence: `${capitalise(site.nameOfMenu(holder))} has ${countOf(entries.length, "entry", "entries")}, which is too many to scan.`,
      evidence: `They run from ${first} to ${last} with no heading between them. A few groups with clear names are quicker to read.`,
      paths: site.pathsOf([holder]),
    };
  });
}

export function loneEntries(site: ReviewedSite): Fault[] {
  return site.menus.flatMap((menu): Fault | [] => {
    const { holder, entries } = menu;
    if (entries.length > 1 || !holder.parent || holder.group) return [];
    if (holder.kind === "page" && holder.clicks > DEEPEST_DROPDOWN) return [];
    // A chain of such menus is one fault.
    if (holder.parent.parent && !holder.parent.group && menuOf(holder.parent).length === 1)
      return [];
    const isInView = holder.column || holder.place === "footer";
    return {
      kind: "lone-entry",
      subject: site.subjectOf(holder),
      clicks: holder.clicks + 1,
      sentence: `${capitalise(site.nameOfMenu(holder))} has only one entry, ${site.quoted(entries[0])}.`,
      evidence: isInView
        ? "A heading over one entry groups nothing."
        : "Visitors open a menu, and find nothing to choose between.",
      paths: site.pathsOf([holder, entries[0]]),
      remedy: remedyForLone(menu, site),
    };
  });
}

/** A heading gives its place to its entry. A page keeps its own, and links to the entry in its text. */
function remedyForLone(
  { holder, entries: [entry] }: Menu,
  site: ReviewedSite,
): FindingRemedy | undefined {
  const { path } = entry;
  if (path === undefined) return undefined;
  if (holder.kind === "section") {
    const { place, path: before } = holder;
    return {
      words: `Put ${site.quoted(entry)} in the place of ${site.quoted(holder)}`,
      decisions: [{ kind: "move", path, to: holderOf(holder)?.path, place, before }],
    };
  }
  return holder.kind === "page" && menuOf(entry).length === 0
    ? {
        words: `Link to ${site.quoted(entry)} from the page ${site.quoted(holder)}, and drop the menu`,
        decisions: [{ kind: "move", path, place: "list" }],
      }
    : undefined;
}
