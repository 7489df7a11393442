import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Schema } from '../../../src/core/model/schema';
import { areaMm2, roundOff } from '../../../src/core/model/units';
import { infoOf } from '../../../src/core/reports/info';
import { edit, on, open, place, same, sampleHarness, save } from '../../support/editing';
import { needs, PROJECT, PUBLIC_VEC_FILES, sharedFile, sharedPath } from '../../support/fixtures/equipment';
import { BASIC, element, fields, harnessXml, tag } from '../../support/fixtures/fixture';

const withUnit = (unitType, values) => ({ segments: { S1: ['A', 'B', 2] }, unitType, unit: fields(values) });

test.each([
  ['SIUnit', { SiUnitName: 'Metre' }, 2000],
  ['SIUnit', { SiUnitName: 'Metre', SiPrefix: 'Centi' }, 20],
  ['SIUnit', { Exponent: 1, SiUnitName: 'Metre', SiPrefix: 'Micro' }, 0.002],
  ['ImperialUnit', { ImperialUnitName: 'Foot' }, 609.6],
  ['ImperialUnit', { ImperialUnitName: 'Thou' }, 0.0508],
  ['USUnit', { UsUnitName: 'Inch' }, 50.8],
  ['CustomUnit', { Identification: 'Millimeter' }, 2],
  ['CustomUnit', { Identification: 'cm' }, 20],
  ['CustomUnit', { Identification: 'cubit' }, null],
  ['CustomUnit', { Identification: 'ms' }, null],
  ['SIUnit', { SiUnitName: 'Gram' }, null],
  ['SIUnit', { Exponent: 2, SiUnitName: 'Metre' }, null],
  ['CompositeUnit', { Factors: 'len' }, null],
])('two of %s %j are %s mm', (type, values, mm) => {
  expect(infoOf(open(harnessXml(withUnit(type, values)))).lengthMm).toBe(mm);
});

test('a composite unit is the product of its factors', () => {
  // mm² per metre is a micrometre.
  const perMetre = element('Unit', 'per-m', fields({ Exponent: -1, SiUnitName: 'Metre' }), 'SIUnit');
  const xml = harnessXml(withUnit('CompositeUnit', { Factors: 'mm2 per-m' })).replace(
    '</vec:VecContent>',
    `${perMetre}$&`,
  );
  expect(infoOf(open(xml)).lengthMm).toBe(0.002);
});

test.each([
  ['SIUnit', { Exponent: 2, SiUnitName: 'Metre', SiPrefix: 'Centi' }, 0.015, 1.5],
  ['ImperialUnit', { Exponent: 2, ImperialUnitName: 'Inch' }, 0.01, 6.4516],
  ['CustomUnit', { Identification: 'qmm' }, 0.75, 0.75],
  // ASTM B258 lists 0.823 mm² for AWG 18.
  ['USUnit', { UsUnitName: 'AWG' }, 18, 0.823],
])('an area in %s %j', (type, values, amount, mm2) => {
  const xml = harnessXml({ ...withUnit(type, values), wires: { W1: { area: amount } } }).replace(
    '<UnitComponent>mm2',
    '<UnitComponent>len',
  );
  expect(areaMm2(open(xml).files[0].byId(`area-${amount}`))).toBeCloseTo(mm2, 3);
});

test.each(['1,5', 'NaN', 'INF', '', '0x10'])('the length %j is unknown, not 0', (length) => {
  expect(infoOf(open(harnessXml({ segments: { S1: ['A', 'B', length], S2: ['B', 'C', 5] } }))).lengthMm).toBeNull();
});

test.each([
  ['1.0.5', '1.1.1'],
  ['1.1.4', '1.1.3'],
  ['1.2.1', '1.2.0'],
  ['2.1.9', '2.1.0'],
  ['3.0.0', '2.2.0'],
  [undefined, '2.2.0'],
])('version %s is read as %s', (stated, nearest) => expect(Schema.nearest(stated).version).toBe(nearest));

test.each(['1.1.1', '1.1.2', '1.2.0', '2.0.0', '2.0.1', '2.0.2'])('a splice is placed in VEC %s too', (version) => {
  expect(edit({ ...BASIC, version }, place(on('S2', 300), { wires: ['W3'], cut: ['W1'] })).wireLength('W1.2')).toBe(
    990,
  );
});

test('a file that breaks the schema opens', () => {
  const xml = harnessXml(BASIC)
    .replace('<EndNode>B</EndNode>', tag('EndNode', 'nowhere'))
    .replace('vec:FixingSpecification', 'vec:Unheard')
    .replace('id="S3"', 'id="S1"');
  expect(infoOf(open(xml))).toMatchObject({ segments: 5, lengthMm: 2150 });
});

function expectSameAfterUndo(bytes) {
  const workspace = open(bytes);
  workspace.history.transact('test', (tx) =>
    workspace.files[0].all('DocumentVersion').forEach((each) => tx.set(each, 'FileName', 'x')),
  );
  expect(same(save(workspace), bytes)).toBe(false);
  workspace.history.undo();
  expect(same(save(workspace), bytes)).toBe(true);
}

test('the sample saves as the same bytes, also after an edit is undone', () => expectSameAfterUndo(sampleHarness()));

describe('with the shared material', () => {
  // The figures were counted from the XML.
  for (const [name, nodes, segments, mm, onPointPlacements, onWayPlacements, routings] of [
    ['beetle-main', 184, 183, 36664.552, 16, 114, 254],
    ['beetle-generator', 4, 3, 362.629, 1, 3, 3],
    ['beetle-battery-plus', 2, 1, 1082.076, 0, 0, 1],
    ['routing-examples', 8, 8, null, 3, 0, 4],
  ])
    test(`${name}.vec`, needs(`data/vec/${name}.vec`), () => {
      const lengthMm = mm && expect.closeTo(mm, 3);
      expect(infoOf(open(sharedFile(`data/vec/${name}.vec`)))).toMatchObject({
        nodes,
        segments,
        lengthMm,
        onPointPlacements,
        onWayPlacements,
        routings,
      });
    });

  for (const path of PUBLIC_VEC_FILES)
    test(`${path} saves as the same bytes, also after an edit is undone`, needs(path), () =>
      expectSameAfterUndo(sharedFile(path)),
    );

  test('the class tables are those of the schemas', needs('schemas'), () => {
    const folder = mkdtempSync(join(tmpdir(), 'vecloom-'));
    execFileSync(process.execPath, ['--import', 'tsx', 'scripts/class-tables.ts', sharedPath('schemas'), folder], {
      cwd: PROJECT,
    });
    for (const name of ['tables.generated.json', 'classes.generated.ts']) {
      expect(same(readFileSync(join(folder, name)), readFileSync(join(PROJECT, 'src/core/model', name))), name).toBe(
        true,
      );
    }
    rmSync(folder, { recursive: true });
  });
});

test('tidying a number rounds as toFixed does, near a tie too', () => {
  const nearTies = fc
    .tuple(fc.integer(), fc.nat(13))
    .map(([whole, decimals]) => [(whole + 0.5) / 10 ** decimals, decimals]);
  const any = fc.tuple(fc.double({ min: -1e9, max: 1e9, noNaN: true }), fc.nat(14));
  const property = fc.property(fc.oneof(nearTies, any), ([value, decimals]) => {
    expect(roundOff(value, decimals)).toBe(Number(value.toFixed(decimals)) + 0);
  });
  fc.assert(property, { seed: 4968, numRuns: 3000 });
});
