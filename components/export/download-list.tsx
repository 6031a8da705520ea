import type { ReactElement, ReactNode } from "react";
import { Panel } from "@/components/ui/card";
import { FORMAT_NAMES, FORMATS, type Format } from "@/lib/export/formats";
import type { SitemapComparison } from "@/lib/server/exports/tasks";
import { DownloadRow } from "./download-row";
import { SitemapDifferences } from "./sitemap-differences";

interface Heading {
  title: string;
  description: string;
}

const GROUPS: (Heading & { group: Format["group"] })[] = [
  {
    group: "menus",
    title: "Change your site's menus",
    description: "These are the files that change how many clicks a page is from home.",
  },
  {
    group: "search",
    title: "Publish a sitemap",
    description:
      "An XML sitemap is a flat list, and Google ignores its priorities: it brings no page closer to home. For that, change the menus.",
  },
  {
    group: "people",
    title: "Share and review",
    description: "For the meeting, the owners and your visitors.",
  },
];

interface DownloadListProps {
  /** The scenario's downloads are beneath this path. */
  base: string;
  isSolved: boolean;
  sitemap: SitemapComparison | undefined;
}

export function DownloadList({ base, isSolved, sitemap }: DownloadListProps): ReactElement {
  return (
    <>
      {GROUPS.map(({ group, ...heading }) => (
        <Group key={group} {...heading}>
          {FORMAT_NAMES.filter((name) => FORMATS[name].group === group).map((name) => {
            const { title, purpose, destination, fileName } = FORMATS[name];
            const href = isSolved ? `${base}/${name}` : undefined;
            const warning = name === "sitemap" && sitemap && <SitemapDifferences {...sitemap} />;
            return (
              <DownloadRow
                key={name}
                {...{ title, purpose, destination, fileName, href, warning }}
              />
            );
          })}
        </Group>
      ))}
      <Group title="Work on the command line" description="For scripts and version control.">
        <DownloadRow
          title="Plan file"
          purpose="The scenario as it stands now: its pages, limits, penalties and settings."
          destination="Give it to clickplan solve, export, explain or compare."
          fileName="plan.json"
          href={`${base}/plan`}
        />
      </Group>
    </>
  );
}

function Group({ children, ...heading }: Heading & { children: ReactNode }): ReactElement {
  return (
    <Panel {...heading}>
      <ul className="divide-y border-t">{children}</ul>
    </Panel>
  );
}
