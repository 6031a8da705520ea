import { decodeHTMLStrict } from "entities";
import { MAX_TEXT_LENGTH } from "@/lib/plan/bounds";
import { checkRowCount, type Row } from "../reading/rows";
import { tidyName } from "../table/cells";
import { looksLikeAddress } from "../text/addresses";
import { parseDate } from "../text/dates";
import { readElements, rootElementOf } from "../text/xml";
import type { Format } from "./format";

/** RSS and Atom, which the sitemap protocol accepts too. */
export const feed: Format = {
  label: "News feed",
  kind: "feed",
  matches: ({ text }) => ["rss", "feed", "rdf"].includes(rootElementOf(text) ?? ""),
  read({ text, report }) {
    const rows: Row[] = [];
    const postDepth = rootElementOf(text) === "rss" ? 2 : 1;
    let post: { address?: string; guid?: string; title?: string; lastmod?: string } = {};
    readElements(
      text,
      ({
        name,
        depth,
        text: value,
        attributes: { href, rel = "alternate", isPermaLink },
        line,
      }) => {
        if (depth === postDepth + 1) {
          if (name === "link" && rel === "alternate") post.address ??= href ?? value;
          else if (name === "guid" && isPermaLink !== "false") post.guid = value;
          // Titles are HTML, so their entities are escaped twice.
          else if (name === "title")
            post.title = tidyName(decodeHTMLStrict(value)).slice(0, MAX_TEXT_LENGTH) || undefined;
          else if (name === "updated") post.lastmod = parseDate(value);
          else if (/^(?:pubdate|published|dc:date)$/.test(name)) post.lastmod ??= parseDate(value);
        } else if (depth === postDepth) {
          const { guid, address = guid, ...values } = post;
          if (/^(?:item|entry)$/.test(name) && address && looksLikeAddress(address))
            checkRowCount(rows.push({ number: line, address, values }));
          post = {};
        }
      },
    );
    report.notes.push("A feed lists only the latest posts. For the whole site, add its sitemap.");
    return { rows };
  },
};
