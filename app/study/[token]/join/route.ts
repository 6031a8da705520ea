import { participantRoute } from "@/app/_server/participant";
import { joiningSchema } from "@/lib/server/studies/schema";
import { joinStudy } from "@/lib/server/studies/taking-part";

export const POST = participantRoute(joiningSchema, joinStudy);
