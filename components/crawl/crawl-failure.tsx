"use client";

import type { ReactElement } from "react";
import { stopCrawlAction } from "@/app/projects/[projectId]/site/actions";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useToastAction } from "@/components/ui/use-action";

interface CrawlFailureProps {
  projectId: string;
  message: string;
  canEdit: boolean;
}

export function CrawlFailure({ projectId, message, canEdit }: CrawlFailureProps): ReactElement {
  const { run, pending } = useToastAction(stopCrawlAction);
  const dismiss = (
    <Button size="sm" busy={pending} onClick={() => run(projectId)}>
      Dismiss
    </Button>
  );
  return (
    <Notice tone="bad" title="The site could not be read" actions={canEdit && dismiss}>
      {message}
    </Notice>
  );
}
