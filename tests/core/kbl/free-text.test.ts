import { describe, expect, test } from 'vitest';
import { open, save } from '../../support/editing';
import { BEETLE_KBL, needs, sharedFile } from '../../support/fixtures/equipment';
import { colours } from '../../support/fixtures/kbl-fixture';
import { readWithLibxml } from '../../support/reference';
import { changed } from './convert';

describe("KBL's free text", () => {
  test.each([
    [
      'General_terminal',
      'Terminal_type',
      {
        'Spring contact': 'Terminal',
        'O-ring sealed pin': 'Terminal',
        Ringkabelschuh: 'RingTerminal',
        RING_TERMINAL: 'RingTerminal',
        'Ringöse M6': 'RingTerminal',
      },
    ],
    [
      'Wire_protection',
      'Protection_type',
      {
        'Tapered heat shrink tube': 'Tube',
        'Gewebeband 19 mm': 'Tape',
        'non-woven tape': 'Tape',
        WELLROHR: 'CorrugatedPipe',
        'non-corrugated tube': 'Tube',
        Rohrschelle: 'WireProtection',
      },
    ],
    ['Fixing', 'Fixing_type', { Gummitülle: 'Grommet', Tüllenhalter: 'Fixing', CABLE_DUCT: 'CableDuct' }],
  ])('gives the class of a %s by whole words', (tag, field, expected) => {
    const { all } = changed((content) => {
      const parts = Object.keys(expected).map((type) => ({ Part_number: type, [field]: type }));
      content[tag] = [content[tag], parts].flat();
    });
    const found = all('PartVersion').map((part) => [part.text('PartNumber'), part.text('PrimaryPartType')]);
    expect(Object.fromEntries(found)).toMatchObject(expected);
  });

  test.each([
    [['1', 'cable'], ['2', 'shield'], ['Core-2-Conductor'], 0],
    [['1', 'unshielded'], ['2', 'shielded'], [], 0],
    [['1-Signal', 'shield'], ['2-Schirm', 'shield'], ['Core-2-Schirm-Conductor'], 0],
    [['1', 'shield'], ['2', 'shield'], [], 1],
  ])('tells the shield among %j and %j', (a, b, shields, noteCount) => {
    const { all, notes } = changed(({ General_wire: [, cable] }) =>
      [a, b].forEach(([Id, Wire_type], i) => Object.assign(cable.Core[i], { Id, Wire_type })),
    );
    expect([all('ShieldSpecification').map((each) => each.name), notes.length]).toEqual([shields, noteCount]);
  });

  test('finds the two shields of the Beetle', needs(BEETLE_KBL), () => {
    const { all } = readWithLibxml(save(open(sharedFile(BEETLE_KBL))));
    expect(all('ShieldSpecification').map((each) => /^Core-(.*)@/.exec(each.name)[1])).toEqual([
      '5-schirm',
      '2-Schirm',
    ]);
  });

  test.each([
    ['twist', true],
    ['verdrillt', true],
    ['untwisted', false],
    ['not twisted', false],
    ['unverdrillt', false],
  ])('reads "%s" as twisted: %s', (type, isTwisted) => {
    const { named } = changed(({ General_wire: [, cable] }) => cable.Core.forEach((core) => (core.Wire_type = type)));
    expect(!!named('WireGroupSpecification', 'Wire-Twist')).toBe(isTwisted);
  });

  test.each([
    [
      [
        ['second identification colour', 'ge'],
        ['first identification colour', 'ws'],
        ['base colour', 'rt'],
      ],
      ['rt', 'ws', 'ge'],
    ],
    [
      [
        ['2. Kennfarbe', 'ge'],
        ['Grundfarbe', 'rt'],
        ['Kennfarbe', 'ws'],
      ],
      ['rt', 'ws', 'ge'],
    ],
    [[['stripe', 'ws']], [undefined, 'ws', undefined]],
  ])('orders the colours %j', (stated, expected) => {
    const { named } = changed(({ General_wire: [wire] }) => (wire.Cover_colour = colours(...stated)));
    const insulation = named('InsulationSpecification', 'Wire-Insulation');
    const fields = ['BaseColor', 'FirstIdentificationColor', 'SecondIdentificationColor'];
    expect(fields.map((field) => insulation.kid(field)?.text('Key'))).toEqual(expected);
  });

  test.each([
    ['rejected', 'NotYetApproved', 0],
    ['nicht freigegeben', 'NotYetApproved', 0],
    ['withdrawn', 'Withdrawn', 0],
    ['approved without reservation', 'Approved', 0],
    ['B-42', 'Approved', 1],
  ])('gives an approval of type "%s" the status %s', (type, status, noteCount) => {
    const { all, notes } = changed((content) => (content.Approval.Type_of_approval = type));
    expect([all('Approval')[0].text('Status'), notes.length]).toEqual([status, noteCount]);
  });
});
