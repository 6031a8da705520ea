import type { ReactElement } from "react";
import { Panel } from "@/components/ui/card";
import { LocalTime } from "@/components/ui/local-time";
import { Notice } from "@/components/ui/notice";
import { countOf } from "@/lib/plan/words";
import type { SiteCheck } from "@/lib/server/crawls/reads";
import { Lines } from "./lines";

export function SiteCheckPanel({ check }: { check: SiteCheck }): ReactElement {
  const { address, checkedAt, scenario, pages, stopped, needsRendering, sections } = check;
  return (
    <Panel
      title={`The live site against ${scenario}`}
      description={
        <span className="wrap-anywhere">
          Checked <LocalTime value={checkedAt} />, on {countOf(pages, "page")} of {address}
        </span>
      }
    >
      {stopped && (
        <Notice tone="warn">
          The check ended before the whole site was read, so a page that is said to be missing may
          only be unread.
        </Notice>
      )}
      {needsRendering && (
        <Notice tone="warn">
          No main menu was found, so scripts may draw it. Check again with the site&apos;s scripts.
        </Notice>
      )}
      {sections.map(({ heading, lines }) => (
        <section key={heading} className="grid gap-2 border-t pt-4">
          <h3 className="font-medium">{heading}</h3>
          {lines.length > 0 && <Lines noun="lines" lines={lines} />}
        </section>
      ))}
    </Panel>
  );
}
