/** How long after a passing failure an address is asked for again, each time. */
const WAITS_IN_SECONDS = [1, 5];

/** The addresses that failed in a way that may pass, such as with a 502 or a dropped connection. */
export class Retries {
  private readonly tries = new Map<string, number>();
  /** By address, when it is due. */
  private readonly waiting = new Map<string, number>();

  get size(): number {
    return this.waiting.size;
  }

  /** False if it has had all its tries. */
  add(address: string): boolean {
    const tries = this.tries.get(address) ?? 0;
    if (tries === WAITS_IN_SECONDS.length) return false;
    this.tries.set(address, tries + 1);
    this.waiting.set(address, Date.now() + 1000 * WAITS_IN_SECONDS[tries]);
    return true;
  }

  /** One that is due. */
  take(): string | undefined {
    const now = Date.now();
    for (const [address, due] of this.waiting)
      if (due <= now && this.waiting.delete(address)) return address;
    return undefined;
  }

  /** In milliseconds. */
  timeToNext(): number {
    const first = [...this.waiting.values()].reduce((a, b) => Math.min(a, b), Infinity);
    return Math.max(0, first - Date.now());
  }
}
