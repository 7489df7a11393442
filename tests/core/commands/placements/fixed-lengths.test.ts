import { describe, expect, test } from 'vitest';
import { check } from '../../../../src/core/checks';
import { caseEdits, caseText } from '../../../support/cases';
import { edit, on, open, place, refusal, split } from '../../../support/editing';

// S1 runs 1000 mm from N1 to N2, with a connector on each. The sleeve T1 covers its last 50 mm.
const SLEEVE = caseText('end-sleeve/in.vec');
const resize = (lengthMm, segment = 'S1') => ({ op: 'setSegmentLength', segment, lengthMm });
const move = (from, to) => ({ op: 'placeProtection', name: 'T1', from, to });
const findings = ({ bytes }) => check(open(bytes)).map(({ message }) => message);
function endsOf({ named, placeOf }) {
  const placement = named('OnWayPlacement', 'T1');
  return [placeOf(placement.kid('StartLocation')), placeOf(placement.kid('EndLocation'))];
}

describe('a protection of fixed length', () => {
  test('stays at its connector when the segment grows', () => {
    const result = edit(SLEEVE, ...caseEdits('end-sleeve'));
    expect(endsOf(result)).toEqual([['S1', 1150], 'N2']);
    expect(result.amount(result.ids.get('i12'))).toBe(50);
    expect(findings(result).filter((each) => each.includes('T1'))).toEqual([]);
  });

  test.each([
    ['shrinks past its start', [resize(800)], [['S1', 750], 'N2']],
    ['shrinks to its start', [resize(950)], [['S1', 900], 'N2']],
    ['shrinks to its length', [resize(50)], ['N1', 'N2']],
    [
      'is edited as a field',
      [{ op: 'setField', element: 'i14', field: 'ValueComponent', value: 600 }],
      [['S1', 550], 'N2'],
    ],
    [
      'grows at the other connector',
      [move(on('S1', 950, 'end'), { node: 'N1' }), resize(1200)],
      [['S1', 1150, 'end'], 'N1'],
    ],
    [
      'would make its ends cross',
      [move(on('S1', 470), on('S1', 480, 'end')), resize(900)],
      [
        ['S1', 470],
        ['S1', 380, 'end'],
      ],
    ],
    ['is one that it covers whole', [split('S1', 950), resize(80, 'S1.2')], [['S1.2', 50, 'end'], 'N2']],
    ['gets too short to hold it alone', [split('S1', 950), resize(30, 'S1.2')], [['S1', 20, 'end'], 'N2']],
    ['holds only a part of it', [split('S1', 980), resize(1100)], [['S1', 1070], 'N2']],
    ['was joined', [split('S1', 950), { op: 'joinSegments', node: 'N3' }, resize(1100)], [['S1', 1050], 'N2']],
  ])('keeps its length when the segment %s', (_, edits, ends) => {
    const result = edit(SLEEVE, ...edits);
    expect(endsOf(result)).toEqual(ends);
    expect(findings(result).filter((each) => each.includes('T1'))).toEqual([]);
  });

  test('keeps its length while a splice is put under it, moved and deleted', () => {
    const edits = [place(on('S1', 960), { cut: ['W1'] }), place(on('S1', 300)), { op: 'delete', elements: ['SP'] }];
    expect(endsOf(edit(SLEEVE, ...edits))).toEqual([['S1', 950], 'N2']);
  });

  test('refuses a segment that cannot hold it', () => {
    expect(refusal(SLEEVE, resize(40))).toContain('"T1" is 50 mm long and would no longer fit');
  });

  test('is named when it is placed over another length, and that is a finding', () => {
    const result = edit(SLEEVE, move(on('S1', 970), { node: 'N2' }));
    expect(result.notices).toEqual(['"T1" covers 30 mm, but its part is 50 mm long.']);
    expect(result.amount(result.ids.get('i12'))).toBe(50);
    expect(findings(result)).toContainEqual(expect.stringContaining('"T1" covers 30 mm, but its part is 50 mm long'));
    const added = edit(SLEEVE, { ...move(on('S1', 100), on('S1', 300)), name: 'T2', part: { partNumber: 'TUBE' } });
    expect(added.notices).toContain('"T2" covers 200 mm, but its part is 50 mm long.');
  });

  test('is left alone by a new length that makes it fit', () => {
    const result = edit(SLEEVE, move(on('S1', 970), { node: 'N2' }), resize(1020));
    expect(endsOf(result)).toEqual([['S1', 970], 'N2']);
  });
});
