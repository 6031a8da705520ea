import { listOpen, targetOf, type Mark, type NavigationEntry } from "@/lib/navigation/entry";
import { groupBy } from "@/lib/plan/group-by";
import { buildTopicTree } from "@/lib/plan/topic-tree";
import { countOf } from "@/lib/plan/words";
import type { EntryChange, Marked } from "./changes";

export const COLOUR_BY = ["change", "owner", "clicks", "visits"] as const;

export type ColourBy = (typeof COLOUR_BY)[number];

/** One line of a legend. Its words are on each of its cards too, so no meaning rests on colour. */
export interface Key {
  label: string;
  colour: string;
  /** The entry is not there in the plan. */
  isGone?: boolean;
}

export interface Colouring {
  legend: Key[];
  keyOf: (entry: NavigationEntry) => Key | undefined;
  /** The words beneath an entry's label. */
  notesOf: (entry: NavigationEntry) => string[];
}

const [GREEN, VIOLET, AMBER, RED, GREY] = ["#16a060", "#8250df", "#d98a00", "#dc3d36", "#7b8595"];
const OWNER_COLOURS = ["#2f6fed", GREEN, AMBER, VIOLET, "#d6409f", "#0e9aa7", "#e5622b", "#7d9a12"];

const CHANGES: Record<EntryChange, Key> = {
  new: { label: "New", colour: GREEN },
  moved: { label: "Moved", colour: VIOLET },
  renamed: { label: "Renamed", colour: AMBER },
  removed: { label: "Removed", colour: RED, isGone: true },
  left: { label: "Moved away", colour: GREY, isGone: true },
};

const MISSED: Key = { label: "Misses its limit", colour: RED };

const CLICKS = [GREEN, "#0e9aa7", AMBER, "#e5622b", RED].map((colour, index, all) => ({
  label: index === all.length - 1 ? `${index + 1} or more clicks` : countOf(index + 1, "click"),
  colour,
}));

/** Each holds the pages down to that share of all, ranked by visits. */
const VISITS = [
  { share: 0.1, label: "Most visited tenth", colour: "#e5622b" },
  { share: 0.5, label: "Rest of the upper half", colour: AMBER },
  { share: 1, label: "Lower half", colour: "#2f6fed" },
];

const MARK_WORDS: Record<Mark, string> = {
  missed: MISSED.label,
  promoted: "Promoted",
  generated: "Generated menu",
  check: "Check name",
  heading: "Heading",
  column: "Column",
  link: "Link",
};

interface Scale {
  keys: Key[];
  keyOf: Colouring["keyOf"];
  /** A card's own words, where they say more than its key's. */
  wordsOf?: (entry: NavigationEntry) => string | undefined;
}

const SCALES: Record<ColourBy, (marked: Marked) => Scale> = {
  change: ({ changes }) => ({
    keys: [...Object.values(CHANGES), MISSED],
    keyOf({ id, missed }) {
      const change = changes.get(id);
      return change ? CHANGES[change] : missed ? MISSED : undefined;
    },
  }),
  owner({ navigation }) {
    const owners = new Map(
      buildTopicTree(navigation.plan).topics.map((one) => [one.path, one.owner]),
    );
    const sizes = groupBy([...owners.values()], (owner) => owner);
    const names = [...sizes].sort(([, a], [, b]) => b.length - a.length).map(([name]) => name);
    const keys = new Map(
      OWNER_COLOURS.map((colour, at) => [names[at], { label: names[at], colour }]),
    );
    const others = { label: "Other owners", colour: GREY };
    const wordsOf = ({ id, link = id }: NavigationEntry): string | undefined =>
      owners.get(id) ?? owners.get(link);
    return {
      keys: [...keys.values(), others],
      keyOf(entry) {
        const owner = wordsOf(entry);
        return owner ? (keys.get(owner) ?? others) : undefined;
      },
      wordsOf,
    };
  },
  clicks: () => ({
    keys: CLICKS,
    keyOf: ({ clicks }) =>
      clicks < Infinity ? CLICKS[Math.min(clicks, CLICKS.length) - 1] : undefined,
  }),
  visits({ navigation }) {
    const visits = new Map(navigation.plan.pages.map((page) => [page.path, page.visits]));
    const ranked = [...visits.values()]
      .filter((count) => count !== undefined)
      .sort((a, b) => b - a);
    const least = VISITS.map(({ share }) => ranked[Math.ceil(share * ranked.length) - 1]);
    const countAt = (entry: NavigationEntry): number | undefined =>
      visits.get(targetOf(entry) ?? "");
    return {
      keys: VISITS,
      keyOf: (entry) => VISITS.find((_, at) => (countAt(entry) ?? -1) >= least[at]),
      wordsOf: (entry) => countOf(countAt(entry) ?? 0, "visit"),
    };
  },
};

export function colouringOf(marked: Marked, by: ColourBy): Colouring {
  const scale = SCALES[by](marked);
  function keyOf(entry: NavigationEntry): Key | undefined {
    if (!entry.parent || entry.group) return undefined;
    // Under any colouring, a trace of Today must not pass for an entry of the plan.
    const change = entry.id.startsWith("was ") && marked.changes.get(entry.id);
    return change ? CHANGES[change] : scale.keyOf(entry);
  }
  const used = new Set(listOpen(marked.navigation.home).map(keyOf));
  return {
    legend: [...new Set([...scale.keys, ...Object.values(CHANGES)])].filter((key) => used.has(key)),
    keyOf,
    notesOf(entry) {
      const key = keyOf(entry);
      const own = key && ((!key.isGone && scale.wordsOf?.(entry)) || key.label);
      const wordsFor = (mark: Mark): string =>
        mark === "promoted" && entry.kind === "link" ? "Shortcut" : MARK_WORDS[mark];
      return [...new Set([own ?? [], entry.marks.map(wordsFor)].flat())];
    },
  };
}
