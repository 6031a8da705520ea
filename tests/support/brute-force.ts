// Tries every legal layout of a small plan: every choice of host for every topic, and for each, every
// way to split each menu's entries among generated menus. It shares no code with lib/.
import {
  demandOf,
  hostsFor,
  isFixed,
  placeOf,
  settingsOf,
  stepOf,
  topicsOf,
  weightOf,
  widthOf,
} from "./checker-topics";

/** More than all the penalties of a small plan together, in hundredths. */
const CONFLICT = 1e11;

/** The least sum of `costAt(topic, depth)` over the layouts in which each topic has its given host. */
function cheapest(root, hosts, settings, costAt) {
  const known = new Map();
  function remember(key, work) {
    if (!known.has(key)) known.set(key, work());
    return known.get(key);
  }

  const branch = (topic, depth) =>
    remember(`${depth} ${topic.path}`, () => {
      const listed = [...hosts.keys()].filter((other) => hosts.get(other) === topic);
      const staying = listed.filter((other) => other.parent === topic);
      const own = staying.filter((other) => !isFixed(other, settings));
      const fixed = staying.filter((other) => isFixed(other, settings));
      const pinned = fixed.filter((other) => placeOf(other, settings) === "menu");
      const guests = listed.filter((other) => other.parent !== topic);
      const places = widthOf(topic, settings) - guests.length - pinned.length;
      if (places < 0 || guests.length > (settings.promotions[depth] ?? 0)) return Infinity;

      /** The entries of the bit set, in at most `places` places of a menu at `level`. */
      function menu(set, level, places) {
        if (set === 0) return 0;
        if (places === 0 || level > depth + own.length) return Infinity;
        return remember(`${set} ${level} ${places} ${depth} ${topic.path}`, () => {
          const first = set & -set;
          let least = branch(own[Math.log2(first)], level) + menu(set ^ first, level, places - 1);
          for (let part = set; part > 0; part = (part - 1) & set) {
            if (!(part & first) || part === first) continue;
            // A generated menu never needs to hold just one other, so `level` stays in its bound.
            const generated = menu(part, level + 1, settings.menuWidth);
            least = Math.min(least, generated + menu(set ^ part, level, places - 1));
          }
          return least;
        });
      }

      const inMenus = menu(2 ** own.length - 1, depth + 1, Math.min(places, own.length));
      return [...guests, ...fixed].reduce(
        (sum, guest) =>
          sum + branch(guest, depth + (guest.parent === topic ? stepOf(guest, settings) : 1)),
        inMenus + costAt(topic, depth),
      );
    });
  return branch(root, 0);
}

/** The best that any layout does: fewest conflicts, then least penalty, then fewest promotions. */
export function bruteForce(plan) {
  const settings = settingsOf(plan);
  const { root, topics, unlisted } = topicsOf(plan);
  const costAt = (topic, depth) => {
    const demand = demandOf(topic, settings);
    return demand && depth > demand.limit ? demand.cents + (demand.required ? CONFLICT : 0) : 0;
  };

  let best = { cost: Infinity, promotions: 0 };
  const hosts = new Map();
  function chooseHosts(index, promotions) {
    const topic = topics[index];
    if (!topic) {
      const cost = cheapest(root, hosts, settings, costAt);
      if (cost < best.cost || (cost === best.cost && promotions < best.promotions)) {
        best = { cost, promotions };
      }
      return;
    }
    for (const host of [topic.parent, ...hostsFor(topic, settings, (above) => hosts.get(above))]) {
      hosts.set(topic, host);
      const guests = [...hosts].filter(([other, at]) => at === host && other.parent !== host);
      // No menu takes more promoted entries than the main menu does.
      if (guests.length > (settings.promotions[0] ?? 0)) continue;
      chooseHosts(index + 1, promotions + (host === topic.parent ? 0 : 1));
    }
    hosts.delete(topic);
  }
  chooseHosts(1, 0);

  const { promotions } = best;
  const cost = unlisted.reduce((sum, topic) => sum + costAt(topic, Infinity), best.cost);
  return { conflicts: Math.floor(cost / CONFLICT), penalty: (cost % CONFLICT) / 100, promotions };
}

/** The fewest clicks of any layout that keeps a result's met limits and makes its promotions. */
export function fewestClicks(plan, result) {
  const settings = settingsOf(plan);
  const { root, find } = topicsOf(plan);
  const hosts = new Map();
  function readHosts(entry, section) {
    for (const child of entry.children) {
      if (child.kind !== "menu") hosts.set(find(child.path), section);
      readHosts(child, child.kind === "menu" ? section : find(child.path));
    }
  }
  readHosts(result.tree, root);

  return cheapest(root, hosts, settings, (topic, depth) => {
    const limit = result.missed.includes(topic.path) ? undefined : demandOf(topic, settings)?.limit;
    return limit && depth > limit ? Infinity : weightOf(topic) * depth;
  });
}
