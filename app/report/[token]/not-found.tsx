import { Link2Off } from "lucide-react";
import type { ReactElement } from "react";
import { TopBar } from "@/components/shell/top-bar";
import { EmptyState } from "@/components/ui/empty-state";

export default function NoSuchReport(): ReactElement {
  return (
    <>
      <TopBar />
      <main id="main">
        <EmptyState icon={<Link2Off />} heading="h1" title="This link does not work">
          It may have been revoked, or copied only in part. Ask your web team for a new one.
        </EmptyState>
      </main>
    </>
  );
}
