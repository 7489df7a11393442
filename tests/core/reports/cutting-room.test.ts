import { describe, expect, test } from 'vitest';
import { CONTINUITY } from '../../../src/core/reports/continuity';
import { asCsv } from '../../../src/core/reports/csv';
import { shownColumns } from '../../../src/core/reports/report';
import { wireReport, WIRES } from '../../../src/core/reports/wires';
import type { ContinuityRow } from '../../../src/core/results';
import { caseText, openCase } from '../../support/cases';
import { open, sampleHarness } from '../../support/editing';
import { addOnXml, CUT_AND_STRIP } from '../../support/fixtures/add-ons';
import { contactXml, TUTORIAL } from '../../support/fixtures/contact-fixture';
import { BEETLE_KBL, needs, sharedFile } from '../../support/fixtures/equipment';
import { BASIC } from '../../support/fixtures/fixture';

const tutorial = (section) => open(contactXml(TUTORIAL[section]));

describe('the ends in the cut list', () => {
  test('tell cavities of one number apart by their slot', () => {
    expect(wireReport(openCase('slots/in.kbl'))).toMatchObject([
      { partNumber: 'WP', colour: 'RD', areaMm2: 0.5, to: 'Y', toSlot: 'A', toCavity: '1' },
      { to: 'Y', toSlot: 'B', toCavity: '1' },
    ]);
  });

  test('of a cable are those of its cores, also if these are of one kind', () => {
    expect(wireReport(openCase('one-core-twice/in.kbl'))[0]).toMatchObject({ element: 'TP', from: 'X1', to: 'X2' });
  });

  test('have their terminal and seal, but a splice is no terminal', () => {
    expect(wireReport(tutorial('5.1.1'))[0]).toMatchObject({ fromTerminal: 'T1', fromSeal: 'SE', toTerminal: null });
    expect(wireReport(tutorial('5.1.3'))[1]).toMatchObject({ fromTerminal: 'RT', to: 'SP', toTerminal: null });
  });

  test('have their stripping length', () => {
    const rows = wireReport(open(addOnXml({ segments: BASIC.segments, ...CUT_AND_STRIP })));
    expect(rows.find((row) => row.element === 'CORE3')).toMatchObject({ fromStrippingMm: 6, toStrippingMm: 8 });
    expect(rows[0].fromStrippingMm).toBeNull();
  });

  test('take no room in the window while they are empty', () => {
    const keys = shownColumns(WIRES, WIRES.lines(openCase('slots/in.kbl'))).map(({ key }) => key);
    expect(keys.join()).toContain('from,fromSlot,fromCavity,to,toSlot,toCavity,');
  });
});

describe('the mass of 1000 mm of 0.5 mm²', () => {
  function weighed(amount?, unit?) {
    const mass = `<Mass_information id="m"><Unit_component>u</Unit_component><Value_component>${amount}</Value_component></Mass_information>`;
    const kbl = caseText('slots/in.kbl')
      .replace('<Description>WP</Description>', `$&${amount === undefined ? '' : mass}`)
      .replace('<Unit id="mm">', `<Unit id="u"><Unit_name>${unit}</Unit_name></Unit>$&`)
      .replaceAll('>DMU<', '>Production<');
    return wireReport(open(kbl, 'in.kbl'))[0];
  }

  test.each([
    [6, 'GramPerMetre'],
    [6, 'g/m'],
    [6, 'kg/km'],
    [0.006, 'kilograms per meter'],
  ])('is 6 g at %d %s, with 0.5 × 8.96 g of copper', (amount, unit) => {
    expect(weighed(amount, unit)).toMatchObject({ massG: 6, massBasis: 'stated', copperG: 4.48 });
  });

  test.each([[], [0, 'g/m'], [330, 'gram']])('is estimated without a mass per length (%s %s)', (...stated) => {
    const row = weighed(...stated);
    expect(row.massBasis).toBe('estimated');
    // 4.48 g of copper, and (2.0106 − 0.6667) mm² of PVC at 1.35 g/cm³.
    expect(row.massG).toBeCloseTo(6.294, 3);
  });

  test('is unknown without a cut length', () => {
    expect(wireReport(openCase('slots/in.kbl'))[0]).toMatchObject({ massG: null, massBasis: null, copperG: null });
  });
});

