import { describe, expect, it } from 'vitest';
import { applyCommands } from '../../../src/core/commands';
import { cableCutOf } from '../../../src/core/harness/lengths/cut-length';
import { choose } from '../../../src/core/harness/variants/presence';
import { modulesIn, structureName } from '../../../src/core/harness/variants/structures';
import { bomReport } from '../../../src/core/reports/bom';
import { BOM_BY_MODULE } from '../../../src/core/reports/bom/by-module';
import { filterRows } from '../../../src/core/reports/columns';
import { exportReports } from '../../../src/core/reports/export';
import { shownColumns } from '../../../src/core/reports/report';
import { caseEdits, caseText, openCase } from '../../support/cases';
import { decode, edit, on, open, place, save } from '../../support/editing';

/** The case with each `[old, new]` replaced. */
function altered(path, ...replacements) {
  const text = replacements.reduce((xml, [old, next]) => {
    expect(xml).toMatch(old);
    return xml.replace(old, next);
  }, caseText(path));
  return open(text, 'in.kbl');
}
const rowIn = (workspace, partNumber) => bomReport(workspace).find((row) => row.partNumber === partNumber);
const metresOfWire = (workspace) => bomReport(workspace).find((row) => row.partType === 'Wire').quantity;
const applied = (workspace, ...edits) => (applyCommands(workspace, edits), workspace);
const chosen = (workspace, ...names) => {
  const modules = modulesIn(workspace.mainFile).filter((module) => names.includes(structureName(module)));
  expect(modules).toHaveLength(names.length);
  choose(workspace.files, modules);
  return workspace;
};
const cover = (fromMm, toMm, segment = 'S1') => ({
  op: 'placeProtection',
  name: 'T1',
  from: on(segment, fromMm),
  to: on(segment, toMm),
});

describe('wire', () => {
  it.each([
    ['functional-length/in.vec', 1.25],
    ['production-length/in.kbl', 1.08],
    ['length-types/in.kbl', 1.12],
    ['tool-dialect/in.kbl', 1.06],
    ['one-core-twice/in.kbl', 1],
  ])('of %s comes to %d m', (path, metres) => expect(metresOfWire(openCase(path))).toBe(metres));

  it('never counts with a supplement, or with a Production length that is shorter than its route', () => {
    const supplementOnly = altered('length-types/in.kbl', [/<Length_information id="i9">.*<\/Length_information>/, '']);
    expect(rowIn(supplementOnly, 'WP')).toMatchObject({ quantity: 1, basis: ['routed'] });
    expect(rowIn(altered('length-types/in.kbl', ['>1120<', '>900<']), 'WP')).toMatchObject({
      quantity: 1,
      note: expect.stringContaining('900 mm'),
    });
  });

  it('has two cores of one kind side by side, and the pieces of a cut one end to end', () => {
    const workspace = applied(openCase('one-core-twice/in.kbl'), ...caseEdits('one-core-twice'));
    expect(cableCutOf(workspace, workspace.mainFile.all('WireElementReference')[0]).cutMm).toBe(1020);
    // Two cores of 0.35 mm² × 1020 mm × 8.96 g/cm³.
    expect(rowIn(workspace, 'PAIR')).toMatchObject({ quantity: 1.02, copperG: expect.closeTo(6.39744, 5) });
    for (const cut of [['A'], ['B'], ['A', 'B']]) {
      const spliced = applied(open(save(workspace)), place(on('S1', 400), { cut }));
      expect(metresOfWire(open(save(spliced)))).toBe(1.02);
    }
  });
});

