import { describe, expect, test } from 'vitest';
import { caseEdits, caseText } from '../../../support/cases';
import { edit, on, place, refusal, split } from '../../../support/editing';

// The inner segment S8, 300 mm from N8 to N9, lies from 410 to 710 on the outer S1, which is 1000 mm long.
const MAPPED = caseText('segment-mapping/in.vec');
const resize = (segment, lengthMm) => ({ op: 'setSegmentLength', segment, lengthMm });
const join = (node) => ({ op: 'joinSegments', node });
const splitAs = (name, segment, offsetMm) => ({ ...split(segment, offsetMm), name });
const pathsOf = ({ all, ref, refs }) =>
  Object.fromEntries(
    all('SegmentMapping').map((each) => [
      ref(each, 'InnerSegment').name,
      refs(each.kid('MappedPosition'), 'Segment')
        .map(({ name }) => name)
        .join(' '),
    ]),
  );
const placesOf = ({ all, ref, placeOf }) =>
  Object.fromEntries(
    all('NodeMapping').map((each) => [ref(each, 'InnerNode').name, placeOf(each.kid('MappedPosition'))]),
  );
const ORIGINAL = { N8: ['S1', 410], N9: ['S1', 710] };

describe('the outer side of a mapping', () => {
  test.each([
    ['a splice before it', caseEdits('segment-mapping'), 'S1.2'],
    ['a split before it', [split('S1', 200)], 'S1.2'],
    ['a split under it', [split('S1', 500)], 'S1 S1.2'],
    ['a split at its end', [split('S1', 710)], 'S1'],
    ['a splice under it', [place(on('S1', 500), { cut: ['W1'] })], 'S1 SP-Body S1.2'],
    ['a splice that moves past it', [place(on('S1', 400), { cut: ['W1'] }), place(on('S1', 900))], 'S1'],
  ])('names only the pieces that it lies on after %s', (_, edits, path) => {
    expect(pathsOf(edit(MAPPED, ...edits))).toEqual({ S8: path });
  });

  test('is as it was after a join', () => {
    const result = edit(MAPPED, splitAs('M', 'S1', 410), join('M'));
    expect([pathsOf(result), placesOf(result)]).toEqual([{ S8: 'S1' }, ORIGINAL]);
  });

  test('follows a field edit of a mapped node', () => {
    const moved = { op: 'setReferences', element: 'lb', field: 'ReferencedSegment', targets: ['S2'] };
    const offset = { op: 'setField', element: 'i29', field: 'ValueComponent', value: 450 };
    expect(pathsOf(edit(MAPPED, offset, moved))).toEqual({ S8: 'S1 S2' });
  });

  test('says when a new length no longer fits the inner segment', () => {
    const { notices } = edit(MAPPED, split('S1', 500), resize('S1', 600));
    expect(notices).toContain('Segment "S8" is 300 mm long, but is mapped onto 400 mm of the outer topology.');
    expect(refusal(MAPPED, resize('S1', 600))).toContain('"N9" lies 710 mm from "N1"');
  });

  test('goes with a segment that it lies on, and with no other', () => {
    const remove = (name) => edit(MAPPED, split('S1', 500), split('S1', 200), { op: 'delete', elements: [name] });
    expect(Object.keys(pathsOf(remove('S1')))).toEqual(['S8']);
    const result = remove('S1.2');
    expect(pathsOf(result)).toEqual({});
    expect(result.notices).toContain('Segment "S8" is no longer mapped into the outer topology.');
  });
});

describe('the inner side of a mapping', () => {
  test('maps both pieces and the new node of a split', () => {
    const result = edit(MAPPED, split('S1', 600), splitAs('M', 'S8', 100));
    expect(pathsOf(result)).toEqual({ S8: 'S1', 'S8.2': 'S1 S1.2' });
    expect(placesOf(result).M).toEqual(['S1', 510]);
  });

  test('is as it was after a join', () => {
    const result = edit(MAPPED, split('S1', 600), splitAs('M', 'S8', 250), join('M'));
    expect(pathsOf(result)).toEqual({ S8: 'S1 S1.2' });
    expect(placesOf(result)).toEqual({ N8: ['S1', 410], N9: ['S1.2', 110] });
  });

  test('follows a splice that is placed and moved on it', () => {
    const result = edit(MAPPED, place(on('S8', 200)), place(on('S8', 100)));
    expect(placesOf(result)).toEqual({ ...ORIGINAL, 'SP-A': ['S1', 500], 'SP-B': ['S1', 520] });
    expect(pathsOf(result)).toEqual({ S8: 'S1', 'SP-Body': 'S1', 'S8.2': 'S1' });
  });

  test('keeps a node whose place a join would lose', () => {
    expect(refusal(MAPPED, splitAs('M', 'S8', 100), resize('S8', 150), join('M'))).toContain('another topology');
  });

  test('says when a new length no longer fits', () => {
    expect(edit(MAPPED, resize('S8', 350)).notices).toEqual([
      'Segment "S8" is 350 mm long, but is mapped onto 300 mm of the outer topology.',
    ]);
  });

  test('refuses to merge nodes that are mapped to different places', () => {
    const merge = { op: 'mergeNodes', node: 'N8', into: 'N9' };
    expect(refusal(MAPPED, splitAs('M', 'S8', 100), merge)).toContain('mapped to different places');
  });
});
