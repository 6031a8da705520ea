import type { Format } from "./format";
import { analytics } from "./analytics";
import { googleAnalytics } from "./google-analytics";
import { bareRows, inventory } from "./inventory";
import { matomo } from "./matomo";
import { outline } from "./outline";
import { ownSpreadsheet } from "./own-spreadsheet";
import { plan } from "./plan";
import { plausible } from "./plausible";
import { screamingFrog } from "./screaming-frog";
import { searchConsole } from "./search-console";
import { sitemap } from "./sitemap";
import { sitemapIndex } from "./sitemap-index";
import { staircase } from "./staircase";
import { urlList } from "./url-list";

/** Every format that can be imported. The first that matches reads the file. */
export const FORMATS: Format[] = [
  plan,
  sitemap,
  sitemapIndex,
  ownSpreadsheet,
  screamingFrog,
  searchConsole,
  googleAnalytics,
  plausible,
  matomo,
  analytics,
  inventory,
  urlList,
  outline,
  staircase,
  bareRows,
];
