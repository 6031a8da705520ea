import { requireViewer, type ProjectProps } from "@/app/_server/guards";
import { PRIVATE } from "@/app/_server/headers";
import { writeDetails } from "@/components/export/download-headers";
import { exportProjectFile } from "@/lib/server/backup/export-project";
import { describeFailure } from "@/lib/server/failures";

export async function GET(_: Request, { params }: Pick<ProjectProps, "params">): Promise<Response> {
  const access = await requireViewer(params);
  try {
    const { fileName, bytes } = await exportProjectFile(access);
    const details = writeDetails({ fileName, notes: [] });
    return new Response(bytes, {
      headers: { ...PRIVATE, ...details, "Content-Type": "application/octet-stream" },
    });
  } catch (error) {
    return new Response(describeFailure(error).message, { status: 503, headers: PRIVATE });
  }
}
