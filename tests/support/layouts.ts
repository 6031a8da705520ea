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
