import { useState, type ReactElement } from "react";
import { inviteAction } from "@/app/projects/[projectId]/settings/actions";
import { ROLES } from "@/components/account/roles";
import { ActionForm } from "@/components/ui/action-form";
import { Dialog } from "@/components/ui/dialog";
import { NewLinks } from "@/components/ui/new-links";
import { Segmented } from "@/components/ui/segmented";
import { INVITATION_DAYS, roleSchema, type Role } from "@/lib/server/members/schema";

interface InviteDialogProps {
  projectId: string;
  onClose: () => void;
}

export function InviteDialog({ projectId, onClose }: InviteDialogProps): ReactElement {
  const [role, setRole] = useState<Role>("editor");
  const [link, setLink] = useState<string>();
  return (
    <Dialog
      wide={link !== undefined}
      title="Invite a planner"
      description={`Send them the link yourself. It works once, for ${INVITATION_DAYS} days.`}
      onClose={onClose}
    >
      {link ? (
        <NewLinks links={[{ name: `the new ${role}`, link }]} onDone={onClose} />
      ) : (
        <>
          <Segmented
            label="Role"
            value={role}
            options={roleSchema.options.map((value) => ({ value, label: ROLES[value].label }))}
            onChange={setRole}
          />
          <p className="min-h-10 text-muted">{ROLES[role].description}</p>
          <ActionForm
            fields={[]}
            action={() => inviteAction(projectId, role)}
            submit="Create link"
            onDone={setLink}
            onCancel={onClose}
          />
        </>
      )}
    </Dialog>
  );
}
