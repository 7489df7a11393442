// The sample has 45 single wires, and a cable with two cores and a shield in a twist and a sheath.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { exportReports } from '../../../src/core/reports/export';
import { WIRES } from '../../../src/core/reports/wires';
import { loadWireList, readWireList } from '../../../src/core/wire-list';
import { open } from '../../support/editing';
import { SAMPLE } from '../../support/fixtures/equipment';
import { read } from './support';

const sample = open(new Uint8Array(readFileSync(SAMPLE)), 'sample.vecpackage.zip');

test.each([['csv', 'standard'], ['csv', 'german'], ['xlsx'], ['json']] as const)(
  'our cut list as %s %s',
  async (format, dialect?) => {
    const { wires, questions, unusable, skipped } = readWireList(
      await loadWireList(await exportReports([WIRES], format, sample, dialect)),
    );
    expect([wires.length, questions, unusable]).toEqual([48, [], []]);
    expect(skipped.map(({ cells }) => cells[1])).toEqual(['C1-Sheath', 'C1-Pair']);
    expect(wires[0]).toMatchObject({ name: 'W1', from: { part: 'X1', pin: '1' }, to: { part: 'SP1' }, lengthMm: 835 });
    expect(wires.filter(({ core }) => core).map(({ name, core }) => `${name} ${core}`)).toEqual([
      'C1 C1-Shield',
      'C1 C1-A',
      'C1 C1-B',
    ]);
  },
);

test('slots and guarded names come back as they were', () => {
  const { wires } = read(
    `name,element,from,fromCavity,to,toCavity,colour,fromSlot\n'=W1,'=W1,'-X1,'-,'+X2,"=""007""",rt/ws,B`,
  );
  expect(wires).toEqual([
    {
      line: 2,
      name: '=W1',
      from: { part: '-X1', slot: 'B', pin: '-' },
      to: { part: '+X2', pin: '007' },
      colour: 'rt/ws',
    },
  ]);
});
