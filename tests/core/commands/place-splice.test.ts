import { describe, expect, test } from 'vitest';
import { edit, on, place, refusal, split } from '../../support/editing';
import { libxml } from '../../support/equipment';
import {
  BASIC,
  element,
  fields,
  harnessXml,
  location,
  path,
  specification,
  tag,
  VERSIONS,
} from '../../support/fixture';

const sides = (result, index = 0) =>
  result.splices[index].receptions.map(({ name, node, wires }) => [name, node, wires.join(' ')]);
const withWires = (wires, more = {}) => ({ ...BASIC, ...more, wires: { ...BASIC.wires, ...wires } });

describe.skipIf(!libxml).each(VERSIONS)('in VEC %s', (version) => {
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

describe.skipIf(!libxml)('sides', () => {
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

describe.skipIf(!libxml)('moving', () => {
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

describe.skipIf(!libxml)("other tools' splices", () => {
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
        receptions: [{ name: null, node: 'T', wires: ['W6', 'W7', 'W8'], areaMm2: 1.85, warnings: [] }],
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
    const taped = (to, way) => edit({ ...onStub({}), protections: { T1: ['T', to, way] } }, place(on('S2', 800)));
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
    expect([sides(result), result.all('WireReception')]).toEqual([[[null, 'SP', 'W6 W7 W8']], []]);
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

describe.skipIf(!libxml)('wires', () => {
  test('with no connector placed, the other wires of a connector tell which end is where', () => {
    const result = edit(
      { ...BASIC, connectors: { X1: null, X2: null, X3: null, X4: null } },
      place(on('S2', 300), { cut: ['W2'] }),
    );
    expect([result.holders('W2'), result.wireLength('W2'), result.notices]).toEqual([['X3', 'SP'], 490, []]);
  });

  test('with nothing to tell it, the assumption is said', () => {
    const source = { ...BASIC, connectors: { X1: null, X2: null }, wires: { W1: BASIC.wires.W1 } };
    expect(edit(source, place(on('S2', 300), { cut: ['W1'] })).notices[0]).toMatch(
      /Neither end of wire "W1" is placed/,
    );
  });

  test('a mandatory segment is passed, doubling back where needed', () => {
    const source = withWires({ W3: { from: 'X3', path: 'S4 S1 S1', mandatory: 'S1' } });
    const result = edit(source, place(on('S2', 300), { wires: ['W3'] }));
    expect([result.routes('W3'), result.wireLength('W3')]).toEqual([['S4 S1 S1 S2'], 200 + 800 + 290]);
  });

  test('each piece of a cut wire keeps the mandatory segments on its side', () => {
    const result = edit(
      withWires({ W1: { ...BASIC.wires.W1, mandatory: 'S1 S2 S3' } }),
      place(on('S2', 300), { cut: ['W1'] }),
    );
    const mandatory = (wire) => result.refs(result.routingsOf(wire)[0], 'MandatorySegment').map((each) => each.name);
    expect([mandatory('W1'), mandatory('W1.2')]).toEqual([
      ['S1', 'S2'],
      ['S2.2', 'S3'],
    ]);
  });

  test('variant routings keep their own ways round a loop', () => {
    const source = withWires(
      { W1: { from: 'X1', to: 'X2', path: ['S1 S2 S3', 'S1 L1 L2 S3'] } },
      { segments: { ...BASIC.segments, L1: ['B', 'M', 700], L2: ['M', 'C', 700] } },
    );
    const result = edit(source, place(on('S3', 100), { cut: ['W1'] }), place(on('S5', 100)));
    expect(result.routes('W1')).toEqual(['S1 S2 S5.2', 'S1 L1 L2 S5.2']);
    expect(refusal(source, place(on('S2', 300), { cut: ['W1'] }))).toMatch(/in each of its variant routings/);
  });

  test('a splice that slides along a cut wire hands its mandatory segments to the piece that passes them', () => {
    const source = withWires({ W1: { ...BASIC.wires.W1, mandatory: 'S2', special: true } });
    const slide = [place(on('S1', 100), { cut: ['W1'] }), place(on('S3', 100))];
    const { wireLength, refs, routingsOf, notices } = edit(source, ...slide);
    expect([wireLength('W1'), wireLength('W1.2'), notices]).toEqual([1490, 190, []]);
    expect(
      ['W1', 'W1.2'].map((wire) => refs(routingsOf(wire)[0], 'MandatorySegment').map((each) => each.name)),
    ).toEqual([['S2'], []]);
    expect(edit(source, ...slide, { op: 'deleteSplice', splice: 'SP' }).text).toBe(harnessXml(source));
  });

  test("a new route keeps out of another variant's segments, and says so where it cannot", () => {
    const variants = specification(
      'VariantConfigurationSpecification',
      'variants',
      element('VariantConfiguration', 'RHD', []),
    );
    const constraint = element(
      'ConfigurationConstraint',
      'only',
      fields({ ConfigInfo: 'RHD', ConstrainedElements: 'S2' }),
    );
    const source = withWires(
      {},
      {
        segments: { ...BASIC.segments, L1: ['B', 'C', 1400] },
        specifications: [variants, specification('ConfigurationConstraintSpecification', 'constraints', constraint)],
      },
    );
    expect(edit(source, place(on('S3', 100), { wires: ['W3'] })).routes('W3')).toEqual(['S4 L1 S3']);
    expect(edit(source, place(on('S2', 100), { wires: ['W3'] })).notices).toEqual([
      'Wire "W3" now runs through "S2", which exists only in variant "RHD". Check that the wire does too.',
    ]);
  });

  test('of two free ends, the nearer one joins', () => {
    const result = edit(withWires({ W6: { path: 'S2 S3', dmu: 1300 } }), place(on('S1', 100), { wires: ['W6'] }));
    expect([result.holders('W6'), result.wireLength('W6')]).toEqual([['SP', undefined], 290 + 1300]);
  });

  test('a special-routed wire may be shortened, but not sent another way', () => {
    const source = withWires({ W1: { ...BASIC.wires.W1, special: true } });
    const cut = place(on('S2', 300), { cut: ['W1'] });
    expect(edit(source, cut, place(on('S2', 600))).wireLength('W1')).toBe(990);
    expect(refusal(source, cut, place(on('S4', 100)))).toMatch(/"W1" is special-routed/);
  });

  test('a production length is never left on a piece, and never changed in silence', () => {
    const source = withWires({
      W1: { ...BASIC.wires.W1, production: 1730 },
      W3: { from: 'X3', path: 'S4', dmu: 200, production: 215 },
    });
    const result = edit(source, place(on('S2', 300), { cut: ['W1'], wires: ['W3'] }));
    expect(['W1', 'W1.2', 'W3'].map((wire) => result.wireLength(wire, 'Production'))).toEqual([
      undefined,
      undefined,
      215,
    ]);
    expect(result.notices).toEqual([
      'The Production length of 1730 mm of wire "W1" fits neither piece, and was removed.',
      'The route of wire "W3" went from 200 mm to 490 mm. Its Production length was not changed.',
    ]);
  });

  test("the second piece and the splice join the wire's module", () => {
    const modules = specification('PartStructureSpecification', 'module', tag('InBillOfMaterial', 'X1 W1 X2'));
    const { ids, refs } = edit({ ...BASIC, specifications: [modules] }, place(on('S2', 300), { cut: ['W1'] }));
    expect(refs(ids.get('module'), 'InBillOfMaterial').map((each) => each.name)).toEqual([
      'X1',
      'W1',
      'W1.2',
      'X2',
      'SP',
    ]);
  });

  test('wires are added to and taken out of a placed splice', () => {
    const add = { op: 'connectWires', splice: 'SP', wires: ['W4'], cut: ['W1'] };
    const result = edit(BASIC, place(on('S2', 300), { wires: ['W3'] }), add, {
      op: 'disconnectWire',
      splice: 'SP',
      wire: 'W3',
    });
    expect(sides(result)).toEqual([
      ['Left', 'SP-A', 'W1'],
      ['Right', 'SP-B', 'W1.2 W4'],
    ]);
    expect([result.holders('W3'), result.routes('W3'), result.wireLength('W3')]).toEqual([
      ['X3', undefined],
      ['S4'],
      200,
    ]);
  });

  test('deleting a splice frees the ends of its other wires, and its dimensions go', () => {
    const dimension = element('Dimension', 'D1', [
      fields({ Identification: 'D1', DimensionAnchor: 'SP-at-0', ReferenceAnchor: 'D1-at', UnitComponent: 'len' }),
      location('DefinedLocations', 'D1-at', 'A'),
    ]);
    const source = { ...BASIC, splices: { SP: { at: [['S2', 10]] } }, dimensions: [dimension] };
    const result = edit(source, place(on('S2', 300), { wires: ['W3', 'W4'] }), { op: 'deleteSplice', splice: 'SP' });
    expect([result.segments(), result.splices, result.all('Dimension')]).toEqual([BASIC.segments, [], []]);
    expect(result.notices).toEqual([
      'These wires get a free end: W3, W4.',
      'Dimension "D1" measured to the splice, and went with it.',
    ]);
  });
});

test.each([
  [place(on('S9', 10)), /there is no segment "S9"/],
  [place(on('S2', 1200)), /1200 mm is off segment "S2", which is 1000 mm long/],
  [place(on('S2', -1)), /is off segment/],
  [place(on('S2', 5)), /centre must lie between 10 mm and 990 mm/],
  [place(on('S2', 300), { lengthMm: 0 }), /must have a length/],
  [place({ node: 'B' }), /node "B", because it is a branch point/],
  [place(on('S2', 300), { name: 'X1' }), /not a splice/],
  [place(on('S2', 300), { wires: ['W1'] }), /"W1" has no free end/],
  [place(on('S2', 300), { cut: ['W5'] }), /"W5" does not pass the spot/],
  [place(on('S2', 300), { cut: ['W3'] }), /"W3" has no route/],
  [place(on('S2', 300), { cut: ['W9'] }), /there is no wire "W9"/],
  [place(on('S2', 300), { kind: 'parallel' }), /"kind"/],
  [place(on('S2', 300), { length: 5 }), /"length"/],
  [place({ segment: 'S2' }), /"at": expected/],
  [place(on('S2', 300), { name: 'a\u0001' }), /cannot hold the character/],
  [{ op: 'flipSplice', splice: 'SP' }, /there is no splice "SP"/],
  [{ op: 'constructor' }, /there is no edit "constructor"/],
  [null, /"op" is missing/],
])('refuses %j', (command, message) => {
  expect(refusal(BASIC, command)).toMatch(message);
});

test('refuses to put one splice on another, or to flip one with no sides', () => {
  const first = place(on('S2', 300));
  expect(refusal(BASIC, first, place(on('SP-Body', 10), { name: 'SQ', lengthMm: 5 }))).toMatch(/body of splice "SP"/);
  expect(refusal(BASIC, first, place(on('S2.2', 10), { name: 'SQ' }))).toMatch(/would touch splice "SP"/);
  expect(refusal(BASIC, place(on('S2', 300), { kind: 'end' }), { op: 'flipSplice', splice: 'SP' })).toMatch(
    /no orientation/,
  );
});

test('an ambiguous name is refused with its candidates', () => {
  const twins = harnessXml(BASIC)
    .replace('<Identification>S1<', '<Identification>Twin<')
    .replace('<Identification>S2<', '<Identification>Twin<');
  expect(refusal(twins, split('Twin', 100))).toMatch(/"Twin" names 2 segments: S1, S2/);
});
