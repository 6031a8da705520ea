"use client";

import { Printer } from "lucide-react";
import type { ReactElement } from "react";
import { Button } from "@/components/ui/button";

export function PrintButton(): ReactElement {
  return (
    <Button className="print:hidden" onClick={() => print()}>
      <Printer /> Print
    </Button>
  );
}
