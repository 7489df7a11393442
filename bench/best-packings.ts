const equal = (count: number): number[] => Array.from({ length: count }, () => 1);
const rising = (count: number): number[] => Array.from({ length: count }, (_, i) => i + 1);

/** Name, diameters, and the smallest enclosing diameter that is known. */
export const BEST_KNOWN: [string, number[], number][] = [
  ['7 equal', equal(7), 3],
  ['19 equal', equal(19), 4.8637],
  ['37 equal', equal(37), 6.7588],
  ['61 equal', equal(61), 8.6613],
  ['100 equal', equal(100), 11.0821],
  ['1 to 10', rising(10), 22.0002],
  ['1 to 20', rising(20), 58.4006],
  ['1 to 30', rising(30), 104.5404],
  ['1 to 50', rising(50), 220.5654],
];
