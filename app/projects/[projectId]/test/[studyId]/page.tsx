import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactElement } from "react";
import { requireViewer, type ProjectProps } from "@/app/_server/guards";
import { linkTo } from "@/app/_server/links";
import { Screen } from "@/components/shell/screen";
import { StudyStatus } from "@/components/studies/status";
import { StudyEditor } from "@/components/studies/study-editor";
import { AsTheyComeIn, DeleteStudy, StudyLink } from "@/components/studies/study-link";
import { StudyResults } from "@/components/studies/study-results";
import { ButtonLink } from "@/components/ui/button";
import { LocalTime } from "@/components/ui/local-time";
import { canEdit } from "@/lib/server/access/scopes";
import { findStudy } from "@/lib/server/studies/reads";
import { readVariants } from "@/lib/server/studies/variants";
import { pagesOf } from "@/lib/study/proposals";

export const metadata: Metadata = { title: "Test · Clickplan" };

export default async function StudyScreen({
  params,
  searchParams,
}: ProjectProps<{ studyId: string }>): Promise<ReactElement> {
  const access = await requireViewer(params);
  const study = (await findStudy(access, (await params).studyId)) ?? notFound();
  const { id, name, status, token, started } = study;
  const own = { projectId: access.projectId, study };
  const here = `/projects/${access.projectId}/test/${id}`;
  const canChange = canEdit(access) && status !== "read";
  const isEditing = canChange && (status === "draft" || "edit" in (await searchParams));
  const variants = await readVariants(id);
  return (
    <Screen
      title={name}
      description={
        <>
          <StudyStatus status={status} /> Tests{" "}
          {variants.map((variant) => variant.name).join(" and ")}, as of{" "}
          <LocalTime value={study.createdAt} />.
        </>
      }
      actions={
        canEdit(access) && (
          <>
            <DeleteStudy {...own} />
            {canChange && status !== "draft" && (
              <ButtonLink href={isEditing ? here : `${here}?edit`}>
                {isEditing ? "Results" : "Edit"}
              </ButtonLink>
            )}
          </>
        )
      }
    >
      {isEditing ? (
        <StudyEditor {...own} pages={started === 0 ? pagesOf(variants) : undefined} />
      ) : (
        <>
          {canChange && <StudyLink {...own} link={await linkTo(`/study/${token}`)} />}
          <StudyResults access={access} study={study} />
          {status === "open" && <AsTheyComeIn />}
        </>
      )}
    </Screen>
  );
}
