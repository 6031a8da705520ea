import { participantRoute } from "@/app/_server/participant";
import { signedAnswerSchema } from "@/lib/server/studies/schema";
import { saveAnswer } from "@/lib/server/studies/taking-part";

export const POST = participantRoute(signedAnswerSchema, saveAnswer);
