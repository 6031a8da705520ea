"use client";

import { Coins, Link2, Plus, Users } from "lucide-react";
import { useRouter } from "next/navigation";
import { useEffect, useState, type ReactElement } from "react";
import { Screen } from "@/components/shell/screen";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { countOf } from "@/lib/plan/words";
import type { Round } from "@/lib/server/owners/reads";
import { OwnerDialog, type Task } from "./owner-dialog";
import { OwnersTable } from "./owners-table";
import { RoundPanel } from "./round-panel";

interface OwnersScreenProps {
  projectId: string;
  canEdit: boolean;
  round: Round;
}

export function OwnersScreen({ projectId, canEdit, round }: OwnersScreenProps): ReactElement {
  const [task, setTask] = useState<Task>();
  const { owners, unowned } = round;
  const unlinked = owners.filter((owner) => !owner.hasLink);

  // A planner comes back to this window to see who has submitted meanwhile. Not while a dialog is
  // open: a refresh that fails becomes a whole new load, and would lose a link that is on show.
  const router = useRouter();
  useEffect(() => {
    if (task) return undefined;
    const refresh = (): void => router.refresh();
    addEventListener("focus", refresh);
    return () => removeEventListener("focus", refresh);
  }, [router, task]);

  const add = canEdit && (
    <Button variant="primary" onClick={() => setTask({ kind: "add" })}>
      <Plus /> Add owner
    </Button>
  );
  const actions = canEdit && owners.length > 0 && (
    <>
      <Button onClick={() => setTask({ kind: "budget", all: owners })}>
        <Coins /> Set budgets
      </Button>
      {unlinked.length > 1 && (
        <Button onClick={() => setTask({ kind: "links", owners: unlinked })}>
          <Link2 /> Create {countOf(unlinked.length, "link")}
        </Button>
      )}
      {add}
    </>
  );

  return (
    <Screen
      title="Owners"
      description="Each owner states what their pages need, through a private link."
      actions={actions}
    >
      {owners.length === 0 ? (
        <Card>
          <EmptyState icon={<Users />} title="No owners yet" actions={add}>
            An owner is a department or team that looks after part of the site. Add one, assign its
            sections, and send it a link. It needs no account.
          </EmptyState>
        </Card>
      ) : (
        <>
          <RoundPanel projectId={projectId} canEdit={canEdit} round={round} />
          <Card className="px-4 py-2 sm:px-5">
            <OwnersTable projectId={projectId} owners={owners} onTask={canEdit && setTask} />
          </Card>
          {unowned > 0 && (
            <p className="text-muted">
              {countOf(unowned, "page has", "pages have")} no owner. Planners set the limits of
              those under Plan.
            </p>
          )}
        </>
      )}
      {task && <OwnerDialog projectId={projectId} task={task} onClose={() => setTask(undefined)} />}
    </Screen>
  );
}
