/** For a reply that holds a project's data, which no cache may keep. */
export const PRIVATE = { "Cache-Control": "private, no-store" };
