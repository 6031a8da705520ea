import type { ReactElement } from "react";
import { GroupIcon, Legend, MarkBadge } from "@/components/result/menus/marks";
import { countOf } from "@/lib/plan/words";
import type { ReportEntry } from "@/lib/server/reports/tasks";

/** The menus in columns, a block for each entry of the main menu. */
export function ReportMenus({ home }: { home: ReportEntry }): ReactElement {
  return (
    <>
      <Legend />
      <ul className="gap-6 text-[13px] sm:columns-2 lg:columns-3 print:columns-3 print:text-xs">
        {home.children.map((entry) => (
          <li key={entry.id} className="pb-4">
            <p className="break-inside-avoid break-after-avoid rounded-lg border bg-subtle px-2.5 py-1.5 font-semibold">
              <Title entry={entry} />
            </p>
            <Menu entry={entry} />
          </li>
        ))}
      </ul>
      {home.pagesLeftOut > 0 && (
        <p className="text-muted">
          The rest of the main menu leads to {countOf(home.pagesLeftOut, "more page")}.
        </p>
      )}
    </>
  );
}

function Menu({ entry: { children, pagesLeftOut } }: { entry: ReportEntry }): ReactElement | false {
  return (
    children.length > 0 && (
      <ul className="ml-2.5 border-l border-line-strong/70 pl-2.5">
        {children.map((child) => (
          <li key={child.id}>
            <p className="break-inside-avoid pt-1.5">
              <Title entry={child} />
            </p>
            <Menu entry={child} />
          </li>
        ))}
        {pagesLeftOut > 0 && (
          <li className="pt-1.5 text-muted">and {countOf(pagesLeftOut, "more page")}</li>
        )}
      </ul>
    )
  );
}

function Title({ entry }: { entry: ReportEntry }): ReactElement {
  const { title, marks, group, children, pagesLeftOut } = entry;
  return (
    <span className="flex flex-wrap items-center gap-x-1.5 gap-y-0.5 wrap-anywhere">
      {group && <GroupIcon group={group} />}
      {title}
      {marks.map((mark) => mark !== "heading" && <MarkBadge key={mark} mark={mark} />)}
      {children.length === 0 && pagesLeftOut > 0 && (
        <span className="font-normal text-muted">({countOf(pagesLeftOut, "page")})</span>
      )}
    </span>
  );
}
