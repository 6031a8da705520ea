import type { ReactElement } from "react";
import type { OutlineEntry } from "@/lib/analysis/menus/outline";
import { SomeOf } from "./menu-bar";
import { SiteLink } from "./site-link";

export function Footer({
  label,
  items,
}: {
  label: string;
  items: OutlineEntry[];
}): ReactElement | undefined {
  if (items.length === 0) return undefined;
  return (
    <nav aria-label={label} className="border-t bg-subtle px-2 py-2.5 text-xs text-muted">
      <ul className="flex flex-wrap justify-center">
        <SomeOf items={items}>
          {(item) => (
            <li key={item.id} className="max-w-full">
              <SiteLink item={item} />
            </li>
          )}
        </SomeOf>
      </ul>
    </nav>
  );
}
