import { describe, expect, test } from 'vitest';
import { edit, on, place, split } from '../../../support/editing';
import { BASIC, element, fields, harnessXml, path, VERSIONS } from '../../../support/fixtures/fixture';
import { sides, withWires } from '../../../support/splicing';

describe.each(VERSIONS)('in VEC %s', (version) => {
  const source = { ...BASIC, version };
  const inline = place(on('S2', 300), { wires: ['W3', 'W4'], cut: ['W1', 'W2'] });

  test('an inline splice gets two nodes and a body, centred on the offset', () => {
    const result = edit(source, inline);
    expect(result.segments()).toMatchObject({
      S2: ['B', 'SP-A', 290],
      'SP-Body': ['SP-A', 'SP-B', 20],
      'S2.2': ['SP-B', 'C', 690],
    });
    expect(result.info).toMatchObject({ nodes: 8, segments: 7, lengthMm: 2150, splices: 1 });
  });

  test("the guideline's chain leads from each node to the wire ends on its side", () => {
    const { named, ref, refs, all } = edit(source, inline);
    const placement = named('OnPointPlacement', 'SP');
    const occurrence = ref(placement, 'PlacedElement').parent;
    const role = occurrence.kids('Role').find((each) => each.type === 'SpliceTerminalRole');
    const terminal = ref(role, 'TerminalSpecification');
    expect(terminal.type).toBe('SpliceTerminalSpecification');
    expect(ref(occurrence, 'Part').text('PrimaryPartType')).toBe('SpliceTerminal');
    expect(ref(terminal, 'DescribedPart')).toBe(ref(occurrence, 'Part'));

    const chains = placement.kids('Location').map((at) => {
      const point = ref(ref(at, 'PlacedPlacementPoints'), 'PlacementPoint');
      const reception = terminal.kids('WireReception').find((each) => ref(each, 'PlacementPoint') === point);
      const reference = role.kids('WireReceptionReference').find((each) => ref(each, 'WireReception') === reception);
      const detail = all('WireMountingDetail').find((each) => ref(each, 'ContactedWireReception') === reference);
      expect(ref(detail.parent.parent, 'MountedTerminal')).toBe(role);
      return [
        at.type,
        ref(at, 'ReferencedNode').name,
        reception.name,
        refs(detail, 'ReferencedWireEnd')
          .map((end) => end.parent.name)
          .sort(),
      ];
    });
    expect(chains).toEqual([
      ['NodeLocation', 'SP-A', 'Left', ['W1', 'W2', 'W3']],
      ['NodeLocation', 'SP-B', 'Right', ['W1.2', 'W2.2', 'W4']],
    ]);
  });

  test('each wire runs to the node of its side, and has the length of that route', () => {
    const { routes, wireLength, holders, splices } = edit(source, inline);
    const wires = ['W1', 'W1.2', 'W2', 'W2.2', 'W3', 'W4', 'W5'].map((wire) => [
      wire,
      ...holders(wire),
      ...routes(wire),
      wireLength(wire),
    ]);
    expect(wires).toEqual([
      ['W1', 'X1', 'SP', 'S1 S2', 400 + 290],
      ['W1.2', 'SP', 'X2', 'S2.2 S3', 690 + 300],
      ['W2', 'X3', 'SP', 'S2 S4', 200 + 290],
      ['W2.2', 'SP', 'X4', 'S5 S2.2', 690 + 250],
      ['W3', 'X3', 'SP', 'S4 S2', 200 + 290],
      ['W4', 'SP', 'X4', 'S2.2 S5', 690 + 250],
      ['W5', 'X1', 'X3', 'S1 S4', 600],
    ]);
    expect(splices[0].receptions.map((side) => side.areaMm2)).toEqual([2.75, 2.6]);
  });

  test('an end splice has one reception and one node', () => {
    const result = edit(source, place(on('S2', 100, 'end'), { kind: 'end', wires: ['W3'], cut: ['W1'] }));
    expect(result.segments()).toMatchObject({ S2: ['B', 'SP', 900], 'S2.2': ['SP', 'C', 100] });
    expect(result.splices).toMatchObject([
      { kind: 'end', receptions: [{ node: 'SP', wires: ['W1', 'W1.2', 'W3'], areaMm2: 3.5 }] },
    ]);
    expect(result.all('WireReception')).toHaveLength(1);
    expect([result.wireLength('W1'), result.wireLength('W1.2')]).toEqual([1300, 400]);
  });

  test('moving it to another segment leaves the old one as it was, and re-routes its wires', () => {
    const result = edit(source, inline, place(on('S3', 100)));
    expect(result.nodes()).toEqual(['A', 'B', 'C', 'D', 'E', 'F', 'SP-A', 'SP-B']);
    expect(result.segments()).toMatchObject({
      S2: ['B', 'C', 1000],
      S3: ['C', 'SP-A', 90],
      'S3.2': ['SP-B', 'D', 190],
    });
    expect(sides(result)).toEqual([
      ['Left', 'SP-A', 'W1 W2 W2.2 W3 W4'],
      ['Right', 'SP-B', 'W1.2'],
    ]);
    expect([result.routes('W4'), result.wireLength('W4')]).toEqual([['S3 S5'], 90 + 250]);
    expect([result.routes('W1'), result.wireLength('W1')]).toEqual([['S1 S2 S3'], 400 + 1000 + 90]);
  });

  test('deleting it joins the wires that it cut, and gives the original file back', () => {
    const result = edit(source, place(on('S2', 300), { cut: ['W1', 'W2'] }), place(on('S4', 50)), {
      op: 'deleteSplice',
      splice: 'SP',
    });
    expect(result.text).toBe(harnessXml(source));
  });
});

