import type { Span } from "../tables/row-list";
import type { SlotView } from "../tables/slots";
import type { Workspace } from "../tables/workspace";
import type { Contest } from "./contest";
import type { Group } from "./options";
import { takeReserve } from "./room";
import { multiply, type Whole } from "./whole";

/** The states that leave the same room. A state is made `from` another, `via` an option. */
export interface Layer extends Span {
  room: Whole;
}

/**
 * The states before any child is placed: one for each number of places in the section's own menu
 * that is set aside for promoted entries. Its slots that get no place count as used.
 */
export function firstLayers({ stance, rooms }: Contest, { states }: Workspace): Layer[] {
  const { section, slots, guestCap, reserved } = stance;
  const layers: Layer[] = [];
  for (let guests = 0; guests <= guestCap; guests++) {
    const room = multiply(rooms.shareAt(rooms.top), section.item.width - guests);
    const start = states.length;
    states.push((slots.ownCap - guests) * slots.ownStride, 0, 0, -1, -1);
    layers.push({ room: reserved ? takeReserve(room) : room, start, end: start + 1 });
  }
  return layers;
}

/**
 * Places one more child in every way, and keeps the states that no other beats. Layers run from the
 * most room to the least. Room above `enough` is of no use to the children that remain.
 */
export function foldRival(
  layers: Layer[],
  groups: Group[],
  enough: Whole,
  { stance, rooms }: Contest,
  workspace: Workspace,
): Layer[] {
  const { frontier, states } = workspace;
  const roomAfter = (place: number, group: Group): Whole => {
    const room = place < layers.length ? rooms.take(layers[place].room, group) : -1;
    return room < enough ? room : enough;
  };

  // Each group keeps the layers in order, so the new layers come from a merge.
  const heads = groups.map((group) => ({ group, place: 0, room: roomAfter(0, group) }));
  const folded: Layer[] = [];
  for (;;) {
    let room: Whole = -1;
    for (const head of heads) if (head.room > room) room = head.room;
    if (room < 0) break;
    for (const head of heads) {
      while (head.room === room) {
        combine(layers[head.place], head.group, stance.slots, workspace);
        head.room = roomAfter(++head.place, head.group);
      }
    }
    const start = states.length;
    frontier.flush(states, stance.slots);
    if (states.length > start) folded.push({ room, start, end: states.length });
  }
  frontier.clear();
  return folded;
}

/** If a child has one option, and that uses no slot, gives it to every state where it stands. */
export function foldSoleOption(
  layers: Layer[],
  groups: Group[],
  { rooms }: Contest,
  { states, options, budget }: Workspace,
): boolean {
  if (groups.length !== 1) return false;
  const [group] = groups;
  const option = group.start;
  if (group.end > option + 1 || options.row[option] !== 0) return false;

  budget.spend(layers.length);
  for (const layer of layers) {
    layer.room = rooms.take(layer.room, group);
    for (let state = layer.start; state < layer.end; state++) {
      states.high[state] += options.high[option];
      states.low[state] += options.low[option];
    }
  }
  return true;
}

/** Offers each of some states with each of some options, where their slots allow. */
export function combine(layer: Span, group: Span, { used }: SlotView, workspace: Workspace): void {
  const { states, options, frontier, budget } = workspace;
  const { row: rows, high: highs, low: lows } = states;
  const { start, end } = layer;
  for (let option = group.start; option < group.end; option++) {
    budget.spend(4 + end - start);
    const row = options.row[option];
    const count = used[row];
    const high = options.high[option];
    const low = options.low[option];
    for (let state = start; state < end; state++) {
      const before = rows[state];
      if (used[before + row] !== used[before] + count) continue;
      frontier.offer(before + row, highs[state] + high, lows[state] + low, state, option);
    }
  }
}
