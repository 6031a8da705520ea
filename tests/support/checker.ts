// Holds a result against the rules of a layout, and counts its cost again. It shares no code with lib/.
import {
  demandOf,
  grows,
  hostsFor,
  isColumn,
  isFixed,
  isPageTopic,
  placeOf,
  settingsOf,
  topicsOf,
  visitsOf,
  weightOf,
  widthOf,
  type CheckedTopic,
} from "./checker-topics";

/** The rules that a tree breaks, and what it costs in the order in which layouts are ranked. */
export function checkLayout(plan, tree) {
  const settings = settingsOf(plan);
  const { root, topics, unlisted, find } = topicsOf(plan);
  const wanted = new Set(topics);
  const faults: string[] = [];
  const seats = new Map<CheckedTopic, { depth: number; host?: CheckedTopic; promoted: boolean }>();

  const tucks = [];
  const leftBehind = [];
  const isImprove = settings.layout === "improve";
  const queue = [{ entry: tree, depth: 0, host: undefined, inGenerated: false }];
  for (const { entry, depth, host, inGenerated } of queue) {
    const generated = entry.kind === "menu";
    if (entry.kind === "link" && entry.path === undefined) {
      leftBehind.push({ entry, host, inGenerated });
      continue;
    }
    const name = generated ? `The menu "${entry.title}"` : entry.path;
    const fault = (text) => faults.push(`${name} ${text}`);
    const topic = generated ? host : find(entry.path);
    if (!wanted.has(topic)) {
      fault("is not in the plan's topic tree");
      continue;
    }

    if (!entry.title?.trim()) fault("has no title");
    if (!entry.label?.trim()) fault("has no label");
    if (generated) {
      if (entry.path !== undefined) fault("has a path");
      if (entry.promoted) fault("is marked as promoted");
      // A planner may have accepted one tuck alone.
      const hasAcceptedTuck = plan.decisions?.some(
        ({ kind, change }) =>
          kind === "accept" && change.kind === "tuck" && find(change.menu) === host,
      );
      if (entry.children.length < (hasAcceptedTuck ? 1 : 2)) fault("holds fewer than two entries");
    } else {
      // A footer entry's shortcut is among the children of home, as it was itself.
      const promoted = host !== topic.parent || (entry.promoted === true && host === root);
      if (seats.has(topic)) fault("is listed twice");
      seats.set(topic, { depth, host, promoted });
      const kind = topic.row?.link ? "link" : isPageTopic(topic) ? "page" : "section";
      if (entry.kind !== kind) fault("has the wrong kind");
      const mayOverflow = promoted && host === root && grows(settings) && entry.place === "utility";
      if (
        !mayOverflow &&
        (entry.place ?? "menu") !== (promoted ? "menu" : placeOf(topic, settings))
      )
        fault("has the wrong place");
      if ((entry.column === true) !== isColumn(topic, settings)) fault("has the wrong column mark");
      if (inGenerated && isFixed(topic, settings)) fault("may not be in a generated menu");
      if (inGenerated && !promoted) tucks.push(topic);
      if (topic.row && entry.path !== topic.row.path) fault("is not spelled as in the plan");
      if (promoted !== (entry.promoted === true)) fault("has the wrong promoted mark");
      if (promoted && inGenerated) fault("is in another section's generated menu");
    }

    const width = !generated ? widthOf(topic, settings) : isImprove ? Infinity : settings.menuWidth;
    const inMenu = entry.children.filter((child) => !child.place).length;
    if (inMenu > width) fault(`holds ${inMenu} of at most ${width}`);
    if (depth === 0 && grows(settings)) {
      const own = entry.children.filter((child) => !child.place && !child.promoted).length;
      const guests = entry.children.filter((child) => child.promoted).length;
      if (inMenu !== Math.max(own, Math.min(settings.homeWidth, own + guests)))
        fault("has the wrong number of shortcuts in the utility strip");
    }
    const menus = entry.children.filter((child) => child.kind === "menu").length;
    if (isImprove && menus > (generated ? 0 : 1)) fault("has a More list too many");
    const guests = entry.children.filter((child) => child.promoted).length;
    const cap = settings.promotions[depth] ?? 0;
    if (guests > cap) fault(`holds ${guests} promoted entries of at most ${cap}`);

    const labels = new Set();
    for (const child of entry.children) {
      const key = `${child.place === "list" ? undefined : child.place} ${child.label?.toLowerCase()}`;
      if (labels.has(key)) fault(`holds the name "${child.label}" twice`);
      labels.add(key);
      const clicks = child.place === "footer" ? (settings.footerClicks ?? 1) : 1;
      if ((child.clicks ?? 1) !== clicks) fault(`gives "${child.label}" the wrong clicks`);
      const step = entry.column && !child.place ? 0 : clicks;
      queue.push({ entry: child, depth: depth + step, host: topic, inGenerated: generated });
    }
  }
  if (seats.get(root)?.depth !== 0) faults.push("The tree does not start at home");

  // A shortcut leaves a link where its entry was.
  const shortcuts = isImprove ? topics.filter((topic) => seats.get(topic)?.promoted) : [];
  if (leftBehind.length !== shortcuts.length)
    faults.push("Links and shortcuts are not one for one");
  for (const topic of shortcuts) {
    const left = leftBehind.find(
      ({ entry, host }) => find(entry.link) === topic && host === topic.parent,
    );
    const isRight =
      left &&
      (left.entry.place ?? "menu") === placeOf(topic, settings) &&
      (left.entry.opens === true) === topic.children.length > 0 &&
      !(left.inGenerated && isFixed(topic, settings));
    if (!isRight) faults.push(`${topic.path} left no fitting link behind`);
    if (left?.inGenerated) tucks.push(topic);
  }
  const changes = [
    ...shortcuts.map((topic) => ["shortcut", topic, seats.get(topic).host]),
    ...tucks.map((topic) => ["tuck", topic, topic.parent]),
  ];

  const score = { conflicts: 0, cents: 0, promotions: 0, clicks: 0 };
  const missed = new Set<string>();
  let limits = 0;
  let visitClicks = 0;
  for (const topic of [...topics, ...unlisted]) {
    const seat = topic.isUnlisted ? { depth: Infinity, promoted: false } : seats.get(topic);
    if (!seat) {
      faults.push(`${topic.path} is not listed`);
      continue;
    }
    if (!topic.isUnlisted && isPageTopic(topic)) {
      score.clicks += weightOf(topic) * seat.depth;
      visitClicks += visitsOf(topic) * seat.depth;
    }
    if (seat.promoted) {
      score.promotions++;
      if (!hostsFor(topic, settings, (section) => seats.get(section)?.host).includes(seat.host))
        faults.push(`${topic.path} may not be promoted to ${seat.host.path}`);
    }
    const demand = demandOf(topic, settings);
    if (demand) limits++;
    if (demand && seat.depth > demand.limit) {
      missed.add(topic.path);
      score.cents += demand.cents;
      if (demand.required) score.conflicts++;
    }
  }
  const missedRows = plan.pages.filter((row) => missed.has(row.path));
  return { faults, score, limits, missed: missedRows, unlisted, changes, visitClicks, find };
}

