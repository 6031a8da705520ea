import type { Span } from "../tables/row-list";
import type { SlotView } from "../tables/slots";
import type { Workspace } from "../tables/workspace";
import type { Knapsack } from "./knapsack";
import type { Group } from "./options";
import { takeReserve } from "./weights";
import { multiply, type Whole } from "./whole";

/** The states that leave the same capacity. A state is made `from` another, `via` an option. */
export interface Layer extends Span {
  capacity: Whole;
}

/**
 * The states before any child is placed: one for each number of places in the section's own menu
 * that is set aside for promoted entries. Its slots that get no place count as used.
 */
export function firstLayers({ subproblem, scale }: Knapsack, { states }: Workspace): Layer[] {
  const { section, slots, mostPromoted, reserved } = subproblem;
  const needsReserve = reserved && section.node.sinkable > 0;
  const layers: Layer[] = [];
  for (let promoted = 0; promoted <= mostPromoted; promoted++) {
    const capacity = multiply(scale.weightAt(scale.top), section.node.places - promoted);
    const start = states.length;
    states.push((slots.ownCap - promoted) * slots.ownStride, 0, 0, -1, -1);
    layers.push({
      capacity: needsReserve ? takeReserve(capacity) : capacity,
      start,
      end: start + 1,
    });
  }
  return layers;
}

/**
 * Places one more child in every way, and keeps the states that no other beats. Layers run from the
 * most capacity to the least. Capacity above `enough` is of no use to the children that remain.
 */
export function foldItem(
  layers: Layer[],
  groups: Group[],
  enough: Whole,
  { subproblem, scale }: Knapsack,
  workspace: Workspace,
): Layer[] {
  const { frontier, states } = workspace;
  const capacityAfter = (place: number, group: Group): Whole => {
    const capacity = place < layers.length ? scale.take(layers[place].capacity, group) : -1;
    return capacity < enough ? capacity : enough;
  };

  // Each group keeps the layers in order, so the new layers come from a merge.
  const heads = groups.map((group) => ({ group, place: 0, capacity: capacityAfter(0, group) }));
  const folded: Layer[] = [];
  for (;;) {
    let capacity: Whole = -1;
    for (const head of heads) if (head.capacity > capacity) capacity = head.capacity;
    if (capacity < 0) break;
    for (const head of heads) {
      while (head.capacity === capacity) {
        combine(layers[head.place], head.group, subproblem.slots, workspace);
        head.capacity = capacityAfter(++head.place, head.group);
      }
    }
    const start = states.length;
    frontier.flush(states, subproblem.slots);
    if (states.length > start) folded.push({ capacity, start, end: states.length });
  }
  frontier.clear();
  return folded;
}

/** If a child has one option, and that uses no slot, gives it to every state where it stands. */
export function foldSoleOption(
  layers: Layer[],
  groups: Group[],
  { scale }: Knapsack,
  { states, options, budget }: Workspace,
): boolean {
  if (groups.length !== 1) return false;
  const [group] = groups;
  const option = group.start;
  if (group.end > option + 1 || options.row[option] !== 0) return false;

  budget.spend(layers.length);
  for (const layer of layers) {
    layer.capacity = scale.take(layer.capacity, group);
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
