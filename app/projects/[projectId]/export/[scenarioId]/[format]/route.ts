import { notFound } from "next/navigation";
import { requireViewer, type ProjectProps } from "@/app/_server/guards";
import { PRIVATE } from "@/app/_server/headers";
import { writeDetails } from "@/components/export/download-headers";
import { InputError } from "@/lib/plan/errors";
import { readDownload } from "@/lib/server/exports/reads";
import { downloadRequestSchema } from "@/lib/server/exports/schema";
import { describeFailure } from "@/lib/server/failures";

type Context = Pick<ProjectProps<{ scenarioId: string; format: string }>, "params">;

const SITE_ADVICE = " Add it in the project's settings.";

export async function GET(_request: Request, { params }: Context): Promise<Response> {
  const access = await requireViewer(params);
  const request = downloadRequestSchema.safeParse(await params).data ?? notFound();
  try {
    const { bytes, mediaType, ...details } = await readDownload(access, request);
    const charset = mediaType.startsWith("text/") ? "; charset=utf-8" : "";
    const headers = { ...PRIVATE, ...writeDetails(details), "Content-Type": mediaType + charset };
    return new Response(bytes, { headers });
  } catch (error) {
    const { message, field } = describeFailure(error);
    return new Response(field === "site" ? message + SITE_ADVICE : message, {
      status: error instanceof InputError ? 409 : 500,
      headers: { ...PRIVATE, "Content-Type": "text/plain; charset=utf-8" },
    });
  }
}
