import { Check, Coins, Ellipsis, FolderTree, Link2, Pencil, Trash2, Unlink } from "lucide-react";
import Link from "next/link";
import type { ReactElement } from "react";
import { Badge } from "@/components/ui/badge";
import { Button, IconButton } from "@/components/ui/button";
import { Dropdown, DropdownItem, DropdownSeparator } from "@/components/ui/dropdown";
import { LocalTime } from "@/components/ui/local-time";
import { Table, Td, Th } from "@/components/ui/table";
import { formatNumber } from "@/lib/plan/words";
import type { OwnerInfo } from "@/lib/server/owners/reads";
import type { Task } from "./owner-dialog";

const WIDE_ONLY = "max-md:hidden";

interface OwnersTableProps {
  projectId: string;
  owners: OwnerInfo[];
  /** False for a viewer. */
  onTask: ((task: Task) => void) | false;
}

export function OwnersTable({ projectId, owners, onTask }: OwnersTableProps): ReactElement {
  return (
    <Table label="Owners">
      <thead>
        <tr>
          <Th>Owner</Th>
          <Th numeric className={WIDE_ONLY}>
            Pages
          </Th>
          <Th numeric className={WIDE_ONLY}>
            Limits
          </Th>
          <Th numeric className={WIDE_ONLY}>
            Points used
          </Th>
          <Th className="md:pl-10">Status</Th>
          {onTask && (
            <Th>
              <span className="sr-only">Actions</span>
            </Th>
          )}
        </tr>
      </thead>
      <tbody>
        {owners.map((owner) => (
          <tr key={owner.id}>
            <Th scope="row" className="w-full wrap-anywhere md:w-2/5">
              <Link
                href={`/projects/${projectId}/pages?owner=${encodeURIComponent(owner.name)}`}
                prefetch={false}
                className="hover:link"
              >
                {owner.name}
              </Link>
              <span className="line-clamp-1 text-xs font-normal text-muted">
                {describeSections(owner)}
              </span>
            </Th>
            <Td numeric className={WIDE_ONLY}>
              {formatNumber(owner.pages)}
            </Td>
            <Td numeric className={WIDE_ONLY}>
              {formatNumber(owner.limits)}
            </Td>
            <Td numeric className={`whitespace-nowrap ${WIDE_ONLY}`}>
              <PointsUsed {...owner} />
            </Td>
            <Td className="md:pl-10">
              <Status {...owner} />
              <p className="mt-1 text-xs whitespace-nowrap md:hidden">
                Points: <PointsUsed {...owner} />
              </p>
            </Td>
            {onTask && (
              <Td>
                <OwnerActions owner={owner} onTask={onTask} />
              </Td>
            )}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

function describeSections({ sections: { count, titles } }: OwnerInfo): string {
  const more = count > titles.length ? ` and ${formatNumber(count - titles.length)} more` : "";
  return count === 0 ? "No sections yet" : titles.join(", ") + more;
}

function PointsUsed({ spent, budget }: OwnerInfo): ReactElement {
  return (
    <>
      {formatNumber(spent)}
      {budget !== null && <span className="text-muted"> of {formatNumber(budget)}</span>}
      {budget !== null && spent > budget && (
        <span className="block text-xs font-medium text-bad">Over budget</span>
      )}
    </>
  );
}

function Status({ submittedAt, hasLink }: OwnerInfo): ReactElement {
  if (!submittedAt) return hasLink ? <Badge tone="accent">Waiting</Badge> : <Badge>No link</Badge>;
  return (
    <>
      <Badge tone="good">
        <Check /> Submitted
      </Badge>
      <span className={`mt-0.5 block text-xs text-muted ${WIDE_ONLY}`}>
        <LocalTime value={submittedAt} />
      </span>
    </>
  );
}

function OwnerActions({
  owner,
  onTask,
}: {
  owner: OwnerInfo;
  onTask: (task: Task) => void;
}): ReactElement {
  const assign = (): void => onTask({ kind: "sections", owner });
  const link = (): void => onTask({ kind: "links", owners: [owner] });
  const menu = (
    <IconButton label={`Actions for ${owner.name}`}>
      <Ellipsis />
    </IconButton>
  );
  return (
    <div className="flex justify-end gap-1">
      {(owner.pages === 0 || !owner.hasLink) && (
        <Button size="sm" className={WIDE_ONLY} onClick={owner.pages === 0 ? assign : link}>
          {owner.pages === 0 ? "Assign sections" : "Create link"}
        </Button>
      )}
      <Dropdown trigger={menu}>
        <DropdownItem onSelect={assign}>
          <FolderTree /> Assign sections
        </DropdownItem>
        <DropdownItem onSelect={() => onTask({ kind: "budget", owner })}>
          <Coins /> Set budget
        </DropdownItem>
        <DropdownItem onSelect={() => onTask({ kind: "rename", owner })}>
          <Pencil /> Rename
        </DropdownItem>
        <DropdownSeparator />
        <DropdownItem onSelect={link}>
          <Link2 /> {owner.hasLink ? "Replace link" : "Create link"}
        </DropdownItem>
        {owner.hasLink && (
          <DropdownItem onSelect={() => onTask({ kind: "revoke", owner })}>
            <Unlink /> Revoke link
          </DropdownItem>
        )}
        <DropdownSeparator />
        <DropdownItem danger onSelect={() => onTask({ kind: "remove", owner })}>
          <Trash2 /> Remove
        </DropdownItem>
      </Dropdown>
    </div>
  );
}
