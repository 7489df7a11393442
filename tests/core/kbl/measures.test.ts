import { describe, expect, test } from 'vitest';
import { amount } from '../../support/fixtures/kbl-fixture';
import { changed } from './convert';

describe("KBL's measures", () => {
  // T1 runs from 100 mm past A to 150 mm before D, so it is 300 + 1000 + 150 long. F2 is at D, and 120 mm from C.
  test.each([
    ['A', 'T1', 100, 'S1', ['S1', 100], 0],
    ['D', 'T1', 150, 'S3', ['S3', 150], 0],
    ['D', 'T1', undefined, 'S3', ['S3', 150], 0],
    ['A', 'T1', 1550, undefined, ['S3', 150], 0],
    ['T1', 'T1', 1450, undefined, ['S3', 150], 0],
    ['C', 'F2', 300, undefined, 'D', 0],
    ['D', 'T1', undefined, undefined, ['S3', 150], 1],
  ])('a dimension from %s to %s of %s mm along %s ends at %j', (Origin, Target, mm, Segments, end, noteCount) => {
    const { all, ref, placeOf, notes } = changed((content) => {
      content.Dimension_specification = { Dimension_value: mm && amount(mm), Segments, Origin, Target };
    });
    expect([placeOf(ref(all('Dimension')[0], 'DimensionAnchor')), notes.length]).toEqual([end, noteCount]);
  });

  test('a physical length of 0 gives way to the virtual length', () => {
    const { named, lengthOf, placeOf, lost, notes } = changed(
      (content) => (content.Segment[0].Physical_length = amount(0)),
    );
    expect([
      lengthOf(named('TopologySegment', 'S1')),
      placeOf(named('OnWayPlacement', 'T1').kid('StartLocation')),
      lost,
      notes,
    ]).toEqual([400, ['S1', 100], { 'Segment.Physical_length': 1 }, [expect.stringContaining('"S1"')]]);
  });

  test('a unit named "g/m" is no gram', () => {
    const { all, ref, lost } = changed((content) => (content.Unit[3].Unit_name = 'g/m'));
    const unit = ref(all('MassInformation')[0].kid('Value'), 'UnitComponent');
    expect([unit.type, unit.name, lost]).toEqual(['CustomUnit', 'g/m', {}]);
  });

  test.each([
    ['mm²', {}],
    ['square millimeters', {}],
    ['qmm', {}],
    ['AWG', { 'Unit.Unit_name': 1 }],
  ])('square millimetres named "%s" lose %j', (name, expected) => {
    expect(changed((content) => (content.Unit[2].Unit_name = name)).lost).toEqual(expected);
  });
});
