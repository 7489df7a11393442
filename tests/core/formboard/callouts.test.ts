import { expect, it } from 'vitest';
import { Callouts } from '../../../src/core/formboard/callouts';
import { boxAt, path } from '../../../src/core/formboard/sheet';
import { runTask } from '../../../src/core/task';

it.each([-1e-12, 0, 1e-12])('of two equal spots the first is taken, with a rounding error of %s', (error) => {
  const callouts = new Callouts();
  // A wall above and below the anchor leaves two spots, 4 mm to its right and left.
  for (const top of [-1000, 2.3]) callouts.occupied.addText(boxAt([-1000, top], { width: 2000, height: 997.7 }));
  const block = { width: 10, height: 2, shapes: [path('labels', [[0, 0]], {})] };
  runTask(callouts.placeTask(block, { anchors: [[0, 0]], gap: 4, direction: [error, -1] }));
  expect(callouts.shapes[0].points).toEqual([[4, -1]]);
});
