import { applyDirectives } from "./directives";
import { isIn, type Element } from "./element";
import { Hint } from "./hints";
import { LONGEST_TEXT, tidy } from "./text";

/** What a page says of itself. */
export interface PageFacts {
  url: string;
  title?: string;
  heading?: string;
  canonical?: string;
  /** What its links are relative to, if it has a `<base>`. */
  base?: string;
  /** Where a meta refresh leads, if it does so before anyone could read the page. */
  refresh?: string;
  noindex: boolean;
  nofollow: boolean;
}

/** "example.org/about/" was meant as a full address, and would be read as a path. */
const NO_SCHEME = /^[\w-]+(?:\.[\w-]+)+\//;

const LONGEST_REFRESH_SECONDS = 30;
/** A longer address is no link. */
const LONGEST_ADDRESS = 4000;
const LINE_BREAKS = new Set(["br", "div", "p", "small"]);

/** Gathers a page's facts as its elements go by. */
export class FactReader {
  readonly page: PageFacts;
  readonly origin: string;
  private capture: { field: "title" | "heading"; element: Element; text: string } | undefined;

  constructor(url: string) {
    this.page = { url, noindex: false, nofollow: false };
    this.origin = new URL(url).origin;
  }

  /** What a link that starts with a slash is relative to. */
  get baseOrigin(): string {
    return this.page.base ? new URL(this.page.base).origin : this.origin;
  }

  open(element: Element): void {
    const { page } = this;
    const { tag, hints, attributes } = element;
    const { href, rel = "", name = "", content = "" } = attributes;
    if (this.capture && LINE_BREAKS.has(tag)) this.capture.text += " ";
    if (tag === "title" && !page.title) this.capture ??= { field: "title", element, text: "" };
    else if (tag === "h1" && !page.heading && !(hints & (Hint.logo | Hint.nav | Hint.footer)))
      this.capture ??= { field: "heading", element, text: "" };
    else if (tag === "base" && href !== undefined) page.base ??= this.resolve(href);
    else if (tag === "link" && /\bcanonical\b/i.test(rel) && !NO_SCHEME.test(href?.slice(0, 300)))
      page.canonical ??= this.resolve(href);
    else if (tag === "meta" && /^(?:robots|clickplan)$/i.test(name)) applyDirectives(page, content);
    else if (tag === "meta" && /^refresh$/i.test(attributes["http-equiv"] ?? "")) {
      // A refresh for browsers that run no scripts says nothing of where the page is.
      const target = /^\s*[\d.]+\s*[;,]\s*(?:url\s*=\s*)?["']?([^"']+)/i.exec(content)?.[1];
      if (!isIn(element, "noscript") && parseFloat(content) <= LONGEST_REFRESH_SECONDS)
        page.refresh ??= this.resolve(target);
    }
  }

  addText(text: string): void {
    if (this.capture && this.capture.text.length < LONGEST_TEXT) this.capture.text += text;
  }

  close(element: Element): void {
    if (this.capture?.element !== element) return;
    this.page[this.capture.field] ??= tidy(this.capture.text) || undefined;
    this.capture = undefined;
  }

  /** The whole address, by the page's base. None unless it is a web address. */
  resolve(href: string | undefined): string | undefined {
    if (href === undefined || href.length > LONGEST_ADDRESS) return undefined;
    try {
      const { protocol, href: address } = new URL(href, this.page.base ?? this.page.url);
      return protocol === "https:" || protocol === "http:" ? address : undefined;
    } catch {
      return undefined;
    }
  }
}
