import { Ray, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { hitsOf } from '../../../src/renderer/view3d/picking';
import { previewFrom, straightXml } from '../../support/preview';

const { pieces } = previewFrom(straightXml());
const fromAbove = (x, y, slackMm) => hitsOf(pieces, new Ray(new Vector3(x, y, 500), new Vector3(0, 0, -1)), slackMm);
const names = (hits) => hits.map(({ piece }) => piece.element.name);

test('a ray meets the layers from the outside in', () => {
  const hits = fromAbove(250, 0.001, 1);
  expect(names(hits)).toEqual(['T2', 'T1', 'S1']);
  expect(hits.map(({ point }) => point.z)).toEqual([2.4, 2.2, 2].map((z) => expect.closeTo(z, 2)));
  expect(names(fromAbove(99, 0.001, 5))).toEqual(['S1']);
});

test('a thin thing is picked by a near miss, the outermost first', () => {
  expect(names(fromAbove(250, 8, 10))).toEqual(['T2', 'T1', 'S1']);
  expect(fromAbove(250, 11, 10)).toEqual([]);
});
