import { anyOf } from "@/lib/language/words";

const [CLOSE, BACK, MENU, BEFORE_MENU] = [
  anyOf("close"),
  anyOf("back"),
  anyOf("menu"),
  anyOf("beforeMenu"),
];
const SKIP = new RegExp(`(?:^| )${anyOf("skip")}(?: |$)`, "i");

/** What leads out of a sub-menu, and is no entry of it. */
export const WAY_OUT = new RegExp(`^(?:${CLOSE}|${BACK})$`, "i");

/** What stands over a menu, and is no heading in it. "Mobile" alone may be a topic. */
export const NO_HEADING = new RegExp(
  `^(?:(?:${BEFORE_MENU}[- ]?)*(?:${MENU}|${CLOSE}|${BACK})|${anyOf("toggle")})?:?$`,
  "i",
);

/** Whether a link only works the page: it jumps past the menus, or shows or hides one. */
export function isControl(label: string, href: string): boolean {
  return (
    href.includes("#") &&
    (SKIP.test(label) || /#(?:skip|(?:show|hide)-)|^#(?:main|(?:main[-_]?)?content)$/i.test(href))
  );
}

/** What stands over a list of posts, tags or filters. */
export const FEED_HEADING = new RegExp(`^${anyOf("feedHeading")}\\b`, "i");
