"use client";

import type { ComponentProps, ReactElement } from "react";
import { Input } from "@/components/ui/input";

/** For a site's address. It is not of type "url", which would refuse one typed without https://. */
export function AddressInput(props: ComponentProps<"input">): ReactElement {
  return (
    <Input
      name="address"
      inputMode="url"
      autoComplete="url"
      autoCapitalize="none"
      spellCheck={false}
      placeholder="www.example.org"
      {...props}
    />
  );
}
