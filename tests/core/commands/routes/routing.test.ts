import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { walkBetweenNodes } from '../../../../src/core/harness/topology/network';
import { walkLengthMm } from '../../../../src/core/harness/topology/walks';
import { decode, edit, on, open, place, refusal, same } from '../../../support/editing';
import { needs, sharedFile } from '../../../support/fixtures/equipment';
import { BASIC, harnessXml, VERSIONS } from '../../../support/fixtures/fixture';
import { readWithLibxml } from '../../../support/reference';

const LOOP = { ...BASIC.segments, S6: ['B', 'G', 600], S7: ['G', 'C', 600] };
const cavity = (connector, number) => ({ connector, cavity: number });

describe('routing-examples.vec', needs('data/vec/routing-examples.vec'), () => {
  const original = () => sharedFile('data/vec/routing-examples.vec');
  // A path is valid in either direction.
  const paths = ({ all, pathOf }) =>
    Object.fromEntries(
      all('Routing').map((each) => [each.name, [pathOf(each), pathOf(each).split(' ').reverse().join(' ')].sort()[0]]),
    );
  const emptied = () => decode(original()).replace(/<Segment>[^<]*<\/Segment>/g, '');

  test('its four routings follow from their constraints', () => {
    const result = edit(emptied().replace('<SpecialRouted>true', '<SpecialRouted>false'), { op: 'route' });
    expect(Object.keys(paths(result))).toHaveLength(4);
    expect(paths(result)).toEqual(paths(readWithLibxml(original())));
  });

  test('the specially routed wire is left alone, and routing again changes nothing', () => {
    expect(paths(edit(emptied(), { op: 'route' })).W3).toBe('');
    expect(same(edit(new Uint8Array(original()), { op: 'route', all: true }).bytes, original())).toBe(true);
  });

  test('a variant is not sent through the segments of another', () => {
    const result = edit(new Uint8Array(original()), { op: 'delete', elements: ['SEG-4'] });
    expect(paths(result)['W2.1']).toBe('');
    expect(result.notices.join()).toMatch(/the only way for "W2.1" is segment "SEG-7", of another variant/);
  });

  test('a variant keeps to its own segments, and keeps its routing when they go', () => {
    const free = emptied().replace(/<MandatorySegment>[^<]*<\/MandatorySegment>/g, '');
    expect(paths(edit(free, { op: 'route' }))['W2.2']).toBe('SEG-2 SEG-3 SEG-7 SEG-8 SEG-6');
    expect(Object.keys(paths(edit(new Uint8Array(original()), { op: 'delete', elements: ['SEG-6'] })))).toEqual([
      'W1',
      'W3',
      'W2.1',
      'W2.2',
    ]);
  });
});

