import { hasOneOf } from "@/lib/language/words";
import type { ReadPage } from "./read/read-page";
import type { Visit } from "./visit";

/** What a crawl has learned of a site's answer for a missing page, as JSON. */
export interface KeptMissingPages {
  /** That of the answer. Null if it tells nothing, as a 404 does. None until the site is asked. */
  fingerprint?: string | null;
  alike: string[];
}

/** What a crawl asks for, beneath the site's folder. It is the same each time, so that a log explains itself. */
export const NO_SUCH_PAGE = "clickplan-asks-for-a-page-that-does-not-exist";

/** A page with scripts and less text than this may be the empty shell of any page. */
const SHELL_LENGTH = 200;
const ERROR_ADDRESS = /404|error|not.?found/i;
const NOT_FOUND = hasOneOf("notFound");

/** Knows a site's soft 404s: the pages that have the same text as its answer for an address that cannot exist. */
export class MissingPages {
  private fingerprint: KeptMissingPages["fingerprint"];
  private readonly alike: Set<string>;

  constructor(kept?: KeptMissingPages) {
    this.fingerprint = kept?.fingerprint;
    this.alike = new Set(kept?.alike);
  }

  get isKnown(): boolean {
    return this.fingerprint !== undefined;
  }

  /** Takes the site's answer for `NO_SUCH_PAGE`. `home` is its home page's fingerprint. */
  learn(answer: Visit, home: string | undefined, isRendered: boolean): void {
    this.fingerprint = null;
    if (answer.kind !== "page" || answer.asksForPassword) return;
    const { url, hasScripts, length, fingerprint, pathlessFingerprint } = answer.page;
    // Scripts may draw any page over a shell, or over the home page.
    if (hasScripts && !isRendered && (length < SHELL_LENGTH || fingerprint === home)) return;
    // A site may send what it lacks to a real page, such as its search.
    const { pathname } = new URL(url);
    const isError = ERROR_ADDRESS.test(pathname) || NOT_FOUND.test(pathname.replaceAll("-", " "));
    if (answer.hops.length === 1 || isError || pathname.includes(NO_SUCH_PAGE))
      this.fingerprint = pathlessFingerprint;
  }

  isLike({ fingerprint, pathlessFingerprint }: ReadPage): boolean {
    return this.fingerprint === pathlessFingerprint || this.fingerprint === fingerprint;
  }

  /** Takes down a page that is like the answer. */
  add(address: string): void {
    this.alike.add(address);
  }

  /** Their addresses. None if they are half the pages read: the site then gives one page for everything. */
  among(pages: number): ReadonlySet<string> {
    return 2 * this.alike.size < pages ? this.alike : new Set();
  }

  keep(): KeptMissingPages {
    return { fingerprint: this.fingerprint, alike: [...this.alike] };
  }
}
