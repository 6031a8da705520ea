import { holdsRedirects, technicalFileKind } from "../text/technical-files";
import { rootElementOf } from "../text/xml";

const ASK_FOR_SITEMAP = "Add the site's sitemap instead, which is usually at /sitemap.xml.";

const SIGNATURES: [start: string, message: string][] = [
  ["%PDF-", "It is a PDF. Export the list of pages as CSV or xlsx instead."],
  ["{\\rtf", "It is rich text. Save it as plain text, or paste the text."],
];

/** What a file is and what to do, if its first bytes show that it cannot be imported. */
export function binaryRefusal(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  return SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1];
}

/** The same for a zip file with nothing in it that can be read. */
export function archiveRefusal(names: string[]): string {
  if (names.includes("word/document.xml"))
    return "It is a Word document. Copy its outline and paste it, or save it as plain text.";
  if (names.includes("content.xml") || names.some((name) => /^(?:Index|xl)\//.test(name))) {
    return "It is a spreadsheet or document, but not an xlsx, xls or ods workbook. Save it as xlsx or CSV.";
  }
  return "It is a zip archive, and none of the text files in it lists pages. Unpack it, and add the file that does.";
}

/** The same for text that people take for a list of their pages. */
export function textRefusal(text: string): string | undefined {
  const head = text.slice(0, 10_000);
  if (/^\s*\{\s*"clickplan":\s*"project"/.test(head)) {
    return "It is a whole project, with its scenarios. In the app, choose New project and then “Open a project file”.";
  }
  if (/^user-agent:/im.test(head) && /^(?:(?:dis)?allow|sitemap):/im.test(head)) {
    return "It is a robots.txt file, which lists no pages. Download the sitemap that it names, and add that.";
  }
  const kind = technicalFileKind(head);
  if (kind && !holdsRedirects(text))
    return `It is ${kind}, not a list of pages. ${ASK_FOR_SITEMAP}`;
  if (/^[\w-]+:? /.test(head) && /^From: .*@/m.test(head) && /^Subject: /m.test(head)) {
    return "It is an e-mail. Add its attachment, or paste only the list of pages.";
  }
  if ((head.match(/\d:\d\d:\d\d.{0,80}[\s"](?:GET|POST|HEAD)\s\//g) ?? []).length > 1) {
    return `It is a server's log, which lists requests and not pages. ${ASK_FOR_SITEMAP}`;
  }
  const root = rootElementOf(text);
  if (/^[ \t]*(?:module\.exports\s*=|export default\b)/m.test(head)) {
    return "It is a program, and Clickplan runs none. For Docusaurus, save the sidebars as JSON, or crawl the built site.";
  }
  if (root === undefined || ["urlset", "sitemapindex", "rss", "feed", "rdf"].includes(root))
    return undefined;
  if (root === "workbook")
    return "It is a workbook in Excel's old XML format. Save it as xlsx or CSV.";
  if (root === "html" || /<!doctype html/i.test(head)) {
    return "It is a web page. If it shows a sitemap, save the page's source and not what the browser displays.";
  }
  return `It is XML, but not a sitemap: it starts with <${root.slice(0, 40)}>, not <urlset>. ${ASK_FOR_SITEMAP}`;
}

export const UNKNOWN_FORMAT =
  "It is not a sitemap, a list of URLs, a table with headings, an outline or a plan. For pages that have no URL yet, write one on each line, indented or after a dash.";
