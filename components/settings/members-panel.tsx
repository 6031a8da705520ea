"use client";

import { Mail, UserPlus, X } from "lucide-react";
import { useOptimistic, useState, type ReactElement } from "react";
import {
  changeRoleAction,
  removeMemberAction,
  revokeInvitationAction,
} from "@/app/projects/[projectId]/settings/actions";
import { Avatar } from "@/components/account/avatar";
import { ROLES } from "@/components/account/roles";
import { Badge } from "@/components/ui/badge";
import { Button, IconButton } from "@/components/ui/button";
import { Panel } from "@/components/ui/card";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { Select } from "@/components/ui/input";
import { LocalTime } from "@/components/ui/local-time";
import { useToastAction } from "@/components/ui/use-action";
import type { PendingInvitation } from "@/lib/server/members/invitations";
import type { Member } from "@/lib/server/members/members";
import { roleSchema, type Role } from "@/lib/server/members/schema";
import { InviteDialog } from "./invite-dialog";

const ROW = "flex items-center gap-3 border-t py-3 last:pb-0";

interface MembersPanelProps {
  projectId: string;
  /** Who is looking. */
  plannerId: string;
  canEdit: boolean;
  members: Member[];
  invitations: PendingInvitation[];
}

export function MembersPanel({
  projectId,
  plannerId,
  canEdit,
  members,
  invitations,
}: MembersPanelProps): ReactElement {
  const [isInviting, setInviting] = useState(false);
  return (
    <Panel
      title="Members"
      description="The planners who can open this project. Owners need no account."
      actions={
        canEdit && (
          <Button onClick={() => setInviting(true)}>
            <UserPlus /> Invite
          </Button>
        )
      }
    >
      <ul>
        {members.map((member) => (
          <li key={member.id} className={ROW}>
            <Avatar name={member.name} />
            <div className="min-w-0 flex-1">
              <p className="truncate font-medium">
                {member.name}
                {member.id === plannerId && <span className="font-normal text-muted"> (you)</span>}
              </p>
              <p className="truncate text-xs text-muted">{member.email}</p>
            </div>
            {canEdit && !member.isAdmin && member.id !== plannerId ? (
              <MemberControls projectId={projectId} member={member} />
            ) : (
              <Badge>{member.isAdmin ? "Admin" : ROLES[member.role].label}</Badge>
            )}
          </li>
        ))}
        {invitations.map((invitation) => (
          <InvitationRow key={invitation.id} projectId={projectId} invitation={invitation} />
        ))}
      </ul>
      {isInviting && <InviteDialog projectId={projectId} onClose={() => setInviting(false)} />}
    </Panel>
  );
}

function MemberControls({
  projectId,
  member,
}: {
  projectId: string;
  member: Member;
}): ReactElement {
  const [isRemoving, setRemoving] = useState(false);
  const [shownRole, showRole] = useOptimistic(member.role);
  const change = useToastAction((role: Role) => {
    showRole(role);
    return changeRoleAction(projectId, { userId: member.id, role });
  });
  return (
    <div className="flex items-center gap-1">
      <Select
        aria-label={`Role of ${member.name}`}
        value={shownRole}
        onChange={(event) => change.run(roleSchema.parse(event.target.value))}
      >
        {roleSchema.options.map((role) => (
          <option key={role} value={role}>
            {ROLES[role].label}
          </option>
        ))}
      </Select>
      <IconButton label={`Remove ${member.name}`} onClick={() => setRemoving(true)}>
        <X />
      </IconButton>
      {isRemoving && (
        <ConfirmDialog
          title={`Remove ${member.name}?`}
          confirm="Remove member"
          action={() => removeMemberAction(projectId, member.id)}
          onClose={() => setRemoving(false)}
        >
          They can no longer open this project. Any links and invitations that they made go on
          working until you revoke them.
        </ConfirmDialog>
      )}
    </div>
  );
}

function InvitationRow({
  projectId,
  invitation,
}: {
  projectId: string;
  invitation: PendingInvitation;
}): ReactElement {
  const revoke = useToastAction(revokeInvitationAction);
  return (
    <li className={ROW}>
      <span className="grid size-8 shrink-0 place-items-center rounded-full bg-subtle text-muted">
        <Mail aria-hidden />
      </span>
      <div className="min-w-0 flex-1">
        <p className="font-medium">Invitation as {invitation.role}</p>
        <p className="text-xs text-muted">
          Works until <LocalTime value={invitation.expiresAt} />
        </p>
      </div>
      <Button size="sm" busy={revoke.pending} onClick={() => revoke.run(projectId, invitation.id)}>
        Revoke
      </Button>
    </li>
  );
}
