import type { ReactElement } from "react";
import { Panel } from "@/components/ui/card";
import { countOf, formatNumber } from "@/lib/plan/words";
import type { OutlineEntry, TodaysReview } from "@/lib/server/reviews/tasks";

const TITLES = { menu: "Main menu", utility: "Utility strip", footer: "Footer" };

/** The top levels of the site's menus, folded. */
export function TodaysMenus({ menus }: Pick<TodaysReview, "menus">): ReactElement {
  return (
    <Panel title="Today’s menus">
      {(Object.keys(TITLES) as (keyof typeof TITLES)[]).map(
        (place) =>
          menus[place].children.length > 0 && (
            <section key={place} aria-label={TITLES[place]}>
              <h3 className="mb-1 text-xs font-medium text-muted">{TITLES[place]}</h3>
              <Menu menu={menus[place]} />
            </section>
          ),
      )}
    </Panel>
  );
}

function Menu({ menu: { children, more } }: { menu: OutlineEntry }): ReactElement {
  return (
    <ul>
      {children.map((entry, at) => {
        const words = (
          <>
            <bdi>{entry.label}</bdi>{" "}
            {entry.pages > 0 && (
              <span className="text-xs text-muted">{countOf(entry.pages, "page")}</span>
            )}
          </>
        );
        return (
          <li key={at} className="wrap-anywhere">
            {entry.children.length === 0 ? (
              <p className="py-1 pl-3.5">{words}</p>
            ) : (
              <details>
                <summary className="cursor-pointer py-1">{words}</summary>
                <div className="ml-1 border-l pl-3">
                  <Menu menu={entry} />
                </div>
              </details>
            )}
          </li>
        );
      })}
      {more > 0 && <li className="py-1 pl-3.5 text-muted">and {formatNumber(more)} more</li>}
    </ul>
  );
}
