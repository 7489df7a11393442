import { describe, expect, test } from 'vitest';
import { runRule, findingRowOf } from '../../../src/core/checks';
import { COMPLIANCE_RULES } from '../../../src/core/checks/compliance';
import { open } from '../../support/editing';
import {
  BASIC,
  element,
  fields,
  harnessXml,
  specification,
  tag,
  value,
  VERSIONS,
} from '../../support/fixtures/fixture';
import { conductor, ribbonXml, wireXml, layer } from '../../support/fixtures/wire-fixture';

function found(xml) {
  const workspace = open(xml);
  return COMPLIANCE_RULES.flatMap((rule) => runRule(rule, { workspace, limits: {} })).map((each) =>
    findingRowOf(workspace, each),
  );
}
const brief = (xml) => found(xml).map(({ rule, id }) => `${rule} ${id}`);

describe.each(VERSIONS)('VEC %s', (version) => {
  const withPart = (...specifications) => wireXml(version, [layer('core', {}), specifications], ['1', 'core']);
  const general = (id, content = []) =>
    specification('GeneralTechnicalPartSpecification', id, [tag('DescribedPart', 'part0'), content]);

  test('clean files break no rule', () => {
    expect([...found(ribbonXml(version)), ...found(harnessXml({ ...BASIC, version }))]).toEqual([]);
  });

  test('bounds may be equal, but not the wrong way round', () => {
    const thickness = (id, tolerance) =>
      specification('InsulationSpecification', id, value('Thickness', `${id}-t`, 1, 'len', tolerance));
    const range = (id, Minimum, Maximum) =>
      element(
        'TemperatureInformation',
        id,
        element('TemperatureRange', `${id}-r`, fields({ UnitComponent: 'len', Minimum, Maximum })),
      );
    const rows = found(
      withPart(
        thickness('a', [0.2, -0.1]),
        thickness('b', [0.1, 0.1]),
        general('g', [range('c', 10, 9), range('d', 9, 10), range('e', 'NaN', 1)]),
      ),
    );
    expect(rows.map(({ rule, id, severity }) => [rule, id, severity])).toEqual([
      ['tolerance-bounds', 'a-t-tol', 'error'],
      ['range-bounds', 'c-r', 'error'],
    ]);
    expect(rows[0].message).toBe(
      'The tolerance of thickness of insulation specification "a" runs from 0.2 down to -0.1. Swap the bounds, or correct a sign.',
    );
  });

  test('a part has one specification of each type, and one of its primary type', () => {
    expect(brief(withPart(general('g')))).toEqual([]);
    expect(brief(withPart(general('g'), general('h')))).toEqual(['repeated-specification h']);
    const typed = (type) => withPart().replace('>Wire</PrimaryPartType', `>${type}</PrimaryPartType`);
    expect([brief(typed('Tape')), brief(typed('Other'))]).toEqual([['primary-type part0'], []]);
    const tube = specification('CorrugatedPipeSpecification', 't', tag('DescribedPart', 'part0'));
    expect(brief(withPart(tube).replace('>Wire</PrimaryPartType', '>Tube</PrimaryPartType'))).toEqual([]);
  });

  test('numbers are given, and a document has its own', () => {
    const second = element(
      'DocumentVersion',
      'second',
      fields({ CompanyName: 'T', DocumentNumber: 'D', DocumentVersion: 2 }),
    );
    expect(brief(withPart().replace('<PartVersion id', `${second}<PartVersion id`))).toEqual([
      'repeated-document-number second',
    ]);
    expect(brief(withPart().replace('>D<', '>/NULL<').replace('>P0<', '>/NULL<'))).toEqual([
      'null-number document',
      'null-number part0',
    ]);
  });

  test('a name may repeat only among other kinds or under other owners', () => {
    const renamed = (xml, from) => xml.replace(`<Identification>${from}<`, '<Identification>a<');
    expect(brief(renamed(withPart(conductor('a', 1), conductor('b', 1)), 'b'))).toEqual(['repeated-name b']);
    expect(brief(renamed(withPart(conductor('a', 1)), 'core'))).toEqual([]);
    expect(brief(ribbonXml(version).replace('<Identification>Single<', '<Identification>Root<'))).toEqual([]);
  });

  test('a part has one role of each type', () => {
    const xml = harnessXml({ ...BASIC, version });
    const [role] = /<Role [^>]*PlaceableElementRole.*?<\/Role>/s.exec(xml);
    expect(brief(xml.replace(role, role + role.replace(/id="[^"]*"/, 'id="twin"')))).toEqual(['repeated-role twin']);
  });
});
