import { readLanguageCode } from "@/lib/language/codes";
import { isSiteWide } from "@/lib/plan/places";
import type { Topic } from "@/lib/plan/topic-tree";
import { canParseUrl, decodeEscapes, pageKey } from "@/lib/plan/urls";
import { LANGUAGES, type Language } from "./languages";
import { fold, wordsOf } from "./text";

/** Enough pages to tell a site's language. */
const SAMPLE_SIZE = 200;
/** A language other than English needs two pages, and this share of all, to show it. */
const LEAST_SHARE = 0.1;
const ALTERNATE = /<xhtml:link [^>]*>/g;

const BY_CODE = new Map(LANGUAGES.flatMap((row) => row.codes.map((code) => [code, row])));
const [ENGLISH, JAPANESE, CHINESE] = ["en", "ja", "zh"].flatMap((code) => BY_CODE.get(code) ?? []);

/** The language of the folder that a path starts with, as in "/fr/" or "/de-CH/". */
export function languageOfFolder(path: string): Language | undefined {
  const found = readLanguageCode(path.split("/", 2)[1] ?? "");
  return found?.isSure ? BY_CODE.get(found.code) : undefined;
}

/** The language that most pages show, leaving out translations in the utility strip. Or else English. */
export function languageOfSite(root: Topic, site: string | undefined): Language {
  const sample = root.children.filter(({ page }) => !isSiteWide(page?.place)).slice(0, SAMPLE_SIZE);
  for (const { children } of sample) sample.push(...children.slice(0, SAMPLE_SIZE - sample.length));

  const votes = new Map(LANGUAGES.map((row) => [row, 0]));
  const vote = (row: Language, weight: number): void =>
    void votes.set(row, (votes.get(row) ?? 0) + weight);
  for (const topic of sample) for (const row of languagesOf(topic)) vote(row, 1);
  const country = site && canParseUrl(site) ? new URL(site).hostname.split(".").at(-1) : "";
  for (const row of LANGUAGES) if (row.countries.includes(country ?? "")) vote(row, 1.5);

  // Japanese is written with Chinese characters too, but Chinese never with kana.
  if ((votes.get(JAPANESE) ?? 0) * 5 > (votes.get(CHINESE) ?? 0))
    vote(JAPANESE, votes.get(CHINESE) ?? 0);

  const [best, count] = [...votes].reduce((most, next) => (next[1] > most[1] ? next : most));
  return count >= Math.max(2, LEAST_SHARE * sample.length) ? best : ENGLISH;
}

/** The one that a page's folder or hreflang states, or else all that its letters and words could be. */
function languagesOf(topic: Topic): Language[] {
  const { path, page } = topic;
  const stated = languageOfFolder(path) ?? hreflangOf(topic);
  if (stated) return [stated];

  const slug = decodeEscapes(pageKey(path).replace(/^.*\//, ""));
  const text = (page?.label ?? page?.menuText ?? page?.title ?? page?.heading ?? slug)
    .slice(0, 200)
    .toLowerCase();
  const words = wordsOf(fold(text));
  return LANGUAGES.filter(
    (row) => row.letters?.test(text) || words.some((word) => row.words.has(word)),
  );
}

/** A sitemap lists a page among its own alternates. */
function hreflangOf({ path, page }: Topic): Language | undefined {
  for (const [link] of page?.sitemapExtras?.matchAll(ALTERNATE) ?? []) {
    const [, target] = / href="https?:\/\/[^/"]+([^"]*)"/.exec(link) ?? [];
    const [, code] = / hreflang="([a-z]{2})\b/.exec(link) ?? [];
    if (target && code && pageKey(target) === pageKey(path)) return BY_CODE.get(code);
  }
  return undefined;
}
