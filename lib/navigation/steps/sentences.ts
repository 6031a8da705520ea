import type { Page } from "@/lib/plan/schema";
import { titleFromPath } from "@/lib/plan/titles";
import { decodeEscapes, pageKey } from "@/lib/plan/urls";
import type { Place } from "@/lib/plan/values";
import { countOf, formatNumber } from "@/lib/plan/words";
import { entriesAbove, holderOf, menuOf, targetOf, type NavigationEntry } from "../entry";
import type { Bundle } from "./bundles";
import type { Difference, Differences, EntryDifference, PageDifference } from "./differences";
import { isInMenu } from "./match-entries";

export type StepKind =
  "add" | "remove" | "move" | "rename" | "reorder" | "create" | "retire" | "merge" | "readdress";

/** Whoever carries out a step needs every entry of a real menu. Only a generated one has more. */
const MOST_NAMED = 40;

export function kindOf([first]: Bundle): StepKind {
  if (first.kind === "order") return "reorder";
  if (first.kind === "page" && first.heir) return "merge";
  if (first.kind === "page") return !first.from ? "create" : first.to ? "readdress" : "retire";
  if (first.fate !== "stays") return first.fate === "arrives" ? "add" : "remove";
  return first.aspects.includes("place") || first.aspects.join() === "column" ? "move" : "rename";
}

/** Puts bundles into words. `predecessorOf` gives the entry that another is to follow. */
export class Sentences {
  /** The keys of the pages whose paths are placeholders. */
  private readonly planned: Set<string>;
  /** By the key of a page's path, its address after launch. */
  private readonly newPaths = new Map<string, string>();

  constructor(
    { from, to }: Differences,
    private readonly predecessorOf: (entry: NavigationEntry) => NavigationEntry | undefined,
  ) {
    const planned = [from, to].flatMap(({ plan }) => plan.pages.filter((page) => page.planned));
    this.planned = new Set(planned.map(({ path }) => pageKey(path)));
    for (const { path, newPath } of to.plan.pages)
      if (newPath) this.newPaths.set(pageKey(path), newPath);
  }

  of([first, ...rest]: Bundle): string {
    if (first.kind === "order") {
      return `Put ${menuName(first.to, first.place)} in this order: ${first.entries.slice(0, MOST_NAMED).map(quoted).join(", ")}${first.entries.length > MOST_NAMED ? ", and so on as planned" : ""}.`;
    }
    const clauses = first.kind === "page" ? this.ofPage(first, rest) : this.ofEntry(first, rest);
    const sentence =
      clauses.length > 1 ? `${clauses.slice(0, -1).join(", ")}, and ${clauses.at(-1)}` : clauses[0];
    return `${sentence[0].toUpperCase()}${sentence.slice(1)}.`;
  }

  /** Whether a path is a placeholder, which no sentence shows. */
  private isPlanned(path: string): boolean {
    return this.planned.size > 0 && this.planned.has(pageKey(path));
  }

  /** A path as it is or, in place of a placeholder, the page's new address, if it has one. */
  withAddress(path: string): string | undefined {
    return this.isPlanned(path) ? this.newPaths.get(pageKey(path)) : path;
  }

  /** Where a link to this target is to lead. */
  private addressOf(target: string): string | undefined {
    const address = this.newPaths.get(pageKey(target)) ?? this.withAddress(target);
    return address && shown(address);
  }

  private named(page: Page, address = this.addressOf(page.path)): string {
    return address ? `${nameOf(page)} (${address})` : nameOf(page);
  }

  private ofPage({ from, to, heir }: PageDifference, rest: Difference[]): string[] {
    const [own, ...others] = rest;
    const entry = own?.kind === "entry" && own.from?.path === from?.path ? own : undefined;
    if (from && to) {
      return [
        `change the address of ${nameOf(to)} from ${shown(from.newPath ?? from.path)} to ${shown(to.newPath ?? to.path)}`,
      ];
    }
    if (to) {
      const address = this.addressOf(to.path);
      const create = `create the page ${nameOf(to)}${address ? ` at ${address}` : ""}`;
      return own?.kind === "entry" ? [create, ...this.ofEntry(own, others, nameOf(to))] : [create];
    }
    if (!from) return [];

    const beneath = rest.filter(({ kind }) => kind === "page").length;
    const subject = `the page ${this.named(from, from.planned ? "" : shown(from.path))}`;
    const retire = heir ? `merge ${subject} into ${this.named(heir)}` : `retire ${subject}`;
    const pages =
      beneath > 0 ? `${retire} with the ${countOf(beneath, "page")} beneath it` : retire;
    const parts = others.filter(({ kind }) => kind !== "page");
    return entry
      ? [pages, ...this.ofEntry(entry, parts, heir ? undefined : nameOf(from), heir)]
      : [pages];
  }

