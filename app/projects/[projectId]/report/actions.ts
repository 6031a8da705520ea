"use server";

import { refresh } from "next/cache";
import * as z from "zod";
import { editorAction } from "@/app/_server/actions";
import { linkTo } from "@/app/_server/links";
import { revokeReport, shareReport } from "@/lib/server/reports/writes";

export const shareReportAction = editorAction(z.undefined(), async (access) => {
  const token = await shareReport(access);
  refresh();
  return linkTo(`/report/${token}`);
});

export const revokeReportAction = editorAction(z.undefined(), async (access) => {
  await revokeReport(access);
  refresh();
});
