// The topic tree, worked out a second time from the rules alone. It must share no code with lib/,
// or a mistake there would be made here too and pass.

const INDEX_FILE = /^(index|default)\.(html|htm|php|aspx)$/;
const EXTENSION = /\.(html|htm|php|aspx)$/;

export interface CheckedTopic {
  path: string;
  /** The plan's row, if it has one. */
  row?;
  parent?: CheckedTopic;
  children: CheckedTopic[];
  isUnlisted?: boolean;
}

function decode(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** A path as a list of names. A query is part of the last, or one more in a folder. */
function namesIn(path) {
  const [pathname, ...query] = path.split("#")[0].split("?");
  const names = pathname.split("/").slice(1).map(decode);
  const isFolder = names.at(-1) === "" || INDEX_FILE.test(names.at(-1));
  if (isFolder) names.pop();
  while (names.at(-1) === "") names.pop();
  const parameters = query
    .join("?")
    .split("&")
    .filter((parameter) => parameter && !/^(utm_[^=]*|gclid|fbclid)(=|$)/i.test(parameter));
  if (parameters.length === 0) return names;
  const name = isFolder ? "" : names.pop();
  return [...names, `${name}?${parameters}`];
}

const idOf = (names) => JSON.stringify(names);

/** The plan's settings, with the defaults filled in. */
export const settingsOf = (plan) => ({
  layout: "sections",
  homeWidth: 7,
  menuWidth: 8,
  promotions: [3, 2, 2],
  ...plan.settings,
});

/** Every page and section that a layout must list, and a way to find one by any of its spellings. */
export function topicsOf(plan) {
  const byId = new Map<string, CheckedTopic>();
  const find = (path) => byId.get(idOf(namesIn(path)));
  for (const row of plan.pages) {
    byId.set(idOf(namesIn(row.path)), { path: row.path, row, children: [] });
  }
  const listed = [...byId.values()];
  for (const topic of listed) {
    const names = namesIn(topic.path);
    const folder = idOf([...names.slice(0, -1), names.at(-1)?.replace(EXTENSION, "")]);
    if (!byId.has(folder)) byId.set(folder, topic);
  }

  const home = plan.home ?? "/";
  const homeNames = namesIn(home);
  const root = find(home) ?? { path: home, children: [] };
  byId.set(idOf(homeNames), root);

  const folders: CheckedTopic[] = [];
  function folderAt(names) {
    if (names.every((name, index) => name === homeNames[index])) return root;
    if (!byId.has(idOf(names))) {
      const parent = folderAt(names.slice(0, -1));
      const folder = { path: `/${names.join("/")}/`, parent, children: [] };
      byId.set(idOf(names), folder);
      folders.push(folder);
    }
    return byId.get(idOf(names));
  }
  const pages = listed.filter((topic) => topic !== root);
  for (const topic of pages) topic.parent = folderAt(namesIn(topic.path).slice(0, -1));
  for (const topic of pages) if (topic.row.parent) topic.parent = find(topic.row.parent);
  for (const topic of [...folders, ...pages]) topic.parent?.children.push(topic);

  /** What stands in a topic's place once the folders with fewer than two entries are dropped. */
  function standIns(topic) {
    topic.children = topic.children.flatMap(standIns);
    if (topic !== root && !topic.row && topic.children.length < 2) return topic.children;
    for (const child of topic.children) child.parent = topic;
    return [topic];
  }
  standIns(root);

  const unlisted: CheckedTopic[] = [];
  const all = [root];
  for (const topic of all) for (const child of topic.children) all.push(child);
  const move = (topic, to) => {
    topic.parent.children = topic.parent.children.filter((other) => other !== topic);
    to?.children.push(topic);
    if (to) topic.parent = to;
  };
  const placed = (...places) => all.slice(1).filter(({ row }) => places.includes(row?.place));
  for (const topic of placed("footer", "utility")) move(topic, root);
  for (const topic of placed("none")) move(topic, undefined);

  let topics = [root];
  for (const topic of topics) for (const child of topic.children) topics.push(child);
  const reached = new Set(topics);
  for (const topic of all) {
    if (reached.has(topic)) continue;
    topic.isUnlisted = true;
    if (isPageTopic(topic)) unlisted.push(topic);
  }
  if (settingsOf(plan).layout === "free") {
    topics = [root, ...topics.slice(1).filter(isPageTopic)];
    for (const topic of topics.slice(1)) Object.assign(topic, { parent: root, children: [] });
    root.children = topics.slice(1);
  }
  return { root, topics, unlisted, find };
}

export const isPageTopic = ({ row }) => row !== undefined && !row.linkless && !row.link;

/** What a topic asks, if it has a limit. Penalties are whole hundredths. */
export function demandOf(topic, settings) {
  if (!isPageTopic(topic)) return undefined;
  const limit = topic.row.limit ?? (topic.parent && !topic.isUnlisted && settings.defaultLimit);
  if (!limit) return undefined;
  const cents = Number((topic.row.penalty ?? 1).toFixed(2).replace(".", ""));
  return { limit, cents, required: topic.row.required === true };
}

export function placeOf({ row, parent }, { layout }) {
  const place = (parent && row?.place) ?? "menu";
  return place === "list" && layout === "free" ? "menu" : place;
}

export const isColumn = ({ row }, { layout }) => layout !== "free" && row?.column === true;

export const isInColumn = (topic, settings) =>
  !!topic.parent && isColumn(topic.parent, settings) && placeOf(topic, settings) === "menu";

export const grows = ({ layout, makeRoom }) => layout === "improve" && makeRoom === "grow";

/** The clicks from its parent, if it stays directly in its place. */
export function stepOf(topic, settings) {
  if (isInColumn(topic, settings)) return 0;
  return placeOf(topic, settings) === "footer" ? (settings.footerClicks ?? 1) : 1;
}

/** The entry whose place counts as its own: itself, or the outermost column that shows it. */
export const standInOf = (topic, settings) =>
  isInColumn(topic, settings) ? standInOf(topic.parent, settings) : topic;

const isPinned = (topic, settings) =>
  (settings.layout !== "free" && topic.row?.pinned === true) || isColumn(topic, settings);

/** Whether it must stay out of generated menus. */
export const isFixed = (topic, settings) =>
  isPinned(topic, settings) ||
  placeOf(topic, settings) !== "menu" ||
  isInColumn(topic, settings) ||
  grows(settings);

export function mayPromote(topic, settings) {
  const isImprove = settings.layout === "improve";
  if (isImprove && !isPageTopic(topic)) return false;
  const place = placeOf(standInOf(topic, settings), settings);
  const stays = place === "utility" || (place === "footer" && !isImprove);
  return !(stays || isPinned(topic, settings) || topic.row?.neverPromote || topic.row?.link);
}

/** The sections that it may be promoted to, where `hostOf` gives the one that lists each of those above. */
export function hostsFor(topic, settings, hostOf) {
  if (!mayPromote(topic, settings)) return [];
  const standIn = standInOf(topic, settings);
  const hosts = stepOf(standIn, settings) > 1 ? [standIn.parent] : [];
  // Bounded, since the trails of a faulty tree may run in a circle.
  let above = hostOf(standIn.parent);
  for (let steps = 0; above && steps < 100; above = hostOf(above), steps++) hosts.push(above);
  return hosts.filter((host) => !isColumn(host, settings));
}

export function widthOf(topic, settings) {
  if (isColumn(topic, settings) || grows(settings)) return Infinity;
  let width = topic.parent ? (topic.row?.menuWidth ?? settings.menuWidth) : settings.homeWidth;
  const entries = topic.children.filter((child) => placeOf(child, settings) === "menu");
  if (settings.layout === "improve" || entries.length <= width + (settings.stretch ?? 0)) {
    width = Math.max(width, entries.length);
  }
  const pinned = entries.filter((child) => isPinned(child, settings)).length;
  return Math.max(width, pinned + (pinned < entries.length ? 1 : 0));
}

export const visitsOf = ({ row }) => Math.max(0, (row.visits ?? 0) - (row.entrances ?? 0));

export const weightOf = (topic) => (isPageTopic(topic) ? Math.max(1, visitsOf(topic)) : 0);
