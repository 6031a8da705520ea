import { notFound } from "next/navigation";
import { requireViewer, type ProjectProps } from "@/app/_server/guards";
import { PRIVATE } from "@/app/_server/headers";
import { writeDetails } from "@/components/export/download-headers";
import { findStudy, readAttemptsFile } from "@/lib/server/studies/reads";

export async function GET(
  _: Request,
  { params }: Pick<ProjectProps<{ studyId: string }>, "params">,
): Promise<Response> {
  const access = await requireViewer(params);
  const { id } = (await findStudy(access, (await params).studyId)) ?? notFound();
  const details = writeDetails({ fileName: "attempts.csv", notes: [] });
  return new Response(await readAttemptsFile(access, id), {
    headers: { ...PRIVATE, ...details, "Content-Type": "text/csv; charset=utf-8" },
  });
}
