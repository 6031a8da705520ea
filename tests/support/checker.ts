// Holds a result against the rules of a layout, and counts its cost again. It shares no code with lib/.
import {
  demandOf,
  isPageTopic,
  settingsOf,
  topicsOf,
  weightOf,
  widthOf,
  type CheckedTopic,
} from "./checker-topics";

/** The rules that a tree breaks, and what it costs in the order in which layouts are ranked. */
export function checkLayout(plan, tree) {
  const settings = settingsOf(plan);
  const { root, topics, find } = topicsOf(plan);
  const wanted = new Set(topics);
  const faults: string[] = [];
  const seats = new Map<CheckedTopic, { depth: number; host?: CheckedTopic; promoted: boolean }>();

  const queue = [{ entry: tree, depth: 0, host: undefined, inGenerated: false }];
  for (const { entry, depth, host, inGenerated } of queue) {
    const generated = entry.kind === "menu";
    const name = generated ? `The menu "${entry.title}"` : entry.path;
    const fault = (text) => faults.push(`${name} ${text}`);
    const topic = generated ? host : find(entry.path);
    if (!wanted.has(topic)) {
      fault("is not in the plan's topic tree");
      continue;
    }

    if (!entry.title?.trim()) fault("has no title");
    if (generated) {
      if (entry.path !== undefined) fault("has a path");
      if (entry.promoted) fault("is marked as promoted");
      if (entry.children.length < 2) fault("holds fewer than two entries");
    } else {
      const promoted = host !== topic.parent;
      if (seats.has(topic)) fault("is listed twice");
      seats.set(topic, { depth, host, promoted });
      if (entry.kind !== (isPageTopic(topic) ? "page" : "section")) fault("has the wrong kind");
      if (topic.row && entry.path !== topic.row.path) fault("is not spelled as in the plan");
      if (promoted !== (entry.promoted === true)) fault("has the wrong promoted mark");
      if (promoted && inGenerated) fault("is in another section's generated menu");
    }

    const width = generated ? settings.menuWidth : widthOf(topic, settings);
    if (entry.children.length > width) fault(`holds ${entry.children.length} of at most ${width}`);
    const guests = entry.children.filter((child) => child.promoted).length;
    const cap = settings.promotions[depth] ?? 0;
    if (guests > cap) fault(`holds ${guests} promoted entries of at most ${cap}`);

    const titles = entry.children.map((child) => child.title);
    for (const child of entry.children) {
      if (
        child.kind === "menu" &&
        titles.indexOf(child.title) !== titles.lastIndexOf(child.title)
      ) {
        fault(`holds the name "${child.title}" twice`);
      }
      queue.push({ entry: child, depth: depth + 1, host: topic, inGenerated: generated });
    }
  }
  if (seats.get(root)?.depth !== 0) faults.push("The tree does not start at home");

  const score = { conflicts: 0, cents: 0, promotions: 0, clicks: 0 };
  const missed = new Set<string>();
  let limits = 0;
  for (const topic of topics) {
    const seat = seats.get(topic);
    if (!seat) {
      faults.push(`${topic.path} is not listed`);
      continue;
    }
    score.clicks += weightOf(topic) * seat.depth;
    if (seat.promoted) {
      score.promotions++;
      // Bounded, since the trails of a faulty tree may run in a circle.
      let above = seats.get(topic.parent)?.host;
      for (let step = seats.size; step > 0 && above && above !== seat.host; step--) {
        above = seats.get(above)?.host;
      }
      if (above !== seat.host) faults.push(`${topic.path} is not on its parent's trail`);
    }
    const demand = demandOf(topic, settings);
    if (demand) limits++;
    if (demand && seat.depth > demand.limit) {
      missed.add(topic.path);
      score.cents += demand.cents;
      if (demand.required) score.conflicts++;
    }
  }
  return { faults, score, limits, missed: plan.pages.filter((row) => missed.has(row.path)) };
}

/** Everything that is wrong with a result. A sound one gives an empty list. */
export function checkResult(plan, result) {
  const { faults, score, limits, missed } = checkLayout(plan, result.tree);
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
