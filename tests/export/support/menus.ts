/** A menu entry in the one shape that every format is read back into. */
export interface Item {
  title: string;
  url?: string;
  children: Item[];
}

/**
 * What visitors should see, worked out from the result without the exporters' help: home with its
 * menu, and the site-wide menus. It knows only links to other sites.
 */
export function expectedMenus({ plan, result }, { withLists = false } = {}) {
  const pages = new Map<string, { url?: string; planned?: boolean }>(
    plan.pages.map((page) => [page.path, page]),
  );
  const itemsIn = ({ children }, place?): Item[] =>
    children
      .filter((child) => child.place === place)
      .map((child) => [child, toItem(child)])
      .filter(
        ([{ kind }, { children }]) => kind === "page" || kind === "link" || children.length > 0,
      )
      .map(([, item]) => item);
  const toItem = (entry): Item => {
    const page = entry.kind === "page" ? pages.get(entry.path) : undefined;
    return {
      title: entry.label,
      url: page && !page.planned ? (page.url ?? plan.site + entry.path) : entry.link,
      children: [...itemsIn(entry), ...(withLists ? itemsIn(entry, "list") : [])],
    };
  };
  const { tree } = result;
  return { home: toItem(tree), utility: itemsIn(tree, "utility"), footer: itemsIn(tree, "footer") };
}

/** The same entry where a heading cannot be a link, so that its page comes first beneath it. */
export function withPageFirst(item: Item): Item {
  if (item.children.length === 0) return item;
  const ownPage = item.url ? [{ ...item, children: [] }] : [];
  return { title: item.title, children: [...ownPage, ...item.children.map(withPageFirst)] };
}

export function mapItems(item: Item, change: (item: Item) => Partial<Item>): Item {
  const children = item.children.map((child) => mapItems(child, change));
  return { ...item, ...change(item), children };
}

/** For formats that name a page of the site by its path from the root. */
export const withSite = (site) => (item: Item) =>
  mapItems(item, ({ url }) => ({ url: url?.startsWith("/") ? site + url : url }));

export function flatten(item: Item): Item[] {
  return [item, ...item.children.flatMap(flatten)];
}

/** Builds the top menu from rows that name their parent, keeping their order. */
export function nest(rows): Item[] {
  const top: Item[] = [];
  const items = new Map<string, Item>();
  for (const { id, parent, title, url } of rows) {
    const menu = parent ? items.get(parent)?.children : top;
    if (!menu || items.has(id)) throw new Error(`${id} is a repeat, or comes before its parent.`);
    const item = { title, url, children: [] };
    items.set(id, item);
    menu.push(item);
  }
  return top;
}

/** "Study(Apply Fees) News" */
export function sketchOf(items: Item[]): string {
  return items
    .map(({ title, children }) => (children.length > 0 ? `${title}(${sketchOf(children)})` : title))
    .join(" ");
}
