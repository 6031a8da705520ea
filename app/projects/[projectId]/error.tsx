"use client";

import type { ReactElement } from "react";
import { Failure } from "@/components/shell/failure";

export default function ProjectError(): ReactElement {
  return (
    <main id="main">
      <Failure />
    </main>
  );
}
