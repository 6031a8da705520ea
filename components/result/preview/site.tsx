import { clsx } from "clsx";
import { CircleAlert, CircleCheck } from "lucide-react";
import { useRef, type ReactElement } from "react";
import { Badge } from "@/components/ui/badge";
import { entriesAbove, isEntry, menuOf, type NavigationEntry } from "@/lib/navigation/entry";
import type { Navigation } from "@/lib/navigation/navigation";
import type { Plan } from "@/lib/plan/schema";
import { addressOf, decodeEscapes } from "@/lib/plan/urls";
import { countOf } from "@/lib/plan/words";
import type { Relabel } from "../label-input";
import { Footer } from "./footer";
import { MenuBar } from "./menu-bar";
import { PageBody } from "./page-body";
import { entryLedTo, SiteContext, visitTo, type Visit } from "./visit";

export interface SiteProps {
  name: "Today" | "Planned";
  navigation: Navigation;
  visit: Visit;
  onVisit: (visit: Visit) => void;
  relabel?: Relabel;
}

/** A stand-in for a site, with nothing on it but its navigation. */
export function Site({ name, navigation, visit, onVisit, relabel }: SiteProps): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const { home, entries, plan } = navigation;
  const clicked = visit.ids.flatMap((id) => entries.get(id) ?? []).at(0) ?? home;
  const here = entryLedTo(clicked, navigation);
  const trail = [...entriesAbove(clicked), clicked].slice(1).filter(isEntry);

  // What is in a list or the footer has no dropdown: its page shows its menu.
  const hasDropdown = !trail.some(({ place }) => place === "list" || place === "footer");
  const isOpen = (item: NavigationEntry): boolean =>
    visit.isOpen && hasDropdown && trail.includes(item) && menuOf(item).length > 0;
  const close = (): void => onVisit({ ...visit, isOpen: false });

  function follow(item: NavigationEntry): void {
    if (item === clicked && isOpen(item)) return close();
    const next = visitTo(item, navigation, visit.clicks + Number(item !== clicked));
    onVisit(next);
    // The link that was followed may be about to go, so the keyboard carries on from the page.
    if (!next.isOpen || item.place === "list" || !hasDropdown) {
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
        {here.parent && here.kind !== "link" && <Distance here={here} />}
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
        <SiteContext value={{ trail, isOpen, follow, relabel }}>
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
            <MenuBar label={`${name}: utility strip`} items={menuOf(home, "utility")} isStrip />
          </div>
          <MenuBar label={`${name}: main menu`} items={menuOf(home)} />
          <PageBody here={here} showsMenu={!isOpen(clicked)} />
          <Footer label={`${name}: footer`} items={menuOf(home, "footer")} />
        </SiteContext>
      </div>
    </section>
  );
}

function Distance({
  here: { label, clicks, demand, missed },
}: {
  here: NavigationEntry;
}): ReactElement {
  return (
    <p className="flex min-w-0 items-center gap-2 text-xs text-muted">
      <span className="truncate">
        {clicks === Infinity
          ? `No menu leads to ${label}`
          : `${countOf(clicks, "click")} to ${label}`}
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

function addressBarOf(entry: NavigationEntry, { pages, site }: Plan): string {
  if (entry.link !== undefined) return decodeEscapes(entry.link);
  if (entry.kind !== "page")
    return entry.parent ? "A menu, with no page of its own" : (site ?? "/");
  const page = pages.find(({ path }) => path === entry.path);
  return decodeEscapes((page && addressOf(page, site)) ?? entry.id);
}
