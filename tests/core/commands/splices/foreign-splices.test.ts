import { describe, expect, test } from 'vitest';
import { edit, on, place } from '../../../support/editing';
import { BASIC } from '../../../support/fixtures/fixture';
import { sides } from '../../../support/splicing';

describe("other tools' splices", () => {
  const wires = {
    W6: { from: 'X1', to: 'SP', area: 1, path: 'S1 S2 ST', dmu: 1440 },
    W7: { from: 'SP', to: 'X2', area: 0.5, path: 'ST S3', dmu: 340 },
    W8: { from: 'SP', to: 'X4', area: 0.35, path: 'S5 ST', dmu: 290 },
  };
  const onStub = (splice) => ({
    ...BASIC,
    wires,
    segments: { ...BASIC.segments, ST: ['C', 'T', 40] },
    splices: { SP: { at: ['T'], ...splice } },
  });
  const contactPoints = (result) => result.all('ContactPoint').filter((point) => point.text('MountedTerminal'));

  test('one with no orientation is read as one group of wires', () => {
    expect(edit(onStub({ type: 'InlineSplice' })).splices).toEqual([
      {
        name: 'SP',
        kind: 'inline',
        receptions: [
          {
            name: null,
            node: 'T',
            wires: ['W6', 'W7', 'W8'],
            areaMm2: 1.85,
            warnings: [],
            derived: true,
            towards: 'C',
          },
        ],
      },
    ]);
  });

  test('moved off its stub, it is oriented and the stub goes', () => {
    const result = edit(onStub({}), place(on('S2', 800)));
    expect(sides(result)).toEqual([
      ['Left', 'SP-A', 'W6'],
      ['Right', 'SP-B', 'W7 W8'],
    ]);
    expect(['W6', 'W7', 'W8'].map((wire) => result.wireLength(wire))).toEqual([1190, 490, 440]);
    expect([result.nodes().includes('T'), result.info.lengthMm]).toEqual([false, 2150]);
    expect(result.notices).toContain('The empty stub "ST" (40 mm) was removed.');
  });

  test('moved up its stub, it shortens it; one that sat inside the stub takes it along too', () => {
    expect(edit(onStub({}), place(on('ST', 15), { kind: 'end' })).notices).toEqual([
      'The stub "ST" now ends at the splice: it went from 40 mm to 15 mm.',
    ]);
    expect(edit(onStub({ at: [['ST', 30]] }), place(on('S2', 800))).info.lengthMm).toBe(2150);
  });

  test('a tape on the stub alone loses its placement, and one that goes on keeps the stub', () => {
    const taped = (to, route) => edit({ ...onStub({}), protections: { T1: ['T', to, route] } }, place(on('S2', 800)));
    const alone = taped('C', 'ST');
    expect([alone.info.lengthMm, alone.info.onWayPlacements, !!alone.named('Component', 'T1')]).toEqual([
      2150,
      0,
      true,
    ]);
    expect(taped('D', 'ST S3').info).toMatchObject({ lengthMm: 2190, onWayPlacements: 1 });
  });

  test('a stub with a clip on it stays', () => {
    expect(edit({ ...onStub({}), fixings: { F1: ['ST', 20] } }, place(on('S2', 800))).segments().ST).toEqual([
      'C',
      'T',
      40,
    ]);
  });

  test('it can be moved and stay without orientation', () => {
    const result = edit(onStub({ type: 'InlineSplice' }), place(on('S2', 800), { oriented: false }));
    expect([sides(result), result.all('WireReception')]).toEqual([
      [
        [null, 'SP', 'W6'],
        [null, 'SP', 'W7 W8'],
      ],
      [],
    ]);
  });

  test('one contact point for each wire end: a new wire gets its own', () => {
    const source = onStub({ contacts: [['W6-1'], ['W7-0'], ['W8-0']] });
    const result = edit(
      { ...source, wires: { ...wires, W3: BASIC.wires.W3 } },
      place(on('S2', 800), { wires: ['W3'] }),
    );
    expect(
      contactPoints(result).map((point) =>
        point.kid('WireMounting').kid('WireMountingDetail').text('ReferencedWireEnd'),
      ),
    ).toEqual(['W6-1', 'W7-0', 'W8-0', 'W3-1']);
    expect(sides(result)).toEqual([
      ['Left', 'SP-A', 'W3 W6'],
      ['Right', 'SP-B', 'W7 W8'],
    ]);
  });

  test('one contact point for each variant: all get the sides, and each is judged alone', () => {
    const source = onStub({
      receptions: ['Left', 'Right'],
      range: [0.4, 1],
      contacts: [
        ['W6-1', 'W7-0'],
        ['W6-1', 'W8-0'],
      ],
    });
    const result = edit(source, place(on('S2', 800)));
    expect(contactPoints(result).map((point) => point.kid('WireMounting').kids('WireMountingDetail').length)).toEqual([
      2, 2,
    ]);
    expect(result.splices[0].receptions.map((side) => side.warnings)).toEqual([
      [],
      ["0.35 mm² in SP-2 is below the reception's range of 0.4 to 1 mm²."],
    ]);
  });

  test('an oriented one between segments that run against each other is moved without a trace', () => {
    const source = {
      segments: { S1: ['L', 'A', 400], BODY: ['L', 'R', 30], S2: ['B', 'R', 500], S3: ['B', 'C', 200] },
      connectors: { X1: 'A', X2: 'C' },
      fixings: { F1: ['S2', 100] },
      wires: {
        W1: { from: 'X1', to: 'SP', path: 'S1', dmu: 400 },
        W2: { from: 'SP', to: 'X2', path: 'S2 S3', dmu: 700 },
      },
      splices: {
        SP: { receptions: ['Left', 'Right'], points: true, at: ['L', 'R'], sides: { Left: ['W1-1'], Right: ['W2-0'] } },
      },
    };
    expect(sides(edit(source))).toEqual([
      ['Left', 'L', 'W1'],
      ['Right', 'R', 'W2'],
    ]);
    const result = edit(source, { op: 'placeSplice', name: 'SP', at: on('S3', 100) });
    expect(result.segments()).toEqual({
      S1: ['B', 'A', 930],
      S3: ['B', 'SP-A', 85],
      'SP-Body': ['SP-A', 'SP-B', 30],
      'S3.2': ['SP-B', 'C', 85],
    });
    expect([result.at('F1-at'), result.wireLength('W1'), result.wireLength('W2')]).toEqual([['S1', 100], 1015, 85]);
  });

  test('one that is wired but not placed is routed when placed', () => {
    const unrouted = Object.fromEntries(Object.entries(wires).map(([name, { from, to }]) => [name, { from, to }]));
    const result = edit(
      { ...BASIC, wires: unrouted, splices: { SP: { receptions: ['Left', 'Right'] } } },
      place(on('S2', 800)),
    );
    expect(['W6', 'W7', 'W8'].flatMap(result.routes)).toEqual(['S1 S2', 'S2.2 S3', 'S2.2 S5']);
  });
});
