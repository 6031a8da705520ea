import type { ReactElement } from "react";
import { useEditing } from "@/components/pages/editing-context";
import { Button } from "@/components/ui/button";
import { Paged } from "@/components/ui/paged";
import type { EditedTopic } from "@/lib/editing/page-tree";
import { titleOf } from "@/lib/plan/topic-tree";
import { countOf } from "@/lib/plan/words";
import type { AddressChange } from "@/lib/rules/branch-addresses";

const LIST = "divide-y rounded-lg border wrap-anywhere *:px-3 *:py-2";

export function AddressPreview({ changes }: { changes: AddressChange[] }): ReactElement {
  const { tree } = useEditing();
  if (changes.length === 0)
    return <p className="text-muted">These addresses follow their sections already.</p>;
  return (
    <Paged noun="addresses" items={changes} size={5}>
      {(shown) => (
        <ul aria-label="New addresses" className={LIST}>
          {shown.map(({ path, newPath }) => {
            const row = tree.rows.get(path);
            return (
              <li key={path}>
                <span className="block text-xs text-muted">
                  {row?.newPath ?? (row?.planned ? row.title : path)}
                </span>
                → {newPath ?? path}
              </li>
            );
          })}
        </ul>
      )}
    </Paged>
  );
}

interface AtStakeProps {
  pages: EditedTopic[];
  /** A page that could take their visitors. */
  heir: EditedTopic | undefined;
  onMerge: (path: string) => void;
}

/** What retiring these pages would give up, the most visited first. */
export function AtStake({ pages, heir, onMerge }: AtStakeProps): ReactElement {
  const byVisits = pages.toSorted((a, b) => (b.page?.visits ?? 0) - (a.page?.visits ?? 0));
  return (
    <>
      <Paged noun="pages" items={byVisits} size={4}>
        {(shown) => (
          <ul aria-label="Pages to retire" className={LIST}>
            {shown.map((node) => (
              <li key={node.path}>
                <bdi className="font-medium">{titleOf(node)}</bdi>
                <span className="block text-xs text-muted">{factsOf(node).join(" · ")}</span>
              </li>
            ))}
          </ul>
        )}
      </Paged>
      {heir && (
        <div className="flex flex-wrap items-center gap-2">
          <p className="min-w-0 flex-1 basis-48 wrap-anywhere">
            Visitors could be sent to <bdi className="font-medium">{titleOf(heir)}</bdi>.
          </p>
          <Button size="sm" onClick={() => onMerge(heir.path)}>
            Merge instead
          </Button>
        </div>
      )}
    </>
  );
}

function factsOf({ page, owner }: EditedTopic): string[] {
  const { visits, limit, required } = page ?? {};
  return [
    visits === undefined ? "Visits not known" : countOf(visits, "visit"),
    limit === undefined ? "No limit" : `${required ? "Required limit" : "Limit"} ${limit}`,
    owner ? `Owned by ${owner}` : "No owner",
  ];
}
