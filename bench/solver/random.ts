/** Numbers from 0 up to 1, the same for one seed on every machine: Park and Miller's generator. */
export function seededRandom(seed: number): () => number {
  const modulus = 2 ** 31 - 1;
  let state = seed;
  return () => (state = (state * 48_271) % modulus) / modulus;
}
