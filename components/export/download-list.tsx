import { ChevronDown } from "lucide-react";
import type { ComponentProps, ReactElement } from "react";
import { Panel } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { FORMAT_NAMES, FORMATS, type Format, type FormatName } from "@/lib/export/formats";
import { countOf } from "@/lib/plan/words";
import type { LaunchFacts } from "@/lib/server/exports/tasks";
import { DownloadChoice } from "./download-choice";
import { DownloadRow } from "./download-row";
import { SitemapDifferences } from "./sitemap-differences";

interface DownloadListProps {
  projectId: string;
  /** The scenario's downloads are beneath this path. */
  base: string;
  /** None while the scenario has no result. */
  facts: LaunchFacts | undefined;
}

const isForSite = (name: FormatName): boolean =>
  name === "sitemap" || ["menus", "redirects"].includes(FORMATS[name].group);

/** The files that a launch needs, each for the site's own CMS or server. The others are folded. */
export function DownloadList({ projectId, base, facts }: DownloadListProps): ReactElement {
  const { cms = "wordpress", redirects = 0, deleted, sitemap } = facts ?? {};
  const choiceOf = (
    group: Format["group"],
  ): Omit<ComponentProps<typeof DownloadChoice>, "heading" | "usual"> => ({
    projectId,
    base: facts && base,
    group,
    formats: FORMAT_NAMES.filter((name) => FORMATS[name].group === group).map((name) => {
      const { title, purpose, destination, fileName } = FORMATS[name];
      return { name, title, purpose, destination, fileName };
    }),
  });
  const rowOf = (name: FormatName, warning?: ReactElement): ReactElement => {
    const { title, purpose, destination, fileName } = FORMATS[name];
    const href = facts && `${base}/${name}`;
    return <DownloadRow key={name} {...{ title, purpose, destination, fileName, href, warning }} />;
  };

  return (
    <Panel
      title="Take it to your site"
      description="Only the menus change how many clicks a page is from home. A sitemap does not."
    >
      {deleted && (
        <Notice tone="warn" title={deleted}>
          Links to a deleted page will break. To send its visitors on, undo the deletion under
          Activity, and merge it into another page.
        </Notice>
      )}
      <ul className="divide-y border-t">
        <DownloadChoice {...choiceOf("menus")} heading="Menus" usual={cms} />
        {redirects > 0 && (
          <DownloadChoice
            {...choiceOf("redirects")}
            heading={countOf(redirects, "redirect")}
            usual="redirects"
          />
        )}
        {rowOf("sitemap", sitemap && <SitemapDifferences {...sitemap} />)}
      </ul>
      <details className="group border-t pt-3.5">
        <summary className="flex list-none items-center gap-2 rounded font-medium">
          Spreadsheets and other files
          <ChevronDown aria-hidden className="text-muted group-open:rotate-180" />
        </summary>
        <ul className="divide-y">
          {FORMAT_NAMES.filter((name) => !isForSite(name)).map((name) => rowOf(name))}
          <DownloadRow
            title="Plan file"
            purpose="The scenario as it stands now: its pages, limits, penalties and settings."
            destination="Give it to clickplan solve, export, explain or compare."
            fileName="plan.json"
            href={`${base}/plan`}
          />
        </ul>
      </details>
    </Panel>
  );
}
