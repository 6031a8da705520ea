import { clsx } from "clsx";
import { ArrowUp, ArrowUpRight, ChevronDown, ChevronRight, TriangleAlert } from "lucide-react";
import type { ReactElement } from "react";
import { menuOf, type NavigationEntry } from "@/lib/navigation/entry";
import { LabelInput } from "../label-input";
import { useSite } from "./visit";

interface SiteLinkProps {
  item: NavigationEntry;
  /** Where its menu opens, if it has one: as a dropdown, or within the dropdown that it is in. */
  opens?: "down" | "within";
  /** It stands on the main menu's dark band. */
  isOnBand?: boolean;
}

/** One entry as a visitor sees it, or as a box to type its label in. */
export function SiteLink({ item, opens, isOnBand }: SiteLinkProps): ReactElement {
  const { trail, isOpen, follow, relabel } = useSite();
  const { label, link, promoted, marks } = item;
  const hasMenu = opens !== undefined && !item.column && menuOf(item).length > 0;
  const Chevron = opens === "down" || isOpen(item) ? ChevronDown : ChevronRight;
  const control = {
    "aria-expanded": hasMenu ? isOpen(item) : undefined,
    "aria-current": trail.includes(item) || undefined,
    onClick: () => follow(item),
  };

  if (relabel) {
    return (
      <span className="flex items-center p-0.5">
        <LabelInput
          item={item}
          relabel={relabel}
          className={clsx(opens === "within" && "flex-1")}
        />
        {item.children.length > 0 && (
          <button
            {...control}
            aria-label={`Open ${label}`}
            className="grid size-6 shrink-0 place-items-center rounded-md hover:bg-subtle hover:text-ink"
          >
            <Chevron className="size-3.5!" />
          </button>
        )}
      </span>
    );
  }
  return (
    <button
      {...control}
      className={clsx(
        "flex max-w-full items-center gap-0.5 rounded-md py-1.5 text-left -outline-offset-2 outline-current [&_svg]:size-3!",
        opens === "within" && "w-full",
        isOnBand ? "px-1.5" : "px-2",
        promoted
          ? "bg-promoted-soft text-promoted"
          : "hover:bg-subtle hover:text-ink aria-[current]:bg-accent-soft aria-[current]:text-accent",
      )}
    >
      {promoted && <ArrowUp role="img" aria-label="Promoted:" />}
      {marks.includes("check") && (
        <TriangleAlert role="img" aria-label="Name to check:" className="text-warn" />
      )}
      <bdi className="min-w-0 flex-1 wrap-anywhere">{label}</bdi>
      {link !== undefined && !link.startsWith("/") && (
        <ArrowUpRight role="img" aria-label="on another site" />
      )}
      {hasMenu && <Chevron className="opacity-60" />}
    </button>
  );
}
