"use client";

import { QueryClientProvider } from "@tanstack/react-query";
import { useState, type ReactElement, type ReactNode } from "react";
import { getQueryClient } from "@/lib/editing/query-client";

export function QueryProvider({ children }: { children: ReactNode }): ReactElement {
  const [client] = useState(getQueryClient);
  return <QueryClientProvider client={client}>{children}</QueryClientProvider>;
}
