import { anyOf, hasOneOf } from "@/lib/language/words";
import { FIREWALL_ADVICE } from "./fetch/failures";
import { FetchError, type Answer } from "./fetch/fetcher";
import type { ReadPage } from "./read/read-page";

/** The headers that Cloudflare, AWS WAF, Vercel and SiteGround mark a challenge with. */
const CHALLENGE_HEADERS = ["cf-mitigated", "x-amzn-waf-action", "x-vercel-mitigated", "sg-captcha"];
/** What only the challenge pages of Cloudflare, Imperva, DataDome, HUMAN, Sucuri, Anubis and AWS have. */
const CHALLENGE_MARKUP =
  /_cf_chl_opt|Incapsula incident ID|captcha-delivery\.com|["']px-captcha|sucuri_cloudproxy_js|["']anubis_challenge|window\.gokuProps/;
/** A page with more links than this is the site's own, whatever it says. */
const FEW_LINKS = 15;
const FEW_MENU_LINKS = 3;

const CHALLENGE = hasOneOf("challenge");
const MAINTENANCE = hasOneOf("maintenance");
const CONSENT = hasOneOf("consent");
const CONSENT_ADDRESS = /^https?:\/\/consent\.|\/(?:cookie-?)?(?:consent|wall)\b/i;
/** A whole part of a title, so that "How to mend a 404" is still a page. */
const NOT_FOUND = new RegExp(
  `(?:^|[|:–—·!-])\\s*(?:(?:error )?404\\W*(?:error)?|(?:404\\W+)?${anyOf("notFound")})[.!]?\\s*(?:$|[|:–—·(-])`,
  "iu",
);

export function isBare({ links, menuLinks }: ReadPage): boolean {
  return links.length < FEW_LINKS && menuLinks.length < FEW_MENU_LINKS;
}

/** What stands in front of the site, if this answer is not the page that was asked for. */
export function wallOf(
  { headers }: Answer,
  html: string,
  page: ReadPage,
  wasRedirected: boolean,
): FetchError | undefined {
  const says = (words: RegExp): boolean =>
    isBare(page) && words.test(`${page.title ?? ""}\n${page.heading ?? ""}`);
  const isMarked = CHALLENGE_HEADERS.some((name) => /challenge|captcha/.test(headers[name] ?? ""));
  if (isMarked || says(CHALLENGE) || (isBare(page) && CHALLENGE_MARKUP.test(html)))
    return new FetchError("answers with a firewall's check for robots", FIREWALL_ADVICE, true);
  if (says(MAINTENANCE)) {
    return new FetchError(
      "answers with a maintenance page",
      "Try again when the site is back, or ask its administrator for the address of a preview.",
      true,
    );
  }
  if (says(CONSENT) || (wasRedirected && isBare(page) && CONSENT_ADDRESS.test(page.url))) {
    return new FetchError(
      "answers with a page that asks for consent to cookies",
      "Ask the site's administrator to let the user agent Clickplan past that page, or import the site's sitemap.",
    );
  }
  return undefined;
}

/** Whether a page that came as a success says that it was not found. One about that error has it in its address. */
export function isSoftNotFound(
  { title = "", heading = "", url }: ReadPage,
  wasRedirected: boolean,
): boolean {
  const isItsTopic = !wasRedirected && /404|not.?found/i.test(new URL(url).pathname);
  return !isItsTopic && (NOT_FOUND.test(title) || NOT_FOUND.test(heading));
}
