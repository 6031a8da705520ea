/** The largest inputs that Clickplan takes. Past them it refuses, and names the bound. */
export const MAX_PAGES = 250_000;
export const MAX_LEVELS = 32;
export const MAX_FILE_BYTES = 60 * 1024 * 1024;
export const MAX_UNPACKED_BYTES = 200 * 1024 * 1024;

export const MAX_LIMIT = 100;
export const MAX_PENALTY = 1_000_000;
export const MAX_VISITS = 1_000_000_000_000;

export const MIN_WIDTH = 2;
/** No menu can need more entries than a plan has pages. */
export const MAX_WIDTH = MAX_PAGES;

export const MAX_PATH_LENGTH = 8_000;
export const MAX_TEXT_LENGTH = 2_000;
/** Names are indexed, and PostgreSQL refuses a long entry in an index. */
export const MAX_NAME_LENGTH = 120;

export const DEFAULT_MAX_CHANGES = 10;
export const MOST_CHANGES = 50;
export const MAX_FOOTER_CLICKS = 3;

export const DEFAULT_TIME_LIMIT_SECONDS = 30;
export const MAX_TIME_LIMIT_SECONDS = 3_600;
