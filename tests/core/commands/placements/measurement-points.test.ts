import { describe, expect, test } from 'vitest';
import { check } from '../../../../src/core/checks';
import { caseEdits, caseText, caseVec } from '../../../support/cases';
import { edit, encode, on, open, place, save, split } from '../../../support/editing';

// D1 runs from N1 to the centre of the spot tape ST, which covers 400 to 420 of the 1000 mm of S1.
const TAPE = caseText('spot-tape-centre/in.vec');
const move = (from, to) => ({ op: 'placeProtection', name: 'ST', from: on('S1', from), to: on('S1', to) });
const withPoint = (name, value) => TAPE.replaceAll('>centre<', `>${name}<`).replace('>410<', `>${value}<`);
const values = ({ dimensions }) => dimensions.map(({ valueMm, holds }) => [valueMm, holds]);
const stale = (bytes) => check(open(bytes)).filter(({ message }) => message.startsWith('Dimension'));

describe('a dimension to a measurement point', () => {
  test('follows the centre of a spot tape', () => {
    expect(values(edit(TAPE, ...caseEdits('spot-tape-centre')))).toEqual([[510, true]]);
  });

  test.each([
    ['Mitte', 410, [500, 530], 515],
    ['edge', 400, [500, 530], 500],
    ['edge', 420, [500, 530], 530],
    ['edge', 400, [390, 410], 390],
    ['flag', 435, [500, 520], 535],
  ])('named %s at %d keeps its place on the tape', (name, value, [from, to], expected) => {
    expect(values(edit(withPoint(name, value), move(from, to)))).toEqual([[expected, true]]);
  });

  test('keeps its distance to a clip', () => {
    const part = { type: 'fixing', partNumber: 'CLIP', measurementPoints: ['Bolt'] };
    const result = edit(
      TAPE,
      { op: 'placePart', name: 'F1', at: on('S1', 200), part },
      { op: 'addDimension', name: 'D2', from: { node: 'N1' }, to: { part: 'F1', point: 'Bolt' } },
      { op: 'setField', element: 'D2', field: 'ValueComponent', value: 225 },
      { op: 'placePart', name: 'F1', at: on('S1', 300) },
    );
    expect(values(result)[1]).toEqual([325, true]);
  });

  test('is added to the centre, and follows splits, splices and lengths', () => {
    const add = caseEdits('spot-tape-centre', 'add.json');
    expect(values(edit(TAPE, ...add))[1]).toEqual([590, true]);
    const longer = { op: 'setSegmentLength', segment: 'S1', lengthMm: 190 };
    const result = edit(TAPE, ...add, split('S1', 410), place(on('S1', 100), { cut: ['W1'] }), longer);
    expect(values(result)).toEqual([
      [510, true],
      [590, true],
    ]);
    expect(result.pathOf(result.all('Dimension')[1])).toBe('S1.2');
  });

  test('is made for a protection whose part has none', () => {
    const result = edit(
      caseText('end-sleeve/in.vec'),
      { op: 'addDimension', from: { node: 'N1' }, to: { part: 'T1', point: 'centre' } },
      { op: 'setSegmentLength', segment: 'S1', lengthMm: 1200 },
    );
    expect(values(result)).toEqual([[1175, true]]);
    expect(result.all('MeasurementPoint').map(({ name }) => name)).toEqual(['centre']);
  });

  test('is a finding where it misses the centre', () => {
    expect(stale(encode(TAPE))).toEqual([]);
    expect(stale(encode(withPoint('centre', 510)))).toHaveLength(1);
  });
});

describe('a KBL dimension to a spot tape', () => {
  test('ends at its centre, and is reported when the tape moves', () => {
    const converted = caseVec('spot-tape-centre/in.kbl');
    expect(stale(converted)).toEqual([]);
    const result = edit(converted, move(500, 520));
    expect(result.notices).toEqual(['Dimension "D1" says 410 mm, but the distance is now 510 mm.']);
    expect(stale(result.bytes)).toHaveLength(1);
  });

  test.each([
    [400, 'Start'],
    [410, 'centre'],
    [420, 'End'],
  ])('of %d mm ends at %s', (value, anchor) => {
    const kbl = caseText('spot-tape-centre/in.kbl').replace('>410<', `>${value}<`);
    const { all, ref } = edit(save(open(kbl, 'in.kbl')));
    expect(ref(all('Dimension')[0], 'DimensionAnchor').name).toBe(anchor);
  });
});
