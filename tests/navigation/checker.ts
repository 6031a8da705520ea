// Shares no code with the steps. It knows a site as plain menus, and carries edits out on them.

/** What a visitor can see of a navigation: each entry, and each menu by its holder and place. */
export function siteOf({ home, plan }) {
  const entries = new Map();
  const menus = new Map();
  (function add(entry) {
    const { id, label, column } = entry;
    entries.set(id, { label, column, target: entry.kind === "page" ? entry.path : entry.link });
    for (const child of entry.children.flatMap((one) => (one.group ? one.children : one))) {
      if (child.place !== "none")
        menus.set(`${child.place} ${id}`, [...(menus.get(`${child.place} ${id}`) ?? []), child.id]);
      add(child);
    }
  })(home);
  const real = plan.pages.filter(({ linkless, link, vanished }) => !linkless && !link && !vanished);
  return {
    home: home.id,
    entries,
    menus,
    pages: new Set(
      real.flatMap((page) => (page.retired || page.mergeInto ? [] : (page.newPath ?? page.path))),
    ),
  };
}

export function carryOut({ entries, menus, pages }, edit) {
  const key = `${edit.place} ${edit.holder}`;
  const takeOut = () =>
    menus.forEach((ids, name) =>
      menus.set(
        name,
        ids.filter((id) => id !== edit.entry),
      ),
    );

  if (edit.do === "set") entries.set(edit.entry, edit);
  if (edit.do === "drop") takeOut();
  if (edit.do === "put") {
    if (!entries.has(edit.entry)) throw new Error(`${edit.entry} is not there.`);
    if (beneath(menus, edit.entry).includes(edit.holder))
      throw new Error(`${edit.entry} goes into itself.`);
    takeOut();
    const menu = menus.get(key) ?? [];
    if (edit.after && !menu.includes(edit.after))
      throw new Error(`${edit.after} is not in that menu yet.`);
    menus.set(key, menu.toSpliced(menu.indexOf(edit.after) + 1, 0, edit.entry));
  }
  if (edit.do === "order") {
    const waiting = [...edit.entries];
    menus.set(
      key,
      menus.get(key).map((id) => (edit.entries.includes(id) ? waiting.shift() : id)),
    );
  }
  if (["retire", "merge", "readdress"].includes(edit.do)) pages.delete(edit.page);
  if (edit.do === "create" || edit.do === "readdress") pages.add(edit.to ?? edit.page);
}

function beneath(menus, id) {
  const inMenus = ["menu", "utility", "footer"].flatMap(
    (place) => menus.get(`${place} ${id}`) ?? [],
  );
  return [id, ...inMenus.flatMap((child) => beneath(menus, child))];
}

/** The three site-wide menus, the sidebars of the pages that are in none of them, and the pages. */
export function seenOf({ home, entries, menus, pages }) {
  const draw = (key) =>
    (menus.get(key) ?? []).map((id) => {
      const { label, target, column } = entries.get(id);
      return { label, target, column, menu: draw(`menu ${id}`) };
    });
  const placed = new Set([...menus].flatMap(([key, ids]) => (key.startsWith("list ") ? [] : ids)));
  const holders = [...menus.keys()].flatMap((key) => (key.startsWith("menu ") ? key.slice(5) : []));
  const sidebars = holders
    .filter((id) => id !== home && !placed.has(id))
    .map((id) => JSON.stringify(draw(`menu ${id}`)))
    .filter((menu) => menu !== "[]");
  return {
    siteWide: ["menu", "utility", "footer"].map((place) => draw(`${place} ${home}`)),
    sidebars: sidebars.sort(),
    pages: [...pages].sort(),
  };
}