/** Everything that is wrong with a result. A sound one gives an empty list. */
export function checkResult(plan, result) {
  const { faults, score, limits, missed, unlisted, changes, visitClicks, find } = checkLayout(
    plan,
    result.tree,
  );
  const counted = {
    format: 1,
    penalty: score.cents / 100,
    promotions: score.promotions,
    limits,
    missed: missed.map((row) => row.path),
    conflicts: missed.filter((row) => row.required).map((row) => row.path),
  };
  for (const [field, value] of Object.entries(counted)) {
    const [given, found] = [JSON.stringify(result[field]), JSON.stringify(value)];
    if (given !== found) faults.push(`"${field}" is ${given}, but the tree gives ${found}`);
  }
  const sorted = (list) => JSON.stringify(list.map(String).sort());
  if (sorted(result.unlisted) !== sorted(unlisted.map(({ path }) => path)))
    faults.push('"unlisted" is wrong');
  if (settingsOf(plan).layout === "improve") {
    const given = result.changes.map(({ kind, path, menu }) => [
      kind,
      find(path).path,
      find(menu).path,
    ]);
    const found = changes.map(([kind, topic, menu]) => [kind, topic.path, menu.path]);
    if (sorted(given) !== sorted(found))
      faults.push(`"changes" is ${sorted(given)}, but the tree gives ${sorted(found)}`);
    if (found.length > (plan.settings.maxChanges ?? 10)) faults.push("There are too many changes");
    if (result.clicks !== visitClicks)
      faults.push(`"clicks" is ${result.clicks}, but the tree gives ${visitClicks}`);
  }
  if (result.optimal && result.lowerBound !== result.penalty) {
    faults.push(`An optimal result has lowerBound ${result.lowerBound}, not ${result.penalty}`);
  }
  if (!(result.lowerBound >= 0 && result.lowerBound <= result.penalty)) {
    faults.push(`lowerBound ${result.lowerBound} is not from 0 to the penalty`);
  }
  if (result.optimal === (result.stopped !== undefined)) {
    faults.push("A result is either optimal, or says why it stopped");
  }
  return faults;
}
