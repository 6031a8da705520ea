import type { ReactElement, ReactNode } from "react";
import { Panel } from "@/components/ui/card";
import { LocalTime } from "@/components/ui/local-time";
import type { CrawlSummary } from "@/lib/server/crawls/reads";
import { FoundEntries } from "./found-entries";
import { Lines } from "./lines";

/** A note with no more cases than this shows them without being asked. */
const FEW = 5;

/** `children` go with the details of how the menus were read, which are folded away. */
export function CrawlReport({
  crawl,
  children,
}: {
  crawl: CrawlSummary;
  children: ReactNode;
}): ReactElement {
  const { address, crawledAt, notes, entries } = crawl;
  return (
    <>
      <Panel
        title="What the crawl found"
        description={
          <span className="wrap-anywhere">
            Crawled <LocalTime value={crawledAt} />, from {address}
          </span>
        }
      >
        <ul className="grid gap-3">
          {notes.map(({ text, cases }) => (
            <li key={text} className="border-t pt-3">
              {cases.length === 0 ? (
                text
              ) : (
                <details open={cases.length <= FEW}>
                  <summary className="cursor-pointer">{text}</summary>
                  <div className="mt-2 grid gap-2">
                    <Lines noun="cases" lines={cases} />
                  </div>
                </details>
              )}
            </li>
          ))}
        </ul>
      </Panel>
      <details>
        <summary className="cursor-pointer font-medium">
          Wrong menus? See how they were read, and correct it
        </summary>
        <div className="mt-4 grid gap-5">
          {children}
          {entries.length > 0 && <FoundEntries entries={entries} />}
        </div>
      </details>
    </>
  );
}
