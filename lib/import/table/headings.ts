import type { WordKind } from "@/lib/language/language";
import { isOneOf, wordsFor } from "@/lib/language/words";
import { FIELD_NAMES } from "@/lib/plan/page-fields";
import type { Role } from "../reading/roles";
import { nameOf, textOf, type Cell } from "./cells";

const { path, ...ownNames } = FIELD_NAMES;

const others = (kind: WordKind): string => [...wordsFor(kind)].join();

/** The headings that each role goes by, best first. A page's field goes at least by its name. */
const HEADINGS: Partial<Record<Role, string>> = {
  ...ownNames,
  url: `url, address, page url, metadata url, full url, full page url, current url, urls, loc, path,
    page path, url path, page path and screen class, page path + query string, page location,
    page path + query string and screen class, top pages, landing page, landing page + query string,
    link, permalink, uri, web address, ${others("urlHeading")}, slug`,
  title: `title, page title, title 1, page name,
    page title and screen class, page title and screen name, ${others("titleHeading")}, name, page, ${others("pageHeading")}`,
  label: "label, menu label, navigation title, navigation label, nav label",
  heading: "main heading, h1-1, h1",
  owner: `owner, page owner, content owner, department, team, responsible, ${others("ownerHeading")}`,
  limit: `limit, click limit, max clicks, maximum clicks, most clicks, max depth, maximum depth,
    depth limit, ${others("limitHeading")}`,
  penalty: `penalty, penalty points, ${others("penaltyHeading")}`,
  required: `required, mandatory, ${others("requiredHeading")}`,
  reason: `reason, justification, rationale, ${others("reasonHeading")}`,
  visits: `visits, nb visits, views, pageviews, screen page views, nb hits, unique pageviews, sessions,
    visitors, unique visitors, active visitors, users, active users, total users, hits, traffic,
    ${others("visitsHeading")}`,
  entrances: `entrances, entry nb visits, ${others("entrancesHeading")}`,
  depth: `level, depth, ${others("depthHeading")}`,
  id: "id, page id, ref, reference, no, nr, number",
  parent: `parent, parent url, parent path, parent page, parent id, parent title, ${others("parentHeading")}`,
  lastmod: `last modified, lastmod, last updated, modified, updated, date modified, ${others("lastmodHeading")}`,
  crawlDepth: `crawl depth, click depth, ${others("crawlDepthHeading")}`,
  linkless: "heading only, linkless",
  planned: "planned page, planned",
  newPath: `new address, new url, new path, new page url, future url, proposed url,
    ${others("newPathHeading")}`,
  mergeInto: `merge into, merge with, redirect to, redirects to, redirect target, 301 to,
    ${others("mergeIntoHeading")}`,
  action: `action, recommended action, recommendation, decision, fate,
    ${others("actionHeading")}`,
  host: "hostname, host",
  contentType: `content type, mime type, ${others("contentTypeHeading")}`,
  statusCode: `status code, http status code, http status, ${others("statusCodeHeading")}`,
  indexability: `indexability, ${others("indexabilityHeading")}`,
};

const LEVEL_WORD = isOneOf("level");

const KNOWN = new Map(
  Object.entries(HEADINGS).flatMap(([role, headings]) =>
    headings
      .split(",")
      .map((heading, rank) => [nameOf(heading), { role: role as Role, rank }] as const),
  ),
);

/** The role that a heading names, and how well: 0 is best. "Limit (clicks)" is "Limit". */
export function knownHeading(heading: Cell): { role: Role; rank: number } | undefined {
  const text = textOf(heading).slice(0, 100);
  return KNOWN.get(nameOf(text)) ?? KNOWN.get(nameOf(text.replace(/[([].*/s, "")));
}

/** "Ebene 2", "2. Ebene" and "2nd level" as a word and a number. */
export function numberedHeading(heading: Cell): { word: string; number: number } | undefined {
  const [, before, number, after] =
    /^(\D*)(\d\d?)(?:st|nd|rd|th)?(\D*)$/.exec(nameOf(textOf(heading).slice(0, 100))) ?? [];
  return before || after ? { word: before + after, number: Number(number) } : undefined;
}

export function isLevelHeading(heading: Cell): boolean {
  return LEVEL_WORD.test(numberedHeading(heading)?.word ?? "");
}

export function countKnownHeadings(cells: Cell[]): number {
  return cells.filter((cell) => cell && (knownHeading(cell) || isLevelHeading(cell))).length;
}
