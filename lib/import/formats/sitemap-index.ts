import { checkRowCount } from "../reading/rows";
import type { Format } from "./format";
import { readElements, rootElementOf } from "../text/xml";

export const sitemapIndex: Format = {
  label: "Sitemap index",
  kind: "sitemap",
  matches: ({ text }) => rootElementOf(text) === "sitemapindex",
  read({ text }) {
    const parts: string[] = [];
    readElements(text, ({ name, text: address }) => {
      // Some generators put the address straight into <sitemap>.
      if (address && /(?:^|:)(?:loc|sitemap)$/.test(name)) checkRowCount(parts.push(address));
    });
    return { rows: [], parts };
  },
};
