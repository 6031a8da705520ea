import type { Format } from "../format";
import { plan } from "./plan";
import { sitemap } from "./sitemap";
import { sitemapIndex } from "./sitemap-index";
import { urlList } from "./url-list";

/** Every format that can be imported. The first that matches reads the file. */
export const FORMATS: Format[] = [plan, sitemap, sitemapIndex, urlList];
