import type { Pages } from "@/components/pages/editing-context";
import { sectionOf } from "@/components/pages/scenario-nesting";
import { decisionsFor, orderAfter, type Drop } from "@/lib/analysis/decisions/drops";
import type { Move } from "@/lib/analysis/decisions/moves";
import { isAsDrawn } from "@/lib/analysis/figures/settings-words";
import { addPage } from "@/lib/editing/add-page";
import { readField } from "@/lib/editing/fields";
import { addLink } from "@/lib/editing/links";
import { movePages } from "@/lib/editing/move-pages";
import type { PageTree } from "@/lib/editing/page-tree";
import { setValues } from "@/lib/editing/set-values";
import { hasToday } from "@/lib/export/map/changes";
import { targetOf, type NavigationEntry } from "@/lib/navigation/entry";
import { arrangementOf } from "@/lib/navigation/menu-choices";
import { isArrangement, type Decision } from "@/lib/plan/decisions";
import { InputError } from "@/lib/plan/errors";
import type { Result } from "@/lib/plan/result";
import type { Plan } from "@/lib/plan/schema";
import { countOf } from "@/lib/plan/words";
import type { Steer } from "./use-steering";

// What each edit on the map comes to: edits of the project's pages, decisions of the scenario, or both.

/** Where a new entry goes. */
export type Position = Pick<Drop, "holder" | "place" | "next">;

export type NewEntry =
  { kind: "page" | "heading"; title: string } | { kind: "link"; title: string; target: string };

/** "Apply", or "3 entries". */
export function nameOfEntries(entries: NavigationEntry[]): string {
  return entries.length === 1 ? entries[0].label : countOf(entries.length, "entry", "entries");
}

/** A site that does not exist yet, and has had no advice, has only the one tree that planners draw. */
export function drawsForAll(plan: Plan): boolean {
  return isAsDrawn(plan.settings) && !hasToday(plan) && (plan.decisions ?? []).every(isArrangement);
}

/** Throws an InputError if the entry will not do. */
export function adding(
  entry: NewEntry,
  position: Position,
  { settings }: Plan,
  pages: Pages,
): Steer & { path: string } {
  const { tree, site, labelOf } = pages;
  const { holder, place, next } = position;
  const section = sectionOf(holder, tree);
  const { title = "" } = readField("title", entry.title);
  const { page, edits } =
    entry.kind === "link"
      ? addLink(tree, section, { title, target: entry.target }, site)
      : addPage(tree, section, { title, address: "", linkless: entry.kind === "heading" }, site);
  const { path } = page;
  if (place !== "menu") page.place = place;
  // An automatic label may be shorter than the title, and the card must say what was typed.
  if (title && labelOf({ ...section, path, page, parent: section, children: [] }) !== title)
    page.label = title;

  // Left to itself, the layout "sections" might put it in a generated menu.
  const needsPinning =
    section.path !== holder.id || (settings.layout === "sections" && place === "menu");
  const decisions =
    needsPinning && settings.layout !== "free" ? decisionsFor([{ path }], position) : [];
  if (next && holder.path) {
    const added = {
      ...next,
      source: { kind: "page" as const, path, title, label: title, children: [] },
    };
    decisions.push(arrangementOf(holder, { order: orderAfter([added], position) }));
  }
  return { path, edits, decisions };
}

/** A page's words belong to the project, and a generated menu's or a kept heading's to the scenario. Throws an InputError. */
export function renaming(
  entry: NavigationEntry,
  text: string,
  decisions: Decision[],
  { tree, labelOf }: Pages,
): Steer {
  const { label } = readField("label", text);
  if (entry.kind === "menu") return { decisions: [arrangementOf(entry, { title: label ?? "" })] };
  const maker = makerOf(entry, decisions);
  if (maker) {
    if (!label) throw new InputError("Give it a label.");
    return { decisions: [{ ...maker, label }] };
  }
  // The link that a shortcut leaves behind has its page's label.
  const node = tree.byPath.get(entry.path ?? entry.link ?? "");
  if (!node) throw new InputError(`${entry.label} is no longer in the plan.`);
  if (!label || !node.page?.planned) return { edits: setValues(node, { label }) };
  const retitled = { ...node, page: { ...node.page, title: label, label: undefined } };
  return {
    edits: setValues(node, {
      title: label,
      label: labelOf(retitled) === label ? undefined : label,
    }),
  };
}

/** Throws an InputError if the pages would make no tree. */
export function changeOfMove(
  { entries, drop, decisions }: Move,
  plan: Plan,
  tree: PageTree | undefined,
): Steer {
  const { holder, place, next, isReorder } = drop;
  const order =
    holder.path !== undefined || isReorder
      ? [arrangementOf(holder, { order: orderAfter(entries, drop) })]
      : [];
  const hasOrder = place !== "none" && place !== "list";
  if (isReorder) return { decisions: order };

  const nodes = entries.flatMap(({ id }) => tree?.byPath.get(id) ?? []);
  const section = tree?.byPath.get(holder.id);
  if (drawsForAll(plan) && section && nodes.length === entries.length) {
    const placing = nodes.flatMap((node) =>
      setValues(node, { place: place === "menu" ? undefined : place }),
    );
    return { edits: [...movePages(nodes, section), ...placing], decisions: hasOrder ? order : [] };
  }
  // A decision can only order a section's own entries, and an order that was chosen overrides it.
  const isBeyondDecision = holder.choice?.order || next?.promoted || (next && !next.path);
  return { decisions: [...(isBeyondDecision && hasOrder ? order : []), ...decisions] };
}

/** The decisions that take away entries which only this scenario has: a shortcut, or a heading or a link that it decided on. */
export function unmaking(
  entries: NavigationEntry[],
  { changes }: Result,
  decisions: Decision[],
): Steer | undefined {
  const shortcuts = entries.flatMap(
    (entry) =>
      changes?.find(
        ({ kind, path }) => entry.promoted && kind === "shortcut" && path === targetOf(entry),
      ) ?? [],
  );
  const makers = entries.flatMap((entry) => makerOf(entry, decisions) ?? []);
  if (shortcuts.length + makers.length < entries.length) return undefined;
  const movesIn = decisions.filter(
    (one) => one.kind === "move" && makers.some(({ path }) => path === one.to),
  );
  return {
    decisions: shortcuts.map((change) => ({ kind: "reject", change })),
    without: [...makers, ...movesIn],
  };
}

/** The decision that made a heading or a link, if one did. */
function makerOf(
  { path }: NavigationEntry,
  decisions: Decision[],
): Extract<Decision, { kind: "group" | "link" }> | undefined {
  return decisions
    .filter((one) => one.kind === "group" || one.kind === "link")
    .find((one) => one.path === path);
}
