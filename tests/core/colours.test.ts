import { describe, expect, test } from 'vitest';
import { blended, INKS, legendOf } from '../../src/core/colours';
import { inksIn } from '../../src/core/drawing/inks';
import { linearOf, schemeOf } from '../../src/core/preview/colouring';
import { readBytes } from '../support/archives';
import { SAMPLE } from '../support/fixtures/equipment';
import { previewFrom, straightXml } from '../support/preview';

/** CIE 1976 L*a*b*, from sRGB under D65. */
function labOf(css) {
  const [r, g, b] = linearOf(css);
  const [x, y, z] = [
    (0.4124 * r + 0.3576 * g + 0.1805 * b) / 0.9505,
    0.2126 * r + 0.7152 * g + 0.0722 * b,
    (0.0193 * r + 0.1192 * g + 0.9505 * b) / 1.089,
  ].map((t) => (t > 0.008856 ? Math.cbrt(t) : 7.787 * t + 16 / 116));
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
}
const difference = (a, b) => Math.hypot(...labOf(a).map((value, i) => value - labOf(b)[i]));

test('half of white in black is middle grey', () => {
  expect(blended('#000000', '#ffffff', 0.5)).toBe('#808080');
  expect(blended('#0a0000', '#0a00ff', 0.2)).toBe('#0a0033');
});

describe.each(['light', 'dark'])('in the %s theme', (theme) => {
  const { paper, ...inks } = INKS[theme];
  // An outline has no meaning of its own.
  delete inks.outline;

  // A difference of 2.3 can just be seen.
  test('no two meanings have like colours', () => {
    const names = Object.keys(inks);
    const alike = names.flatMap((a, i) =>
      names.slice(0, i).flatMap((b) => (difference(inks[a], inks[b]) < 18 ? `${a} and ${b}` : [])),
    );
    expect(alike).toEqual([]);
  });

  test('every colour stands out from the paper, and the bundle from its sleeves', () => {
    // A connector that is not placed is meant to be faint.
    const faint = Object.keys(inks).filter((ink) => difference(inks[ink], paper) < 25);
    expect(faint).toEqual(['implied']);
    for (const sleeve of [inks.tape, inks.tube, inks.channel])
      expect(Math.abs(labOf(sleeve)[0] - labOf(inks.bundle)[0])).toBeGreaterThan(35);
  });
});

test.each([
  ['the sample', readBytes(SAMPLE), 'bundle tape tube connector left right splice fixing grommet'],
  [
    'a harness with a protection of no stated kind and a segment without 3D',
    straightXml({ segments: { S1: ['A', 'B', 400], S2: ['B', 'C', 600], S3: ['C', 'D', 50] } }),
    'bundle tube connector fixing makeshift',
  ],
])('the drawing and the 3D view have one legend for %s', (_name, source, inks) => {
  const { scene, pieces } = previewFrom(source);
  const flat = legendOf(inksIn(scene));
  expect(flat.map(({ ink }) => ink).join(' ')).toBe(inks);
  expect(schemeOf(pieces, 'kind', INKS.dark).legend).toEqual(
    flat.map(({ ink, label }) => ({ label, css: INKS.dark[ink] })),
  );
});