describe('a tube', () => {
  it('counts with its stated length, and the row says what it covers', () => {
    expect(rowIn(openCase('tube-length/overhang.kbl'), 'TUBE')).toMatchObject({
      quantity: 0.13,
      basis: ['stated'],
      note: 'Stated and covered lengths differ: T1 (130 mm stated, 100 mm covered)',
    });
    expect(rowIn(openCase('tube-length/parallel.kbl'), 'TUBE').quantity).toBe(0.1);
  });

  it('over two stretches follows their sum or the longer one, whichever it stated', () => {
    const after = (workspace, toMm) => {
      const placement = workspace.mainFile.all('OnWayPlacement')[0].id;
      return rowIn(applied(workspace, { ...cover(50, toMm, 'S2'), placement }), 'TUBE').quantity;
    };
    expect([100, 190].map((toMm) => after(openCase('tube-length/parallel.kbl'), toMm))).toEqual([0.1, 0.14]);
    expect(after(altered('tube-length/parallel.kbl', ['<Value_component>100<', '<Value_component>200<']), 190)).toBe(
      0.24,
    );
  });
});

describe('a tape', () => {
  const TAPE = 'tool-dialect/in.kbl';
  const NO_LENGTH = [/<Protection_length.*<\/Protection_length>/, ''];
  const NO_COVER = ['<End_location>0.5', '<End_location>0.1'];
  const withOverlap = (workspace) => Object.assign(workspace, { rules: { version: 1, tapeOverlapPercent: 50 } });
  const wound = (type) => ['<Part>PT</Part>', `<Winding_type>${type}</Winding_type><Part>PT</Part>`];
  /** As earlier releases converted it, and as VEC before 2.0 must say it. */
  const asProtectionLength = () =>
    decode(save(openCase(TAPE))).replace(
      /(<WireProtectionSpecification>.*<\/WireProtectionSpecification>)\s*<MaterialLength[^]*?<LengthValue([^]*?)<\/LengthValue>[^]*?<\/MaterialLength>/,
      '<ProtectionLength$2</ProtectionLength>$1',
    );

  it('counts with what comes off the roll, whatever the rules say', () => {
    expect(decode(save(openCase(TAPE)))).not.toContain('<ProtectionLength');
    expect(asProtectionLength()).toContain('<ProtectionLength');
    for (const workspace of [openCase(TAPE), open(asProtectionLength()), withOverlap(openCase(TAPE))])
      expect(rowIn(workspace, 'PT')).toMatchObject({
        quantity: 0.68,
        basis: ['material'],
        note: expect.stringContaining('680 mm stated'),
      });
  });

  it('keeps that in proportion to what it covers', () => {
    for (const xml of [decode(save(openCase(TAPE))), asProtectionLength()]) {
      expect(rowIn(applied(open(xml), ...caseEdits('tool-dialect')), 'PT').quantity).toBe(0.68);
      expect(rowIn(applied(open(xml), cover(100, 900)), 'PT').quantity).toBe(1.36);
      expect(edit(xml, cover(100, 300)).notices).toEqual([
        '"T1" now covers 200 mm, not 400 mm. Its material length of 680 mm is now 340 mm.',
      ]);
    }
  });

  it("is wound with the rules' overlap, unless the file asks for gaps", () => {
    // 400 mm at a pitch of 9.5 mm, around Ø 1.6 mm: 42.105 turns of 10.748 mm.
    const row = { quantity: expect.closeTo(0.45254, 4), basis: ['winding'], note: '50% overlap by the rules' };
    expect(rowIn(withOverlap(altered(TAPE, NO_LENGTH)), 'PT')).toMatchObject(row);
    expect(rowIn(withOverlap(altered(TAPE, ['>680<', '>400<'])), 'PT')).toMatchObject(row);
    expect(rowIn(withOverlap(altered(TAPE, NO_LENGTH, wound('on space'))), 'PT').quantity).toBe(0.4);
    expect(rowIn(altered(TAPE, NO_LENGTH), 'PT')).toMatchObject({ quantity: 0.4, basis: ['covered'] });
  });

  it('on a spot has the length of its turns, or the stated one', () => {
    // Two turns around Ø 1.6 mm.
    const row = { quantity: expect.closeTo(0.010053, 5), note: '2 turns assumed' };
    expect(rowIn(altered(TAPE, NO_LENGTH, NO_COVER, wound('spot')), 'PT')).toMatchObject(row);
    const onNode = [
      [/<Protection_area.*<\/Protection_area>/, ''],
      ['>ID_CON2</Referenced', '>ID_CON2 T1</Referenced'],
    ];
    expect(rowIn(altered(TAPE, NO_LENGTH, ...onNode), 'PT')).toMatchObject(row);
    expect(rowIn(altered(TAPE, ['>680<', '>90<'], NO_COVER), 'PT').quantity).toBe(0.09);
  });

  it('that covers nothing counts 0', () => {
    expect(rowIn(altered(TAPE, NO_LENGTH, NO_COVER), 'PT')).toMatchObject({
      quantity: 0,
      note: 'Nothing is covered, and 0 is counted',
    });
  });
});

