import { Signpost } from "lucide-react";
import type { ReactElement } from "react";
import { useEditing } from "@/components/pages/editing-context";
import { Button } from "@/components/ui/button";
import type { EditedTopic } from "@/lib/editing/page-tree";
import { isPage } from "@/lib/plan/topic-tree";
import { fateOf } from "@/lib/rules/fates";

/** Opens the fate editor for these pages. */
export function FateButton({
  nodes,
  label = "At launch",
}: {
  nodes: EditedTopic[];
  label?: string;
}): ReactElement {
  const { start } = useEditing();
  return (
    <Button size="sm" onClick={() => start({ kind: "fate", nodes })}>
      <Signpost aria-hidden className="max-sm:hidden" /> {label}
    </Button>
  );
}

/** A page's fate in words. A link has none, and a heading only has its branch's addresses. */
export function FateField({ node }: { node: EditedTopic }): ReactElement | undefined {
  const { canEdit } = useEditing();
  if (!isPage(node) && (node.children.length === 0 || !canEdit)) return undefined;
  return (
    <div role="group" aria-label="At launch" className="flex items-center gap-3">
      <p className="min-w-0 flex-1 wrap-anywhere">
        <span className="block font-medium">At launch</span>
        <span className="text-muted">{describeFate(node)}</span>
      </p>
      {canEdit && <FateButton nodes={[node]} label="Change" />}
    </div>
  );
}

function describeFate(node: EditedTopic): string {
  const { page } = node;
  if (!page || !isPage(node)) return "The addresses beneath it can follow it.";
  return {
    keep: "It keeps its address.",
    new: page.newPath ? `A new page, at ${page.newPath}` : "A new page, with no address yet.",
    readdress: `It moves to ${page.newPath}`,
    merge: `It is merged into ${page.mergeInto}`,
    retire: "It is retired.",
  }[fateOf(page)];
}
