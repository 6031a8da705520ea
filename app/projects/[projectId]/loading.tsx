import type { ReactElement } from "react";
import { Loading } from "@/components/ui/spinner";

export default function ProjectLoading(): ReactElement {
  return (
    <main id="main">
      <Loading />
    </main>
  );
}
