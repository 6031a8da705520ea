import { linkList, redirectMap } from "./address-pairs";
import { analytics } from "./analytics";
import { docusaurus } from "./cms/docusaurus";
import { hugo } from "./cms/hugo";
import { mkdocs } from "./cms/mkdocs";
import { wordpress } from "./cms/wordpress";
import { crawl } from "./crawl";
import { feed } from "./feed";
import type { Format } from "./format";
import { googleAnalytics } from "./google-analytics";
import { bareRows, inventory } from "./inventory";
import { matomo } from "./matomo";
import { outline } from "./outline";
import { ownSpreadsheet } from "./own-spreadsheet";
import { plan } from "./plan";
import { plausible } from "./plausible";
import { screamingFrog } from "./screaming-frog";
import { searchConsole } from "./search-console";
import { serverRedirects } from "./server-redirects";
import { sitemap } from "./sitemap";
import { sitemapIndex } from "./sitemap-index";
import { staircase } from "./staircase";
import { trails } from "./trails";
import { urlList } from "./url-list";

/** Every format that can be imported. The first that matches reads the file. */
export const FORMATS: Format[] = [
  sitemap,
  sitemapIndex,
  wordpress,
  feed,
  hugo,
  mkdocs,
  docusaurus,
  plan,
  ownSpreadsheet,
  serverRedirects,
  linkList,
  redirectMap,
  screamingFrog,
  crawl,
  searchConsole,
  googleAnalytics,
  plausible,
  matomo,
  analytics,
  inventory,
  urlList,
  trails,
  outline,
  staircase,
  bareRows,
];
