"use client";

import type { ReactElement } from "react";
import { Failure } from "@/components/shell/failure";

export default function RootError(): ReactElement {
  return (
    <main className="grid min-h-dvh place-items-center">
      <Failure />
    </main>
  );
}
