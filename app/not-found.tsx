import { SearchX } from "lucide-react";
import type { ReactElement } from "react";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";

export default function NotFound(): ReactElement {
  return (
    <main className="grid min-h-dvh place-items-center">
      <EmptyState
        icon={<SearchX />}
        heading="h1"
        title="There is nothing here"
        actions={<ButtonLink href="/">Go to your projects</ButtonLink>}
      >
        It may have been deleted, or it may not be shared with you. If someone sent you this link,
        ask them for a new one.
      </EmptyState>
    </main>
  );
}
