import { FolderInput, ListChecks, Plus, Trash2, X } from "lucide-react";
import type { ReactElement } from "react";
import { Button, IconButton } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { withAllBeneath } from "@/lib/editing/delete-pages";
import type { EditedTopic } from "@/lib/editing/page-tree";
import { isLink } from "@/lib/editing/set-values";
import { titleOf } from "@/lib/plan/topic-tree";
import { useEditing } from "../editing-context";
import { trailTo } from "../messages";
import { PageFields } from "./page-fields";

export const DETAILS_WIDTH = 352;

interface DetailsProps {
  node: EditedTopic;
  /** Beside the table, where it follows the cursor, or else over it. */
  beside: boolean;
  onClose: () => void;
}

export function Details({ node, beside, onClose }: DetailsProps): ReactElement {
  const { labelOf, canEdit } = useEditing();
  const trail = node.parent ? `In ${trailTo(node.parent, labelOf)}` : "The top of the site";
  const body = (
    <div key={node.path} className="grid grid-cols-1 gap-4">
      {canEdit && <Actions node={node} />}
      <PageFields node={node} />
    </div>
  );
  if (!beside) {
    return (
      <Dialog title={titleOf(node)} description={trail} onClose={onClose}>
        {body}
      </Dialog>
    );
  }
  return (
    <section
      aria-label="Details"
      className="flex shrink-0 flex-col border-l"
      style={{ width: DETAILS_WIDTH }}
    >
      <div className="flex items-start gap-2 border-b py-3 pr-2.5 pl-4">
        <div className="min-w-0 flex-1">
          <h2 className="truncate text-base font-semibold">{titleOf(node)}</h2>
          <p title={trail} className="truncate text-xs text-muted">
            {trail}
          </p>
        </div>
        <IconButton label="Close the details" onClick={onClose}>
          <X />
        </IconButton>
      </div>
      <div className="relative overflow-y-auto p-4">{body}</div>
    </section>
  );
}

function Actions({ node }: { node: EditedTopic }): ReactElement {
  const { start } = useEditing();
  return (
    <div className="flex flex-wrap gap-1.5">
      {!isLink(node) && (
        <Button size="sm" onClick={() => start({ kind: "add", section: node })}>
          <Plus aria-hidden /> Add beneath
        </Button>
      )}
      {node.parent && (
        <>
          <Button size="sm" onClick={() => start({ kind: "move", nodes: [node] })}>
            <FolderInput aria-hidden /> Move
          </Button>
          <Button size="sm" onClick={() => start({ kind: "delete", nodes: [node] })}>
            <Trash2 aria-hidden /> Delete
          </Button>
        </>
      )}
      {node.children.length > 0 && (
        <Button size="sm" onClick={() => start({ kind: "edit", nodes: withAllBeneath([node]) })}>
          <ListChecks aria-hidden /> Edit the whole section
        </Button>
      )}
    </div>
  );
}
