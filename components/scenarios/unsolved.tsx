import { Network, Play, TriangleAlert } from "lucide-react";
import type { ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Loading } from "@/components/ui/spinner";
import { countOf } from "@/lib/plan/words";
import type { OpenPlan } from "./use-plan";

/** Stands in for the map until there is a result, and that has come. */
export function Unsolved({ pageCount, plan }: { pageCount: number; plan: OpenPlan }): ReactElement {
  const { source, stored, session, editable, isCatchingUp } = plan;
  const pages = countOf(pageCount, "page");

  function content(): ReactElement {
    if (stored.isError) {
      const retry = <Button onClick={() => void stored.refetch()}>Try again</Button>;
      return (
        <EmptyState icon={<TriangleAlert />} title="The menus could not be loaded" actions={retry}>
          Check your connection, and that you are still signed in.
        </EmptyState>
      );
    }
    if (source.solvedAt) return <Loading>Loading the menus…</Loading>;
    if (session.busy || isCatchingUp) return <Loading>Arranging the menus of {pages}…</Loading>;
    const solve = (
      <Button variant="primary" size="lg" onClick={session.solve}>
        <Play /> Solve
      </Button>
    );
    return (
      <EmptyState icon={<Network />} title="Not solved yet" actions={editable && solve}>
        Solving arranges the {pages} into the menus that cost the least in missed limits. No address
        changes.
      </EmptyState>
    );
  }

  return <div className="grid flex-1 place-items-center">{content()}</div>;
}
