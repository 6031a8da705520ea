"use client";

import Link from "next/link";
import { useState, type ComponentProps, type ReactElement } from "react";

type NavigationLinkProps = Omit<
  ComponentProps<typeof Link>,
  "prefetch" | "onPointerEnter" | "onFocus"
>;

/**
 * A link that is prefetched only once someone reaches for it. Next prefetches every link in view, at
 * two requests each, and a row of them holds up the screen that is still loading.
 */
export function NavigationLink(props: NavigationLinkProps): ReactElement {
  const [isWanted, setWanted] = useState(false);
  const want = (): void => setWanted(true);
  return (
    <Link {...props} prefetch={isWanted ? "auto" : false} onPointerEnter={want} onFocus={want} />
  );
}
