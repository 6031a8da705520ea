import type { ReactElement } from "react";
import { AccountCard } from "@/components/account/account-card";

export default function OwnerLinkNotFound(): ReactElement {
  return (
    <AccountCard
      title="This link no longer works"
      description="It may have been replaced, or only part of it was copied. Ask your web team for a new one: what you entered is kept."
    />
  );
}
