import type { ReactElement } from "react";
import { GroupIcon, Legend, MarkBadge } from "@/components/result/marks";
import { pagesIn, type NavigationEntry } from "@/lib/navigation/entry";
import { countOf } from "@/lib/plan/words";

/** The menus in columns, a block for each entry of the main menu. */
export function ReportMenus({ home }: { home: NavigationEntry }): ReactElement {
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
      {pagesLeftOutOf(home) > 0 && (
        <p className="text-muted">
          The rest of the main menu leads to {countOf(pagesLeftOutOf(home), "more page")}.
        </p>
      )}
    </>
  );
}

/** The pages beneath an entry that the report has no room for. */
function pagesLeftOutOf({ pagesBeneath, children }: NavigationEntry): number {
  return children.reduce((rest, child) => rest - pagesIn(child), pagesBeneath);
}

function Menu({ entry }: { entry: NavigationEntry }): ReactElement | false {
  const [{ children }, pagesLeftOut] = [entry, pagesLeftOutOf(entry)];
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

function Title({ entry }: { entry: NavigationEntry }): ReactElement {
  const [{ label, marks, group, children }, pagesLeftOut] = [entry, pagesLeftOutOf(entry)];
  return (
    <span className="flex flex-wrap items-center gap-x-1.5 gap-y-0.5 wrap-anywhere">
      {group && <GroupIcon group={group} />}
      {label}
      {marks.map((mark) => mark !== "heading" && <MarkBadge key={mark} mark={mark} />)}
      {children.length === 0 && pagesLeftOut > 0 && (
        <span className="font-normal text-muted">({countOf(pagesLeftOut, "page")})</span>
      )}
    </span>
  );
}
