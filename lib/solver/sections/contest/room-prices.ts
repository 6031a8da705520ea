import { rough } from "../cost";
import type { RowList } from "../tables/row-list";
import type { Contest } from "./contest";
import type { Contender } from "./options";
import type { Rooms } from "./room";

/** Giving a child more room: how much, and what each unit of it saves. */
interface Upgrade {
  room: number;
  worth: number;
}

/** Whole places in a menu that the largest upgrades may leave empty, for being too large to fit. */
const LUMPS = 4;

/** What a unit of room saves in some upgrade, from the most to the least. */
export interface Worths {
  all: number[];
  /** Taking the best upgrades first, those from a little before the section is full to well after. */
  likely: number[];
}

export function listWorths({ stance, rooms, rivals, pool }: Contest, options: RowList): Worths {
  const upgrades = rivals.flatMap((rival) => listUpgrades(rival, rooms, options));
  for (const { limit, pages } of pool.classes) {
    const room = Number(rooms.shareAt(limit));
    for (const { miss } of pages) upgrades.push({ room, worth: rough(miss) / room });
  }
  upgrades.sort((a, b) => b.worth - a.worth);

  const { width } = stance.section.item;
  const place = Number(rooms.shareAt(rooms.top));
  const early = (place * Math.max(1, width - stance.guestCap - 1)) / 2;
  const late = place * (width + stance.slots.mostAbove + LUMPS);
  const all = [2 * (upgrades[0]?.worth ?? 0)];
  let [first, last, taken, takenBySmall] = [0, 0, 0, 0];
  for (const { room, worth } of upgrades) {
    if (worth > 0 && worth !== all[all.length - 1]) {
      if (taken < early) first = all.length - 1;
      if (taken <= late && takenBySmall <= 1.5 * place * width) last = all.length;
      all.push(worth);
    }
    taken += room;
    if (room < place / 2) takenBySmall += room;
  }
  return { all, likely: all.slice(first, last + 2) };
}

/**
 * Falling prices for the bounds. Any will do, so this is only a matter of speed. The unlikely ones
 * are for the room that large entries leave over, which may be worth far more or far less.
 */
export function choosePrices({ all, likely }: Worths, count: number): number[] {
  const prices = new Set([...spread(likely, count), ...spread(all, count / 2), 0]);
  return [...prices].sort((a, b) => b - a);
}

/** About `count` of some worths, evenly spread by ratio, with the first two and the last. */
function spread(worths: number[], count: number): number[] {
  if (worths.length <= count) return worths;
  const least = worths[worths.length - 1];
  const ratio = (least / worths[1]) ** (1 / count);
  const chosen = worths.slice(0, 2);
  for (const worth of worths) {
    if (worth < chosen[chosen.length - 1] * ratio || worth === least) chosen.push(worth);
  }
  return chosen;
}

/** The lower convex hull of a child's options that use no slot. */
function listUpgrades({ groups }: Contender, rooms: Rooms, options: RowList): Upgrade[] {
  const upgrades: Upgrade[] = [];
  let last: { room: number; cost: number } | undefined;
  for (const group of groups) {
    let option = group.start;
    while (option < group.end && options.row[option] !== 0) option++;
    if (option === group.end) continue;

    const next = { room: Number(rooms.shareOf(group)), cost: options.roughCost(option) };
    if (last) {
      let [room, saving] = [next.room - last.room, last.cost - next.cost];
      for (let top = upgrades.at(-1); top && top.worth <= saving / room; top = upgrades.at(-1)) {
        room += top.room;
        saving += top.room * top.worth;
        upgrades.pop();
      }
      upgrades.push({ room, worth: saving / room });
    }
    last = next;
  }
  return upgrades;
}
