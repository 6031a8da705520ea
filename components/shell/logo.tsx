import Image from "next/image";
import type { ReactElement } from "react";

export function Logo({ compact = false }: { compact?: boolean }): ReactElement {
  return (
    <span className="inline-flex items-center gap-2 text-base font-semibold tracking-tight">
      <Image src="/icon.svg" alt="" width={26} height={26} unoptimized />
      <span className={compact ? "max-lg:sr-only" : undefined}>Clickplan</span>
    </span>
  );
}
