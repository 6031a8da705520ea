import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactElement } from "react";
import { OwnerScreen } from "@/components/owner-form/owner-screen";
import { TopBar } from "@/components/shell/top-bar";
import { StudyOutcome } from "@/components/studies/study-outcome";
import { findOwnerAccess } from "@/lib/server/access/scopes";
import { listOwnPages, readStanding } from "@/lib/server/owners/own-pages";
import { findChosenResult } from "@/lib/server/owners/places";
import { FIRST_PAGES } from "@/lib/server/owners/schema";
import { findQuestion } from "@/lib/server/publishing/reads";
import { findChosenScenario } from "@/lib/server/scenarios/reads";

export const metadata: Metadata = { title: "Your pages" };

export default async function OwnerPage({
  params,
}: {
  params: Promise<{ token: string }>;
}): Promise<ReactElement> {
  const { token } = await params;
  const access = (await findOwnerAccess(token)) ?? notFound();
  const standing = await readStanding(access);
  const chosen = await findChosenScenario(access);
  return (
    <div className="flex min-h-dvh flex-col">
      <TopBar title={standing.projectName} />
      <OwnerScreen
        token={token}
        standing={standing}
        firstPages={await listOwnPages(access, FIRST_PAGES)}
        outcome={chosen?.result && <StudyOutcome scope={access} scenarioId={chosen.id} />}
        question={await findQuestion(access)}
        solvedAt={(await findChosenResult(access))?.solvedAt}
      />
    </div>
  );
}
