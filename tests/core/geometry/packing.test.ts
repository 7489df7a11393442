import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { BEST_KNOWN } from '../../../bench/best-packings';
import { packCircles, quickPacking } from '../../../src/core/geometry/packing';
import { worstOverlap } from '../../support/packing';

describe('packing circles', () => {
  it.each(BEST_KNOWN)('%s is within 4% of the best known', (_name, diameters, best) => {
    const packing = packCircles(diameters);
    expect(worstOverlap(packing)).toBeLessThan(1e-9);
    expect(packing.diameter / best).toBeLessThan(1.04);
  });

  it.each([
    [[], 0],
    [[1.6], 1.6],
    [[1, 3], 4],
    [[1, 1, 1], 1 + 2 / Math.sqrt(3)],
    // Beside two circles of 3 there is room for one of 2.
    [[3, 0.5, 3], 6],
    [[3, 2, 3], 6],
    // Whole-number solutions of Descartes' theorem: curvatures 5, 8 and 8 lie in 3, and 12, 17 and 20 in 7.
    [[1 / 5, 1 / 8, 1 / 8], 1 / 3],
    [[1 / 17, 1 / 20, 1 / 12], 1 / 7],
  ])('%j has the exact diameter', (diameters, expected) => {
    const packing = packCircles(diameters);
    expect(worstOverlap(packing)).toBeLessThan(1e-12);
    expect(packing.diameter).toBeCloseTo(expected, 12);
  });

  it('finds the square, the pentagon and the ring of seven', () => {
    const ring = (count) => 1 + 1 / Math.sin(Math.PI / count);
    const found = [4, 5, 8].map((count) => packCircles(Array(count).fill(1)).diameter);
    expect(found).toEqual([4, 5, 7].map((count) => expect.closeTo(ring(count), 3)));
  });

  it('keeps the order, and lets nothing overlap, whatever the sizes', () => {
    const diameter = fc.oneof(fc.constantFrom(1.3, 1.6, 12), fc.double({ min: 1e-3, max: 1e3, noNaN: true }));
    fc.assert(
      fc.property(fc.array(diameter, { maxLength: 14, size: 'max' }), (diameters) => {
        const [tight, loose] = [packCircles(diameters), quickPacking(diameters)];
        for (const packing of [tight, loose]) {
          expect(packing.circles.map(({ d }) => d)).toEqual(diameters);
          expect(worstOverlap(packing)).toBeLessThan(1e-8);
        }
        expect(tight.diameter).toBeLessThanOrEqual(loose.diameter);
      }),
      { seed: 5, numRuns: 120 },
    );
  });

  it('packs a vehicle’s main bundle of 600 wires densely', () => {
    const diameters = Array.from({ length: 600 }, (_, i) => [1.3, 1.3, 1.6, 1.9, 2.4, 3, 4.4][i % 7]);
    const packing = packCircles(diameters);
    expect(worstOverlap(packing)).toBeLessThan(1e-9);
    expect(diameters.reduce((area, d) => area + d * d, 0) / packing.diameter ** 2).toBeGreaterThan(0.8);
  });

  it('gives the same packing without its cache and in another order, and shares no circle with its cache', async () => {
    const diameters = [2.4, 1.3, 1.6, 4.3, 1.9, 3, 1.1, 2, 2.2];
    packCircles(diameters).circles[0].x = 99;
    vi.resetModules();
    const fresh = await import('../../../src/core/geometry/packing');
    expect(fresh.packCircles(diameters.toReversed()).circles.toReversed()).toEqual(packCircles(diameters).circles);
  });

  it('gives no room to what is no diameter', () => {
    const packing = packCircles([NaN, 2, 0, -1, Infinity, 2]);
    expect([packing.diameter, packing.circles.map(({ d }) => d)]).toEqual([4, [0, 2, 0, 0, 0, 2]]);
  });
});
