import { useMemo, useState, type ReactElement } from "react";
import { toast } from "sonner";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { listable, looksLikeListing, makeList } from "@/lib/editing/listings";
import type { EditedTopic } from "@/lib/editing/page-tree";
import { countOf } from "@/lib/plan/words";
import { useEditing } from "./editing-context";

export function ListingButton({ section }: { section: EditedTopic }): ReactElement {
  const { editor, labelOf, show } = useEditing();
  function makeListing(): void {
    const [title, count] = [labelOf(section), listable(section).length];
    editor.change(`Make ${title} a list`, makeList(section));
    show(section.path);
    toast.success(
      `${title} now lists ${countOf(count, "page")} on its own page, and not in its menu.`,
    );
  }
  return (
    <Button size="sm" onClick={makeListing}>
      Make it a list
    </Button>
  );
}

/** Points out the section with the longest menu, until the planner says no. */
export function ListingOffer({ projectId }: { projectId: string }): ReactElement | null {
  const { tree, labelOf } = useEditing();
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
      <b className="font-semibold">{labelOf(longest)}</b> has{" "}
      {countOf(listable(longest).length, "page")} in its menu. If they are alike, such as news or
      products, they are better listed on its page.
      {others.length > 0 &&
        ` There ${others.length === 1 ? "is" : "are"} ${countOf(others.length, "other long section")}.`}
    </Notice>
  );
}
