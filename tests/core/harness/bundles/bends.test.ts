import { expect, test } from 'vitest';
import { tightBendsOf, tightestRadiusMm } from '../../../../src/core/harness/bundles/bends';
import { open } from '../../../support/editing';
import { harnessXml } from '../../../support/fixtures/fixture';
import { block3d, quarterCircle, withWireSize } from '../../../support/fixtures/space-fixture';

/** W1 allows a radius of 10 and runs all the way; W2 allows `stiff`, and ends at `until`. */
function bendsOn(block, length, stiff, until = 'B') {
  const xml = harnessXml({
    segments: { S1: ['A', 'B', length] },
    connectors: { X1: 'A', X2: 'B', X3: until },
    wires: { W1: { from: 'X1', to: 'X2', path: 'S1' }, W2: { from: 'X1', to: 'X3', area: 6, path: 'S1' } },
    specifications: block ? block3d(block) : [],
  });
  const workspace = open(withWireSize(withWireSize(xml, 0.5, 1.6, 10), 6, 4, stiff));
  const segment = workspace.mainFile.byId('S1');
  return {
    tightest: tightestRadiusMm(segment),
    bends: tightBendsOf(workspace, segment).map((bend) => ({ ...bend, cable: bend.cable.name })),
  };
}

test('an arc is too tight for the stiffest wire in it, and passes at exactly the allowed radius', () => {
  expect(bendsOn(quarterCircle(40), 62.83, 50)).toMatchObject({
    tightest: expect.closeTo(40, 4),
    bends: [{ cable: 'W2', radiusMm: expect.closeTo(40, 4), minRadiusMm: 50, isImplied: false }],
  });
  expect(bendsOn(quarterCircle(40), 62.83, 40).bends).toEqual([]);
  expect(bendsOn(quarterCircle(40), 62.83, undefined).bends).toEqual([]);
  expect(bendsOn(undefined, 62.83, 50)).toEqual({ tightest: undefined, bends: [] });
});

test('the tightest point of a parabola is its apex', () => {
  // y = x² / 100 has the radius 50 at x = 0, which is half way.
  // prettier-ignore
  const points = [[-100, 100, 0], [0, -100, 0], [100, 100, 0]];
  const curves = [{ degree: 2, knots: [0, 0, 0, 1, 1, 1], points }];
  const block = { nodes: { A: points[0], B: points[2] }, segments: { S1: { from: 'A', to: 'B', curves } } };
  expect(bendsOn(block, 296, 60).bends).toMatchObject([
    {
      radiusMm: expect.closeTo(50, 0),
      offsetMm: expect.closeTo(148, 3),
      point: [0, 0, 0].map((value) => expect.closeTo(value, 6)),
    },
  ]);
});

test('each corner is marked for the wires that reach it', () => {
  // prettier-ignore
  const points = [[0, 0, 0], [100, 0, 0], [100, 200, 0], [100, 200, 100]];
  const curves = [{ degree: 1, knots: [0, 0, 1, 2, 3, 3], points }];
  const block = { nodes: { A: points[0], B: points[3] }, segments: { S1: { from: 'A', to: 'B', curves } } };
  expect(bendsOn(block, 400, 50, ['S1', 150]).bends).toMatchObject([
    { offsetMm: 100, radiusMm: 0, cable: 'W2' },
    { offsetMm: 300, radiusMm: 0, cable: 'W1' },
  ]);
});
