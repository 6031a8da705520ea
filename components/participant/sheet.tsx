"use client";

import { useEffect, useRef, type ReactElement, type ReactNode } from "react";
import { DisabledUntilReady } from "@/components/shell/disabled-until-ready";
import type { Welcome } from "@/lib/server/studies/schema";
import { WORDS, type Words } from "@/lib/study/design";

export function wordsIn({ words }: Welcome): Words {
  const own = Object.entries(words).filter(([, phrase]) => phrase.trim());
  return { ...WORDS, ...Object.fromEntries(own) };
}

/** The participant's one column, in the study's language. */
export function Sheet({
  welcome,
  children,
}: {
  welcome: Welcome;
  children: ReactNode;
}): ReactElement {
  return (
    <div
      lang={welcome.language}
      dir="auto"
      className="mx-auto grid w-full max-w-xl gap-5 px-4 py-6 text-base sm:py-12"
    >
      <DisabledUntilReady>{children}</DisabledUntilReady>
    </div>
  );
}

/** A step's heading. It takes the focus, so that a screen reader reads it. */
export function Prompt({ children }: { children: ReactNode }): ReactElement {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);
  return (
    <h1
      ref={heading}
      tabIndex={-1}
      className="text-lg font-semibold wrap-anywhere whitespace-pre-line outline-none"
    >
      {children}
    </h1>
  );
}
