import { describe, expect, test } from 'vitest';
import { edit, on, place, refusal, split } from '../../../support/editing';
import { BASIC, element, fields, harnessXml, location, specification, tag } from '../../../support/fixtures/fixture';
import { sides, withWires } from '../../../support/splicing';

describe('wires', () => {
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

  test('variant routings keep their own paths round a loop', () => {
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

  test('a special-routed wire may be shortened, but not sent along another path', () => {
    const source = withWires({ W1: { ...BASIC.wires.W1, special: true } });
    const cut = place(on('S2', 300), { cut: ['W1'] });
    expect(edit(source, cut, place(on('S2', 600))).wireLength('W1')).toBe(990);
    expect(refusal(source, cut, place(on('S4', 100)))).toMatch(/"W1" is special-routed/);
  });

  test('a production length is divided by a cut and follows a longer route, and never in silence', () => {
    const source = withWires({
      W1: { ...BASIC.wires.W1, production: 1730 },
      W3: { from: 'X3', path: 'S4', dmu: 200, production: 215 },
    });
    const result = edit(source, place(on('S2', 300), { cut: ['W1'], wires: ['W3'] }));
    // The routes are 690 and 990 mm, and each piece gets half of the 30 mm beyond the route. W3 grows by 290 mm.
    expect(['W1', 'W1.2', 'W3'].map((wire) => result.wireLength(wire, 'Production'))).toEqual([705, 1005, 505]);
    expect(result.notices).toEqual([
      'The Production length followed the route: "W3" from 215 mm to 505 mm.',
      'The Production length of 1730 mm was divided into 705 mm for "W1" and 1005 mm for "W1.2". Nothing was added for the splice, so check both.',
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
  const withEqualNames = harnessXml(BASIC)
    .replace('<Identification>S1<', '<Identification>Twin<')
    .replace('<Identification>S2<', '<Identification>Twin<');
  expect(refusal(withEqualNames, split('Twin', 100))).toMatch(/"Twin" names 2 segments: S1, S2/);
});

test('pieces whose routes no longer meet stay two wires when their splice goes', () => {
  const cut = place(on('S2', 300), { cut: ['W1'] });
  const result = edit(BASIC, cut, { op: 'delete', elements: ['SP-Body'] }, { op: 'deleteSplice', splice: 'SP' });
  expect(['W1', 'W1.2'].map(result.routes)).toEqual([['S1 S2'], ['S2.2 S3']]);
  expect(['W1', 'W1.2'].map(result.holders)).toEqual([
    ['X1', undefined],
    [undefined, 'X2'],
  ]);
});
