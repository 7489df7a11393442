// Which length a wire is cut to, and what edits do to the lengths that it states.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { applyCommands } from '../../../../src/core/commands';
import { cableCutOf } from '../../../../src/core/harness/lengths/cut-length';
import { lengthTypeOf } from '../../../../src/core/model/length-types';
import { wireReport } from '../../../../src/core/reports/wires';
import { caseEdits, caseText, openCase } from '../../../support/cases';
import { on, open, place, save } from '../../../support/editing';
import { found } from '../../../support/findings';
import { addOnXml } from '../../../support/fixtures/add-ons';
import { BEETLE_KBL, needs, SAMPLE, sharedFile } from '../../../support/fixtures/equipment';

const RULES = { version: 1, connectorAddOnMm: 30, terminalAddOnMm: 15, spliceAddOnMm: 10, percent: 2, roundUpMm: 5 };
const withRules = (workspace) => Object.assign(workspace, { rules: RULES });
const row = (workspace) => wireReport(workspace)[0];
const cutOf = (workspace) => [row(workspace).cutMm, row(workspace).cutBasis];
const run = (workspace, ...commands) => applyCommands(workspace, commands).notices;
const resize = (segment, lengthMm) => ({ op: 'setSegmentLength', segment, lengthMm });
const write = { op: 'writeLengths' };
const stated = (workspace) =>
  workspace.files[0]
    .all('WireLength')
    .map((each) => [each.text('LengthType'), each.child('LengthValue').number('ValueComponent')]);

/** A route of 1700 mm, between housings whose averages are given or not. */
const W1 = { from: 'X1-1', to: 'X2-1', path: 'S1 S2 S3' };
const harness = (lengths, first?, last?, more = {}) =>
  open(
    addOnXml({
      connectors: { X1: { at: 'A', average: first }, X2: { at: 'D', average: last } },
      wires: { W1: { ...W1, lengths }, ...more },
    }),
  );

test.each([
  ['DMU', ['dmu length', 'DMU_Length', 'DmuLength', 'Calculated Length', 'DMU-Länge']],
  [
    'Production',
    ['production length', ' PRODUCTION ', 'cutting_length', 'Fertigungslänge', 'Production length incl. supplement'],
  ],
  ['Functional', ['functional length', 'Funktionslänge']],
  ['Supplement', ['supplement', 'Production supplement', 'length add-on', 'Längenzuschlag']],
  [undefined, ['', 'length', 'pre-production', 'DMU length with add-ons']],
])('the spellings of %s are recognised', (type, spellings) => {
  expect(spellings.map(lengthTypeOf)).toEqual(spellings.map(() => type));
});

describe('the basis', () => {
  test.each([
    [{ Functional: 1900, Production: 1800 }, 10, 20, [1900, 'functional'], [1900, 'functional']],
    // 1730 × 1.02 = 1764.6
    [{ Production: 1800 }, 10, 20, [1730, 'calculated'], [1765, 'calculated']],
    [{ Production: 1800 }, 10, undefined, [1800, 'production'], [1800, 'production']],
    // (1700 + 10 + 30) × 1.02 = 1774.8
    [{ Production: 1650 }, 10, undefined, [null, null], [1775, 'rules']],
    // (1700 + 60) × 1.02 = 1795.2
    [{ Production: 0, Functional: 0, Supplement: 40 }, undefined, undefined, [null, null], [1800, 'rules']],
  ])('of %j between add-ons of %s and %s', (lengths, first, last, plain, ruled) => {
    expect(cutOf(harness(lengths, first, last))).toEqual(plain);
    expect(cutOf(withRules(harness(lengths, first, last)))).toEqual(ruled);
  });

  test('a stated length that is not used is named in the row', () => {
    expect(row(harness({ Production: 1800 }, 10, 20)).cutNote).toMatch(/Production length of 1800 mm differs/);
    expect(row(harness({ Production: 1650 })).cutNote).toMatch(/1650 mm is shorter than its route of 1700 mm/);
    expect(row(harness({ Production: 1730 }, 10, 20)).cutNote).toBeNull();
  });

  test('functional-length: the Functional length is cut, and is not written over', () => {
    const workspace = openCase('functional-length/in.vec');
    expect(row(workspace)).toMatchObject({
      cutMm: 1250,
      cutBasis: 'functional',
      cutNote: expect.stringContaining('1020 mm'),
    });
    run(workspace, ...caseEdits('functional-length'));
    expect(row(workspace).productionMm).toBe(1250);
  });

  test('production-length: add-ons that are not stated do not overrule the file, unless the user asks', () => {
    const workspace = openCase('production-length/in.kbl');
    expect(row(workspace)).toMatchObject({
      cutMm: 1080,
      cutBasis: 'production',
      cutNote: expect.stringContaining('1000 mm'),
    });
    run(withRules(workspace), ...caseEdits('production-length'));
    expect(cutOf(workspace)).toEqual([1080, 'production']);
    // (1000 + 2 × 15) × 1.02 = 1050.6
    run(workspace, { ...write, overwrite: true });
    expect(row(workspace).productionMm).toBe(1055);
  });

  test('length-types: a supplement is no length of the wire', () => {
    expect(row(openCase('length-types/in.kbl'))).toMatchObject({ cutMm: 1120, statedMm: 1000, productionMm: 1120 });
    expect(row(harness({ Supplement: 40 })).statedMm).toBeNull();
  });

  test('a length that was written under rules gets the percentage once', () => {
    const workspace = withRules(harness({}));
    run(workspace, write, write);
    expect([...cutOf(workspace), row(workspace).cutNote]).toEqual([1800, 'production', null]);
  });
});

