import type { Place } from "@/lib/plan/values";
import { holderOf, targetOf, type NavigationEntry } from "../entry";
import type { Bundle } from "./bundles";
import { onlyMoves, type Difference, type Differences } from "./differences";
import { EntryMap } from "./entry-map";
import { isInMenu } from "./match-entries";

/**
 * A step as a program can carry it out. An entry is named by its id in the earlier navigation or, if
 * it is not there, by "new " and its id in the later one.
 */
export type Edit =
  /** Puts an entry, with its sub-menu, after another in the menu of `holder`, or else first. */
  | { do: "put"; entry: string; holder: string; place: Place; after?: string }
  | { do: "set"; entry: string; label: string; target?: string; column: boolean }
  /** Takes an entry out of its menu. */
  | { do: "drop"; entry: string }
  /** These entries swap places among themselves. */
  | { do: "order"; holder: string; place: Place; entries: string[] }
  | { do: "create" | "retire"; page: string }
  | { do: "readdress"; page: string; to: string }
  /** The page goes, and the one whose path is `into` takes it over. */
  | { do: "merge"; page: string; into: string };

/** Words each bundle's edits, and must be given the bundles in their order. */
export class Editor {
  /** The entries that a step so far has put in their places. */
  private readonly placed: EntryMap<true>;

  constructor(private readonly differences: Differences) {
    this.placed = new EntryMap(differences.match.sides);
  }

  /** The entry that this one follows once its step is done. */
  predecessorOf(is: NavigationEntry): NavigationEntry | undefined {
    if (!isInMenu(is)) return undefined;
    for (let position = is.position - 1; position >= 0; position--) {
      const neighbour = is.parent?.children[position];
      if (neighbour && this.isInPlace(neighbour)) return neighbour;
    }
    return undefined;
  }

  editsOf(bundle: Bundle): Edit[] {
    const edits: Edit[] = [];
    // What takes an entry's place does so before that entry goes.
    const removals: Edit[] = [];
    for (const difference of bundle) {
      for (const edit of this.editsFor(difference)) (isRemoval(edit) ? removals : edits).push(edit);
    }
    return edits.concat(removals);
  }

  private editsFor(difference: Difference): Edit[] {
    if (difference.kind === "page") {
      const [page, to] = [difference.from?.path, difference.to?.newPath ?? difference.to?.path];
      if (page !== undefined && difference.heir)
        return [{ do: "merge", page, into: difference.heir.path }];
      if (page !== undefined) return [to ? { do: "readdress", page, to } : { do: "retire", page }];
      return to === undefined ? [] : [{ do: "create", page: to }];
    }
    if (difference.kind === "order") {
      const { from, place, entries } = difference;
      return [{ do: "order", holder: from.id, place, entries: entries.map((is) => this.idOf(is)) }];
    }

    const { from, to, aspects, fate } = difference;
    if (fate === "leaves" || !to) return from ? [{ do: "drop", entry: from.id }] : [];
    const entry = this.idOf(to);
    const edits: Edit[] = [];
    if (fate === "arrives" || !onlyMoves(difference)) {
      edits.push({ do: "set", entry, label: to.label, target: targetOf(to), column: to.column });
    }
    if (aspects.includes("place")) {
      const after = this.predecessorOf(to);
      edits.push({
        do: "put",
        entry,
        holder: this.idOf(holderOf(to) ?? to),
        place: to.place,
        after: after && this.idOf(after),
      });
      this.placed.set(to, true);
    }
    return edits;
  }

  private isInPlace(is: NavigationEntry): boolean {
    return this.placed.has(is) || !this.differences.entries.get(is)?.aspects.includes("place");
  }

  private idOf(is: NavigationEntry): string {
    return this.differences.match.twinOf(is)?.id ?? `new ${is.id}`;
  }
}

function isRemoval(edit: Edit): boolean {
  return edit.do === "drop" || edit.do === "retire" || edit.do === "merge";
}
