import type { Metadata } from "next";
import { notFound } from "next/navigation";
import { Suspense, type ReactElement } from "react";
import { ReportPage } from "@/components/report/report-page";
import { TopBar } from "@/components/shell/top-bar";
import { Loading } from "@/components/ui/spinner";
import { findReportAccess } from "@/lib/server/access/scopes";

export const metadata: Metadata = { title: "Report" };

export default async function SharedReport({
  params,
}: {
  params: Promise<{ token: string }>;
}): Promise<ReactElement> {
  const { token } = await params;
  const scope = (await findReportAccess(token)) ?? notFound();
  return (
    <>
      <TopBar />
      <Suspense fallback={<Loading>Preparing the report…</Loading>}>
        <ReportPage scope={scope} map={`/report/${token}/map`} />
      </Suspense>
    </>
  );
}
