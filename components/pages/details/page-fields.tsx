import type { ReactElement } from "react";
import { CommentButton, HistoryLink } from "@/components/comments/comment-button";
import { FateField } from "@/components/fates/fate-field";
import { listable } from "@/lib/editing/listings";
import type { EditedTopic } from "@/lib/editing/page-tree";
import { isLink } from "@/lib/editing/set-values";
import { DEFAULT_PENALTY } from "@/lib/plan/demands";
import { isPage, titleOf } from "@/lib/plan/topic-tree";
import { useEditing } from "../editing-context";
import { ListingButton } from "../listing-offer";
import { Address } from "./address";
import { Facts } from "./facts";
import { NavigationFields } from "./navigation-fields";
import { SavedField, SavedFlag } from "./saved-field";

/** All that is known of a page, for the table's details and the map's side panel. */
export function PageFields({ node }: { node: EditedTopic }): ReactElement {
  const { canEdit } = useEditing();
  const isSection = node.children.length > 0 || node.page?.menuWidth !== undefined;
  return (
    <div className="grid grid-cols-1 gap-4">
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
      <FateField node={node} />
      <SavedField node={node} field="title" />
      {!isLink(node) && (
        <SavedField
          node={node}
          field="contentStatus"
          placeholder={canEdit ? "Such as Draft, or Approved" : undefined}
        />
      )}
      <SavedField node={node} field="teamNotes" />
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
