import { NO_ROOM, RESERVE, type Contender, type Contest, type Group } from "./contest";
import { isLess, type Cost } from "./cost";
import { Pool } from "./pool";
import { Rooms, takeReserve } from "./room";
import type { Span } from "./row-list";
import type { SlotView } from "./slots";
import type { Workspace } from "./workspace";

/** The states that leave the same room. */
export interface Layer extends Span {
  room: bigint;
}

export interface Folded {
  pool: Pool;
  /** The room left to the pool, by a result's `via`. */
  poolRooms: bigint[];
}

export function fold(contest: Contest, workspace: Workspace): Folded {
  const { section, depth, slots, contenders, pooled, lost } = contest;
  const { states, frontier, budget } = workspace;
  let deepest = Math.max(depth + 1, pooled.at(-1)?.limit ?? 0);
  for (const { groups } of contenders) {
    for (const { seat } of groups) deepest = Math.max(deepest, seat);
  }
  const rooms = new Rooms(depth + 1, deepest, workspace.menuWidth);
  const pool = new Pool(pooled, rooms, budget);
  const topShare = rooms.shareAt(depth + 1);
  const mostOf = ({ groups }: Contender): bigint => {
    const { seat } = groups[groups.length - 1];
    return seat > 0 ? rooms.shareAt(seat) : 0n;
  };
  const order = ({ groups }: Contender): number => {
    const { seat } = groups[groups.length - 1];
    return seat > 0 ? seat : 1000;
  };
  contenders.sort((a, b) => order(a) - order(b));

  let need = pool.need + topShare * BigInt(section.subsections.length > 0 ? slots.ownCap : 0) + 1n;
  for (const contender of contenders) need += mostOf(contender);
  const whole = topShare * BigInt(section.item.width);
  states.length = 0;
  states.push(0, lost.high, lost.low, -1, -1);
  let layers: Layer[] = [{ room: contest.reserved ? whole - 1n : whole, start: 0, end: 1 }];

  for (const contender of contenders) {
    need -= mostOf(contender);
    const { groups } = contender;
    const roomAfter = (layer: Layer | undefined, { seat }: Group): bigint => {
      if (!layer) return -1n;
      const { room } = layer;
      const left =
        seat === NO_ROOM ? room : seat === RESERVE ? takeReserve(room) : room - rooms.shareAt(seat);
      return left < need ? left : need;
    };
    const heads = groups.map(() => 0);
    const headRooms = groups.map((group) => roomAfter(layers[0], group));
    const next: Layer[] = [];
    for (;;) {
      let room = -1n;
      for (const headRoom of headRooms) if (headRoom > room) room = headRoom;
      if (room < 0n) break;
      for (let place = 0; place < groups.length; place++) {
        while (headRooms[place] === room) {
          combine(layers[heads[place]], groups[place], slots, workspace);
          headRooms[place] = roomAfter(layers[++heads[place]], groups[place]);
        }
      }
      const { start, end } = frontier.flush(states, slots);
      if (end > start) next.push({ room, start, end });
    }
    frontier.clear();
    layers = next;
  }

  const poolRooms: bigint[] = [];
  const least: Cost[] = [];
  for (const { room, start, end } of layers) {
    for (let state = start; state < end; state++) {
      const own = Math.floor(states.row[state] / slots.ownStride);
      const row = states.row[state] - own * slots.ownStride;
      const [high, low] = [states.high[state], states.low[state]];
      const floor = least[own];
      if (
        floor &&
        !isLess(high + floor.high, low + floor.low, frontier.high[row], frontier.low[row])
      )
        continue;
      const left = own > 0 ? room - topShare * BigInt(own) : room;
      const cost = pool.costIn(left);
      if (!cost) continue;
      least[own] = cost;
      frontier.offer(row, high + cost.high, low + cost.low, state, poolRooms.push(left) - 1);
    }
  }
  return { pool, poolRooms };
}

function combine(layer: Span, group: Span, { used }: SlotView, workspace: Workspace): void {
  const { states, options, frontier, budget } = workspace;
  budget.spend(10 + (layer.end - layer.start) * (group.end - group.start));
  for (let option = group.start; option < group.end; option++) {
    const row = options.row[option];
    const count = used[row];
    const high = options.high[option];
    const low = options.low[option];
    for (let state = layer.start; state < layer.end; state++) {
      const before = states.row[state];
      if (used[before + row] !== used[before] + count) continue;
      frontier.offer(
        before + row,
        states.high[state] + high,
        states.low[state] + low,
        state,
        option,
      );
    }
  }
}
