"use client";

import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { Notice } from "@/components/ui/notice";
import { readDetails } from "./download-headers";

/** What to know before the file takes the place of the site's own sitemap.xml. */
export function SitemapDifferences({ href }: { href: string }): ReactElement | null {
  const { data: notes } = useQuery({
    queryKey: ["sitemap differences", href],
    gcTime: 0,
    queryFn: async (): Promise<string[] | null> => {
      const response = await fetch(href, { method: "HEAD", redirect: "manual" });
      // The download itself says why there is no file.
      return response.ok ? readDetails(response.headers).notes : null;
    },
  });
  if (!notes) return null;
  const leftOut = notes.length > 0 ? notes : ["No page is left out."];
  return (
    <Notice title="How it differs from your own sitemap">
      {[
        "It lists every page of the project, wherever that came from, with new priorities. Dates, languages, images, videos and news stay as they were imported.",
        ...leftOut,
      ].join("\n")}
    </Notice>
  );
}
