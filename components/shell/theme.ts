/** Holds "light" or "dark". Without it, the system's setting applies. */
export const THEME_COOKIE = "clickplan-theme";
