import { clsx } from "clsx";
import { useLayoutEffect, useRef, useState, type ReactElement } from "react";
import { menuOf, type NavigationEntry } from "@/lib/navigation/entry";
import { formatNumber } from "@/lib/plan/words";
import { SiteLink } from "./site-link";
import { useSite } from "./visit";

/** A site as it is today can have hundreds of entries in one menu. */
const SHOWN_AT_FIRST = 14;
const SHOWN_NEXT = 100;
const EDGE_GAP = 8;

interface MenuBarProps {
  label: string;
  items: NavigationEntry[];
  /** The utility strip is smaller than the main menu, and stands to the right. */
  isStrip?: boolean;
}

export function MenuBar({ label, items, isStrip }: MenuBarProps): ReactElement | undefined {
  const { isOpen } = useSite();
  if (items.length === 0) return undefined;
  return (
    <nav
      aria-label={label}
      className={clsx(
        "relative",
        isStrip ? "ml-auto text-xs text-muted" : "mt-2 bg-ink px-2 py-1.5 font-medium text-surface",
      )}
    >
      <ul className={clsx("flex flex-wrap gap-0.5", isStrip && "justify-end")}>
        <SomeOf items={items}>
          {(item) => (
            <li key={item.id} className="max-w-full">
              <SiteLink item={item} opens="down" isOnBand={!isStrip} />
              {isOpen(item) && <Dropdown item={item} />}
            </li>
          )}
        </SomeOf>
      </ul>
    </nav>
  );
}

/** Hangs beneath its entry, or as near to that as the frame allows. The page grows to hold it. */
function Dropdown({ item }: { item: NavigationEntry }): ReactElement {
  const panel = useRef<HTMLDivElement>(null);
  const isMega = menuOf(item).some(({ column }) => column);
  useLayoutEffect(() => {
    const element = panel.current;
    const [entry, bar] = [element?.parentElement, element?.closest("nav")];
    if (!element || !entry || !bar) return undefined;
    const site = element.closest("section")?.style;
    const observer = new ResizeObserver(() => {
      const furthest = bar.clientWidth - element.offsetWidth - EDGE_GAP;
      element.style.left = `${Math.min(entry.offsetLeft, furthest)}px`;
      site?.setProperty("--dropdown", `${element.offsetHeight}px`);
    });
    for (const watched of [bar, element]) observer.observe(watched);
    return () => {
      observer.disconnect();
      site?.removeProperty("--dropdown");
    };
  }, []);

  return (
    <div
      ref={panel}
      className={clsx(
        "absolute top-full z-10 rounded-b-lg border bg-surface p-1.5 text-[13px] font-normal text-ink shadow-lg",
        isMega ? "w-[calc(100%-1rem)] [&>ul]:columns-36" : "w-64",
      )}
    >
      <Menu item={item} />
    </div>
  );
}

function Menu({ item }: { item: NavigationEntry }): ReactElement {
  const { isOpen } = useSite();
  return (
    <ul aria-label={item.label}>
      <SomeOf items={menuOf(item)}>
        {(child) => (
          <li
            key={child.id}
            className={
              child.column
                ? "break-inside-avoid pb-2 [&>:first-child]:font-semibold"
                : "[&>ul]:ml-3 [&>ul]:border-l [&>ul]:pl-1"
            }
          >
            <SiteLink item={child} opens="within" />
            {(child.column || isOpen(child)) && <Menu item={child} />}
          </li>
        )}
      </SomeOf>
    </ul>
  );
}

interface SomeOfProps {
  items: NavigationEntry[];
  /** Returns an `li`. */
  children: (item: NavigationEntry) => ReactElement;
}

/** The start of a long menu, the entry that the visitor is in, and a button that shows more. */
export function SomeOf({ items, children }: SomeOfProps): ReactElement {
  const { trail } = useSite();
  const [count, setCount] = useState(SHOWN_AT_FIRST);
  const shown = items.filter((item, index) => index < count || trail.includes(item));
  return (
    <>
      {shown.map(children)}
      {shown.length < items.length && (
        <li>
          <button
            className="px-2 py-1.5 font-normal underline underline-offset-2 -outline-offset-2 outline-current"
            onClick={() => setCount(count + SHOWN_NEXT)}
          >
            and {formatNumber(items.length - shown.length)} more
          </button>
        </li>
      )}
    </>
  );
}
