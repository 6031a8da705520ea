import { clsx } from "clsx";
import { CircleAlert, CircleCheck } from "lucide-react";
import { useRef, type ReactElement } from "react";
import { Badge } from "@/components/ui/badge";
import type { DrawnMenus } from "@/lib/analysis/menus/drawn-menus";
import type { Outline, OutlineEntry } from "@/lib/analysis/menus/outline";
import type { Plan } from "@/lib/plan/schema";
import { addressOf, decodeEscapes } from "@/lib/plan/urls";
import { countOf } from "@/lib/plan/words";
import type { Relabel } from "../label-input";
import { Footer } from "./footer";
import { MenuBar } from "./menu-bar";
import { PageBody } from "./page-body";
import { SiteContext, visitTo, type Visit } from "./visit";

export interface SiteProps {
  name: "Today" | "Planned";
  plan: Plan;
  outline: Outline;
  menus: DrawnMenus;
  visit: Visit;
  onVisit: (visit: Visit) => void;
  relabel?: Relabel;
}

/** A stand-in for a site, with nothing on it but its navigation. */
export function Site({
  name,
  plan,
  outline,
  menus,
  visit,
  onVisit,
  relabel,
}: SiteProps): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const { home, entries } = outline;
  const clicked = visit.ids.flatMap((id) => entries.get(id) ?? []).at(0) ?? home;
  const here = menus.targetOf(clicked);
  const trail = menus.trailTo(clicked);
  const placed = (place: string): OutlineEntry[] =>
    home.children.filter(({ entry }) => entry.place === place);

  // What is in a list or the footer has no dropdown: its page shows its menu.
  const hasDropdown = !trail.some(
    ({ entry }) => entry.place === "list" || entry.place === "footer",
  );
  const isOpen = (item: OutlineEntry): boolean =>
    visit.isOpen && hasDropdown && trail.includes(item) && menus.menuOf(item).length > 0;
  const close = (): void => onVisit({ ...visit, isOpen: false });

  function follow(item: OutlineEntry): void {
    if (item === clicked && isOpen(item)) return close();
    const next = visitTo(item, menus, visit.clicks + Number(item !== clicked));
    onVisit(next);
    // The link that was followed may be about to go, so the keyboard carries on from the page.
    if (!next.isOpen || item.entry.place === "list" || !hasDropdown) {
      frame.current?.querySelector("h4")?.focus({ preventScroll: true });
    }
  }

  return (
    <section
      aria-label={name}
      className={clsx(
        "flex min-w-0 flex-col gap-2",
        name === "Today" ? "@4xl:order-first" : "-col-end-1",
      )}
    >
      <div className="flex min-h-6 items-center gap-2">
        <h3 className={clsx("font-semibold", name === "Planned" && "text-accent")}>{name}</h3>
        {here.parent && here.entry.kind !== "link" && <Distance here={here} />}
      </div>
      {/* eslint-disable-next-line jsx-a11y/no-static-element-interactions -- It only hears the Escape key of the buttons within. */}
      <div
        ref={frame}
        onKeyDown={({ key }) => {
          if (key !== "Escape" || !visit.isOpen) return;
          frame.current?.querySelector<HTMLElement>("[aria-expanded=true]")?.focus();
          close();
        }}
        className="flex flex-1 flex-col overflow-clip rounded-xl border border-line-strong/70 text-[13px] shadow-sm"
      >
        <SiteContext value={{ menus, trail, isOpen, follow, relabel }}>
          <p className="truncate border-b bg-subtle px-3 py-1.5 text-center text-xs text-muted">
            {addressBarOf(here, plan)}
          </p>
          <div className="flex flex-wrap items-center gap-x-4 px-2 pt-2">
            <button
              onClick={() => follow(home)}
              className="flex max-w-full items-center gap-2 rounded-md px-2 py-1 text-sm font-bold"
            >
              <span aria-hidden className="size-5 shrink-0 rounded-full bg-accent" />
              <span className="truncate">{nameOf(plan)}</span>
            </button>
            <MenuBar label={`${name}: utility strip`} items={placed("utility")} isStrip />
          </div>
          <MenuBar label={`${name}: main menu`} items={menus.menuOf(home)} />
          <PageBody here={here} showsMenu={!isOpen(clicked)} />
          <Footer label={`${name}: footer`} items={placed("footer")} />
        </SiteContext>
      </div>
    </section>
  );
}

function Distance({
  here: { title, depth, demand, missed },
}: {
  here: OutlineEntry;
}): ReactElement {
  return (
    <p className="flex min-w-0 items-center gap-2 text-xs text-muted">
      <span className="truncate">
        {countOf(depth, "click")} to {title}
      </span>
      {demand && (
        <Badge tone={missed ? "bad" : "good"}>
          {missed ? <CircleAlert /> : <CircleCheck />}
          Limit of {demand.limit} {missed ? "missed" : "met"}
        </Badge>
      )}
    </p>
  );
}

function nameOf({ site }: Plan): string {
  return site?.replace(/^https?:\/\/(?:www\.)?/i, "") ?? "Your site";
}

function addressBarOf({ entry, parent }: OutlineEntry, { pages, site }: Plan): string {
  if (entry.kind === "link") return decodeEscapes(entry.link);
  if (entry.kind !== "page") return parent ? "A menu, with no page of its own" : (site ?? "/");
  const page = pages.find(({ path }) => path === entry.path);
  return decodeEscapes((page && addressOf(page, site)) ?? entry.path);
}
