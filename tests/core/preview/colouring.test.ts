import { expect, test } from 'vitest';
import { linearOf, schemeOf, vertexColours } from '../../../src/core/preview/colouring';
import { mergePieces } from '../../../src/core/preview/pieces';
import { block3d, quarterCircle } from '../../support/fixtures/space-fixture';
import { previewFrom, straightXml } from '../../support/preview';

const INKS = new Proxy(
  { bundle: '#ff0000', tube: '#00ff00', unknown: '#000000' },
  { get: (own, ink) => own[ink] ?? '#0000ff' },
);

/** The entries of the legend whose colours an element has. */
function labelsIn({ pieces }, colouring, tints?) {
  const [mesh, scheme] = [mergePieces(pieces), schemeOf(pieces, colouring, INKS)];
  const colours = vertexColours(mesh, scheme, tints);
  const labelAt = (vertex) =>
    scheme.legend.find(({ css }) => linearOf(css).every((value, k) => Math.fround(value) === colours[3 * vertex + k]))
      ?.label;
  return (name) => [
    ...new Set(
      mesh.ranges
        .filter(({ piece }) => piece.element.name === name)
        .flatMap(({ firstVertex, vertices }) => Array.from({ length: vertices }, (_, i) => labelAt(firstVertex + i))),
    ),
  ];
}

test('colours are made linear as sRGB defines it', () => {
  expect(linearOf('#ff800a')).toEqual([1, expect.closeTo(0.2159, 4), expect.closeTo(0.003035, 6)]);
});

test('by kind, diameter and protection, each element has the colour that the legend gives', () => {
  const model = previewFrom(
    straightXml({ segments: { S1: ['A', 'B', 400], S2: ['B', 'C', 600], S3: ['C', 'D', 50] } }),
  );
  expect(['S1', 'T1'].map(labelsIn(model, 'kind'))).toEqual([['Bundle'], ['Tube or other protection']]);
  expect(['S1', 'T1', 'S3'].map(labelsIn(model, 'diameter'))).toEqual([
    ['4 to 5'],
    ['4 to 5'],
    ['No wires of known size'],
  ]);
  expect(['S1', 'T2'].map(labelsIn(model, 'protection'))).toEqual([['Unprotected'], ['Protection']]);
});

test('by bend radius, a sleeve follows its bundle', () => {
  const model = previewFrom(
    straightXml({
      segments: { S1: ['A', 'B', 47.12], S2: ['B', 'C', 600] },
      protections: { T1: [['S1', 10], ['S1', 30], 'S1'] },
      specifications: block3d(quarterCircle(30)),
    }),
  );
  expect(['S1', 'T1', 'S2'].map(labelsIn(model, 'bend'))).toEqual([['25 to 50'], ['25 to 50'], ['No 3D data']]);
});

test('a tint colours its element and no other', () => {
  const model = previewFrom(straightXml());
  const tints = new Map([[model.workspace.mainFile.byId('S2'), INKS.tube]]);
  expect(['S1', 'S2'].map(labelsIn(model, 'kind', tints))).toEqual([['Bundle'], ['Tube or other protection']]);
});
