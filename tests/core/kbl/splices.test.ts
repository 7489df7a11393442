import { describe, expect, test } from 'vitest';
import { check } from '../../../src/core/checks';
import { spliceReport } from '../../../src/core/reports/splices';
import { caseEdits, caseText } from '../../support/cases';
import { edit, on, open, place, save } from '../../support/editing';
import { lost } from './convert';

const openKbl = (text) => open(text, 'in.kbl');
const sidesOf = ({ receptions }) => receptions.map(({ name, node, wires }) => [name, node, wires.join()]);
const faultsIn = (workspace) =>
  check(workspace).flatMap(({ severity, message }) => (severity === 'info' ? [] : message));

describe('an oriented KBL splice', () => {
  const source = caseText('kbl-oriented-splice/in.kbl');
  const untyped = source.replace(/<Installation_information.*<\/Installation_information>/, '');
  const withThirdCavity = source
    .replace(/<Cavities id="PSc2">.*?<\/Cavities>/, '$&<Cavities id="PSc3"><Cavity_number>3</Cavity_number></Cavities>')
    .replace(/<Cavities id="SPc2">.*?<\/Cavities>/, '$&<Cavities id="SPc3"><Part>PSc3</Part></Cavities>')
    .replace('<Referenced_cavities>SPc2', '$& SPc3')
    .replace('<Contacted_cavity>SPc2', '<Contacted_cavity>SPc3');

  test.each([
    ['as the guideline has it', source],
    ['without a splice type', untyped],
    ['if only one node lists its cavity', source.replace('<Referenced_cavities>SPc1</Referenced_cavities>', '')],
    ['with two cavities on one side', withThirdCavity],
  ])('has cavity 1 on N3, and can be flipped, %s', (_, text) => {
    const workspace = openKbl(text);
    expect([faultsIn(workspace), lost(workspace)]).toEqual([[], {}]);
    expect(sidesOf(spliceReport(workspace)[0])).toEqual([
      ['Left', 'N3', 'W2'],
      ['Right', 'N2', 'W1'],
    ]);
    expect(sidesOf(edit(save(workspace), ...caseEdits('kbl-oriented-splice')).splices[0])).toEqual([
      ['Left', 'N2', 'W1'],
      ['Right', 'N3', 'W2'],
    ]);
  });

  test.each([place(on('S1', 100)), { op: 'optimiseSplices', clearanceMm: 495 }])('survives $op', (command) => {
    const { splices, info, bytes } = edit(save(openKbl(source)), command);
    expect(splices[0].receptions.map(({ wires }) => wires.join()).sort()).toEqual(['W1', 'W2']);
    expect([info.lengthMm, info.segments, faultsIn(open(bytes))]).toEqual([1000, 3, []]);
  });

  test('on two nodes that list no cavities has no error', () => {
    const workspace = openKbl(untyped.replace(/<Referenced_cavities>.*?<\/Referenced_cavities>/g, ''));
    expect(faultsIn(workspace)).toEqual([]);
    expect(sidesOf(spliceReport(workspace)[0])).toEqual([
      [null, 'N2', 'W1'],
      [null, 'N3', 'W2'],
    ]);
  });
});

describe('a KBL connector without a usage', () => {
  const source = caseText('splice-by-part-number/in.kbl');
  const ofType = (type) =>
    source
      .replace('<Part_number>SPLICE', '<Part_number>P7')
      .replace('<Slots id="SPLICEs">', `<Housing_type>${type}</Housing_type>$&`);
  const kindsIn = (text) => spliceReport(openKbl(text)).map(({ kind }) => kind);

  test('is a splice by the part number SPLICE, and can be moved', () => {
    const { splices } = edit(save(openKbl(source)), ...caseEdits('splice-by-part-number'));
    expect(splices.map(({ receptions }) => receptions.map(({ areaMm2 }) => areaMm2))).toEqual([[0.5, 1]]);
  });

  test.each([
    ...['Verbinder', 'Schweißverbinder', 'SCHWEISSVERBINDER', 'Schweiss-Verbinder', 'Ultraschallschweißverbinder'].map(
      (type) => [type, [null]],
    ),
    ...['Endverbinder', 'end_verbinder', 'Endverbinder, gedichtet', 'End splice'].map((type) => [type, ['end']]),
    ['Stoßverbinder', ['inline']],
    ...['Steckverbinder', 'Steck-Verbinder', 'Rundverbinder', 'Verbinder-Gehäuse', 'no splice'].map((type) => [
      type,
      [],
    ]),
  ])('of the type %s gives the splices %j', (type, kinds) => {
    expect(kindsIn(ofType(type))).toEqual(kinds);
  });

  test('is no splice if it is a "Verbinder" with three cavities, or if it gains another usage', () => {
    const more = '<Cavities id="k2"/><Cavities id="k3"/>';
    expect(kindsIn(ofType('Verbinder').replace('<Cavities id="SPLICEc1">', `${more}$&`))).toEqual([]);
    expect(kindsIn(source.replace('<Id>SP1</Id>', '$&<Usage>no end</Usage>'))).toEqual([]);
  });
});
