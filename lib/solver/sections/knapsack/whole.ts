/**
 * A whole number of any size. It is a double whenever a double is exact, as that is nearly always
 * and several times faster. Each value has one form, so `===` and `<` work.
 */
export type Whole = number | bigint;

export function add(first: Whole, second: Whole): Whole {
  if (typeof first === "number" && typeof second === "number") {
    const sum = first + second;
    if (Math.abs(sum) <= Number.MAX_SAFE_INTEGER) return sum;
  }
  return fromBigInt(BigInt(first) + BigInt(second));
}

export function multiply(whole: Whole, factor: number): Whole {
  if (typeof whole === "number" && Number.isSafeInteger(whole * factor)) return whole * factor;
  return fromBigInt(BigInt(whole) * BigInt(factor));
}

/** Rounds towards zero. */
export function divide(whole: Whole, divisor: Whole): Whole {
  if (typeof whole === "number" && typeof divisor === "number") {
    return (whole - (whole % divisor)) / divisor;
  }
  return fromBigInt(BigInt(whole) / BigInt(divisor));
}

export function isOdd(whole: Whole): boolean {
  return typeof whole === "number" ? (whole & 1) === 1 : (whole & 1n) === 1n;
}

function fromBigInt(value: bigint): Whole {
  const double = Number(value);
  return Number.isSafeInteger(double) ? double : value;
}
