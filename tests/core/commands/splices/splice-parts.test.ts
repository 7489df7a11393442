import { describe, expect, test } from 'vitest';
import { applyCommands } from '../../../../src/core/commands';
import { wireReport } from '../../../../src/core/reports/wires';
import { indexXml, unzip, zip } from '../../../support/archives';
import { caseEdits, caseText } from '../../../support/cases';
import { decode, edit, encode, on, open, save } from '../../../support/editing';
import { found } from '../../../support/findings';
import { BASIC, VERSIONS } from '../../../support/fixtures/fixture';

const [HARNESS, LIBRARY] = ['in.vec', 'library.vec'].map((name) => caseText(`splice-from-library/${name}`));
const withLibraries = (text, ...libraries) => Object.assign(encode(text), { libraries });
const place = (more = {}) => ({ op: 'placeSplice', name: 'SP1', at: on('S1', 400), partNumber: 'HV60', ...more });
const lengths = (workspace, field) => Object.fromEntries(wireReport(workspace).map((row) => [row.name, row[field]]));
const supplied = (result) =>
  result
    .all('DocumentVersion')
    .filter((each) => each.text('DocumentNumber') === 'DS-HV60')
    .flatMap((each) => each.kids('Specification').map((specification) => specification.text('Identification')))
    .sort();
const beforeUnits = (text, more) => text.replace('<Unit ', `${more}<Unit `);
const partVersion = (id, number, version = 1) =>
  `<PartVersion id="${id}"><CompanyName>Example</CompanyName><PartNumber>${number}</PartNumber><PartVersion>${version}</PartVersion><PrimaryPartType>SpliceTerminal</PrimaryPartType></PartVersion>`;

describe('a splice part from a library', () => {
  test('brings its add-ons and its range, and nothing is made up in its document', () => {
    const result = edit(withLibraries(HARNESS, LIBRARY), ...caseEdits('splice-from-library'));
    // 370 and 1070 mm of route, 50 mm in the connector and 25 mm in the splice.
    expect(lengths(open(result.bytes), 'cutMm')).toMatchObject({ W1: 445, 'W1.2': 1145 });
    expect(found('splice-range', result.bytes)).toHaveLength(2);
    expect(supplied(result)).toEqual(['sts', 'wrs']);
    expect(result.text).not.toContain('<MultiContact>true');
    expect(result.notices.join()).toContain('its copy in this file gains placement points');
  });

  test.each(VERSIONS)('is copied once into VEC %s, and goes with its last splice', (version) => {
    const source = { ...BASIC, version, libraries: [LIBRARY] };
    const both = [place({ at: on('S2', 400), cut: ['W1'] }), place({ name: 'SP2', at: on('S3', 100) })];
    const result = edit(source, ...both);
    expect(supplied(result)).toEqual(['sts', 'wrs']);
    expect(result.text.match(/<PartNumber>HV60</g)).toHaveLength(1);
    const deletions = ['SP1', 'SP2'].map((splice) => ({ op: 'deleteSplice', splice }));
    expect(edit(source, ...both, ...deletions).text).not.toContain('HV60');
  });

  test('shares the copy of what it shares with another part', () => {
    const library = beforeUnits(LIBRARY.replace('<DescribedPart>HV60', '$& HV61'), partVersion('HV61', 'HV61'));
    const second = place({ name: 'SP2', at: on('S2', 100), partNumber: 'HV61' });
    const result = edit(withLibraries(HARNESS, library), place(), second);
    expect(supplied(result)).toEqual(['sts', 'wrs']);
    expect(result.refs(result.named('SpliceTerminalSpecification', 'sts'), 'DescribedPart')).toHaveLength(2);
  });

  test('fills the empty specification that the harness has for it', () => {
    const stub = `<Specification xsi:type="vec:SpliceTerminalSpecification" id="stub"><Identification>stub</Identification><DescribedPart>own</DescribedPart></Specification>`;
    const harness = beforeUnits(HARNESS.replace('<Specification ', `${stub}$&`), partVersion('own', 'HV60'));
    const result = edit(withLibraries(harness, LIBRARY), place({ cut: ['W1'] }));
    expect(lengths(open(result.bytes), 'cutMm')).toMatchObject({ W1: 445, 'W1.2': 1145 });
    expect(result.text.match(/vec:SpliceTerminalSpecification/g)).toHaveLength(1);
  });

  test('says so where a part that was made up earlier is in its way, and comes once that has gone', () => {
    const source = withLibraries(edit(HARNESS, place()).text, LIBRARY);
    const second = place({ name: 'SP2', at: on('S2', 100) });
    expect(edit(source, second).notices.join()).toContain('its real master data was not copied');
    expect(edit(HARNESS, place(), second).notices).toEqual([]);
    expect(supplied(edit(source, { op: 'deleteSplice', splice: 'SP1' }, second))).toEqual(['sts', 'wrs']);
  });

  test('is chosen by its version where several have its number', () => {
    const newer = LIBRARY.replace('<PartVersion>1<', '<PartVersion>2<').replace('>60<', '>80<');
    const source = withLibraries(HARNESS, LIBRARY, newer);
    expect(() => edit(source, place())).toThrow('Choose by "company" and "version"');
    expect(edit(source, place({ version: '2', cut: ['W1'] })).wireLength('W1')).toBe(360);
    expect(() => edit(source, place({ kind: 'end' }))).toThrow('is not made to be an end splice');
  });
});

test('a splice part of another member is copied, and that member stays as it is', () => {
  const files = { 'harness.vec': HARNESS, 'parts.vec': LIBRARY };
  const workspace = open(zip({ 'index.vec': indexXml([]), ...files }), 'test.vecpackage.zip');
  applyCommands(workspace, [place({ cut: ['W1'] })]);
  const saved = unzip(save(workspace, 'zip'));
  expect(decode(saved['parts.vec'])).toBe(LIBRARY);
  expect(lengths(open(saved['harness.vec']), 'cutMm')).toMatchObject({ W1: 445, 'W1.2': 1145 });
});

describe("a part's OverallLength", () => {
  const source = caseText('splice-overall-length/in.vec');

  test('is the length of a new body', () => {
    const result = edit(source, ...caseEdits('splice-overall-length'));
    expect(lengths(open(result.bytes), 'routedMm')).toMatchObject({ W1: 370, 'W1.2': 1070 });
  });

  test('is taken when the splice changes to that part', () => {
    expect(edit(source, place({ partNumber: undefined, cut: ['W1'] }), place()).wireLength('W1')).toBe(370);
  });

  test('gives way to a length that is given, with a notice', () => {
    const result = edit(source, place({ lengthMm: 40, cut: ['W1'] }));
    expect(result.wireLength('W1')).toBe(380);
    expect(result.notices).toContain("The splice's body is 40 mm long, but its part has an OverallLength of 60 mm.");
  });
});
