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

/**
 * What the last unit of room might be worth, from the most to the least. Take the best upgrades
 * first: these are the worths from a little before the section is full until well after.
 * Any price gives a valid bound, so this is only a matter of speed.
 */
export function listWorths({ stance, rooms, rivals, pool }: Contest, options: RowList): number[] {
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
  const worths = [2 * (upgrades[0]?.worth ?? 0)];
  let [first, taken, takenBySmall] = [0, 0, 0];
  for (const { room, worth } of upgrades) {
    if (worth !== worths[worths.length - 1]) {
      if (taken < early) first = worths.length - 1;
      worths.push(worth);
      if (taken > late || takenBySmall > 1.5 * place * width) break;
    }
    taken += room;
    if (room < place / 2) takenBySmall += room;
  }
  return worths.slice(first).filter((worth) => worth > 0);
}

/** About `count` of the worths, evenly spread by ratio and with both ends, and then 0. */
export function choosePrices(worths: number[], count: number): number[] {
  if (worths.length <= count) return [...worths, 0];
  const least = worths[worths.length - 1];
  const ratio = (least / worths[1]) ** (1 / count);
  const prices = worths.slice(0, 2);
  for (const worth of worths) {
    if (worth < prices[prices.length - 1] * ratio || worth === least) prices.push(worth);
  }
  return [...prices, 0];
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
