import type { Element } from "./element";

/** What an element's tag and names say of the links in it, as bits. Most hold for all that is inside. */
export const Hint = {
  header: 1,
  nav: 2,
  primary: 4,
  utility: 8,
  mobile: 16,
  footer: 32,
  sidebar: 64,
  content: 128,
  breadcrumbs: 256,
  /** A list of posts or tags, a pager, a shop's filters, or the like. */
  feed: 512,
  /** Social icons, a page's table of contents, a cookie notice, a cart's pop-up. */
  noise: 1024,
  logo: 2048,
  languages: 4096,
  // The next four say something of the element alone.
  /** It opens from, or is headed by, what stands before it. */
  submenu: 8192,
  /** It holds one entry, with that entry's sub-menu if it has one. */
  entry: 16384,
  heading: 32768,
  /** It stands for the page that it is on, and so may have no address. */
  current: 65536,
  /** It is in a `<nav>` element, which is surer than a name. */
  navElement: 131072,
  /** It is in a dropdown that is laid out in columns. */
  columns: 262144,
  /** It shows and hides something. This too holds for the element alone. */
  toggle: 524288,
  /** It is styled as a button, as a call to action is. */
  button: 1048576,
  /** It is in a dropdown's advertisement or search box, whose words head nothing. */
  teaser: 2097152,
  /** Its list has entries that lead nowhere, which are left out. */
  incomplete: 4194304,
} as const;

export const NAVIGATION = Hint.header | Hint.nav | Hint.sidebar | Hint.footer;
export const OWN_HINTS = Hint.submenu | Hint.entry | Hint.heading | Hint.current | Hint.toggle;

/** Whether these are the hints of a menu across the top of a page, and not of a sidebar or a page's text. */
export function isBar(hints: number): boolean {
  const elsewhere = Hint.sidebar | Hint.content | Hint.footer | Hint.noise;
  return (hints & (Hint.header | Hint.navElement)) !== 0 && !(hints & elsewhere);
}

const BY_TAG: Record<string, number | undefined> = {
  header: Hint.header,
  nav: Hint.nav | Hint.navElement,
  footer: Hint.footer,
  aside: Hint.sidebar,
  main: Hint.content,
  article: Hint.content,
  li: Hint.entry,
  details: Hint.entry,
  dd: Hint.submenu,
  ...Object.fromEntries(
    "h1 h2 h3 h4 h5 h6 dt strong b legend".split(" ").map((tag) => [tag, Hint.heading]),
  ),
  ...Object.fromEntries(
    ["summary", "button", "label"].map((tag) => [tag, Hint.heading | Hint.toggle]),
  ),
};

/** Names are often written as one word: "mainnav", "navbar". A word made only of these is taken apart. */
const PART =
  /navigation|navi|nav|menue|menu|menü|mobile|footer|header|breadcrumb|side|sub|main|top|bottom|site|page|left|right|bar|box|list|link|item|wrapper|wrap|container|content|area|inner|holder|block|panel|button|btn|toggle|bg/g;
const COMPOUND = new RegExp(`^(?:${PART.source}){2,4}s?$`);
/** No ordinary word ends in one of these, so what does is a kind of it: "slicknav", "hauptmenu". */
const LAST_PART = /(?<=.)(?:navigation|navi|nav|menue|menu|menü|footer)s?$/;

function partsOf(word: string): string {
  return COMPOUND.test(word) ? (word.match(PART) ?? []).join(" ") : word.replace(LAST_PART, " $&");
}

