/**
 * The first half of a counting sort: level `l` takes the places from `starts[l]` up to
 * `starts[l + 1]`. There are at least `levelCount` levels.
 */
export function levelStarts(levels: Int32Array, levelCount = 1): Int32Array {
  for (let item = 0; item < levels.length; item++) {
    if (levels[item] >= levelCount) levelCount = levels[item] + 1;
  }
  const starts = new Int32Array(levelCount + 1);
  for (let item = 0; item < levels.length; item++) starts[levels[item] + 1]++;
  for (let level = 0; level < levelCount; level++) starts[level + 1] += starts[level];
  return starts;
}
