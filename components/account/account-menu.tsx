"use client";

import { KeyRound, LogOut } from "lucide-react";
import { useState, type ReactElement } from "react";
import { toast } from "sonner";
import { changePasswordAction, signOutAction } from "@/app/(account)/actions";
import { ActionForm } from "@/components/ui/action-form";
import { Dialog } from "@/components/ui/dialog";
import { Dropdown, DropdownItem, DropdownLabel, DropdownSeparator } from "@/components/ui/dropdown";
import { useToastAction } from "@/components/ui/use-action";
import type { Planner } from "@/lib/server/access/planner";
import { Avatar } from "./avatar";
import { CURRENT_PASSWORD, NEW_PASSWORD } from "./fields";

export function AccountMenu({ planner }: { planner: Planner }): ReactElement {
  const [isChanging, setChanging] = useState(false);
  const close = (): void => setChanging(false);
  const signOut = useToastAction(signOutAction);
  return (
    <>
      <Dropdown
        trigger={
          <button type="button" aria-label="Account" className="rounded-full">
            <Avatar name={planner.name} />
          </button>
        }
      >
        <DropdownLabel>
          <span className="block truncate text-sm font-medium text-ink">{planner.name}</span>
          {planner.email}
        </DropdownLabel>
        <DropdownSeparator />
        <DropdownItem onSelect={() => setChanging(true)}>
          <KeyRound /> Change password
        </DropdownItem>
        <DropdownItem onSelect={() => signOut.run()}>
          <LogOut /> Sign out
        </DropdownItem>
      </Dropdown>
      {isChanging && (
        <Dialog
          title="Change password"
          description="You will be signed out on your other devices."
          onClose={close}
        >
          <ActionForm
            fields={[
              { name: "currentPassword", label: "Current password", ...CURRENT_PASSWORD },
              { name: "newPassword", label: "New password", ...NEW_PASSWORD },
            ]}
            action={changePasswordAction}
            submit="Change password"
            onCancel={close}
            onDone={() => {
              toast.success("Password changed");
              close();
            }}
          />
        </Dialog>
      )}
    </>
  );
}
