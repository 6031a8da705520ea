import { clsx } from "clsx";
import { Check, ChevronRight, MessageSquareText, Minus, PanelRight, Plus } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { IconButton } from "@/components/ui/button";
import type { Line } from "@/lib/editing/lines";
import type { EditedTopic } from "@/lib/editing/page-tree";
import { DEFAULT_PENALTY } from "@/lib/plan/demands";
import { placeOf } from "@/lib/plan/places";
import { isPage, titleOf } from "@/lib/plan/topic-tree";
import { decodeEscapes, PLACEHOLDERS } from "@/lib/plan/urls";
import { countOf, formatNumber } from "@/lib/plan/words";
import { Marks } from "../marks";
import { PLACE_WORDS } from "../places";
import type { Column } from "./columns";

/** The parts of a row that answer a click. The table finds them by their `data-part`. */
export type Part = "select" | "fold" | "required" | "add" | "details";

/** Shown only in the row under the pointer or the cursor. */
const ON_APPROACH = "opacity-0 group-hover:opacity-100 group-data-current:opacity-100";

export function Tick({ state }: { state: boolean | "mixed" }): ReactElement {
  return (
    <span
      aria-hidden
      className={clsx(
        "grid size-4 place-items-center rounded border [&_svg]:size-3 [&_svg]:stroke-3",
        state ? "border-accent bg-accent text-on-accent" : "border-line-strong bg-surface",
      )}
    >
      {state === "mixed" ? <Minus /> : state && <Check />}
    </span>
  );
}

interface TitleCellProps {
  line: Line;
  /** Undefined where rows cannot be selected. */
  selected: boolean | undefined;
  editor: ReactNode;
}

export function TitleCell({ line, selected, editor }: TitleCellProps): ReactElement {
  const { node, level, beneath, open, context } = line;
  const { page } = node;
  return (
    <>
      {selected !== undefined && (
        <span data-part="select" className="-ml-2.5 grid h-full w-9 shrink-0 place-items-center">
          <Tick state={selected} />
        </span>
      )}
      <span
        className="h-full max-w-2/5 shrink-0 bg-[linear-gradient(to_right,var(--color-line)_1px,transparent_1px)] bg-size-[var(--indent)] bg-position-[11px]"
        style={{ width: `calc(${level} * var(--indent))` }}
      />
      <span
        data-part={open === undefined ? undefined : "fold"}
        className="mr-1 grid h-full w-6 shrink-0 place-items-center text-muted data-part:cursor-pointer data-part:hover:text-ink"
      >
        {open !== undefined && <ChevronRight aria-hidden className={clsx(open && "rotate-90")} />}
      </span>
      {editor || (
        <span className="flex min-w-0 items-center gap-2 overflow-hidden">
          <span
            dir="auto"
            title={titleOf(node)}
            className={clsx(
              "min-w-0 truncate",
              beneath > 0 && "font-medium",
              context && "text-muted",
            )}
          >
            {titleOf(node)}
          </span>
          {beneath > 0 && (
            <span
              aria-hidden
              title={`${countOf(beneath, "page")} directly beneath`}
              className="text-xs text-muted tabular-nums"
            >
              {formatNumber(beneath)}
            </span>
          )}
          {page?.reason && (
            <span title={page.reason} className="text-muted @max-md:hidden">
              <MessageSquareText aria-hidden className="size-3.5" />
            </span>
          )}
          <span className="flex max-h-5.5 min-w-8 shrink-100 flex-wrap gap-1 overflow-hidden *:block *:max-w-full *:truncate empty:hidden @max-md:*:not-first:hidden">
            <Marks node={node} />
          </span>
        </span>
      )}
    </>
  );
}

interface ValueCellProps {
  node: EditedTopic;
  label: string;
  column: Exclude<Column, "title">;
  canEdit: boolean;
}

export function ValueCell({ node, label, column, canEdit }: ValueCellProps): ReactNode {
  const { owner, limit, penalty, required, visits, planned, link } = { ...node.page };
  if (column === "actions") return <RowActions node={node} canEdit={canEdit} />;
  if (column === "address") {
    if (link !== undefined) return <Path path={link} />;
    return !planned && !node.path.startsWith(PLACEHOLDERS) && <Path path={node.path} />;
  }
  if (column === "label") {
    if (!node.page?.label)
      return (
        <Placeholder kind="automatic">
          <bdi>{label}</bdi>
        </Placeholder>
      );
    return <bdi className="truncate font-medium">{label}</bdi>;
  }
  if (column === "place") {
    const place = placeOf(node);
    return (
      node.parent && (
        <span className={place === "menu" ? "text-muted" : "font-medium"}>
          {PLACE_WORDS[place].name}
        </span>
      )
    );
  }
  if (column === "owner") {
    if (owner) return <span className="truncate font-medium">{owner}</span>;
    return node.owner && <Placeholder kind="inherited">{node.owner}</Placeholder>;
  }
  if (!isPage(node)) return null;
  if (column === "visits") {
    return visits !== undefined && <span className="text-muted">{formatNumber(visits)}</span>;
  }
  if (column === "limit") return <span className="font-medium">{limit}</span>;
  if (column === "penalty") {
    if (penalty !== undefined) return <span className="font-medium">{formatNumber(penalty)}</span>;
    return limit !== undefined && <Placeholder kind="default">{DEFAULT_PENALTY}</Placeholder>;
  }
  if (!canEdit && !required) return null;
  return (
    <span
      data-part="required"
      className={clsx(
        "grid size-8 place-items-center",
        !required && limit === undefined && ON_APPROACH,
      )}
    >
      <Tick state={required ?? false} />
      <span className="sr-only">{required ? "Yes" : "No"}</span>
    </span>
  );
}

/** Cut short at its start, which the sections above already tell. */
function Path({ path }: { path: string }): ReactElement {
  return (
    <span dir="rtl" className="truncate text-muted">
      <bdi dir="ltr">{decodeEscapes(path)}</bdi>
    </span>
  );
}

/** A value that the page does not set itself. */
function Placeholder({ kind, children }: { kind: string; children: ReactNode }): ReactElement {
  return (
    <span className="truncate text-muted">
      {children}
      <span className="sr-only"> ({kind})</span>
    </span>
  );
}

function RowActions({ node, canEdit }: { node: EditedTopic; canEdit: boolean }): ReactElement {
  return (
    <span className={clsx("-mr-2 flex pointer-coarse:opacity-100", ON_APPROACH)}>
      {canEdit && (
        <IconButton
          data-part="add"
          tabIndex={-1}
          label={`Add a page beneath ${titleOf(node)}`}
          className="@max-md:hidden"
        >
          <Plus />
        </IconButton>
      )}
      <IconButton data-part="details" tabIndex={-1} label={`Details of ${titleOf(node)}`}>
        <PanelRight />
      </IconButton>
    </span>
  );
}
