import { describe, expect, test } from 'vitest';
import { edit, encode, on, refusal } from '../../support/editing';
import { BASIC, element, fields, harnessXml, specification, value } from '../../support/fixtures/fixture';
import { proposals } from '../../support/optimiser';

const optimise = (more = {}) => ({ op: 'optimiseSplices', ...more });
const lengths = (result, ...wires) => wires.map((wire) => result.wireLength(wire));

/** BASIC's topology, with SP on a stub of 80 mm at B. Its thick wires come from beyond C. */
const harness = (wires = {}, more = {}) => ({
  ...BASIC,
  splices: { SP: { at: ['T'] } },
  ...more,
  segments: { ...BASIC.segments, ST: ['B', 'T', 80], ...more.segments },
  wires: {
    W1: { from: 'X1', to: 'SP', area: 0.5, path: 'S1 ST', dmu: 480 },
    W2: { from: 'SP', to: 'X2', area: 1, path: 'ST S2 S3', dmu: 1380 },
    W3: { from: 'X4', to: 'SP', area: 1, path: 'S5 S2 ST', dmu: 1330 },
    ...wires,
  },
});
const changed = (wire, values, more?) => harness({ [wire]: { ...harness().wires[wire], ...values } }, more);

describe('optimiseSplices', () => {
  test('the splice goes 50 mm from the branch point, on the side that its body favours', () => {
    // In S2: 0.5·1330 + 350 + 300 = 1315 mm³. In S3: 0.5·1450 + 230 + 300 = 1255. In S5: 0.5·1450 + 350 + 180 = 1255.
    const result = edit(harness(), optimise({ excludedSegments: ['S5'] }));
    expect(lengths(result, 'W1', 'W2', 'W3')).toEqual([1450, 230, 300]);
    expect(result.segments()).toMatchObject({ S3: ['C', 'SP-A', 50], 'SP-Body': ['SP-A', 'SP-B', 20] });
    expect(result.splices[0].receptions.map(({ name, wires }) => [name, wires])).toEqual([
      ['Left', ['W1', 'W3']],
      ['Right', ['W2']],
    ]);
    expect(result.segments().ST).toBeUndefined();
    // (2950 - 1255) mm³ · 8.96 mg.
    expect(result.notices[0]).toBe('Moving 1 splice saves 1210 mm of wire and 15.19 g.');
  });

  test('clearance and exclusions are settable, and a range turns the splice round or keeps it out', () => {
    const far = edit(harness(), optimise({ clearanceMm: 200 }));
    expect(lengths(far, 'W1', 'W2', 'W3')).toEqual([1180, 500, 450]);
    const ranged = (range) => harness({}, { splices: { SP: { at: ['T'], receptions: ['Left', 'Right'], range } } });
    expect(proposals(ranged([0.5, 1.2]))[0].to).toBeUndefined();

    // Only Left is limited, to 1.2 mm²: the 1.5 mm² from C must take Right.
    const lopsided = harnessXml(ranged([0.5, 1.2])).replace(
      /(id="SP-Right">.*?)<WireReceptionSpecification>SP-reception<\/WireReceptionSpecification>/s,
      '$1',
    );
    const { receptions } = edit(lopsided, optimise({ excludedSegments: ['S5'] })).splices[0];
    expect(receptions.map(({ name, node, wires }) => [name, node, wires])).toEqual([
      ['Left', 'SP-B', ['W2']],
      ['Right', 'SP-A', ['W1', 'W3']],
    ]);
  });

  test.each([
    ['it is locked', harness(), { locked: ['SP'] }],
    ['wire "W2" is special-routed', changed('W2', { special: true }), {}],
    ['It is 80 mm from the branch point "B", but stays: no spot', harness(), { clearanceMm: 600 }],
    [
      'No allowed spot needs less copper',
      harness(),
      { clearanceMm: 75, excludedSegments: ['S1', 'S2', 'S3', 'S5', 'S4'] },
    ],
  ])('it stays and says: %s', (reason, source, options) => {
    const result = edit(source, optimise({ splices: ['SP'], ...options }));
    expect(result.text).toBe(harnessXml(source));
    expect(result.notices.join()).toContain(reason);
  });

  test('it gets worse only to keep a rule, and says so', () => {
    const placed = { op: 'placeSplice', name: 'SP', at: on('S2', 980) };
    const result = edit(harness(), placed, optimise({ excludedSegments: ['S3', 'S5'] }));
    expect(lengths(result, 'W1', 'W2', 'W3')).toEqual([1330, 350, 300]);
    expect(result.notices.join()).toContain(
      'It needs more copper, but has to move: it is 10 mm from the branch point "C".',
    );
  });

  test('a mandatory segment is kept, and a mere detour is given up', () => {
    const loop = { segments: { L: ['B', 'C', 1400] } };
    const around = { path: 'S1 L S2 ST', dmu: 2880 };
    const kept = edit(changed('W1', { ...around, mandatory: 'L' }, loop), optimise({ excludedSegments: ['S5'] }));
    expect([kept.routes('W1'), kept.routingsOf('W1')[0].text('MandatorySegment')]).toEqual([['S1 L S3'], 'L']);
    const free = changed('W1', around, loop);
    expect(edit(free, optimise({ excludedSegments: ['S5'] })).routes('W1')).toEqual(['S1 S2 S3']);
    expect(proposals(free)[0].notes).toContain('Gives up a detour: "W1".');
  });

  test('a segment that only some variants have takes no splice that all have', () => {
    const only = element(
      'ConfigurationConstraint',
      'only',
      fields({ ConfigInfo: 'RHD', ConstrainedElements: 'S3 S5' }),
    );
    const specifications = [
      specification('VariantConfigurationSpecification', 'variants', element('VariantConfiguration', 'RHD', [])),
      specification('ConfigurationConstraintSpecification', 'constraints', only),
    ];
    // Without S3 and S5 no wire runs in S2 either, which leaves S1.
    expect(lengths(edit(harness({}, { specifications }), optimise()), 'W1', 'W2', 'W3')).toEqual([330, 1350, 1300]);
  });

  test('each variant routing keeps to its own path, and the longest counts', () => {
    const variants = (area) => ({
      segments: {
        S1: ['A', 'B', 1000],
        P: ['B', 'C', 500],
        Q: ['B', 'C', 900],
        S4: ['C', 'D', 300],
        ST: ['B', 'T', 100],
      },
      connectors: { X1: 'A', X2: 'D' },
      splices: { SP: { at: ['T'] } },
      wires: {
        W1: { from: 'X1', to: 'SP', area, path: 'S1 ST', dmu: 1100 },
        W2: { from: 'SP', to: 'X2', area: 1, path: ['ST P S4', 'ST Q S4'], dmu: 1300 },
      },
    });
    const result = edit(variants(2.5), optimise());
    expect([lengths(result, 'W1', 'W2'), result.routes('W2')]).toEqual([
      [50, 930 + 900 + 300],
      ['S1.2 P S4', 'S1.2 Q S4'],
    ]);
    // Past C it is 1.1·1550 + 230 = 1935 mm³. At X1 it is 1.1·50 + 2130 = 2185, or 1785 if the shorter routing counted.
    expect(lengths(edit(variants(1.1), optimise()), 'W1', 'W2')).toEqual([1550, 230]);
  });

  test('it says when one side is empty, and where only the clearance is in the way', () => {
    const bridge = { ...harness(), wires: { W1: harness().wires.W1, W2: harness().wires.W1 } };
    expect(proposals(bridge)[0].notes).toContain('All its wires leave on one side, so an end splice would do.');
    // Two wires to a side, which only S2 gives, and that is too short for 50 + 20 + 50 mm.
    const [{ to, notes }] = proposals({
      ...BASIC,
      segments: { ...BASIC.segments, S2: ['B', 'C', 119] },
      splices: { SP: { receptions: ['Left', 'Right'], range: [0.5, 1] } },
      wires: Object.fromEntries([1, 2, 3, 4].map((i) => [`W${i}`, { from: `X${i}`, to: 'SP' }])),
    });
    expect([to, notes.join()]).toEqual([
      undefined,
      expect.stringContaining('With less clearance it would fit in "S2".'),
    ]);
  });

  test('two splices on a thick wire move together, which neither would alone', () => {
    const line = { segments: { S: ['A', 'B', 2000] }, connectors: { X1: 'A', X2: 'B' } };
    const wires = { L: { from: 'J1', to: 'J2', area: 6 }, U: { from: 'X2', to: 'J1' }, V: { from: 'X2', to: 'J2' } };
    const endSplice = (name, mm) => ({ op: 'placeSplice', name, kind: 'end', at: on('S', mm) });
    const splices = { J1: { type: 'EndSplice' }, J2: { type: 'EndSplice' } };
    const result = edit({ ...line, wires, splices }, endSplice('J2', 150), endSplice('J1', 100), optimise());
    expect([result.wireLength('L'), lengths(result, 'U', 'V').sort((a, b) => a - b)]).toEqual([50, [50, 100]]);
  });

  test('the thicker of two splices gets the spot that both want, and unplaced ones are placed', () => {
    const wires = { A1: { from: 'X1', to: 'J1', area: 0.5 }, B1: { from: 'X1', to: 'J2', area: 4 } };
    const result = edit({ ...BASIC, wires, splices: { J1: {}, J2: {} } }, optimise());
    expect(lengths(result, 'B1', 'A1')).toEqual([50, 120]);
  });

  test('an unknown length drops out, and an unknown area is assumed and leaves the mass unknown', () => {
    const [blind] = proposals(harness({}, { segments: { S1: ['A', 'B'] } }));
    expect([blind.savedMm, blind.savedGrams]).toEqual([1210, expect.closeTo(15.1872, 6)]);
    const [bare] = proposals(
      harnessXml(harness()).replace(/<CrossSectionArea id="area-0.5">.*?<\/CrossSectionArea>/s, ''),
    );
    expect([bare.savedMm, bare.savedGrams]).toEqual([1210, undefined]);
    expect(bare.notes).toContain('No cross-section, so counted as 0.5 mm²: "W1".');
  });

  test('grams follow the stated material or mass', () => {
    const units = [
      element('Unit', 'kg', fields({ SiUnitName: 'Gram', SiPrefix: 'Kilo' }), 'SIUnit'),
      element('Unit', 'per-km', fields({ Exponent: -1, SiUnitName: 'Metre', SiPrefix: 'Kilo' }), 'SIUnit'),
      element('Unit', 'kg-km', fields({ Factors: 'kg per-km' }), 'CompositeUnit'),
      element('Unit', 'g-m', fields({ Identification: 'g/m' }), 'CustomUnit'),
    ].join('');
    const grams = (more) =>
      proposals(
        encode(
          harnessXml(harness())
            .replace(/id="area-1">.*?<\/CrossSectionArea>/s, `$&${more}`)
            .replace('</vec:VecContent>', `${units}$&`),
        ),
      )[0].savedGrams;
    // The two wires of 1 mm² lose 2180 mm; the copper one of 0.5 mm² gains 970 mm, which is 4.3456 g.
    expect(grams(element('Material', 'al', fields({ Key: 'Al99.7', ReferenceSystem: 'EN' })))).toBeCloseTo(
      5.886 - 4.3456,
      6,
    );
    for (const unit of ['kg-km', 'g-m'])
      expect(grams(element('MassInformation', 'mass', value('Value', 'mass-value', 10, unit)))).toBeCloseTo(
        21.8 - 4.3456,
        6,
      );
  });

  test('bad input is refused', () => {
    expect(refusal(harness(), optimise({ splices: ['X1'] }))).toBe('"X1" is not a splice');
    expect(refusal(harness(), optimise({ excludedSegments: ['S9'] }))).toBe('there is no segment "S9"');
    expect(refusal(harness(), optimise({ clearanceMm: -1 }))).toContain('"clearanceMm"');
  });
});
