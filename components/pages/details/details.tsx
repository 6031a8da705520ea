import { FolderInput, ListChecks, Plus, Trash2, X } from "lucide-react";
import type { ReactElement } from "react";
import { CommentButton, HistoryLink } from "@/components/comments/comment-button";
import { Button, IconButton } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { withAllBeneath } from "@/lib/editing/delete-pages";
import { listable } from "@/lib/editing/listings";
import type { EditedTopic } from "@/lib/editing/page-tree";
import { isLink } from "@/lib/editing/set-values";
import { DEFAULT_PENALTY } from "@/lib/plan/demands";
import { isPage, titleOf } from "@/lib/plan/topic-tree";
import { useEditing } from "../editing-context";
import { ListingButton } from "../listing-offer";
import { trailTo } from "../messages";
import { Address } from "./address";
import { Facts } from "./facts";
import { NavigationFields } from "./navigation-fields";
import { SavedField, SavedFlag } from "./saved-field";

export const DETAILS_WIDTH = 352;

interface DetailsProps {
  node: EditedTopic;
  /** Beside the table, where it follows the cursor, or else over it. */
  beside: boolean;
  onClose: () => void;
}

export function Details({ node, beside, onClose }: DetailsProps): ReactElement {
  const { labelOf } = useEditing();
  const trail = node.parent ? `In ${trailTo(node.parent, labelOf)}` : "The top of the site";
  const body = <Body key={node.path} node={node} />;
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

function Body({ node }: { node: EditedTopic }): ReactElement {
  const { canEdit } = useEditing();
  const isSection = node.children.length > 0 || node.page?.menuWidth !== undefined;
  return (
    <div className="grid grid-cols-1 gap-4">
      {canEdit && <Actions node={node} />}
      {node.page && (
        <div className="-my-2 flex gap-1.5">
          <CommentButton path={node.path} title={titleOf(node)} />
          <HistoryLink path={node.path} />
        </div>
      )}
      <Facts node={node} />
      {isLink(node) ? (
        <SavedField node={node} field="link" hint="A page’s path, or a whole address." />
      ) : (
        <Address node={node} />
      )}
      <SavedField node={node} field="title" />
      {node.parent && <NavigationFields node={node} />}
      <SavedField
        node={node}
        field="owner"
        placeholder={node.parent?.owner && `${node.parent.owner} (inherited)`}
      />
      {isPage(node) && (
        <>
          <div className="grid grid-cols-2 gap-3">
            <SavedField node={node} field="limit" hint="Most clicks from home" />
            <SavedField
              node={node}
              field="penalty"
              hint="Cost of missing it"
              placeholder={String(DEFAULT_PENALTY)}
            />
          </div>
          <SavedFlag node={node} field="required" hint="This limit comes before any penalty." />
          <SavedField
            node={node}
            field="reason"
            placeholder={canEdit ? "Why this limit?" : undefined}
          />
        </>
      )}
      {node.parent && isSection && (
        <div className="grid justify-items-start gap-2 *:first:w-full">
          <SavedField
            node={node}
            field="menuWidth"
            placeholder="As in the scenario"
            hint="The most entries in this section's own menu."
          />
          {canEdit && listable(node).length > 1 && <ListingButton section={node} />}
        </div>
      )}
      {isPage(node) && (
        <SavedFlag node={node} field="noindex" hint="In the menus, but not in sitemap.xml." />
      )}
      {!isLink(node) && (
        <SavedFlag node={node} field="linkless" hint="It groups pages, and is not a page itself." />
      )}
    </div>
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
