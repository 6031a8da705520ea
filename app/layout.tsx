import "@fontsource-variable/inter";
import "./globals.css";
import type { Metadata } from "next";
import { cookies } from "next/headers";
import type { ReactElement, ReactNode } from "react";
import { QueryProvider } from "@/components/shell/query-provider";
import { THEME_COOKIE } from "@/components/shell/theme";
import { Toaster } from "@/components/ui/toaster";

export const metadata: Metadata = {
  title: { default: "Clickplan", template: "%s · Clickplan" },
  description: "Plans a website's menus from each page's click limit.",
  robots: { index: false },
};

export default async function RootLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactElement> {
  const theme = (await cookies()).get(THEME_COOKIE)?.value;
  return (
    <html lang="en-GB" data-theme={theme}>
      <body className="min-h-dvh bg-canvas text-sm text-ink antialiased print:bg-surface">
        <QueryProvider>{children}</QueryProvider>
        <Toaster />
      </body>
    </html>
  );
}
