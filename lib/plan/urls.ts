/**
 * The endings that `pageKey` knows. Stored plans and their look-up keys were made with these, and may
 * hold both /a/ and /a/index.jsp, so only what reads a site or a file merges by the wider list.
 */
const KEYED = "html?|php|aspx";
const INDEX_NAME = "/(?:index|default)";
// These three are sources of regular expressions.
export const KEYED_ENDING = String.raw`\.(?:${KEYED})`;
export const KEYED_INDEX_FILE = INDEX_NAME + KEYED_ENDING;
/** How the name of any page's file may end. */
export const ENDING = String.raw`\.(?:${KEYED}|[sx]html?|asp|jsp|cfm)`;
const INDEX_FILE = new RegExp(`${KEYED_INDEX_FILE}$`);
const TRACKING_PARAMETER = /^(?:utm_[^=]*|gclid|fbclid)(?:=|$)/i;
/** A path with none of these is its own key, but for a trailing slash. */
const NEEDS_WORK = /[?#%.]/;
/** "#top", but not a route such as "#/guide" or "#!/guide". A route with nothing in it is the page itself. */
const ANCHOR = /#(?!!?\/.).*/s;
/** What a visit adds to an address. A plan may hold these, so only imports and exports drop them. */
const VISIT_PARAMETER =
  /^(?:utm_[^=]*|gad_[^=]*|gclid|gclsrc|dclid|gbraid|wbraid|fbclid|srsltid|_gl|_ga|msclkid|yclid|twclid|ttclid|igsh(?:id)?|li_fat_id|mc_[ce]id|_hsenc|_hsmi|__hs(?:tc|sc|fp)|hsa_[^=]*|hsctatracking|mkt_tok|_kx|epik|ysclid|mtm_[^=]*|(?:pk|[mp]t[mk])_(?:campaign|source|medium|kwd|keyword|content|cid)|jsessionid|phpsessid|aspsessionid\w*|session_?id|sid=[\da-f]{32}|oscsid|zenid|cfid|cftoken)(?:=|$)/i;
/** Java's and ASP.NET's, for browsers without cookies. */
const SESSION_IN_PATH = /;jsessionid=[^/]*|\/\(S\(\w{24}\)\)(?=\/)/gi;
/** Browsers take "%2E" for a dot here too. */
const DOT_SEGMENT = /(?<=\/)(?:\.|%2e){1,2}(?=\/|$)/gi;
export const ANY_INDEX_FILE = new RegExp(`${INDEX_NAME}${ENDING}(?=\\?|$)`, "i");
const ESCAPE_RUN = /(?:%[0-9a-f]{2})+/gi;
/** Characters that would change a path's structure if their escapes were decoded. */
const STRUCTURAL = /[%/?#]/g;
const STRUCTURAL_IN_QUERY = /[%#&=+]/g;

export const PAGE_ENDING = new RegExp(`${ENDING}$`, "i");
/** The endings with which a page, such as /a.html, can stand for a folder. */
export const PAGE_EXTENSION = new RegExp(`${KEYED_ENDING}$`);

/** Only these addresses ever become links. */
export function isWebAddress(text: string): boolean {
  return /^https?:\/\/[^\s/]/i.test(text) && canParseUrl(text);
}

/** Once it is optimised, Node 20's `URL.canParse` refuses hosts with letters such as "ü". */
export function canParseUrl(text: string): boolean {
  if (/^[ -~]*$/.test(text)) return URL.canParse(text);
  try {
    return Boolean(new URL(text));
  } catch {
    return false;
  }
}

/** Headings and links that Clickplan makes are no pages, so their paths are placeholders in this folder. */
export const PLACEHOLDERS = "/_menus/";

/** A page's whole address, spelled as it came. None for a heading, a link or a planned page. */
export function addressOf(
  page: { path: string; url?: string; planned?: boolean; linkless?: boolean; link?: string },
  site: string | undefined,
): string | undefined {
  if (page.planned || page.linkless || page.link) return undefined;
  return page.url ?? (site && site.replace(/^(\w+:\/\/[^/?#]*).*/s, "$1") + page.path);
}

/** Splits a path at its query, and drops its anchor and tracking parameters. A route stays. */
export function splitPath(path: string): { pathname: string; query: string } {
  const target = path.includes("#") ? path.replace(ANCHOR, "") : path;
  const start = target.indexOf("?");
  if (start < 0) return { pathname: target, query: "" };

  const parameters = target.slice(start + 1).split("&");
  const kept = parameters.filter((parameter) => parameter && !TRACKING_PARAMETER.test(parameter));
  return { pathname: target.slice(0, start), query: kept.join("&") };
}

/**
 * Two paths are one page exactly when their keys are equal. A key ignores the fragment, tracking
 * parameters, a trailing slash or index file, and the spelling of percent-escapes.
 * The key of "/" is "".
 */
export function pageKey(path: string): string {
  if (!NEEDS_WORK.test(path)) return trimSlashes(path);
  const { pathname, query } = splitPath(path);
  const key = trimSlashes(normaliseEscapes(pathname, STRUCTURAL).replace(INDEX_FILE, ""));
  return query ? `${key}?${normaliseEscapes(query, STRUCTURAL_IN_QUERY)}` : key;
}

/** A path without its anchor, session id, tracking parameters and dot segments. The rest keeps its spelling. */
export function cleanPath(path: string): string {
  if (!/[?#;]|\/(?:[.(]|%2e)/i.test(path)) return path;
  const [, pathname, query = "", route] = /^([^?#]*)(?:\?([^#]*))?(.*)$/s.exec(path) ?? [];
  const steps: string[] = [];
  for (const step of pathname
    .replace(SESSION_IN_PATH, "")
    .replace(DOT_SEGMENT, decodeURIComponent)
    .replace(/\/\.\.?$/, "$&/")
    .split("/")) {
    if (step === ".." && steps.length > 1) steps.pop();
    else if (step !== "." && step !== "..") steps.push(step);
  }
  const kept = query
    .split("&")
    .filter((parameter) => parameter && !VISIT_PARAMETER.test(parameter));
  return (
    steps.join("/") +
    (kept.length > 0 ? `?${kept.join("&")}` : "") +
    (/^#!?\//.test(route) ? route : "")
  );
}

/** Wider than `pageKey`: it also ignores all that `cleanPath` drops, any index file, and how accents are composed. */
export function sameAddressKey(path: string): string {
  return pageKey(cleanPath(path).replace(ANY_INDEX_FILE, "/")).normalize();
}

/** The folder that holds a page, spelled as its path spells it. "/" holds itself. */
export function folderAbove(path: string): string {
  const { pathname, query } = splitPath(path);
  // "/news/?page=2" is a page in /news/, while "/news/" is that folder's own page.
  const name = query ? pathname : trimSlashes(pathname.replace(INDEX_FILE, ""));
  return name.slice(0, name.lastIndexOf("/") + 1) || "/";
}

/** The key of every folder that these paths are in, or are the page of. */
export function foldersOf(paths: Iterable<string>): Set<string> {
  const keys = new Set<string>();
  for (const path of paths) {
    // A key that is already there has brought every folder above it.
    for (let key = ownFolder(path); !keys.has(key); key = key.replace(/\/[^/]*$/, "")) {
      keys.add(key);
    }
  }
  return keys;
}

/** One key for "/fees" and "/fees.html", which many servers take for one page. */
export function stemOf(path = ""): string {
  return pageKey(path).replace(PAGE_ENDING, "");
}

/** The key of the folder that a page is, or could be, the page of. */
export function ownFolder(path: string): string {
  return pageKey(splitPath(path).pathname).replace(PAGE_EXTENSION, "");
}

/** Decodes percent-escapes, and leaves those that are not UTF-8 as they are. */
export function decodeEscapes(text: string): string {
  return text.replace(ESCAPE_RUN, (run) => decodeRun(run) ?? run);
}

function normaliseEscapes(text: string, structural: RegExp): string {
  if (!text.includes("%")) return text;
  return text
    .replace(/%(?![0-9a-f]{2})/gi, "%25")
    .replace(
      ESCAPE_RUN,
      (run) => decodeRun(run)?.replace(structural, encodeURIComponent) ?? run.toUpperCase(),
    );
}

function decodeRun(run: string): string | undefined {
  try {
    return decodeURIComponent(run);
  } catch {
    return undefined;
  }
}

function trimSlashes(pathname: string): string {
  let end = pathname.length;
  while (pathname[end - 1] === "/") end--;
  return pathname.slice(0, end);
}
