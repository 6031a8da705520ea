import { MAX_WIDTH, MIN_WIDTH } from "@/lib/plan/bounds";
import type { Settings } from "@/lib/plan/schema";

export const SWEEP_AXES = ["homeWidth", "menuWidth", "promotions"] as const;
export type SweepAxis = (typeof SWEEP_AXES)[number];

const POINTS = 8;
const POINTS_BELOW = 3;

/** Where the settings stand on an axis. For promotions, that is the main menu's number. */
export function valueOn(axis: SweepAxis, settings: Settings): number {
  return axis === "promotions" ? (settings.promotions[0] ?? 0) : settings[axis];
}

/** The values worth trying, one step apart, around the present one. */
export function valuesAround(axis: SweepAxis, settings: Settings): number[] {
  const present = valueOn(axis, settings);
  const [least, most] =
    axis === "promotions" ? [0, Math.max(present, settings.homeWidth)] : [MIN_WIDTH, MAX_WIDTH];
  const first = Math.max(least, present - POINTS_BELOW);
  return Array.from({ length: Math.min(POINTS, most - first + 1) }, (_, step) => first + step);
}

/** The change that moves the settings to a value. Deeper promotions never exceed the main menu's. */
export function changeTo(axis: SweepAxis, value: number, settings: Settings): Partial<Settings> {
  if (axis !== "promotions") return { [axis]: value };
  return {
    promotions: [value, ...settings.promotions.slice(1).map((cap) => Math.min(cap, value))],
  };
}
