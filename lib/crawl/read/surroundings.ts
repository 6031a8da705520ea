import { isIn, LISTS, type Element } from "./element";
import { Hint, isBar, isSearchBox, OWN_HINTS, type Naming } from "./hints";

/** An element whose tag has just been read. */
interface Opening extends Pick<Element, "tag" | "attributes"> {
  parent: Element;
  naming: Naming;
  isInLink: boolean;
  /** Nothing with words has come before it in its parent. */
  isFirst: boolean;
  /** Only a label has come before it in its parent, as before a dropdown. */
  isAfterLabel: boolean;
}

/** What an element is, by its own names and by the elements around it. */
export function inSurroundings({
  tag,
  attributes,
  parent,
  naming,
  isInLink,
  isFirst,
  isAfterLabel,
}: Opening): Naming & Pick<Element, "own" | "isInEntry"> {
  const { hints, isUnseen, isDescription } = naming;
  // A header or footer within an article is that article's.
  const isInner = (parent.hints & Hint.content) !== 0 && !(hints & Hint.nav);
  // A wrapper around the whole page may have any name, which says nothing of the content in it.
  const around = tag === "main" || attributes.role === "main" ? 0 : parent.hints;
  // Nor is the page's header a footer, whatever it or a wrapper is called.
  const isHeader = tag === "header" && !isIn(parent, "footer");
  const isInEntry =
    parent.isInEntry ||
    ((hints & (Hint.entry | Hint.submenu)) !== 0 && (parent.hints & Hint.nav) !== 0) ||
    (((hints & Hint.submenu) !== 0 || tag === "li") && (parent.hints & Hint.header) !== 0) ||
    (isAfterLabel &&
      tag === "div" &&
      parent.tag === "div" &&
      isBar(parent.hints) &&
      (parent.hints & Hint.nav) !== 0 &&
      !(hints & Hint.nav));
  // Outside the menus, columns are only the page's layout.
  const unheeded =
    (isInner ? Hint.header : 0) |
    (parent.isInEntry || tag === "li" ? 0 : Hint.columns) |
    (parent.isInEntry && !(hints & Hint.submenu) && tag !== "li" ? 0 : Hint.teaser);
  const inherited = (around | (hints & ~OWN_HINTS & ~unheeded)) & ~(isHeader ? Hint.footer : 0);
  // What an entry starts with is its label, even if it is styled as a subtitle.
  const startsEntry = !isInLink && (parent.own & Hint.entry) !== 0 && isFirst;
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
      (tag === "button" && attributes.type !== "button" && isIn(parent, "form")) ||
      (isUnseen && !LISTS.has(tag) && tag !== "nav" && tag !== "div"),
    isDescription: (isDescription && !startsEntry) || (parent.isDescription && isInLink),
  };
}