describe('sides', () => {
  const inline = place(on('S2', 300), { wires: ['W3', 'W4'] });
  const turn = { op: 'setWireSide', splice: 'SP', wire: 'W3', reception: 'Right' };

  test('Left faces the start node, whichever way the segment runs', () => {
    expect(sides(edit(BASIC, place(on('S5', 100), { wires: ['W3', 'W4'] })))).toEqual([
      ['Left', 'SP-A', 'W4'],
      ['Right', 'SP-B', 'W3'],
    ]);
  });

  test('a flip swaps the receptions and moves no wire', () => {
    const result = edit(BASIC, inline, { op: 'flipSplice', splice: 'SP' });
    expect(sides(result)).toEqual([
      ['Left', 'SP-B', 'W4'],
      ['Right', 'SP-A', 'W3'],
    ]);
    expect([result.routes('W3'), result.wireLength('W3')]).toEqual([['S4 S2'], 490]);
  });

  test('placing it again undoes a flip, and says so', () => {
    const again = [inline, { op: 'flipSplice', splice: 'SP' }, place(on('S2', 100))];
    expect(edit(BASIC, ...again).notices).toEqual([expect.stringMatching(/"SP" was flipped/)]);
  });

  test('two flips cancel out', () => {
    const flip = { op: 'flipSplice', splice: 'SP' };
    expect(edit(BASIC, inline, flip, flip).text).toBe(edit(BASIC, inline).text);
  });

  test('a wire moved to the other side runs through the body', () => {
    const result = edit(BASIC, inline, turn);
    expect(sides(result)).toEqual([
      ['Left', 'SP-A', ''],
      ['Right', 'SP-B', 'W3 W4'],
    ]);
    expect([result.routes('W3'), result.wireLength('W3')]).toEqual([['S4 S2 SP-Body'], 510]);
    expect(edit(BASIC, inline, turn, { ...turn, reception: 'Left' }).wireLength('W3')).toBe(490);
  });

  test('that choice survives a move within the segment, but not to another', () => {
    expect(edit(BASIC, inline, turn, place(on('S2', 100))).wireLength('W3')).toBe(200 + 110);
    expect(edit(BASIC, inline, turn, place(on('S3', 100))).wireLength('W3')).toBe(200 + 1000 + 90);
  });

  test('a wire that only passes runs through the body and keeps its length', () => {
    const result = edit(BASIC, inline);
    expect([result.routes('W1'), result.routes('W2')]).toEqual([['S1 S2 SP-Body S2.2 S3'], ['S5 S2.2 SP-Body S2 S4']]);
    expect(result.wireLength('W1')).toBe(1700);
  });

  test("a side outside its reception's range is reported", () => {
    const source = withWires({}, { splices: { SP: { receptions: ['Left', 'Right'], range: [0.5, 1.5] } } });
    const [left, right] = edit(source, place(on('S2', 300), { wires: ['W3'], cut: ['W1'] })).splices[0].receptions;
    expect(left.warnings).toEqual(["2 mm² is above the reception's range of 0.5 to 1.5 mm²."]);
    expect(right.warnings).toEqual([]);
  });
});