/** Each is tried on the whole words of an element's classes, id, role and accessible name, and on their parts. */
const BY_NAME: [RegExp, number][] = [
  // A card has a header too, and a banner is more often a picture than the ARIA role.
  [
    /(?<!\b(?:section|card|hero|modal|accordion|service) )\bheader\b|\b(?:masthead|navbar|kopf)\b/,
    Hint.header,
  ],
  [/\b(?:navs?|navi|na[vw][ie]ga[tc]\p{L}*|navbar\w*|menus?|menue|menü)(?!\p{L})/u, Hint.nav],
  [
    /\b(?:main|primary|haupt|global|site|principale?) ?(?:nav|men[uü])|\b(?:nav\w*|menu) (?:main|primary|principale?)\b|\bgnav/,
    Hint.primary,
  ],
  [
    /\b(?:util\w*|secondary (?:nav|menu|links)\w*|nav\w* secondary|meta ?nav\w*|top ?(?:bar|links|strip)|pre ?header|eyebrow|quick ?links|header icons|account|service ?men\w+)\b/,
    Hint.utility,
  ],
  [
    /\b(?:mobile|mob|m (?:nav|menu)|off ?canvas|drawer|hamburger|burger|slicknav|sidr)\b/,
    Hint.mobile,
  ],
  [/\b(?:footers?|contentinfo|colophon|foot|fuss)\b/, Hint.footer],
  [
    /\b(?:side ?(?:bars?|nav\w*|menus?)|nav side|sphinxsidebar\w*|sub ?nav\w*|complementary|(?:left|section|local) ?(?:nav|menu)\w*)\b/,
    Hint.sidebar,
  ],
  [/\b(?:(?:bread)?crumbs?|ariane|brotkr\w+|topic ?path|pankuzu)\b/, Hint.breadcrumbs],
  [
    /\b(?:recent|latest|related|popular|archives?|tags|tag ?cloud|pagination|pager|paging|prev|next|carousel|slider|facets?|filters?|widget (?:categories|meta))\b/,
    Hint.feed,
  ],
  [
    /\bskip ?(?:links?|nav\w*)\b|\b(?:socials?|share|sharing|cookie\w*|consent|mini ?cart|cart (?:notification|drawer|popup)|on this page|page contents)\b/,
    Hint.noise,
  ],
  [/\b(?:logo\w*|brand|site (?:title|name))\b/, Hint.logo],
  [/\b(?:lang|languages?|locales?|sprach\w*)\b/, Hint.languages],
  [/\b(?:btn|button|cta)\b/, Hint.button],
];

/** Each is tried on one name at a time, whose last word says what it is: a "dropdown-item" is an item. */
const BY_LAST_WORD: [RegExp, number][] = [
  [
    /(?:sub ?(?:menu|nav|list|level|items|pages)|\b(?:sub|drop(?: ?down)?|child(?:ren)?|mega\w*|fly ?out|nested|popover|folder|panel))(?: (?:menu|list|content|container|wrap\w*|inner|panel))*$/,
    Hint.submenu,
  ],
  [
    /\b(?:item|drop ?down|has (?:sub\w*|child\w*|drop\w*)|parent|tab|folder|col(?:umn)?|group)$/,
    Hint.entry,
  ],
  [
    /(?:\b(?:caption|label|lbl|disabled|toggle|trigger|eyebrow|kicker|hd?)|\b\w{0,3}(?:title|head(?:ing|er|line)?))$/,
    Hint.heading,
  ],
  [/\b(?:active|current|selected)(?: (?:menu|page|item|link))*$/, Hint.current],
  [
    /\bmega ?(?:menu|nav|panel|drop ?down)?(?: (?:content|container|wrap\w*|inner|panel))?$|\b(?:col(?:umn)?s?(?: (?:xs|sm|md|lg|xl))?|grid)$/,
    Hint.columns,
  ],
  [/\b(?:toggle|trigger)$/, Hint.toggle],
  [/\b(?:header top|top header)(?: area)?$/, Hint.utility],
  [/\b(?:promo|spotlight|teaser|callout|search)(?: (?:box|bar|card|col|wrap\w*))?$/, Hint.teaser],
];

/**
 * These are no names for a menu: a style that shows, hides, aligns or colours an element, one that header and
 * footer share, a state of the whole page, and what Next.js and Foundation put around a page.
 */
