import { expect, test } from 'vitest';
import { Spacing } from '../../../src/renderer/drawing/canvases/spacing';

test('a symbol gets its place only at a distance from those before it, also across the edge of a cell', () => {
  const spacing = new Spacing(10);
  const take = (...points) => spacing.take(...points);
  expect([take([-1, -1]), take([1, 1]), take([5, 7]), take([-1, -10.5])]).toEqual([true, false, true, false]);
  expect([take([50, 50], [0, 0]), take([50, 50], [52, 50])]).toEqual([false, true]);
});
