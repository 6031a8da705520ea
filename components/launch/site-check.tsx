import type { ReactElement } from "react";
import { Lines } from "@/components/crawl/lines";
import { Panel } from "@/components/ui/card";
import { LocalTime } from "@/components/ui/local-time";
import { Notice } from "@/components/ui/notice";
import { countOf } from "@/lib/plan/words";
import type { SiteCheck } from "@/lib/server/launch/reads";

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
          The check ended before the whole site was read. What it did not reach counts as it is in
          Today.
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
