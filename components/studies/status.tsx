import type { ReactElement } from "react";
import { Badge } from "@/components/ui/badge";
import type { StudyInfo } from "@/lib/server/studies/reads";

const STATUSES = {
  draft: { tone: "neutral", words: "Not open yet" },
  open: { tone: "good", words: "Open" },
  closed: { tone: "neutral", words: "Closed" },
  read: { tone: "neutral", words: "From UXtweak" },
} as const;

export function StudyStatus({ status }: Pick<StudyInfo, "status">): ReactElement {
  return <Badge tone={STATUSES[status].tone}>{STATUSES[status].words}</Badge>;
}
