/** Hands out each name once: "news", then "news_2", and so on. */
export function uniqueNames(reserved: Iterable<string> = []): (wanted: string) => string {
  const taken = new Set(reserved);
  const lastNumbers = new Map<string, number>();
  return (wanted) => {
    let name = wanted;
    let number = lastNumbers.get(wanted) ?? 1;
    while (taken.has(name)) name = `${wanted}_${++number}`;
    lastNumbers.set(wanted, number);
    taken.add(name);
    return name;
  };
}
