// Tries every set of changes to a small plan. It shares no code with lib/.
import {
  demandOf,
  hostsFor,
  isFixed,
  isPageTopic,
  placeOf,
  settingsOf,
  stepOf,
  topicsOf,
  visitsOf,
  widthOf,
} from "@/tests/support/checker-topics";

/** For each number of changes up to the most allowed, the best layout with no more than that, if any. */
export function bruteForceCurve(plan) {
  const settings = settingsOf(plan);
  const { root, topics, unlisted, find } = topicsOf(plan);
  const { maxChanges = 10, clickCost = 0, promotions } = settings;
  const lost = unlisted.flatMap((topic) => demandOf(topic, settings) ?? []);
  const [hosts, depths, tucked] = [new Map(), new Map([[root, 0]]), new Set()];
  const best = [];

  function isLegal(section) {
    const shortcuts = [...hosts].filter(([, host]) => host === section).length;
    const listed = section.children.filter((child) => placeOf(child, settings) === "menu");
    const tucks = listed.filter((child) => tucked.has(child)).length;
    const entries = listed.length - tucks + Math.sign(tucks) + shortcuts;
    return (
      entries <= widthOf(section, settings) && shortcuts <= (promotions[depths.get(section)] ?? 0)
    );
  }

  function isFollowed({ kind, change }) {
    const topic = find(change.path);
    const isMade =
      change.kind === "tuck" ? tucked.has(topic) : hosts.get(topic) === find(change.menu);
    return isMade === (kind === "accept");
  }

  function score(changes) {
    const missed = [...lost];
    let clicks = 0;
    for (const topic of topics) {
      const demand = demandOf(topic, settings);
      if (demand && depths.get(topic) > demand.limit) missed.push(demand);
      if (isPageTopic(topic)) clicks += visitsOf(topic) * depths.get(topic);
    }
    const cents = missed.reduce((sum, demand) => sum + demand.cents, 0);
    const conflicts = missed.filter((demand) => demand.required).length;
    const rank = [conflicts, cents * 1000 + Math.round(clickCost * 100) * clicks, clicks, changes];
    for (let most = changes; most <= maxChanges; most++) {
      const differing = rank.findIndex((value, place) => value !== best[most]?.rank[place]);
      if (!best[most] || rank[differing] < best[most].rank[differing]) {
        best[most] = { rank, point: { changes, penalty: cents / 100, clicks } };
      }
    }
  }

  function choose(index, changes) {
    const topic = topics[index];
    if (changes > maxChanges) return;
    if (!topic)
      return topics.every(isLegal) && (plan.decisions ?? []).every(isFollowed) && score(changes);
    for (const isTucked of isFixed(topic, settings) ? [false] : [false, true]) {
      if (isTucked) tucked.add(topic);
      depths.set(topic, depths.get(topic.parent) + (isTucked ? 2 : stepOf(topic, settings)));
      choose(index + 1, changes + Number(isTucked));
      const above = (section) => hosts.get(section) ?? section.parent;
      for (const host of hostsFor(topic, settings, above)) {
        hosts.set(topic, host);
        depths.set(topic, depths.get(host) + 1);
        choose(index + 1, changes + Number(isTucked) + 1);
      }
      hosts.delete(topic);
      tucked.delete(topic);
    }
  }
  choose(1, 0);
  return Array.from({ length: maxChanges + 1 }, (_, most) => best[most]?.point);
}
