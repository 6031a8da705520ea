import type { ReactElement } from "react";

export function Avatar({ name }: { name: string }): ReactElement {
  const [initial = ""] = name;
  return (
    <span
      aria-hidden
      className="grid size-8 shrink-0 place-items-center rounded-full bg-accent-soft text-xs font-semibold text-accent"
    >
      {initial.toUpperCase()}
    </span>
  );
}