describe('routing', () => {
  test('wires that cannot be routed are listed with the reason, and the others are routed', () => {
    const result = edit(
      {
        segments: { ...LOOP, S8: ['Y', 'Z', 10] },
        connectors: { ...BASIC.connectors, Loose: null, Far: 'Z' },
        wires: {
          W1: { from: 'X1' },
          W2: { from: 'X1', to: 'Loose' },
          W3: { from: 'X1', to: 'Far' },
          W4: { from: 'X4', to: 'X1' },
        },
      },
      { op: 'route' },
    );
    expect([result.routes('W4'), result.wireLength('W4'), result.info.routings]).toEqual([['S5 S2 S1'], 1650, 1]);
    expect(result.notices).toEqual([
      'Wire "W1" cannot be routed: an end is free.',
      'Wire "W2" cannot be routed: "Loose" is not placed.',
      'Wire "W3" cannot be routed: no path leads from "A" to "Z".',
    ]);
  });

  test('without names only wires that lack a routing are routed', () => {
    const detour = {
      ...BASIC,
      segments: LOOP,
      wires: { W1: { from: 'X1', to: 'X2', path: 'S1 S6 S7 S3', dmu: 1900 } },
    };
    expect(edit(detour, { op: 'route' }).routes('W1')).toEqual(['S1 S6 S7 S3']);
    const named = edit(detour, { op: 'route', wires: ['W1'] });
    expect([named.routes('W1'), named.wireLength('W1')]).toEqual([['S1 S2 S3'], 1700]);
  });

  test('mandatory segments are passed, doubling back where needed, and can be lifted', () => {
    const must = (...mandatory) => ({ op: 'setRouting', wire: 'W1', mandatory });
    const looped = { ...BASIC, segments: LOOP };
    const result = edit(looped, must('S4', 'S7'));
    expect([result.routes('W1'), result.wireLength('W1')]).toEqual([['S1 S4 S4 S6 S7 S3'], 400 + 400 + 1200 + 300]);
    expect(edit(looped, must('S4'), must()).routes('W1')).toEqual(['S1 S2 S3']);
    expect(refusal(looped, { op: 'setRouting', wire: 'W1', special: true }, must('S4'))).toMatch(/specially routed/);
  });

  test.each(VERSIONS)('a wire goes to the segment connection point that reaches its cavity, in %s', (version) => {
    const part = { type: 'connector', cavities: 2, points: ['P', 'Q'], reaches: { P: [1], Q: [2] } };
    const result = edit(
      { segments: BASIC.segments, version },
      { op: 'placePart', name: 'X1', at: { node: 'A' }, part: { type: 'connector', cavities: 4 } },
      { op: 'placePart', name: 'ECU', points: { P: { node: 'D' }, Q: { node: 'F' } }, part },
      { op: 'addWire', from: cavity('X1', 1), to: cavity('ECU', 1), part: { areaMm2: 0.75, colour: 'GN/YE' } },
      { op: 'addWire', from: cavity('X1', 2), to: cavity('ECU', 2) },
    );
    expect(['W1', 'W2'].map((wire) => [result.routes(wire)[0], result.wireLength(wire), result.holders(wire)])).toEqual(
      [
        ['S1 S2 S3', 1700, ['X1', 'ECU']],
        ['S1 S2 S5', 1650, ['X1', 'ECU']],
      ],
    );
  });

  test('a wire into an oriented splice takes the side that it comes from', () => {
    const result = edit(BASIC, place(on('S2', 300)), {
      op: 'addWire',
      name: 'New',
      from: cavity('X2', 1),
      to: { splice: 'SP' },
    });
    expect(result.splices[0].receptions.map((each) => each.wires)).toEqual([[], ['New']]);
    expect(result.wireLength('New')).toBe(300 + 690);
    expect(result.notices).toEqual(['Cavity 1 of "X2" also holds "W1", so that is a double crimp.']);
    expect(refusal(BASIC, { op: 'addWire', from: cavity('X1', 7), to: cavity('X2', 1) })).toMatch(
      /no cavity "7"; it has 1/,
    );
  });
});

test('the shortest walks of random graphs agree with Floyd and Warshall', () => {
  const edges = fc.array(fc.tuple(fc.nat(9), fc.nat(9), fc.integer({ min: 1, max: 50 })), {
    minLength: 1,
    maxLength: 13,
  });
  const check = (list) => {
    const best = [...Array(10)].map((_, a) => [...Array(10)].map((_, b) => (a === b ? 0 : Infinity)));
    for (const [a, b, mm] of list) best[a][b] = best[b][a] = Math.min(best[a][b], mm);
    for (const k of best.keys())
      for (const a of best.keys())
        for (const b of best.keys()) best[a][b] = Math.min(best[a][b], best[a][k] + best[k][b]);
    const segments = Object.fromEntries(list.map(([a, b, mm], i) => [`S${i}`, [`N${a}`, `N${b}`, mm]]));
    const nodes = open(harnessXml({ segments })).files[0].all('TopologyNode');
    const lengths = (measure) => nodes.map((from) => nodes.map((to) => measure(from, to)));
    const ours = (from, to) => (walkBetweenNodes(from, to) ? walkLengthMm(walkBetweenNodes(from, to)) : Infinity);
    expect(lengths(ours)).toEqual(lengths((from, to) => best[from.name[1]][to.name[1]]));
  };
  fc.assert(fc.property(edges, check), { seed: 4, numRuns: 80 });
});
