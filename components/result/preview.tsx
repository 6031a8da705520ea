import { clsx } from "clsx";
import { ChevronRight, CircleAlert, CircleCheck, MousePointerClick, RotateCcw } from "lucide-react";
import { useRef, useState, type ReactElement } from "react";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Paged } from "@/components/ui/paged";
import { entriesAbove, type Outline, type OutlineEntry } from "@/lib/analysis/menus/outline";
import type { Plan } from "@/lib/plan/schema";
import { addressOf } from "@/lib/plan/urls";
import { countOf } from "@/lib/plan/words";

const ENTRIES_AT_A_TIME = 60;

interface LinksProps {
  here: OutlineEntry;
  onVisit: (item: OutlineEntry) => void;
}

/** A stand-in for the finished site, with nothing on it but its menus. */
export function Preview({ outline, plan }: { outline: Outline; plan: Plan }): ReactElement {
  const [visit, setVisit] = useState({ id: outline.home.id, clicks: 0 });
  const heading = useRef<HTMLHeadingElement>(null);
  const here = outline.entries.get(visit.id) ?? outline.home;

  function go(item: OutlineEntry, clicks: number): void {
    setVisit({ id: item.id, clicks });
    // The link that was followed has gone, so the keyboard carries on from the new heading.
    heading.current?.focus({ preventScroll: true });
    heading.current?.scrollIntoView({ block: "nearest" });
  }
  const onVisit = (item: OutlineEntry): void => go(item, visit.clicks + Number(item !== here));

  return (
    <div className="grid grid-cols-1 gap-4 p-4 sm:p-5">
      <div className="flex flex-wrap items-center gap-3">
        <p role="status" className="flex items-center gap-2 text-base font-semibold tabular-nums">
          <MousePointerClick className="text-accent" />
          {countOf(visit.clicks, "click")} so far
        </p>
        <p className="flex-1 basis-48 text-muted">Try to find a page, as a visitor would.</p>
        <Button size="sm" onClick={() => go(outline.home, 0)}>
          <RotateCcw /> Start again
        </Button>
      </div>

      <div className="overflow-hidden rounded-xl border border-line-strong/70 shadow-sm">
        <div className="border-b bg-subtle px-3 py-2">
          <p className="mx-auto max-w-md truncate rounded-md bg-surface px-3 py-1 text-center text-xs text-muted">
            {addressBarOf(here, plan)}
          </p>
        </div>
        <HomeMenu here={here} onVisit={onVisit} />
        <div className="grid min-h-96 grid-cols-1 content-start gap-5 p-5 sm:p-8">
          <div className="grid justify-items-start gap-2">
            <Breadcrumbs here={here} onVisit={onVisit} />
            <h3
              ref={heading}
              tabIndex={-1}
              className="text-2xl font-semibold tracking-tight wrap-anywhere outline-none"
            >
              {here.title}
            </h3>
            {here.parent && <Distance here={here} />}
          </div>
          {here.children.length > 0 ? (
            <Menu key={here.id} here={here} onVisit={onVisit} />
          ) : (
            <div aria-hidden className="grid max-w-xl gap-3 *:h-3 *:rounded-full *:bg-subtle">
              <div />
              <div className="w-11/12" />
              <div className="w-2/3" />
            </div>
          )}
        </div>
      </div>
    </div>
  );
}

function HomeMenu({ here, onVisit }: LinksProps): ReactElement {
  const [home, branch] = [...entriesAbove(here), here];
  return (
    <nav aria-label="Home menu" className="flex overflow-x-auto border-b px-2 sm:flex-wrap sm:px-5">
      {[home, ...home.children.slice(0, ENTRIES_AT_A_TIME)].map((item) => (
        <button
          key={item.id}
          aria-current={item === branch}
          onClick={() => onVisit(item)}
          className={clsx(
            "max-w-56 shrink-0 truncate border-b-2 border-transparent px-3 py-3 -outline-offset-2 hover:text-accent aria-[current=true]:border-accent aria-[current=true]:text-accent",
            item === home ? "mr-auto font-bold" : "font-medium",
          )}
        >
          {item.title}
        </button>
      ))}
    </nav>
  );
}

function Breadcrumbs({ here, onVisit }: LinksProps): ReactElement | undefined {
  return (
    here.parent && (
      <nav aria-label="Breadcrumb" className="flex flex-wrap items-center gap-1 text-xs text-muted">
        {entriesAbove(here).map((item) => (
          <span key={item.id} className="flex items-center gap-1">
            <button className="py-1 text-left wrap-anywhere link" onClick={() => onVisit(item)}>
              {item.title}
            </button>
            <ChevronRight />
          </span>
        ))}
      </nav>
    )
  );
}

function Distance({ here: { depth, demand, missed } }: { here: OutlineEntry }): ReactElement {
  return (
    <p className="flex flex-wrap items-center gap-2 text-muted">
      {countOf(depth, "click")} from the home page, by the shortest way.
      {demand && (
        <Badge tone={missed ? "bad" : "good"}>
          {missed ? <CircleAlert /> : <CircleCheck />}
          Limit of {demand.limit} {missed ? "missed" : "met"}
        </Badge>
      )}
    </p>
  );
}

function Menu({ here, onVisit }: LinksProps): ReactElement {
  return (
    <Paged noun="entries" items={here.children} size={ENTRIES_AT_A_TIME}>
      {(items) => (
        <ul aria-label="This page's menu" className="grid gap-3 sm:grid-cols-2 xl:grid-cols-3">
          {items.map((item) => (
            <li key={item.id} className="grid min-w-0">
              <button
                onClick={() => onVisit(item)}
                className="flex items-center justify-between gap-3 rounded-lg border bg-canvas px-4 py-3.5 text-left font-medium wrap-anywhere hover:border-accent hover:text-accent"
              >
                {item.title}
                {item.children.length > 0 && <ChevronRight className="text-muted" />}
              </button>
            </li>
          ))}
        </ul>
      )}
    </Paged>
  );
}

function addressBarOf({ entry, parent }: OutlineEntry, { pages, site }: Plan): string {
  if (entry.kind !== "page") return parent ? "A menu, with no page of its own" : (site ?? "/");
  const page = pages.find(({ path }) => path === entry.path);
  return (page && addressOf(page, site)) ?? entry.path;
}
