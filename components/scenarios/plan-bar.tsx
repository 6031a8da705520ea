import { Columns3, Download, FileText, ImageDown, Link2, Presentation } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState, type ReactElement, type ReactNode } from "react";
import { toast } from "sonner";
import { saveDownload } from "@/components/export/save-download";
import { PictureDialog } from "@/components/map/picture/picture-dialog";
import { ShareDialog } from "@/components/report/share-dialog";
import { Button, ButtonLink } from "@/components/ui/button";
import { Dropdown, DropdownItem } from "@/components/ui/dropdown";
import { Segmented } from "@/components/ui/segmented";
import { useToastAction } from "@/components/ui/use-action";
import { PublishButton } from "./publish-button";
import { ScenarioMenu } from "./scenario-menu";
import { SolveStatus } from "./solve-status";
import type { OpenPlan, WorkspaceProps } from "./use-plan";

export const VIEWS = [
  { value: "map", label: "Map" },
  { value: "table", label: "Table" },
  { value: "preview", label: "Preview" },
] as const;

export type View = (typeof VIEWS)[number]["value"];

interface PlanBarProps extends WorkspaceProps {
  plan: OpenPlan;
  view: View;
  onView: (view: View) => void;
  children: ReactNode;
}

/** The scenario on screen, how it is shown, and what can be done with it as a whole. */
export function PlanBar({
  project,
  scenario,
  scenarios,
  hasAgreedPlan,
  isShared,
  isEditor,
  plan,
  view,
  onView,
  children,
}: PlanBarProps): ReactElement {
  const router = useRouter();
  const [dialog, setDialog] = useState<"picture" | "share">();
  const close = (): void => setDialog(undefined);
  const base = `/projects/${project.id}`;
  const sitemap = useToastAction(
    () => saveDownload(`${base}/export/${scenario.id}/sitemap`),
    ({ notes }) => notes.forEach((note) => toast(note)),
  );
  return (
    <div className="flex flex-wrap items-center gap-x-2 gap-y-2 border-b bg-surface px-3 py-2 sm:gap-x-3">
      <ScenarioMenu
        projectId={project.id}
        scenario={scenario}
        scenarios={scenarios}
        isEditor={isEditor}
      />
      <Segmented label="View" value={view} options={[...VIEWS]} onChange={onView} />
      {!scenario.publishedAt && (
        <SolveStatus
          projectId={project.id}
          result={scenario.result}
          session={plan.session}
          editable={plan.editable}
          isBehind={plan.isCatchingUp}
        />
      )}
      <div className="ml-auto flex flex-wrap items-center gap-1">
        <ButtonLink
          size="sm"
          variant="ghost"
          prefetch={false}
          href={`${base}/compare?with=${scenario.id}`}
        >
          <Columns3 /> <span className="max-sm:sr-only">Compare</span>
        </ButtonLink>
        {scenario.result && (
          <Button
            size="sm"
            variant="ghost"
            aria-label="Download sitemap.xml"
            busy={sitemap.pending}
            onClick={() => sitemap.run()}
          >
            <Download /> <span className="max-sm:hidden">sitemap.xml</span>
          </Button>
        )}
        <Dropdown
          trigger={
            <Button size="sm">
              <Presentation /> <span className="max-sm:sr-only">Present</span>
            </Button>
          }
        >
          <DropdownItem disabled={!plan.isLoaded} onSelect={() => setDialog("picture")}>
            <ImageDown /> Save a picture
          </DropdownItem>
          <DropdownItem onSelect={() => router.push(`${base}/report`)}>
            <FileText /> Open the report
          </DropdownItem>
          {isEditor && (
            <DropdownItem onSelect={() => setDialog("share")}>
              <Link2 /> Share a read-only link
            </DropdownItem>
          )}
        </Dropdown>
        {isEditor && (
          <PublishButton projectId={project.id} scenario={scenario} hasAgreedPlan={hasAgreedPlan} />
        )}
        {children}
      </div>
      {dialog === "picture" && (
        <PictureDialog map={plan.map} title={project.name} onClose={close} />
      )}
      {dialog === "share" && (
        <ShareDialog
          projectId={project.id}
          isShared={isShared}
          hasPlan={scenarios.some(({ chosen }) => chosen)}
          onClose={close}
        />
      )}
    </div>
  );
}