describe('moving', () => {
  const inline = place(on('S2', 300), { wires: ['W3', 'W4'] });

  test.each([
    ['a piece behind it', on('S2.2', 190), 490],
    ['its own body', on('SP-Body', 15), 295],
    ['the whole segment, as before it was split', on('S2', 700), 690],
    ['the end of a piece', on('S2', 90, 'end'), 190],
  ])('an offset may count on %s', (_, at, before) => {
    const result = edit(BASIC, inline, place(at));
    expect(result.segments()).toMatchObject({ S2: ['B', 'SP-A', before], 'S2.2': ['SP-B', 'C', 980 - before] });
    expect([result.wireLength('W3'), result.wireLength('W4')]).toEqual([200 + before, 980 - before + 250]);
  });

  test('placing it where it is changes nothing', () => {
    expect(edit(BASIC, inline, place(on('SP-Body', 10))).text).toBe(edit(BASIC, inline).text);
  });

  test('a body that reaches a node uses it, and leaves it there', () => {
    const touching = place(on('S2', 10), { wires: ['W3'] });
    expect(edit(BASIC, touching).segments()).toMatchObject({ S2: ['B', 'SP-B', 20], 'S2.2': ['SP-B', 'C', 980] });
    expect(edit(BASIC, touching, place(on('S3', 100))).segments().S2).toEqual(['B', 'C', 1000]);
  });

  test("a node that was there before stays, and the splice's own goes", () => {
    const end = (at) => place(at, { kind: 'end', wires: ['W3'] });
    expect(edit(BASIC, split('S2', 500), end({ node: 'N1' }), end(on('S3', 100)), end({ node: 'C' })).nodes()).toEqual([
      'A',
      'B',
      'C',
      'D',
      'E',
      'F',
      'N1',
    ]);
  });

  test('two splices on one segment, wired to each other', () => {
    const second = (at, more) => place(at, { name: 'SQ', ...more });
    const result = edit(
      BASIC,
      place(on('S2', 300), { cut: ['W1'] }),
      second(on('S2.2', 200), { cut: ['W1.2'] }),
      place(on('S3', 100)),
    );
    expect(result.nodes()).toHaveLength(10);
    // From the right of SQ, which ends 520 mm along S2, to the left of SP.
    expect(result.wireLength('W1.2')).toBe(20 + 480 + 90);
    expect(result.info.lengthMm).toBe(2150);
  });

  test('inline becomes end and back', () => {
    const asEnd = edit(BASIC, inline, place(on('SP-Body', 10), { kind: 'end' }));
    expect([asEnd.splices[0].kind, sides(asEnd)]).toEqual(['end', [['End', 'SP', 'W3 W4']]]);
    const back = edit(asEnd.bytes, place({ node: 'SP' }));
    expect(sides(back)).toEqual([
      ['Left', 'SP-A', 'W3'],
      ['Right', 'SP-B', 'W4'],
    ]);
    expect(back.segments().S2).toEqual(['B', 'SP-A', 290]);
  });

  test('a dimension to the splice follows if calculated, and is reported if fixed', () => {
    const dimension = (id, calculated) =>
      element('Dimension', id, [
        fields({
          Identification: id,
          ValueComponent: 700,
          ValueCalculated: calculated,
          DimensionAnchor: 'SP-at-0',
          ReferenceAnchor: 'X1-at',
          UnitComponent: 'len',
        }),
        path(`${id}-path`, 'S1 S2'),
      ]);
    const source = {
      ...BASIC,
      splices: { SP: { at: [['S2', 300]] } },
      dimensions: [dimension('D1', true), dimension('D2', false)],
    };
    const { ids, amount, pathOf, notices } = edit(source, place(on('S3', 100)));
    expect([amount(ids.get('D1')), pathOf(ids.get('D1')), amount(ids.get('D2'))]).toEqual([1490, 'S1 S2 S3', 700]);
    expect(notices).toContain('Dimension "D2" says 700 mm, but the distance is now 1490 mm.');
  });
});
