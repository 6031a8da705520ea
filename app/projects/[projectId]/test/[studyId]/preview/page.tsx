import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactElement } from "react";
import { requireViewer, type ProjectProps } from "@/app/_server/guards";
import { Rehearsal } from "@/components/participant/rehearsal";
import { ButtonLink } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { findStudy } from "@/lib/server/studies/reads";
import { sittingOf, welcomeOf } from "@/lib/server/studies/sitting";
import { readVariants } from "@/lib/server/studies/variants";

export const metadata: Metadata = { title: "Preview · Clickplan" };

export default async function StudyPreview({
  params,
  searchParams,
}: ProjectProps<{ studyId: string }>): Promise<ReactElement> {
  const access = await requireViewer(params);
  const { id, design } = (await findStudy(access, (await params).studyId)) ?? notFound();
  const variants = await readVariants(id);
  const shown = variants[Number((await searchParams).menus)] ?? variants[variants.length - 1];
  const here = `/projects/${access.projectId}/test/${id}`;
  const others = variants.map(
    (variant, at) =>
      variant !== shown && (
        <ButtonLink key={at} size="sm" href={`${here}/preview?menus=${at}`}>
          Try {variant.name}
        </ButtonLink>
      ),
  );
  return (
    <main id="main">
      <Notice
        className="mx-4 mt-4"
        actions={
          <>
            {others}
            <ButtonLink size="sm" href={`${here}?edit`}>
              Back to the study
            </ButtonLink>
          </>
        }
      >
        A preview with {shown.name}. Nothing is saved.
      </Notice>
      <Rehearsal
        key={variants.indexOf(shown)}
        welcome={welcomeOf(design)}
        sitting={sittingOf(shown, design, id)}
      />
    </main>
  );
}
