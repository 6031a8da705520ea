import { Link2Off } from "lucide-react";
import type { ReactElement } from "react";
import { EmptyState } from "@/components/ui/empty-state";

export default function NoSuchStudy(): ReactElement {
  return (
    <main id="main">
      <EmptyState icon={<Link2Off />} heading="h1" title="This link does not work">
        It may have been replaced, or copied only in part. Ask whoever sent it for a new one.
      </EmptyState>
    </main>
  );
}
