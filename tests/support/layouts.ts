import { navigationOf } from "@/lib/navigation/navigation";
import { parsePlan } from "@/lib/plan/parse";
import { titleFromPath } from "@/lib/plan/titles";

// Short ways to write a layout by hand.
export const page = (path, ...children) => ({
  kind: "page",
  path,
  title: titleFromPath(path),
  label: titleFromPath(path),
  children,
});
export const section = (path, ...children) => ({ ...page(path, ...children), kind: "section" });
export const menu = (title, ...children) => ({ kind: "menu", title, label: title, children });

/** "Home(Study(Apply Fees) News)" */
export const sketch = ({ title, children }) =>
  children.length > 0 ? `${title}(${children.map(sketch).join(" ")})` : title;

/** The same for a navigation, by its labels. */
export const drawn = ({ label, children }) =>
  children.length > 0 ? `${label}(${children.map(drawn).join(" ")})` : label;

/** The navigation of a layout that is written by hand. */
export const navigationFor = (tree, plan = {}) =>
  navigationOf(parsePlan({ pages: [], ...plan }), { tree });
