// The 3D view's notes list the same segments as the checks.
import { expect, test } from 'vitest';
import { found } from '../../support/findings';
import { BEETLE_KBL, needs, sharedFile } from '../../support/fixtures/equipment';
import { harnessXml } from '../../support/fixtures/fixture';
import { block3d, withWireSize } from '../../support/fixtures/space-fixture';
import { previewFrom } from '../../support/preview';

function namesInBoth(source) {
  const { tightBends, mismatches, pieces } = previewFrom(source);
  const checked = (rule) => found(rule, source).map((text) => /Segment "(.*?)"/.exec(text)[1]);
  const names = {
    bent: tightBends.map(([{ segment }]) => segment.name),
    off: mismatches.map(({ segment }) => segment.name),
  };
  expect({ bent: checked('bend-radius'), off: checked('curve-length') }).toEqual(names);
  return { ...names, collars: pieces.filter(({ ink }) => ink === 'error').length };
}

/** S1 holds a wire that allows a radius of 20 mm. Through two points it has no curve in the file. */
function through(points, length) {
  const knots = [0, ...points.keys(), points.length - 1];
  const segments = { S1: { from: 'A', to: 'B', curves: points.length > 2 ? [{ degree: 1, knots, points }] : [] } };
  const specifications = block3d({ nodes: { A: points[0], B: points.at(-1) }, segments });
  const xml = harnessXml({ segments: { S1: ['A', 'B', length] }, wires: { W1: { path: 'S1' } }, specifications });
  return withWireSize(xml, 0.5, 4, 20);
}

// prettier-ignore
test.each([
  ['two right angles are one segment', [[0, 0, 0], [100, 0, 0], [100, 100, 0], [200, 100, 0]], 300, { bent: ['S1'], off: [], collars: 2 }],
  // A radius of 20 mm misses a corner of 17° by 0.2 mm.
  ['a slight corner is no fault', [[0, 0, 0], [100, 0, 0], [200, 30, 0]], 204.4, { bent: [], off: [], collars: 0 }],
  ['a curve that is too short', [[0, 0, 0], [50, 0, 0], [100, 0, 0]], 150, { bent: [], off: ['S1'], collars: 0 }],
  ['a length of 0 is another fault', [[0, 0, 0], [50, 0, 0], [100, 0, 0]], 0, { bent: [], off: [], collars: 0 }],
  ['slack without a curve is no fault', [[0, 0, 0], [100, 0, 0]], 150, { bent: [], off: [], collars: 0 }],
  ['nodes too far apart', [[0, 0, 0], [100, 0, 0]], 90, { bent: [], off: ['S1'], collars: 0 }],
  ['nodes that are all at the origin', [[0, 0, 0], [0, 0, 0]], 30, { bent: [], off: [], collars: 0 }],
])('%s', (_name, points, length, expected) => {
  expect(namesInBoth(through(points, length))).toEqual(expected);
});

test('on the Beetle', needs(BEETLE_KBL), () => {
  expect(namesInBoth(sharedFile(BEETLE_KBL)).bent.length).toBeGreaterThan(0);
});
