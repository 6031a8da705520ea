import type { ReactElement } from "react";
import { Notice } from "@/components/ui/notice";
import type { SitemapComparison } from "@/lib/server/exports/tasks";

/** What to know before the file takes the place of the site's own sitemap.xml. */
export function SitemapDifferences({ hasOwn, notes }: SitemapComparison): ReactElement {
  if (!hasOwn) {
    const advice =
      "If the site has one, import it first. Otherwise this file may lack its links to other languages, and its images, videos and news.";
    return (
      <Notice tone="warn" title="Your own sitemap.xml has not been imported">
        {[advice, ...notes].join("\n")}
      </Notice>
    );
  }
  return (
    <Notice title="How it differs from your own sitemap.xml">
      {[
        ...(notes.length > 0 ? notes : ["No page is added or left out."]),
        "The priorities are new. Dates, languages, images, videos and news stay as they were imported.",
      ].join("\n")}
    </Notice>
  );
}
