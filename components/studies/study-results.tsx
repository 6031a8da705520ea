import { Download, Users } from "lucide-react";
import type { ReactElement } from "react";
import { buttonClass } from "@/components/ui/button";
import { Panel } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Notice } from "@/components/ui/notice";
import { countOf } from "@/lib/plan/words";
import { canEdit, type ViewerAccess } from "@/lib/server/access/scopes";
import { listAdvice } from "@/lib/server/studies/advice";
import { listSources, readAnalysis, type StudyInfo } from "@/lib/server/studies/reads";
import { TODAY } from "@/lib/server/studies/schema";
import { describeDifference } from "@/lib/study/comparison";
import { AdviceList } from "./advice-list";
import { NewStudy } from "./new-study";
import { People } from "./people";
import { TaskResults } from "./task-results";

export async function StudyResults({
  access,
  study,
}: {
  access: ViewerAccess;
  study: StudyInfo;
}): Promise<ReactElement> {
  const { projectId } = access;
  const analysis = await readAnalysis(access, study.id);
  const { variants, people } = analysis;
  if (people.length === 0) {
    return (
      <EmptyState icon={<Users />} title="No answers yet">
        Results show here as they come in. About 30 people for each set of menus show where they go
        wrong.
      </EmptyState>
    );
  }
  const advice = await listAdvice(access, analysis);
  const names = variants.map(({ name }) => name);
  const shared = { projectId, studyId: study.id, canEdit: canEdit(access), names };
  const changed = advice.find(({ isFollowed }) => isFollowed)?.scenario;
  const sources = await listSources(access);
  const hurried = people.filter(({ isHurried, excluded }) => isHurried && !excluded).length;
  const counts = variants.map(
    ({ name, participants }) => `${countOf(participants, "person", "people")} with ${name}`,
  );
  return (
    <>
      {variants.map(({ name, comparison }, at) => {
        const tone =
          comparison &&
          ({ better: "good", worse: "warn", unclear: "accent" } as const)[
            comparison.overall.verdict
          ];
        return (
          comparison && (
            <Notice key={at} tone={tone}>
              {describeDifference(comparison.overall, [names[0], name])}
            </Notice>
          )
        );
      })}
      <Panel
        title="What to change"
        description={
          advice.length > 0
            ? "This says where people look. Only a second study shows that a change works."
            : "No menu has drawn enough wrong answers to act on."
        }
        actions={
          changed &&
          shared.canEdit && (
            <NewStudy
              projectId={projectId}
              sources={sources}
              initial={{
                name: `${study.name}, again`,
                like: study.id,
                sources: sources
                  .map(({ id }) => id)
                  .filter((id) => id === TODAY || id === changed.id),
              }}
            >
              Test the changes
            </NewStudy>
          )
        }
      >
        {advice.length > 0 && <AdviceList advice={advice} {...shared} />}
      </Panel>
      <Panel
        title="Tasks"
        description={`${counts.join(", and ")}. In brackets is the range in which the true figure probably lies.`}
      >
        <ol aria-label="Results of each task" className="grid gap-4">
          {study.design.tasks.map(
            ({ text }, at) =>
              text && <TaskResults key={at} task={at + 1} text={text} variants={variants} />,
          )}
        </ol>
      </Panel>
      <Panel
        title="Participants"
        description={
          hurried > 0 &&
          `${countOf(hurried, "person", "people")} answered far faster than reading allows or others did. You can leave them out.`
        }
        actions={
          <a
            href={`/projects/${projectId}/test/${study.id}/attempts`}
            download
            className={buttonClass({ size: "sm" })}
          >
            <Download aria-hidden /> All attempts (CSV)
          </a>
        }
      >
        <People people={people} {...shared} />
      </Panel>
    </>
  );
}
