import type { ReactElement } from "react";
import { AccountCard } from "@/components/account/account-card";
import { ButtonLink } from "@/components/ui/button";
import { INVITATION_DAYS } from "@/lib/server/members/schema";

export default function InvitationNotFound(): ReactElement {
  return (
    <AccountCard
      title="This invitation no longer works"
      description={`An invitation works once, and for ${INVITATION_DAYS} days. If you have used it, sign in. Otherwise ask for a new one.`}
    >
      <ButtonLink href="/sign-in">Sign in</ButtonLink>
    </AccountCard>
  );
}