/** The wire moves into a module of its own. */
const optionalWire = (...more) =>
  altered(
    'plugs/in.kbl',
    [
      /<Module id="M">.*<\/Module>/,
      (module) =>
        module.replace('W1 C1 ', '') + module.replace(/([">])M(c?["<])/g, '$1N$2').replace(' X1 X2 G1 G2', ''),
    ],
    ...more,
  );

describe('a plug', () => {
  it('is left out where a wire always is', () => {
    const row = { quantity: 1, note: 'Without 1 plug where a wire is: X1 cavity 1', variantCavities: [] };
    expect(rowIn(openCase('plugs/in.kbl'), 'PLUG')).toMatchObject(row);
    expect(rowIn(chosen(openCase('plugs/in.kbl'), 'M'), 'PLUG')).toMatchObject(row);
  });

  it('stays beside a contact without a wire', () => {
    const moved = altered(
      'plugs/in.kbl',
      ['<Associated_plug>G2</Associated_plug>', ''],
      ['id="X2c2">', 'id="X2c2"><Associated_plug>G2</Associated_plug>'],
    );
    expect(rowIn(moved, 'PLUG').quantity).toBe(1);
  });

  it('depends on the variant where the wire does', () => {
    expect(rowIn(optionalWire(), 'PLUG')).toMatchObject({
      quantity: 2,
      note: 'Depending on the variant, 1 of them: X1 cavity 1',
      variantCavities: ['X1 cavity 1'],
    });
    expect(rowIn(chosen(optionalWire(), 'M'), 'PLUG')).toMatchObject({ quantity: 2, note: null });
    expect(rowIn(chosen(optionalWire(), 'M', 'N'), 'PLUG').quantity).toBe(1);
  });
});

describe('a splice and its crimp', () => {
  const SPLICE = 'splice-crimp/in.kbl';

  it('are one part, also if the splice was a connector', () => {
    expect(rowIn(openCase(SPLICE), 'PT').quantity).toBe(1);
    const connector = altered(SPLICE, ['<Usage>splice</Usage>', '']);
    expect(rowIn(connector, 'PT').quantity).toBe(1);
    expect(rowIn(applied(connector, { op: 'convertToSplice', parts: ['SP'] }), 'PT').quantity).toBe(1);
  });

  it('count as the crimp if the splice has no number, and as both if they have two', () => {
    const numbered = (number) => bomReport(altered(SPLICE, ['"PS"><Part_number>PT', `"PS"><Part_number>${number}`]));
    expect(
      numbered('/NULL')
        .map((row) => row.partNumber)
        .sort(),
    ).toEqual(['PT', 'PW', 'PX']);
    expect(numbered('SLEEVE').find((row) => row.partNumber === 'SLEEVE').note).toMatch(/crimp has another number.*PT/);
  });
});

