import type { ReactElement } from "react";
import { Badge } from "@/components/ui/badge";
import type { EditedTopic } from "@/lib/editing/page-tree";
import { countOf } from "@/lib/plan/words";
import { marksOf } from "../marks";

/** What is known of a page, as opposed to what can be set. */
export function Facts({ node }: { node: EditedTopic }): ReactElement {
  const { visits, crawlDepth, lastmod } = { ...node.page };
  const figures = [
    node.children.length > 0 && `${countOf(node.children.length, "page")} directly beneath`,
    visits !== undefined && countOf(visits, "visit"),
    crawlDepth !== undefined && `crawl depth ${crawlDepth}`,
    lastmod && `changed ${lastmod.slice(0, "yyyy-mm-dd".length)}`,
  ].filter(Boolean);

  return (
    <div className="grid gap-1.5 text-xs text-muted empty:hidden">
      {marksOf(node).map(({ label, tone, meaning }) => (
        <p key={label} className="flex items-baseline gap-2">
          <Badge tone={tone}>{label}</Badge> {meaning}
        </p>
      ))}
      {figures.length > 0 && <p className="first-letter:uppercase">{figures.join(" · ")}</p>}
    </div>
  );
}
