import type { Metadata } from "next";
import type { ReactElement } from "react";
import { requireViewer, type ProjectProps } from "@/app/_server/guards";
import { ReportPage } from "@/components/report/report-page";

export const metadata: Metadata = { title: "Report" };

export default async function MembersReport({ params }: ProjectProps): Promise<ReactElement> {
  return <ReportPage scope={await requireViewer(params)} />;
}