it('a row weighs its pieces or its metres', () => {
  const mass = (number, unit, value) => [
    `<Description>${number}</Description>`,
    `$&<Mass_information id="m${number}"><Unit_component>${unit}</Unit_component><Value_component>${value}</Value_component></Mass_information>`,
  ];
  const units =
    '<Unit id="kg"><Si_unit_name>gram</Si_unit_name><Si_prefix>kilo</Si_prefix></Unit><Unit id="gm"><Unit_name>g/m</Unit_name></Unit>';
  const workspace = altered('tool-dialect/in.kbl', mass('PX', 'kg', 0.004), mass('PW', 'gm', 6), mass('PT', 'gm', 2), [
    '<Unit ',
    `${units}$&`,
  ]);
  // 0.5 mm² × 1060 mm × 8.96 g/cm³ is 4.7488 g.
  expect(bomReport(workspace).map((row) => [row.partNumber, row.massG, row.copperG])).toEqual([
    ['PX', 8, 0],
    ['PT', 1.36, 0],
    ['PW', 6.36, 4.7488],
  ]);
  expect(rowIn(openCase('tool-dialect/in.kbl'), 'PX').massG).toBeNull();
});

describe('the bill by module', () => {
  const csvOf = async (workspace) =>
    decode(await exportReports([BOM_BY_MODULE], 'csv', workspace))
      .trim()
      .split(/\r?\n/);

  it('has what each module takes alone, and leaves the choice as it was', async () => {
    const workspace = optionalWire();
    expect(BOM_BY_MODULE.json(workspace)).toMatchObject([
      { partNumber: 'PLUG', quantity: 2, modules: { M: 2, N: 0 } },
      { partNumber: 'PX', quantity: 2, modules: { M: 2, N: 0 } },
      { partNumber: 'PW', quantity: 1, modules: { M: 0, N: 1 } },
    ]);
    expect(workspace.mainFile.choice).toBeUndefined();
    expect((await csvOf(workspace)).slice(0, 2)).toEqual([
      'partNumber,company,version,partType,description,unit,quantity,usedIn,inConfigurations,M,N',
      'PLUG,Example,1,CavityPlug,PLUG,pcs,2,M,,2,0',
    ]);
    expect((await csvOf(chosen(workspace, 'N'))).slice(1)).toEqual(['PW,Example,1,Wire,PW,m,1,N,,1']);
    expect(workspace.mainFile.choice).toHaveLength(1);
  });

  it('gives a module the wire for its own route, where the DMU length is that of the longer one', () => {
    const rows = BOM_BY_MODULE.json(openCase('connection-per-module/in.kbl'));
    expect(rows.at(-1)).toMatchObject({ partNumber: 'PW', quantity: 2, modules: { MA: 0.8, MB: 2 } });
  });

  it('shows only the columns that the filter names, or that its rows fill', () => {
    const lines = BOM_BY_MODULE.lines(optionalWire());
    const shown = (filter) =>
      shownColumns(BOM_BY_MODULE, lines, filter).flatMap(({ key }) => key.match(/^[MN]$/) ?? []);
    expect(['', 'm', 'PW'].map(shown)).toEqual([['M', 'N'], ['M'], ['N']]);
  });

  it('has a column for a harness configuration, in which a wire displaces a plug', () => {
    const configuration =
      '<Harness_configuration id="K"><Part_number>K</Part_number><Company_name>Example</Company_name><Version>1</Version><Modules>M N</Modules></Harness_configuration>';
    const workspace = optionalWire(['<Module ', `${configuration.replace('>K<', '>LHD<')}$&`]);
    const [rows, lines] = [BOM_BY_MODULE.json(workspace), BOM_BY_MODULE.lines(workspace)];
    expect(filterRows(lines, shownColumns(BOM_BY_MODULE, lines, 'lhd'), 'lhd')).toHaveLength(3);
    expect(rows.map((row) => row.configurations)).toEqual([{ LHD: 1 }, { LHD: 2 }, { LHD: 1 }]);
  });
});