describe('the continuity list', () => {
  const potentials = (workspace) =>
    (CONTINUITY.json(workspace) as ContinuityRow[]).map(({ pins }) =>
      pins.map(({ part, slot, cavity }) => [part, slot, cavity].filter(Boolean).join('/')).join(' '),
    );

  test.each([
    ['a double crimp', '5.1.2', ['X1/A/1 X2/A/1 X3/A/1']],
    ['a ring terminal and a splice', '5.1.3', ['GND X1/A/1 X2/A/1', 'X1/A/2']],
    ['a bridge, but no coupling', '5.1.4', ['X1/A/1 X1/A/2 X3/A/1', 'X2/A/1', 'X2/A/2', 'X2/A/3']],
  ])('passes %s', (_, section, expected) => {
    expect(potentials(tutorial(section))).toEqual(expected);
  });

  test('has a bridge without a wire, and keeps slots apart', () => {
    const bridge = { connectors: { X1: {} }, parts: { C1: 'TB' }, contacts: [{ at: 'X1:1 X1:2', terminal: 'C1' }] };
    expect(potentials(open(contactXml(bridge)))).toEqual(['X1/A/1 X1/A/2']);
    expect(potentials(openCase('slots/in.kbl'))).toEqual(['X1/A/1 Y/A/1', 'X1/A/2 Y/B/1']);
  });
});

test('the Beetle counts a cable once, and has the potentials of its connections', needs(BEETLE_KBL), () => {
  const workspace = open(sharedFile(BEETLE_KBL), 'beetle.kbl');
  workspace.rules = { version: 1, connectorAddOnMm: 30 };
  const [sheath, ...cores] = wireReport(workspace).filter((row) => row.name === 'SL101');
  // The part states 9 g/m, and has two cores of 0.35 mm². The route is 1166.76 mm.
  expect(sheath.massG).toBeCloseTo(9 * 1.22676, 2);
  expect(sheath.copperG).toBeNull();
  expect(cores.map(({ massG, massBasis }) => `${massG} ${massBasis}`)).toEqual(['null cable', 'null cable']);
  expect(cores[0].copperG).toBeCloseTo(0.35 * 8.96 * 1.22676, 2);
  // These counts come from a union-find over the KBL's connections and cavities.
  expect([CONTINUITY.json(workspace).length, CONTINUITY.lines(workspace).length]).toEqual([103, 293]);
});

describe('CSV for a German Excel', () => {
  test('has a byte order mark, semicolons and decimal commas', () => {
    expect(asCsv({ columns: ['a', 'b', 'c', 'd'], rows: [['Tür; links', -1234.5, null, 'X.1']] }, 'german')).toBe(
      '\ufeffa;b;c;d\r\n"Tür; links";-1234,5;;X.1\r\n',
    );
  });

  const cell = (text) => asCsv({ columns: ['a'], rows: [[text]] }, 'german').split('\r\n')[1];

  test.each(['1-2', '1.5', '1/2', '007', '3E5', '+15', 'MAI3', 'wahr', '123456789012'])('keeps %s as text', (text) => {
    expect(cell(text)).toBe(`"=""${text}"""`);
  });

  test('leaves other text alone, and disarms formulas', () => {
    expect(['12', 'E5', '11B', 'X1', '=A1', '@SUM(1)'].map(cell)).toEqual([
      '12',
      'E5',
      '11B',
      'X1',
      "'=A1",
      "'@SUM(1)",
    ]);
  });
});

test("a cable's sheath has no area, although the shield under it has one", () => {
  expect(wireReport(open(sampleHarness())).find(({ element }) => element === 'C1-Sheath').areaMm2).toBeNull();
});
