import { isPage } from "@/lib/plan/topic-tree";
import { decodeEscapes } from "@/lib/plan/urls";
import { looksLikeListing } from "./listings";
import type { EditedTopic } from "./page-tree";
import { isLink } from "./set-values";

/** The kinds of page that the tree can be narrowed to. */
export const KINDS = {
  limit: { label: "With a limit", test: (node) => isPage(node) && node.page?.limit !== undefined },
  noLimit: { label: "No limit", test: (node) => isPage(node) && node.page?.limit === undefined },
  required: { label: "Required", test: (node) => isPage(node) && !!node.page?.required },
  planned: { label: "Planned", test: (node) => isPage(node) && !!node.page?.planned },
  vanished: { label: "Vanished", test: (node) => !!node.page?.vanished },
  list: { label: "In a list", test: ({ page }) => page?.place === "list" },
  footer: { label: "In the footer", test: ({ page }) => page?.place === "footer" },
  utility: { label: "In the utility strip", test: ({ page }) => page?.place === "utility" },
  none: { label: "Out of the navigation", test: ({ page }) => page?.place === "none" },
  pinned: { label: "Pinned", test: ({ page }) => !!page?.pinned },
  link: { label: "Links", test: isLink },
  long: { label: "Long sections", test: looksLikeListing },
} satisfies Record<string, { label: string; test: (node: EditedTopic) => boolean }>;

export interface Filter {
  /** Words that the title, the label or the path must all hold. */
  search: string;
  /** An owner's name, or null for the pages that have none. Inherited owners count. */
  owner?: string | null;
  kind?: keyof typeof KINDS;
}

export const NO_FILTER: Filter = { search: "" };

/** The nodes that pass a filter, in the tree's order. None if the filter asks for nothing. */
export function findMatches(
  nodes: EditedTopic[],
  { search, owner, kind }: Filter,
): EditedTopic[] | undefined {
  const finds = searchFor(search);
  if (!finds && owner === undefined && !kind) return undefined;
  return nodes.filter(
    (node) =>
      (owner === undefined || (node.owner ?? null) === owner) &&
      (!kind || KINDS[kind].test(node)) &&
      (!finds || finds(wordsOf(node), node.path)),
  );
}

/** A title that is made from the path has no words that the path lacks. */
function wordsOf({ page, parent }: EditedTopic): string {
  return `${page?.title ?? (parent ? "" : "Home")} ${page?.label ?? page?.menuText ?? ""}`;
}

/** A test of whether a page's title and path hold every word of a search. None for an empty search. */
export function searchFor(search: string): ((title: string, path: string) => boolean) | undefined {
  // Of a pasted address, only the path can be found.
  const words = fold(decodeEscapes(search.replace(/https?:\/\/[^/\s]*/i, ""))).match(/\S+/g);
  if (!words) return undefined;
  return (title, path) => {
    const text = fold(`${title} ${decodeEscapes(path)}`);
    return words.every((word) => text.includes(word));
  };
}

/** Without capitals or accents. */
export function fold(text: string): string {
  const plain = /[^ -~]/.test(text) ? text.normalize("NFD").replace(/[\u0300-\u036f]/g, "") : text;
  return plain.toLowerCase();
}