  /** `known` is the name that the sentence has already given the entry's page. */
  private ofEntry(
    difference: EntryDifference,
    rest: Difference[],
    known?: string,
    heir?: Page,
  ): string[] {
    const { from, to, fate } = difference;
    const others = rest.filter((other) => other.kind === "entry");
    const name = (entry: NavigationEntry): string =>
      quoted(entry) === known ? "it" : quoted(entry);

    if (fate === "leaves" && from) {
      const staying = others.filter((other) => other.fate === "stays");
      const [handed, heirs] = [true, false].map((wanted) =>
        staying.flatMap((one) => {
          const isHanded =
            heir !== undefined && one.to !== undefined && holderOf(one.to)?.path === heir.path;
          return (isHanded === wanted && one.from) || [];
        }),
      );
      const pages = rest.length - others.length;
      const beneath = others.length - staying.length;
      const menu =
        beneath > 0 && !known
          ? `, with the ${countOf(beneath, "entry", "entries")} beneath it`
          : "";
      return [
        `remove ${name(from)} from ${whereIs(from)}${menu}`,
        ...(pages > 0 ? [`retire the ${countOf(pages, "page")} beneath it`] : []),
        ...(heirs.length > 0 ? [`put ${listOf(heirs)} in its place`] : []),
        ...(heir && handed.length > 0 ? [`move ${listOf(handed)} under ${nameOf(heir)}`] : []),
      ];
    }
    if (!to) return [];
    if (fate === "stays" && from) return this.ofChange(difference, from, to, name(from));

    const what = known ? name(to) : this.newEntry(to);
    if (!isInMenu(to)) return [`add ${what} to ${whereIs(to)}`];
    const members = others.filter((other) => other.to && holderOf(other.to) === to);
    const [moved, added] = (["stays", "arrives"] as const).map((wanted) =>
      members.filter((other) => other.fate === wanted).map((other) => other.to ?? to),
    );
    const deeper = others.length > members.length ? ", each with its sub-menu as planned" : "";
    return [
      `add ${what} ${isShortcut(to) ? "in" : "to"} ${whereIs(to)}${this.position(to)}`,
      ...(moved.length > 0 ? [`move ${listOf(moved)} under it`] : []),
      ...(added.length > 0 ? [`give it ${listOf(added)}${deeper}`] : []),
    ];
  }

  private ofChange(
    { aspects }: EntryDifference,
    from: NavigationEntry,
    to: NavigationEntry,
    name: string,
  ): string[] {
    const subject = name === "it" ? "its entry" : name;
    return aspects.map((aspect, index) => {
      const it = index > 0 ? "it" : aspect === "place" ? subject : `${subject} in ${whereIs(to)}`;
      if (aspect === "label") return `rename ${it} to ${quoted(to)}`;
      if (aspect === "column") return `show ${it} as a ${to.column ? "column" : "sub-menu"}`;
      if (aspect === "target") {
        const target = targetOf(to);
        if (target === undefined) return `make ${it} a heading with no link`;
        return `link ${it} to ${this.addressOf(target) ?? "the new page"}`;
      }
      const beneath = menuOf(to).length > 0 ? ", with its sub-menu," : "";
      return `move ${it}${beneath} from ${whereIs(from)} to ${whereIs(to)}${this.position(to)}`;
    });
  }

  private newEntry(entry: NavigationEntry): string {
    const target = targetOf(entry);
    if (target === undefined) return `the ${entry.column ? "column" : "heading"} ${quoted(entry)}`;
    const address = this.addressOf(target);
    return `${isShortcut(entry) ? "a shortcut to " : ""}${quoted(entry)}${address ? ` (${address})` : ""}`;
  }

  private position(entry: NavigationEntry): string {
    if (!isInMenu(entry)) return "";
    const before = this.predecessorOf(entry);
    if (before) return `, after ${quoted(before)}`;
    return menuOf(holderOf(entry) ?? entry, entry.place).length > 1 ? ", first" : "";
  }
}

function isShortcut({ kind, promoted }: NavigationEntry): boolean {
  return promoted && kind === "link";
}

function quoted({ label }: NavigationEntry): string {
  return `“${label}”`;
}

function nameOf({ label, menuText, title, path }: Page): string {
  return `“${label ?? menuText ?? title ?? titleFromPath(path)}”`;
}

function shown(address: string): string {
  return /%(?:[01]|2[0f]|7f)/i.test(address) ? address : decodeEscapes(address);
}

function listOf(entries: NavigationEntry[]): string {
  const names = entries.slice(0, MOST_NAMED).map(quoted);
  if (entries.length > MOST_NAMED) names.push(`${formatNumber(entries.length - MOST_NAMED)} more`);
  return names.length > 1 ? `${names.slice(0, -1).join(", ")} and ${names.at(-1)}` : names[0];
}

/** "the main menu", "the “Study › Fees” menu", "the list on “News”" */
export function whereIs(entry: NavigationEntry): string {
  return menuName(holderOf(entry) ?? entry, entry.place);
}

function menuName(holder: NavigationEntry, place: Place): string {
  if (place === "footer") return "the footer";
  if (place === "utility") return "the utility strip";
  if (!holder.parent) return place === "menu" ? "the main menu" : "the list on the home page";
  const trail = [...entriesAbove(holder).slice(1), holder].filter(({ group }) => group !== "list");
  const name = `“${trail.map(({ label }) => label).join(" › ")}”`;
  return place === "list"
    ? `the list on ${name}`
    : `the ${name} ${holder.column ? "column" : "menu"}`;
}

const PAST: Record<string, string> = {
  add: "added",
  change: "changed",
  create: "created",
  give: "gave",
  link: "linked",
  make: "made",
  merge: "merged",
  move: "moved",
  remove: "removed",
  rename: "renamed",
  retire: "retired",
  show: "showed",
};
/** Each clause starts with its verb. Labels, in their quotation marks, are passed over. */
const VERB = new RegExp(`“[^”]*”|(?<=^|, |, and )(?:${Object.keys(PAST).join("|")})(?= )`, "gi");

/** A step as something that has happened: "Moved “Fees” from …". */
export function inThePast({ sentence }: { sentence: string }): string {
  const past = sentence.replace(VERB, (word) => PAST[word.toLowerCase()] ?? word);
  return past[0].toUpperCase() + past.slice(1);
}
