import type { ReactElement } from "react";
import { Paged } from "@/components/ui/paged";
import { menuOf, type NavigationEntry } from "@/lib/navigation/entry";
import { SiteLink } from "./site-link";
import { useSite } from "./visit";

const LINKS_AT_A_TIME = 8;

interface PageBodyProps {
  here: NavigationEntry;
  /** False while a dropdown shows the page's menu. */
  showsMenu: boolean;
}

/** The page that the visitor is on: its name, its section's menu, and what it lists. */
export function PageBody({ here, showsMenu }: PageBodyProps): ReactElement {
  const { trail, follow } = useSite();
  const menu = showsMenu && here.parent ? menuOf(here) : [];
  const listed = menuOf(here, "list");
  return (
    <div className="grid min-h-[max(16rem,var(--dropdown,0px)+0.75rem)] flex-1 grid-cols-1 content-start gap-3 bg-canvas p-4">
      <ol
        aria-label="Breadcrumb"
        className="flex flex-wrap gap-x-1.5 text-xs text-muted empty:hidden"
      >
        {trail.slice(0, -1).map((item) => (
          <li key={item.id}>
            <button className="py-1 text-left wrap-anywhere link" onClick={() => follow(item)}>
              {item.label}
            </button>
            <span aria-hidden> ›</span>
          </li>
        ))}
      </ol>
      <h4
        tabIndex={-1}
        dir="auto"
        className="text-xl font-semibold tracking-tight wrap-anywhere outline-none"
      >
        {here.label}
      </h4>
      <div aria-hidden className="grid max-w-md gap-2 pb-1 *:h-2.5 *:rounded-full *:bg-line/70">
        <div />
        <div className="w-11/12" />
        <div className="w-2/3" />
      </div>
      <Links key={`menu ${here.id}`} heading="In this section" items={menu} />
      <Links key={`list ${here.id}`} heading="Listed on this page" items={listed} />
    </div>
  );
}

function Links({
  heading,
  items,
}: {
  heading: string;
  items: NavigationEntry[];
}): ReactElement | undefined {
  if (items.length === 0) return undefined;
  return (
    <>
      <h5 className="text-xs font-medium text-muted">{heading}</h5>
      <Paged noun="pages" items={items} size={LINKS_AT_A_TIME}>
        {(shown) => (
          <ul
            aria-label={heading}
            className="-mt-1 grid grid-cols-[repeat(auto-fill,minmax(9rem,1fr))] gap-1.5"
          >
            {shown.map((item) => (
              <li key={item.id} className="grid grid-cols-1 rounded-md border bg-surface">
                <SiteLink item={item} />
              </li>
            ))}
          </ul>
        )}
      </Paged>
    </>
  );
}
