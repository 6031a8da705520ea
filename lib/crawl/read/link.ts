import type { Element } from "./element";
import type { FactReader } from "./facts";
import { Hint, isBar } from "./hints";
import { LinkText } from "./link-text";
import { single, type Part } from "./parts";
import { hasWords } from "./text";
import { isControl } from "./words";

/** An anchor, or a script under any name, such as "js:;". */
const LEADS_NOWHERE = /^\s*(?:#|javascript:|[a-z]+:(?:;|void\b|$))/i;
/** The attributes of a link that opens something, whatever anchor it names. */
const OPENS = ["aria-controls", "aria-expanded", "aria-haspopup", "data-toggle", "data-bs-toggle"];

/** Cloudflare puts this path in the place of an email address. */
const HIDDEN_EMAIL = "/cdn-cgi/l/email-protection";

/** An `<a>` that is being read. */
export class Link {
  readonly text: LinkText;

  constructor(readonly element: Element) {
    this.text = new LinkText(element.attributes);
  }

  /** Takes down an element inside it. */
  open(inner: Element): void {
    this.text.open(inner);
    this.element.hints |= inner.hints & Hint.logo;
    if (/^(?:h\d|strong|b)$/.test(inner.tag)) this.element.own |= Hint.heading;
  }

  /** Where it leads, and the entry that it is. A logo, an icon or a skip link is none. */
  close(facts: FactReader): { label: string; address?: string; part?: Part } {
    const { element } = this;
    const {
      hints,
      attributes: { href },
    } = element;
    const { label, hasText } = this.text.read();
    // A link to an anchor of the same page, or to a script, may still open a sub-menu.
    const isDead =
      !href?.trim() || (LEADS_NOWHERE.test(href) && !isAnchorInDropdown(href, element));
    const address = isDead ? undefined : facts.resolve(href);

    const isOnSite = address?.startsWith(facts.origin) ?? false;
    // A bare number in a header counts what is in a cart.
    const isCount = /^\d{1,2}$/.test(label) && (hints & Hint.header) !== 0;
    const isLogo =
      (hints & Hint.logo) !== 0 && (!hasText || !(hints & Hint.nav) || !isInItem(element));
    if (
      !hasWords(label) ||
      (!isOnSite && (!hasText || hints & Hint.noise)) ||
      isCount ||
      (isDead && hints & Hint.teaser) ||
      isLogo ||
      element.isUnseen ||
      isControl(label, href ?? "") ||
      href?.includes(HIDDEN_EMAIL) ||
      (!isDead && !address)
    )
      return { label, address };
    // An empty address is the page's own.
    if (href === "") element.own |= Hint.current;
    const isAnchor = isDead && /^#./.test(href ?? "");
    const part = {
      ...single({ label, address, children: [] }, element),
      isAnchor,
      isDead,
      isPicture: !hasText,
    };
    return { label, address, part };
  }
}

/** Elsewhere a link to a part of its own page is a table of contents, or opens something. */
function isAnchorInDropdown(href: string, { hints, attributes, parent }: Element): boolean {
  if (!/^#\p{L}./u.test(href) || !isBar(hints) || OPENS.some((name) => name in attributes))
    return false;
  let items = 0;
  for (let one = parent; one; one = one.parent)
    if ((one.tag === "li" && ++items > 1) || (one.own & Hint.submenu && one.parent?.isInEntry))
      return true;
  return false;
}

/** A dropdown may show a logo beside each of its labels. */
function isInItem({ parent }: Element): boolean {
  if (parent?.isInEntry && parent.parent?.isInEntry) return true;
  return [parent, parent?.parent, parent?.parent?.parent].some((one) => one?.tag === "li");
}
