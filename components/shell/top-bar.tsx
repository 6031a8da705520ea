import type { ReactElement, ReactNode } from "react";
import { Logo } from "./logo";
import { NavigationLink } from "./navigation-link";
import { ThemeToggle } from "./theme-toggle";

interface TopBarProps {
  /** The project's name, or its menu. */
  title?: ReactNode;
  navigation?: ReactNode;
  /** The account menu. Without one the reader has no projects, so the logo is no link. */
  account?: ReactNode;
}

export function TopBar({ title, navigation, account }: TopBarProps): ReactElement {
  const logo = <Logo compact={title !== undefined} />;
  return (
    <header className="flex shrink-0 flex-wrap items-center gap-x-6 border-b bg-surface px-4 sm:px-6 print:hidden">
      <a href="#main" className="sr-only link focus:not-sr-only">
        Skip to content
      </a>
      <div className="flex h-13 min-w-0 items-center gap-3 max-lg:flex-1 lg:max-w-sm">
        {account ? (
          <NavigationLink href="/" title="All projects" className="flex shrink-0 rounded-lg">
            {logo}
          </NavigationLink>
        ) : (
          logo
        )}
        {title && (
          <div className="flex min-w-0 border-l pl-3 font-medium">
            {typeof title === "string" ? <span className="truncate">{title}</span> : title}
          </div>
        )}
      </div>
      {navigation}
      <div className="ml-auto flex items-center gap-1">
        <ThemeToggle />
        {account}
      </div>
    </header>
  );
}
