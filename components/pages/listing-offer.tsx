import { useMemo, useState, type ReactElement } from "react";
import { toast } from "sonner";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { listable, looksLikeListing, makeList } from "@/lib/editing/listings";
import type { EditedTopic } from "@/lib/editing/page-tree";
import { titleOf } from "@/lib/plan/topic-tree";
import { countOf, formatNumber } from "@/lib/plan/words";
import { useEditing } from "./editing-context";

export function ListingButton({ section }: { section: EditedTopic }): ReactElement {
  const { editor, show } = useEditing();
  function makeListing(): void {
    const [title, count] = [titleOf(section), listable(section).length];
    editor.change(`Treat ${title} as a listing`, makeList(section));
    show(section.path);
    toast.success(
      `${title} now lists ${formatNumber(count)} entries on its page, and not in its menu.`,
    );
  }
  return (
    <Button size="sm" onClick={makeListing}>
      Treat as a listing
    </Button>
  );
}

/** Points out the longest section that has no width of its own, until the planner says no. */
export function ListingOffer({ projectId }: { projectId: string }): ReactElement | null {
  const { tree } = useEditing();
  const key = `clickplan.listings-declined.${projectId}`;
  const [declined, setDeclined] = useState(() => localStorage.getItem(key) !== null);
  const sections = useMemo(
    () => tree.nodes.filter(({ children }) => children.length > 0),
    [tree.nodes],
  );
  const [longest, ...others] = sections
    .filter(looksLikeListing)
    .sort((one, other) => other.children.length - one.children.length);
  if (declined || !longest) return null;

  function decline(): void {
    localStorage.setItem(key, "yes");
    setDeclined(true);
  }

  return (
    <Notice
      className="py-2!"
      actions={
        <>
          <ListingButton section={longest} />
          <Button size="sm" variant="ghost" onClick={decline}>
            No thanks
          </Button>
        </>
      }
    >
      <b className="font-semibold">{titleOf(longest)}</b> has{" "}
      {countOf(longest.children.length, "entry", "entries")}. If it is a listing, like news or an
      A–Z, one long menu suits it better than many short ones.
      {others.length > 0 &&
        ` There ${others.length === 1 ? "is" : "are"} ${countOf(others.length, "other long section")}.`}
    </Notice>
  );
}
