import type { ReactElement } from "react";
import { Notice } from "@/components/ui/notice";
import type { AgainstToday } from "@/lib/analysis/today/against-today";
import { describeWideMenu, type WideMenu } from "@/lib/analysis/today/wide-menus";
import { countOf, formatNumber } from "@/lib/plan/words";
import { MEASURES, shiftOf } from "./measures";

const MOST_NAMED = 200;

/** Today's site need not keep to the settings, so its figures can flatter it. */
export function WideMenus({
  today,
  planned,
  wideMenus,
  named,
}: AgainstToday & { named: number }): ReactElement | undefined {
  if (wideMenus.length === 0) return undefined;
  const looksBetter = MEASURES.some((measure) => shiftOf(measure, today, planned).tone === "bad");
  const rest = wideMenus.slice(named);
  const count = `${formatNumber(wideMenus.length)} of today’s menus`;
  return (
    <Notice
      tone="warn"
      className="break-inside-avoid"
      title={`${count} ${wideMenus.length === 1 ? "is" : "are"} wider than these settings allow`}
    >
      <p>
        {looksBetter
          ? "Where today’s site looks better than the plan, that may be the only reason."
          : "That flatters today’s figures."}{" "}
        A longer menu saves clicks, but is harder to scan.
      </p>
      <MenuList menus={wideMenus.slice(0, named)} />
      {rest.length > 0 && (
        <details className="mt-1">
          <summary className="py-0.5 font-medium">{countOf(rest.length, "more menu")}</summary>
          <MenuList menus={rest.slice(0, MOST_NAMED)} />
          {rest.length > MOST_NAMED && <p>And {formatNumber(rest.length - MOST_NAMED)} more.</p>}
        </details>
      )}
    </Notice>
  );
}

function MenuList({ menus }: { menus: WideMenu[] }): ReactElement {
  return (
    <ul className="mt-1.5 list-disc space-y-0.5 pl-5">
      {menus.map((menu) => (
        <li key={menu.path}>
          {describeWideMenu(menu)}{" "}
          {!menu.isHome && <span className="text-xs text-muted">{menu.path}</span>}
        </li>
      ))}
    </ul>
  );
}
