import { canParseUrl, ENDING, isWebAddress, PAGE_ENDING } from "@/lib/plan/urls";

/** An address taken apart, with every part spelled as it came. */
interface Address {
  /** "https://", or empty. */
  scheme: string;
  /** With its port. Empty for a bare path. */
  host: string;
  /** Whatever follows. Without a host it may lack its leading slash. */
  rest: string;
}

const WITH_HOST = /^(https?:\/\/|\/\/(?=[^/]+\.))([^/?#]*)(.*)$/is;
/** Most hosts are plainly valid, and asking the URL parser about each is slow. */
const PLAIN_HOST = /^(?:(?!xn--)[a-z\d-]{1,63}\.){1,10}[a-z]{2,24}$/;
const HOST_NAME = /^(?:[\p{L}\d-]{1,63}\.){1,10}\p{L}{2,24}(?::\d+)?(?=[/?#]|$)/u;
const FILE_NAME = new RegExp(
  `(?:${ENDING}|\\.(?:cgi|pdf|docx?|xlsx?|xml|txt|md|js|css|png|jpe?g|gif|svg))$`,
  "i",
);
const RELATIVE_PATH = /^[\p{L}\d_.~%][^\s:@]*$/u;

/** How the paths of images, documents and other downloads end. */
export const FILE_ENDING =
  /\.(?:jpe?g|png|gif|svg|webp|avif|ico|bmp|tiff?|mp[34]|m4[av]|wav|ogg|mov|webm|zip|gz|css|pdf|docx?|xlsx?|pptx?|od[tsp]|rtf|csv|epub|ics)$/i;

/** Reads "https://example.org/a", "example.org/a", "/a" and "a.html"; anything else is no address. */
export function parseAddress(text: string): Address | undefined {
  if (/\p{Cc}/u.test(text)) return undefined;
  const whole = WITH_HOST.exec(text);
  if (whole) {
    const [, scheme, authority, rest] = whole;
    // A password is no part of a page's address, and nor is the usual port or a host's final dot.
    const host = authority
      .slice(authority.lastIndexOf("@") + 1)
      .replace(/^https/i.test(scheme) ? /:443$/ : /:80$/, "")
      .replace(/(?<=[^.])\.(?=(?::\d+)?$)/, "");
    // Without the slash, the parser would trim a space from the host's end and accept it.
    if (!PLAIN_HOST.test(host) && !isWebAddress(`http://${host}/`)) return undefined;
    return { scheme: scheme === "//" ? "" : scheme, host, rest };
  }
  if (text.startsWith("/")) return { scheme: "", host: "", rest: text };

  const host = leadingHost(text);
  if (host) return { scheme: "", host, rest: text.slice(host.length) };
  const isPath = RELATIVE_PATH.test(text) && /[\p{L}\d]/u.test(text);
  return isPath ? { scheme: "", host: "", rest: text } : undefined;
}

/** The host name that a text starts with, as "example.org/a" does and "about.html" does not. */
export function leadingHost(text: string): string | undefined {
  const host = HOST_NAME.exec(text)?.[0];
  return host && !FILE_NAME.test(host) && canParseUrl(`http://${host}`) ? host : undefined;
}

/** Whether a text is an address on its own showing, which a bare word such as "about" is not. */
export function looksLikeAddress(text: string): boolean {
  // A program's comments start with a slash too.
  if (/^(?:https?:\/\/|\/(?!\/*[\s*]))/i.test(text)) return true;
  if (!RELATIVE_PATH.test(text.split("?")[0])) return false;
  const host = leadingHost(text);
  if (host) return text[host.length] === "/" || /^www\./i.test(host);
  return PAGE_ENDING.test(text) || text.endsWith("/");
}

/** Two hosts are one site exactly when their keys are equal. */
export function hostKey(host: string): string {
  return new URL(`http://${host}`).host.replace(/^www\.|\.?(?::443)?$/g, "");
}
