import type { z } from "zod";
import { findStudyAccess, type StudyAccess } from "@/lib/server/access/scopes";
import { describeFailure } from "@/lib/server/failures";
import { isId } from "@/lib/server/ids";
import { isAllowed } from "@/lib/server/studies/allowance";
import { Refusal, TOO_MANY } from "@/lib/server/studies/taking-part";
import { PRIVATE } from "./headers";

/** Several times the longest answer that is taken. */
const MOST_BYTES = 8_192;

type Route = (
  request: Request,
  context: { params: Promise<{ token: string }> },
) => Promise<Response>;

/**
 * A request of a study's participant. These are routes, since a server action would take megabytes
 * from anybody, and would stop working in an open tab at an upgrade.
 */
export function participantRoute<Schema extends z.ZodType>(
  schema: Schema,
  handle: (access: StudyAccess, input: z.output<Schema>, address: string) => Promise<unknown>,
): Route {
  return async (request, { params }) => {
    const reply = (status: number, body: unknown): Response =>
      Response.json(body ?? {}, { status, headers: PRIVATE });
    try {
      const { token } = await params;
      const access = isId(token) ? await findStudyAccess(token) : undefined;
      if (!access) return reply(404, { message: "This link does not work." });
      // The server has settled this header: see lib/server/http/origin.ts.
      const address = request.headers.get("x-forwarded-for") ?? "";
      if (!isAllowed("request", access.studyId, address)) throw new Refusal(429, TOO_MANY);
      if (!access.isOpen) throw new Refusal(410, "This study has closed.");
      const parsed = schema.safeParse(await readJson(request));
      if (!parsed.success) throw new Refusal(400, parsed.error.issues[0].message);
      return reply(200, await handle(access, parsed.data, address));
    } catch (error) {
      if (error instanceof Refusal) return reply(error.status, { message: error.message });
      return reply(503, { message: describeFailure(error).message });
    }
  };
}

async function readJson(request: Request): Promise<unknown> {
  // Node reads no more of a body than its stated length.
  if (!(Number(request.headers.get("content-length") ?? Infinity) <= MOST_BYTES))
    throw new Refusal(413, "That answer is too large.");
  return request.json().catch(() => undefined);
}
