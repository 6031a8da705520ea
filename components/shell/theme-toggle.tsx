"use client";

import { SunMoon } from "lucide-react";
import type { ReactElement } from "react";
import { IconButton } from "@/components/ui/button";
import { THEME_COOKIE } from "./theme";

const YEAR_SECONDS = 365 * 24 * 60 * 60;

function toggleTheme(): void {
  const { dataset } = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  dataset.theme = (dataset.theme ?? system) === "dark" ? "light" : "dark";
  // Choosing what the system has goes back to following the system.
  const age = dataset.theme === system ? 0 : YEAR_SECONDS;
  document.cookie = `${THEME_COOKIE}=${dataset.theme}; path=/; max-age=${age}; samesite=lax`;
}

export function ThemeToggle(): ReactElement {
  return (
    <IconButton label="Switch between light and dark" onClick={toggleTheme}>
      <SunMoon />
    </IconButton>
  );
}
