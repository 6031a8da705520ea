import { PRODUCT_TOKEN } from "../fetch/fetcher";

/** The rules that take a value after a colon. Any other word before a colon names a crawler. */
const WITH_VALUE = /^(?:max-[\w-]+|unavailable_after)$/;

/** Applies a robots meta tag's rules, or those of the `X-Robots-Tag` headers, one to a line. */
export function applyDirectives(page: { noindex: boolean; nofollow: boolean }, text: string): void {
  for (const line of text.toLowerCase().split("\n")) {
    let isForUs = true;
    for (const directive of line.split(",")) {
      const [, name, value] = /^\s*(?:([a-z][\w-]*)\s*:)?(.*)$/s.exec(directive) ?? [];
      if (name && WITH_VALUE.test(name)) continue;
      if (name) isForUs = name === PRODUCT_TOKEN.toLowerCase();
      if (!isForUs || value.includes(":")) continue;
      page.noindex ||= /\b(?:noindex|none)\b/.test(value);
      page.nofollow ||= /\b(?:nofollow|none)\b/.test(value);
    }
  }
}
