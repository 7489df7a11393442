import { describe, expect, test } from 'vitest';
import { SPLICES, spliceReport } from '../../../src/core/reports/splices';
import { caseText, caseVec } from '../../support/cases';
import { edit, on, open } from '../../support/editing';

const source = caseText('splice-sides/in.kbl');
const sidesIn = (text) => spliceReport(open(text, 'in.kbl'))[0].receptions;
const summary = (sides) => sides.map(({ wires, derived, towards }) => [wires.join(), derived, towards]);

describe('a splice whose wires have no stated side', () => {
  test('has the sides that its routes give, marked as derived', () => {
    expect(sidesIn(source)).toEqual([
      { name: null, node: 'N2', wires: ['W1'], areaMm2: 0.5, warnings: [], derived: true, towards: 'N1' },
      { name: null, node: 'N2', wires: ['W2', 'W3'], areaMm2: 1, warnings: [], derived: true, towards: 'N3' },
    ]);
    const column = SPLICES.columns.find(({ key }) => key === 'derived');
    expect(SPLICES.lines(open(source, 'in.kbl')).map((line) => column.value(line))).toEqual([
      'derived from the routes, towards N1',
      'derived from the routes, towards N3',
    ]);
  });

  test('leaves a wire without a route on no side', () => {
    expect(summary(sidesIn(source.replace(/<Routing id="i21">.*/, '')))).toEqual([
      ['W1', true, 'N1'],
      ['W2', true, 'N3'],
      ['W3', undefined, undefined],
    ]);
  });

  test('has no derived sides as an end splice, or once it is oriented', () => {
    expect(summary(sidesIn(source.replace('inline_splice', 'end_splice')))).toEqual([
      ['W1,W2,W3', undefined, undefined],
    ]);
    const { splices } = edit(caseVec('splice-sides/in.kbl'), { op: 'placeSplice', name: 'SP1', at: on('S2', 100) });
    expect(summary(splices[0].receptions)).toEqual([
      ['W1', undefined, undefined],
      ['W2,W3', undefined, undefined],
    ]);
  });
});