const NOT_A_NAME =
  /^.*(?:[:[]|header[-_]footer).*|--mobile-(?!nav|menu|only)\S+|\bmobile[-_]+hid\S*|\b__next\b|^(?:bg|text|border|from|to|ring|backdrop)-(?:brand|filter)\S*|^off-?canvas-(?:content|wrap)\S*|\b(?:has|with|without|no|is|hide|hidden|show|visible)[-_]+(?:(?:on|in|for)[-_]+)?(?:mobile|sidebar|header|footer|social|logo|menu)\S*/gi;
const UNSEEN =
  /\b(?:sr only|visually ?hidden|screen reader\w*|element invisible|show for sr|material (?:icons|symbols))\b/;
const COUNT = /\b(?:badge|count(?:er)?|total)\b/;
/** These hold a few words, and never a whole entry. */
const INLINE = /^(?:span|sup|small|em|i|b)$/;
/** Styles that hide an element on a wide screen, unless a later one shows it again. */
const PHONES_ONLY =
  /(?:^| )(?:show-on-mobile|mobile-only|visible-xs|d-(?:md|lg|xl)-none|(?:sm|md|lg|xl):hidden)(?!.* (?:d-x+l-|\d?xl:|lg:)(?:block|flex|inline|grid))/;
/** Styles that float a box beneath its entry, or show it when that is pointed at. */
const FLOATS = /^(?=.*\babsolute\b).*(?:\btop-full|group-hover\S*:(?:block|flex|grid|visible))/;
const OUT_OF_FLOW = /(?:^| )(?:absolute|invisible)(?: |$)/;
const DESCRIPTION = /\b(?:desc\w*|sub ?(?:title|text|line|label)|excerpt|tagline|summary)\b/;
const MOST_NAMES = 60;
const LONGEST_NAME = 100;
const MOST_REMEMBERED = 20_000;

export interface Naming extends Pick<Element, "hints" | "isUnseen" | "isDescription"> {
  /** Its styles hide it on a wide screen. */
  isForPhones?: boolean;
  /** Its styles lift it out of its row, or hide it until it is opened. */
  isOutOfFlow?: boolean;
}

/** A site uses the same few names on every page. */
const remembered = new Map<string, Naming>();

export function namingOf(tag: string, attributes: Record<string, string>): Naming {
  // The classes of the whole page say which parts it has, not which part this is.
  if (tag === "html" || tag === "body") return { hints: 0, isUnseen: false, isDescription: false };
  const { class: classes = "", id = "", role = "", "aria-label": label = "" } = attributes;
  const opens = "aria-haspopup" in attributes || "aria-expanded" in attributes;
  const isCurrent = attributes["aria-current"] === "page";
  const key = `${tag}|${Number(opens)}${Number(isCurrent)}|${classes} ${id} ${role} ${label}`;
  let naming = remembered.get(key);
  if (!naming) {
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    naming = readNames(tag, `${id} ${role} ${label} ${classes}`);
    // A class such as "h5" gives any element a heading's looks.
    if (opens || /(?:^| )h[1-6](?: |$)/.test(classes)) naming.hints |= Hint.heading;
    if (tag === "a" && /has-(?:child|sub|drop)/.test(classes))
      naming.hints |= Hint.heading | Hint.toggle;
    const styles = classes.slice(0, MOST_NAMES * 20);
    if (tag !== "a" && FLOATS.test(styles)) naming.hints |= Hint.submenu;
    naming.isForPhones = PHONES_ONLY.test(styles);
    if (naming.isForPhones) naming.hints |= Hint.mobile;
    naming.isOutOfFlow = OUT_OF_FLOW.test(styles);
    // A header's classes may say what it has, as in "logo-left".
    if (tag === "header") naming.hints &= ~(Hint.logo | Hint.noise | Hint.feed);
    if (isCurrent) naming.hints |= Hint.current;
    if (role === "banner" || id === "banner") naming.hints |= Hint.header;
    if (role === "main") naming.hints |= Hint.content;
    if (tag === "nav" && /^(?:(?:main|primary|global|site)\b|principal|haupt)/i.test(label))
      naming.hints |= Hint.primary;
    remembered.set(key, naming);
  }
  return naming;
}

/** Its label and its button would otherwise seem to head the menu that follows. */
export function isSearchBox(tag: string, attributes: Record<string, string>): boolean {
  if (tag !== "form" && tag !== "button") return tag === "search";
  const { role, type, id, class: classes, "aria-label": label } = attributes;
  return type === "submit" || /(?<!re)search/i.test(`${role} ${id} ${classes} ${label}`);
}

function readNames(tag: string, names: string): Naming {
  const each = names.split(/\s+/, MOST_NAMES).map((name) =>
    name
      .slice(0, LONGEST_NAME)
      .replace(NOT_A_NAME, " ")
      .replace(/(?<=[a-z])(?=[A-Z])/g, "-")
      .toLowerCase()
      .replace(/[^\p{L}]+/gu, " ")
      .trim(),
  );
  const words = each.join(" ");
  // A part of a custom element's tag may name it too, as in <site-footer>.
  const all = tag.includes("-") ? `${tag.replaceAll("-", " ")} ${words}` : words;
  const parts = all.replace(/\p{L}+/gu, partsOf);
  const hints = BY_NAME.reduce(
    (bits, [name, hint]) => (name.test(all) || name.test(parts) ? bits | hint : bits),
    BY_TAG[tag] ?? 0,
  );
  const own = BY_LAST_WORD.reduce(
    (bits, [name, hint]) => (each.some((one) => name.test(one)) ? bits | hint : bits),
    0,
  );
  return {
    hints: hints | (tag === "a" ? own & ~Hint.submenu : own),
    isUnseen: UNSEEN.test(all) || (INLINE.test(tag) && COUNT.test(all)),
    isDescription: tag === "small" || DESCRIPTION.test(all),
  };
}
