import { describe, expect, it } from 'vitest';
import { bomReport } from '../../../src/core/reports/bom';
import { open } from '../../support/editing';
import { BEETLE_KBL, BEETLE_VEC, needs, sharedFile } from '../../support/fixtures/equipment';
import { parseXml } from '../../support/libxml2';

/** Counts the KBL's own elements with libxml2: for each part number its uses, and their millimetres. */
function countKbl(hasStatedLengths) {
  const kbl = parseXml(sharedFile(BEETLE_KBL));
  const text = (element, path) => element.get(path)?.text();
  const numbers = new Map(
    kbl.find('/*/*[Part_number]').map((part) => [part.attr('id').value(), text(part, 'Part_number')]),
  );
  const covered = {};
  for (const area of kbl.find('/*/Segment/Protection_area')) {
    const segmentMm =
      text(area, '../Physical_length/Value_component') ?? text(area, '../Virtual_length/Value_component');
    const id = text(area, 'Associated_protection');
    covered[id] = (covered[id] ?? 0) + Math.abs(text(area, 'End_location') - text(area, 'Start_location')) * segmentMm;
  }
  const [modules, wired] = [{}, {}];
  const idsAt = (element, path) => text(element, path)?.trim().split(/\s+/) ?? [];
  for (const module of kbl.find('/*/Harness/Module'))
    for (const id of idsAt(module, './/Controlled_components')) (modules[id] ??= []).push(module.attr('id').value());
  const byId = new Map(
    kbl.find('/*/Harness//*[Contacted_cavity or Wire_number]').map((each) => [each.attr('id').value(), each]),
  );
  for (const end of kbl.find('/*/Harness/Connection/Extremities')) {
    const wire = byId.get(text(end, '../Wire')).get('ancestor-or-self::General_wire_occurrence').attr('id').value();
    for (const cavity of idsAt(byId.get(text(end, 'Contact_point')), 'Contacted_cavity'))
      (wired[cavity] ??= []).push(...(modules[wire] ?? []));
  }
  // A plug is never fitted if each of its modules wires its cavity.
  const displaced = kbl
    .find('//Cavities[Associated_plug]')
    .filter((cavity) =>
      modules[text(cavity, 'Associated_plug')]?.every((module) => wired[cavity.attr('id').value()]?.includes(module)),
    )
    .map((cavity) => text(cavity, 'Associated_plug'));
  // A tube counts as stated, and so does the one tape that states more than it covers.
  const protectionMm = (occurrence) =>
    hasStatedLengths
      ? Number(text(occurrence, 'Protection_length/Value_component'))
      : (covered[occurrence.attr('id').value()] ?? 0);
  const count = {};
  // An assembly's contents come with it, and a ring terminal's connector is that terminal once more.
  const loose = '/*/Harness/*[Part][not(Related_assembly)][not(Usage = "ring terminal")]';
  for (const occurrence of kbl.find(loose)) {
    const stated = occurrence.find('.//Length_value/Value_component').map((each) => Number(each.text()));
    const isTape = occurrence.name() === 'Wire_protection_occurrence';
    const mm = isTape ? protectionMm(occurrence) : stated.length > 0 ? Math.max(...stated) : undefined;
    const own = (count[numbers.get(text(occurrence, 'Part'))] ??= []);
    if (!displaced.includes(occurrence.attr('id').value())) own.push(mm);
  }
  return count;
}

describe("the Beetle's bill of materials", needs(BEETLE_KBL, BEETLE_VEC), () => {
  it.each(['kbl/beetle-main.kbl', 'vec/beetle-main.vec'])('from %s agrees with a count of the KBL', (path) => {
    const count = countKbl(path.endsWith('.kbl'));
    const rows = bomReport(open(sharedFile(`data/${path}`), path.slice(4)));
    expect(rows.map((row) => row.partNumber).sort()).toEqual(Object.keys(count).sort());
    for (const { partNumber, partType, quantity, unit, uses } of rows) {
      const own = count[partNumber];
      // The file's wire lengths are rounded, and lie within 0.11 mm of their routes.
      const metres = expect.closeTo(own.reduce((a, b) => a + b, 0) / 1000, 3);
      const isUnknown = partType === 'Wire' && own.includes(0);
      const expected = own[0] === undefined ? [own.length, 'pcs'] : [isUnknown ? null : metres, 'm'];
      expect([partNumber, uses, quantity, unit]).toEqual([partNumber, own.length, ...expected]);
    }
  });

  it('winds the one tape whose stated length is out of date like the others, once the overlap is known', () => {
    const workspace = open(sharedFile(BEETLE_KBL), 'beetle-main.kbl');
    workspace.rules = { version: 1, tapeOverlapPercent: 50 };
    const { basis, note } = bomReport(workspace).find((row) => row.partNumber === 'O1112a412241a2');
    expect(basis).not.toContain('material');
    expect(note).toContain('2385.7 mm stated, 2100.4 mm covered');
  });
});