describe('twist', () => {
  const text = caseText('twist/in.vec');

  test('a pair takes up what its helix needs', () => {
    // 1000 × √(1 + (π × 2 / 20)²) + 20
    expect(wireReport(open(text)).map(({ cutMm }) => cutMm)).toEqual([1068.187, 1068.187]);
    // 1068.187 × 1.02 = 1089.55
    expect(cutOf(withRules(open(text)))).toEqual([1090, 'calculated']);
  });

  test.each([
    ['LengthOfTwist', 'lay length'],
    ['OutsideDiameter', 'wire diameter'],
  ])('without %s, the row says that the take-up is missing', (field, words) => {
    const workspace = open(text.replace(new RegExp(`<${field} .*?</${field}>`, 's'), ''));
    expect(row(workspace)).toMatchObject({ cutMm: 1020, cutBasis: 'assumed', cutNote: expect.stringContaining(words) });
  });

  test('VEC 1.1 groups roles', () => {
    const old = text
      .replace('2.1.0', '1.1.3')
      .replace(
        '<RelatedWireElementReference>W1 W2</RelatedWireElementReference>',
        '<RelatedWireRole>i10 i11</RelatedWireRole>',
      );
    expect(row(open(old)).cutMm).toBe(1068.187);
  });

  test('a cut in one wire leaves it a pair', () => {
    const workspace = open(text);
    run(workspace, place(on('S1', 500), { cut: ['W1'] }));
    // 490 × 1.048187 + 10
    expect(wireReport(workspace).map(({ cutMm }) => cutMm)).toEqual([523.612, 1068.187, 523.612]);
  });
});

describe('an edit of the route', () => {
  test('tool-dialect: changes the entries that the file has', () => {
    const workspace = openCase('tool-dialect/in.kbl');
    expect(cutOf(workspace)).toEqual([1060, 'production']);
    expect(
      ['stale-wire-length', 'short-wire', 'length-not-positive'].flatMap((rule) => found(rule, save(workspace))),
    ).toEqual([]);
    expect(run(workspace, ...caseEdits('tool-dialect')).join()).toContain('from 1060 mm to 1560 mm');
    expect(stated(workspace).map(([, mm]) => mm)).toEqual([1500, 1560]);
  });

  test('reports many wires and many edits in one notice', () => {
    const W2 = { from: 'X1-2', to: 'X2-2', path: W1.path, lengths: { Production: 1750 } };
    const workspace = harness({ Production: 1800 }, undefined, undefined, { W2 });
    // S1 is 400 mm long.
    expect(run(workspace, resize('S1', 450), resize('S1', 500))).toEqual([
      '2 Production lengths followed their routes: "W1" from 1800 mm to 1900 mm, "W2" from 1750 mm to 1850 mm.',
    ]);
  });

  test('leaves a Functional length, which is a finding once it no longer reaches', () => {
    const workspace = openCase('functional-length/in.vec');
    run(workspace, resize('S1', 1230));
    expect(found('short-wire', save(workspace))).toEqual([]);
    run(workspace, resize('S1', 1240));
    expect(found('short-wire', save(workspace))).toMatchObject([
      expect.stringMatching(/Functional length of 1250 mm.*1260 mm/),
    ]);
    expect(row(workspace).cutMm).toBe(1250);
  });

  test('divides a Production length at a cut, moves it with the splice, and joins it again', () => {
    const workspace = harness({ Production: 1800 }, 10);
    const lengths = () => wireReport(workspace).map(({ productionMm }) => productionMm);
    // X1 takes 10 mm of the 100 mm beyond the route, so the rest is for X2.
    run(workspace, place(on('S2', 300), { cut: ['W1'] }));
    expect(lengths()).toEqual([690 + 10, 990 + 90]);
    run(workspace, place(on('S2.2', 190)));
    expect(lengths()).toEqual([890 + 10, 790 + 90]);
    run(workspace, { op: 'deleteSplice', splice: 'SP' });
    expect(lengths()).toEqual([1800]);
  });

  test('designed-or-adapted: a sum of Designed lengths is right, and stays one', () => {
    const workspace = openCase('designed-or-adapted/in.vec');
    const dmu = () => wireReport(workspace).map(({ statedMm }) => statedMm);
    expect(found('stale-wire-length', save(workspace))).toEqual([]);
    run(workspace, write, resize('S1', 2020));
    expect(dmu()).toEqual([997.3]);
    // Each piece is 1000 of 2020 mm.
    run(workspace, place(on('S1', 1010), { cut: ['W1'] }));
    for (const each of dmu()) expect(each).toBeCloseTo(493.713, 2);
    run(workspace, { op: 'deleteSplice', splice: 'SP' });
    expect(dmu()[0]).toBeCloseTo(997.3, 2);
  });
});

