import { clsx } from "clsx";
import type { ReactElement } from "react";
import { menuOf, type NavigationEntry } from "@/lib/navigation/entry";
import { SomeOf } from "./menu-bar";
import { SiteLink } from "./site-link";

export function Footer({
  label,
  items,
}: {
  label: string;
  items: NavigationEntry[];
}): ReactElement | undefined {
  if (items.length === 0) return undefined;
  return (
    <nav aria-label={label} className="border-t bg-subtle px-2 py-2.5 text-xs text-muted">
      <ul className="flex flex-wrap justify-center">
        <SomeOf items={items}>
          {(item) => (
            <li
              key={item.id}
              className={clsx(
                "max-w-full",
                item.column && "min-w-28 [&>:first-child]:font-semibold",
              )}
            >
              <SiteLink item={item} />
              {item.column && menuOf(item).map((child) => <SiteLink key={child.id} item={child} />)}
            </li>
          )}
        </SomeOf>
      </ul>
    </nav>
  );
}
