import type { Lapse } from "@/lib/plan/decisions";
import type { Change } from "@/lib/plan/result";
import type { Plan } from "@/lib/plan/schema";
import { pageKey } from "@/lib/plan/urls";
import type { Freedom } from "./freedom";

/** A change that a planner has accepted or rejected, with its paths as the plan spells them. */
export interface Verdict extends Change {
  isAccepted: boolean;
  /** Its index in the plan's decisions. */
  decision: number;
}

/** What a verdict needs to know of a node. */
interface Standing {
  path: string;
  link: string | undefined;
  freedom: Freedom;
  parent: Standing | undefined;
  children: Standing[];
  ownMore: Standing | undefined;
}

/**
 * The plan's verdicts on the entries in `nodes`. A later one on the same change replaces an earlier.
 * An accepted change that the site has made already is left out: nothing remains to be done for it.
 */
export function verdictsOf(
  { decisions = [], settings }: Plan,
  nodes: Standing[],
): { verdicts: Verdict[]; lapsed: Lapse[] } {
  const verdicts = new Map<string, Verdict>();
  const lapsed: Lapse[] = [];
  let byKey: Map<string, Standing> | undefined;
  for (const [decision, made] of decisions.entries()) {
    if (!("change" in made)) continue;
    byKey ??= new Map(nodes.map((node) => [pageKey(node.path), node]));
    const { kind } = made.change;
    const isAccepted = made.kind === "accept";
    const lapse = (reason: string): unknown => isAccepted && lapsed.push({ decision, reason });
    const [node, menu] = [made.change.path, made.change.menu].map((path) =>
      byKey?.get(pageKey(path)),
    );
    if (settings.layout !== "improve") {
      lapse("Only the layout that improves today's menus makes such a change.");
      continue;
    }
    if (!node || !menu) {
      lapse(`${node ? made.change.menu : made.change.path} is no longer in the navigation.`);
      continue;
    }

    const key = [kind, node.path, menu.path].join("\n");
    const verdict = { kind, path: node.path, menu: menu.path, isAccepted, decision };
    const list = kind === "tuck" ? menu.ownMore : menu;
    if (list && holds(list, node)) {
      // The site may have made a shortcut as a link. Rejecting it then keeps a second copy away.
      if (kind === "shortcut") verdicts.set(key, { ...verdict, isAccepted: false });
      else verdicts.delete(key);
    } else if (kind === "tuck" && settings.makeRoom === "grow") {
      lapse("The menus may grow, so nothing is moved under More.");
    } else verdicts.set(key, verdict);
  }
  return { verdicts: [...verdicts.values()], lapsed };
}

/** The entries of a section's menu. The utility strip counts as part of the main menu. */
export function menuOf<Entry extends { freedom: Freedom }>(section: {
  children: Entry[];
}): Entry[] {
  return section.children.filter(
    ({ freedom: { place } }) => place === "menu" || place === "utility",
  );
}

/** Whether a section's menu has the node, or a link to it. */
export function holds(section: Standing, node: Standing): boolean {
  const key = pageKey(node.path);
  return menuOf(section).some(
    (entry) => entry === node || (entry.link?.startsWith("/") && pageKey(entry.link) === key),
  );
}
