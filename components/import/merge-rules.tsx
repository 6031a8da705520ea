import { ChartColumn, Network, Sheet, ShieldCheck } from "lucide-react";
import type { ReactElement } from "react";
import { Panel } from "@/components/ui/card";

const RULES = [
  {
    Icon: Network,
    title: "A sitemap, a crawl or a CMS's menus",
    text: "Makes a new Today. The plan follows, wherever it had left the site alone.",
  },
  { Icon: ChartColumn, title: "Analytics", text: "Replace the visits of the pages that you have." },
  {
    Icon: Sheet,
    title: "A spreadsheet",
    text: "Fills in owners, limits and penalties. An empty cell changes nothing.",
  },
  {
    Icon: ShieldCheck,
    title: "Nothing is lost",
    text: "No limit, label or comment goes, and no owner's answer is replaced unless you say so.",
  },
];

export function MergeRules(): ReactElement {
  return (
    <Panel title="What a file does">
      <ul className="grid gap-4">
        {RULES.map(({ Icon, title, text }) => (
          <li key={title} className="flex gap-3">
            <Icon aria-hidden className="mt-0.5 text-accent" />
            <p>
              <span className="block font-medium">{title}</span>
              <span className="text-muted">{text}</span>
            </p>
          </li>
        ))}
      </ul>
    </Panel>
  );
}
