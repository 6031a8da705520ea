export type Interval = [low: number, high: number];

const ALPHA = 0.05;
/** The normal quantiles for 95% confidence, and for 80% power. */
const Z = 1.959964;
const Z_POWER = 0.841621;
/** Past this, Student's t is the normal distribution to three places. */
const MOST_DEGREES = 2_000;
/** No study that anybody runs could show a smaller difference. */
const LEAST_DIFFERENCE = 0.01;

/** The 95% adjusted Wald (Agresti–Coull) interval of a share. */
export function intervalOf(count: number, total: number): Interval {
  const adjusted = total + Z ** 2;
  const centre = (count + Z ** 2 / 2) / adjusted;
  const margin = Z * Math.sqrt((centre * (1 - centre)) / adjusted);
  return [Math.max(0, centre - margin), Math.min(1, centre + margin)];
}

export interface Difference {
  /** Each group's mean. */
  before: number;
  after: number;
  /** Of `after - before`. */
  interval: Interval;
  verdict: "better" | "worse" | "unclear";
  /** If it is unclear: how many more people, in both groups together, would probably show a difference of this size. */
  morePeople?: number;
}

/**
 * Compares two groups by one share for each person, since a person's attempts are not independent.
 * It is Welch's interval after Agresti and Caffo's adjustment: each group gains one person who
 * always fails and one who never does. The 5% risk is split among `claims` (Bonferroni).
 */
export function differenceOf(before: number[], after: number[], claims = 1): Difference {
  const [a, b] = [before, after].map((shares) => momentsOf([...shares, 0, 1]));
  const variance = a.ofMean + b.ofMean;
  const degrees = variance ** 2 / (a.ofMean ** 2 / (a.count - 1) + b.ofMean ** 2 / (b.count - 1));
  const critical = criticalValue(ALPHA / claims, degrees);
  const [centre, margin] = [b.mean - a.mean, critical * Math.sqrt(variance)];
  const interval: Interval = [Math.max(-1, centre - margin), Math.min(1, centre + margin)];
  const means = { before: meanOf(before), after: meanOf(after) };
  if (interval[0] > 0) return { ...means, interval, verdict: "better" };
  if (interval[1] < 0) return { ...means, interval, verdict: "worse" };
  const gap = Math.abs(means.after - means.before);
  if (gap < LEAST_DIFFERENCE) return { ...means, interval, verdict: "unclear" };
  const each = Math.ceil(((critical + Z_POWER) / gap) ** 2 * (a.variance + b.variance));
  const lacking = Math.max(0, each - before.length) + Math.max(0, each - after.length);
  return { ...means, interval, verdict: "unclear", morePeople: Math.max(2, lacking) };
}

function meanOf(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

function momentsOf(values: number[]): Record<"count" | "mean" | "variance" | "ofMean", number> {
  const [count, mean] = [values.length, meanOf(values)];
  const variance = values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (count - 1);
  return { count, mean, variance, ofMean: variance / count };
}

export function medianOf(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return sorted.length === 0 ? 0 : (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** The two-sided critical value of Student's t. Its degrees of freedom are rounded down. */
export function criticalValue(alpha: number, degrees: number): number {
  const whole = Math.min(MOST_DEGREES, Math.floor(degrees + 1e-9));
  let [low, high] = [0, Math.PI / 2];
  while (high - low > 1e-12) {
    const angle = (low + high) / 2;
    if (shareWithin(angle, whole) < 1 - alpha) low = angle;
    else high = angle;
  }
  return Math.sqrt(whole) * Math.tan(high);
}

/** P(|T| < t) where tan(angle) = t / √degrees. Abramowitz and Stegun, 26.7.3 and 26.7.4. */
function shareWithin(angle: number, degrees: number): number {
  const isOdd = degrees % 2 === 1;
  const cosine = Math.cos(angle);
  let [term, sum] = [isOdd ? cosine : 1, 0];
  for (let power = Number(isOdd); power < degrees - 1; power += 2) {
    sum += term;
    term *= (cosine ** 2 * (power + 1)) / (power + 2);
  }
  return isOdd ? (2 / Math.PI) * (angle + Math.sin(angle) * sum) : Math.sin(angle) * sum;
}
