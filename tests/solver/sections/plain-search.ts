// The dynamic programme with none of the solver's short cuts: every child tries every depth and every
// promotion, in BigInt. It shares no code with lib/, and reaches plans that the brute force cannot.
import {
  demandOf,
  isFixed,
  mayPromote,
  placeOf,
  settingsOf,
  topicsOf,
  widthOf,
} from "@/tests/support/checker-topics";

const CENT = 10n ** 6n;
const CONFLICT = 10n ** 24n;

export function plainSearch(plan) {
  const settings = settingsOf(plan);
  const { root, topics } = topicsOf(plan);
  const caps = settings.promotions;
  const horizon = Math.max(...topics.map((topic) => demandOf(topic, settings)?.limit ?? 1));
  const none = caps.map(() => 0);
  const tables = new Map(topics.map((topic) => [topic, []]));

  /** What a topic and all beneath it cost at one depth, for each use of the slots above. */
  function costsAt(topic, depth) {
    const demand = demandOf(topic, settings);
    const missed = demand && depth > demand.limit;
    const own = missed ? BigInt(demand.cents) * CENT + (demand.required ? CONFLICT : 0n) : 0n;
    const at = Math.min(depth, horizon);
    const table = (tables.get(topic)[at] ??= tableOf(topic, at));
    return table.map(({ slots, cost }) => ({ slots, cost: cost + own }));
  }

  function optionsOf(child, depth, shareAt) {
    const options = [];
    for (
      let level = 0;
      mayPromote(child, settings) && level < Math.min(depth, caps.length);
      level++
    ) {
      for (const { slots, cost } of costsAt(child, level + 1)) {
        const more = slots.with(level, slots[level] + 1);
        options.push({ slots: more, cost: cost + 1n, share: 0, beyond: false });
      }
    }
    if (isFixed(child, settings)) {
      const share = placeOf(child, settings) === "menu" ? shareAt(depth + 1) : 0;
      const staying = costsAt(child, depth + 1).filter(({ slots }) =>
        slots.every((count, level) => count === 0 || level <= depth),
      );
      return [...options, ...staying.map((row) => ({ ...row, share, beyond: false }))];
    }
    for (let at = depth + 1; at <= horizon + 1; at++) {
      for (const { slots, cost } of costsAt(child, at)) {
        // Generated menus take no promoted entries.
        if (slots.some((count, level) => count > 0 && level > depth)) continue;
        options.push({ slots, cost, share: at > horizon ? 0 : shareAt(at), beyond: at > horizon });
      }
    }
    return options;
  }

  function tableOf(section, depth) {
    const shareAt = (at) => settings.menuWidth ** Math.max(0, horizon - at);
    const capacity = widthOf(section, settings) * shareAt(depth + 1);
    const fits = ({ slots, share, beyond }) =>
      slots.every((count, level) => count <= caps[level]) &&
      share + (slots[depth] ?? 0) * shareAt(depth + 1) + Number(beyond) <= capacity;

    let states = [{ slots: none, cost: 0n, share: 0, beyond: false }];
    for (const child of section.children) {
      const options = optionsOf(child, depth, shareAt);
      const next = states.flatMap((state) =>
        options.map((option) => ({
          slots: state.slots.map((count, level) => count + option.slots[level]),
          cost: state.cost + option.cost,
          share: state.share + option.share,
          beyond: state.beyond || option.beyond,
        })),
      );
      states = cheapest(next.filter(fits), (state) => [state.slots, state.beyond]);
    }
    const rows = states.map(({ slots, cost }) => ({
      slots: slots.map((count, level) => (level === depth ? 0 : count)),
      cost,
      share: 0,
    }));
    return cheapest(rows, (row) => row.slots);
  }

  const [{ cost }] = tableOf(root, 0);
  return {
    conflicts: Number(cost / CONFLICT),
    penalty: Number((cost % CONFLICT) / CENT) / 100,
    promotions: Number(cost % CENT),
  };
}

/** Of the states with one key, those that are cheaper than all that take no greater share. */
function cheapest(states, keyOf) {
  const least = new Map();
  return states
    .sort((a, b) => a.share - b.share || Number(a.cost - b.cost))
    .filter((state) => {
      const key = String(keyOf(state));
      if (least.has(key) && least.get(key) <= state.cost) return false;
      least.set(key, state.cost);
      return true;
    });
}
