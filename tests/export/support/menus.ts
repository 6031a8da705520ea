/** A menu entry in the one shape that every format is read back into. */
export interface Item {
  title: string;
  url?: string;
  children: Item[];
}

/** What visitors should see, worked out from the result without the exporters' help. */
export function expectedMenu({ plan, result }): Item {
  const pages = new Map<string, { url?: string; planned?: boolean }>(
    plan.pages.map((page) => [page.path, page]),
  );
  const leadsToPage = (entry) => entry.kind === "page" || entry.children.some(leadsToPage);
  const toItem = (entry) => {
    const page = entry.kind === "page" ? pages.get(entry.path) : undefined;
    return {
      title: entry.title,
      url: page && !page.planned ? (page.url ?? plan.site + entry.path) : undefined,
      children: entry.children.filter(leadsToPage).map(toItem),
    };
  };
  return toItem(result.tree);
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