describe('a cable', () => {
  const core = (n, lengths?) => ({ from: `X1-${n}`, to: `X2-${n}`, path: W1.path, lengths });
  const cable = (sheath, first?, second?, average?) =>
    open(
      addOnXml({
        connectors: { X1: { at: 'A', average }, X2: { at: 'D', average } },
        cables: {
          C1: {
            INSULATION: { lengths: sheath },
            CORE1: core(1, first),
            CORE2: core(2, second),
            CORE3: { ends: { 0: [40] } },
          },
        },
      }),
    );
  const cuts = (workspace) => wireReport(workspace).map(({ cutMm }) => cutMm);
  function whole(workspace) {
    const { cutMm, basis } = cableCutOf(workspace, workspace.mainFile.byId('C1-CORE1'));
    return [cutMm, basis];
  }

  test('hands its stated length to the cores that state none, less their cut-backs', () => {
    const workspace = withRules(cable({ Production: 1850 }, { Production: 1820 }));
    expect(whole(workspace)).toEqual([1850, 'production']);
    expect(cuts(workspace)).toEqual([1850, 1820, 1850, 1810]);
  });

  test('is as long as the longest length that a core states, unless another core needs more', () => {
    expect(whole(cable({}, { Production: 1820 }, { Production: 1840 }))).toEqual([1840, 'production']);
    expect(whole(cable({}, { Functional: 1900 }, {}, 10))).toEqual([1900, 'functional']);
    expect(whole(cable({}, { Functional: 1705 }, {}, 10))).toEqual([1720, 'calculated']);
  });

  test('gets the percentage before a core is cut back', () => {
    expect(cuts(withRules(cable({})))).toEqual([1800, 1800, 1800, 1760]);
  });

  test('follows the route of its cores once', () => {
    const workspace = cable({ Production: 1850 }, { Production: 1820 });
    run(workspace, resize('S1', 500));
    expect(wireReport(workspace).map(({ productionMm }) => productionMm)).toEqual([1950, 1920, null, null]);
  });
});

test('with rules, every wire of the Beetle has a cut length', needs(BEETLE_KBL), () => {
  const rows = wireReport(withRules(open(sharedFile(BEETLE_KBL), 'beetle-main.kbl')));
  expect(rows).toHaveLength(286);
  expect(rows.filter(({ cutMm, routedMm }) => !(cutMm > routedMm))).toEqual([]);
});

test('the optimiser leaves each wire what its Production length has beyond the route', () => {
  const workspace = withRules(open(readFileSync(SAMPLE), 'sample.vecpackage.zip'));
  run(workspace, write);
  const stating = () => wireReport(workspace).filter(({ productionMm }) => productionMm);
  const before = stating();
  run(workspace, { op: 'optimiseSplices' });
  const after = stating();
  expect(after.map(({ routedMm }) => routedMm)).not.toEqual(before.map(({ routedMm }) => routedMm));
  after.forEach((each, i) =>
    expect(each.productionMm - each.routedMm).toBeCloseTo(before[i].productionMm - before[i].routedMm),
  );
});

test('the row of a bought lead says so, and its length does not follow a changed route', () => {
  const workspace = withRules(openCase('bought-in-lead/in.kbl'));
  expect(row(workspace).cutNote).toMatch(/bought assembly "U1" .* 1000 mm, and is not cut here\.$/);
  run(workspace, ...caseEdits('bought-in-lead'));
  expect(cutOf(workspace)).toEqual([1000, 'bought']);
  expect(row(workspace).cutNote).toMatch(/Its route is 1300 mm/);
});

test('the row names a DMU length that is neither the Adapted nor the Designed route', () => {
  const text = caseText('designed-or-adapted/in.vec');
  expect(row(open(text)).cutNote).toBeNull();
  expect(row(open(text.replace('>997.3<', '>900<'))).cutNote).toMatch(
    /DMU length of .* differs from its route of 1010 mm/,
  );
});
