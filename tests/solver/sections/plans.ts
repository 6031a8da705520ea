import fc from "fast-check";
import { seededRandom } from "@/bench/solver/random";
import { between } from "@/tests/support/small-plans";

/** A home page and the pages that `pageAt` makes. */
export const planOf = (settings, count, pageAt) => ({
  settings,
  pages: [{ path: "/" }, ...Array.from({ length: count }, (_, index) => pageAt(index))],
});

const penalties = {
  equal: () => 1,
  few: (below) => below(4),
  varied: (below) => 1 + below(30),
  huge: (below) => below(100_000_001) / 100,
};

const STEERING = [
  { place: "list" },
  { place: "footer" },
  { pinned: true },
  { neverPromote: true },
  { neverPromote: true },
];

/** A few large sections with many small ones in them: too large for the brute force. */
export function crowdedPlan({ seed, size, settings, limits, penalty, required = 0, steered = 0 }) {
  const random = seededRandom(seed);
  const below = (count) => Math.floor(random() * count);
  const folders = [""];
  const hubs = 1 + below(4);
  return planOf(settings, size, (index) => {
    const folder =
      folders[below(random() < 0.45 ? Math.min(hubs, folders.length) : folders.length)];
    const path = `${folder}/p${index}`;
    if (path.split("/").length < 6 && random() < 0.6) folders.push(path);
    return {
      path,
      limit: limits[0] + below(limits[1] - limits[0] + 1),
      penalty: penalties[penalty](below),
      required: random() < required,
      ...(steered > 0 && random() < steered && STEERING[below(STEERING.length)]),
    };
  });
}

export const crowdedPlans = (maxSize) =>
  fc
    .record({
      seed: between(1, 1e9),
      size: between(20, maxSize),
      settings: fc.record({
        homeWidth: between(2, 5),
        menuWidth: between(2, 4),
        promotions: fc.constantFrom([], [1], [2], [1, 1], [2, 1], [1, 1, 1]),
      }),
      limits: fc.constantFrom([1, 4], [2, 5], [3, 5], [4, 4], [5, 5]),
      penalty: fc.constantFrom(...Object.keys(penalties)),
      required: fc.constantFrom(0, 0, 0.05, 0.4),
      steered: fc.constantFrom(0, 0.1, 0.4),
    })
    .map(crowdedPlan);
