import { isIn, LISTS, type Element } from "./element";
import { Hint, isBar, isSearchBox, OWN_HINTS, type Naming } from "./hints";
import type { Part } from "./parts";

/** An element whose tag has just been read. */
interface Opening extends Pick<Element, "tag" | "attributes"> {
  parent: Element;
  naming: Naming;
  isInLink: boolean;
  /** Nothing with words has come before it in its parent. */
  isFirst: boolean;
  /** The label that alone has come before it in its parent, as before a dropdown. */
  label: Part | undefined;
}

/** What an element is, by its own names and by the elements around it. */
export function inSurroundings({
  tag,
  attributes,
  parent,
  naming,
  isInLink,
  isFirst,
  label,
}: Opening): Naming & Pick<Element, "own" | "isInEntry"> {
  const { isUnseen, isDescription } = naming;
  const floats = label && naming.isOutOfFlow && !isInLink && tag !== "a" && isBar(parent.hints);
  const hints = naming.hints | (floats ? Hint.submenu : 0);
  // A header or footer within an article is that article's.
  const isInner = (parent.hints & Hint.content) !== 0 && !(hints & Hint.nav);
  const around = hintsAround(tag, attributes, parent);
  // The page's header is no footer, whatever it or a wrapper is called.
  const isHeader = tag === "header" && !isIn(parent, "footer");
  // The drawer that the main menu becomes on a phone may be named as a dropdown is.
  const isMainMenu = tag === "nav" && (hints & Hint.primary) !== 0;
  const isInEntry =
    (parent.isInEntry && !isMainMenu) ||
    ((hints & (Hint.entry | Hint.submenu)) !== 0 && (parent.hints & Hint.nav) !== 0) ||
    (((hints & Hint.submenu) !== 0 || tag === "li") && (parent.hints & Hint.header) !== 0) ||
    (label !== undefined &&
      tag === "div" &&
      parent.tag === "div" &&
      isBar(parent.hints) &&
      ((parent.hints & Hint.nav) | (label.own & Hint.toggle)) !== 0 &&
      !(hints & Hint.nav));
  // Outside the menus, columns are only the page's layout.
  const unheeded =
    (isInner ? Hint.header : 0) |
    (parent.isInEntry || tag === "li" ? 0 : Hint.columns) |
    (parent.isInEntry && !(hints & Hint.submenu) && tag !== "li" ? 0 : Hint.teaser);
  const inherited = (around | (hints & ~OWN_HINTS & ~unheeded)) & ~(isHeader ? Hint.footer : 0);
  // What an entry starts with is its label, even if it is styled as a subtitle.
  const startsEntry = !isInLink && isFirst && (parent.isInEntry || (parent.own & Hint.entry) !== 0);
  // A wide screen's menu lacks the words, entries and columns that only phones show.
  const isExtra =
    naming.isForPhones === true &&
    !(parent.hints & Hint.mobile) &&
    (isInLink || tag === "li" || (parent.isInEntry && !(hints & Hint.submenu) && !LISTS.has(tag)));
  return {
    isInEntry,
    hints: inherited,
    own: hints & OWN_HINTS,
    isUnseen:
      parent.isUnseen ||
      isExtra ||
      isSearchBox(tag, attributes) ||
      (tag === "button" && sendsForm(attributes, parent)) ||
      (isUnseen && !LISTS.has(tag) && tag !== "nav" && tag !== "div"),
    isDescription: (isDescription && !startsEntry) || (parent.isDescription && isInLink),
  };
}

/** A wrapper's name says nothing of the page's content, and a box that is named for its logo may have the menu too. */
function hintsAround(tag: string, { role }: Element["attributes"], { hints }: Element): number {
  if (tag === "main" || role === "main") return 0;
  return tag === "nav" ? hints & ~Hint.logo : hints;
}

/** A form may stand around the whole page, so a list item's button is taken for an entry. */
function sendsForm({ type }: Element["attributes"], parent: Element): boolean {
  return type !== "button" && parent.tag !== "li" && isIn(parent, "form");
}
