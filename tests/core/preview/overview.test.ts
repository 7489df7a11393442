import { expect, test } from 'vitest';
import {
  detailedAmong,
  MOST_VERTICES,
  needsOverview,
  outlineTask,
  sketchOf,
  withOverview,
} from '../../../src/core/preview/overview';
import { runTask } from '../../../src/core/task';
import { previewFrom, straightXml, verticesOf } from '../../support/preview';

const { pieces, piecesOf } = previewFrom(straightXml());
const namesOf = (some) => [...new Set([...some].map(({ element }) => element.name))].sort();

test('a sketch is as long and as thick as its bundle or tape', () => {
  const sizeOf = (piece) => {
    const vertices = verticesOf(sketchOf(piece).surface);
    const xs = vertices.map(([x]) => x);
    return [Math.min(...xs), Math.max(...xs), ...new Set(vertices.map(([, y, z]) => Math.hypot(y, z).toFixed(3)))];
  };
  expect(sizeOf(piecesOf('S2')[0])).toEqual([400, 1000, '2.000']);
  expect(sizeOf(piecesOf('T2')[0])).toEqual([200, 300, '2.400']);
});

test('an overview has bundles and sleeves, and in full only what is in view', () => {
  expect(namesOf(withOverview(pieces, new Set()))).toEqual(['S1', 'S2', 'T1', 'T2']);
  const detailed = detailedAmong(pieces, ([x]) => x > 800);
  expect(namesOf(detailed)).toEqual(['C', 'F1', 'S2', 'X2']);
  expect(withOverview(pieces, detailed)).toEqual(expect.arrayContaining([...detailed, sketchOf(piecesOf('S1')[0])]));
});

test('with too much in view, nothing is in full', () => {
  const heavy = [...pieces, { ...piecesOf('X1')[0], surface: { bends: new Float32Array(MOST_VERTICES) } }];
  expect([needsOverview(pieces), needsOverview(heavy)]).toEqual([false, true]);
  expect(detailedAmong(heavy, () => true).size).toBe(0);
});

test('the outline of a straight harness is its two ends', () => {
  expect(new Set(runTask(outlineTask(pieces)).map(String))).toEqual(new Set(['0,0,0', '1000,0,0']));
});
