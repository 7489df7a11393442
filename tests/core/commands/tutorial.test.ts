// The placement examples of the VEC tutorial, section 4.1. Where its text gives no figure, the figure is ours.
import { describe, expect, test } from 'vitest';
import { defaultTolerance } from '../../../src/core/harness/placements/tolerances';
import { edit, on, open } from '../../support/editing';
import { VERSIONS } from '../../support/fixtures/fixture';

const segments = {
  'SEG-1': ['ND-I', 'ND-II', 500],
  'SEG-2': ['ND-II', 'ND-III', 100],
  'SEG-3': ['ND-IV', 'ND-II', 300],
  'SEG-4': ['ND-III', 'ND-V', 250],
};
const within = (mm) => ({ lowerMm: -mm, upperMm: mm });
const bounds = (owner) => ['LowerBoundary', 'UpperBoundary'].map((each) => Number(owner.kid('Tolerance').text(each)));
const protection = (from) => ({
  op: 'placeProtection',
  name: 'WP',
  from,
  to: { node: 'ND-II' },
  part: { partNumber: 'T-10', type: 'tube' },
});

describe.each(VERSIONS)('in VEC %s', (version) => {
  const build = (...commands) => edit({ version, segments }, ...commands);

  test('4.1.1 and 4.1.2: a protection from 120 mm before a node to that node, with a tolerance', () => {
    const { placesOf, named, ref, placements } = build(
      protection({ ...on('SEG-1', 120, 'end'), tolerance: within(20) }),
    );
    const placement = named('OnWayPlacement', 'WP');
    expect(placesOf('WP')).toEqual([['SEG-1', 120, 'end'], 'ND-II']);
    expect(bounds(placement.kid('StartLocation').kid('Offset'))).toEqual([-20, 20]);
    expect([ref(placement, 'PlacedElement').type, ref(placement, 'PlacedElement').parent.tag]).toEqual([
      'PlaceableElementRole',
      'Component',
    ]);
    expect(placements).toEqual([{ name: 'WP', partType: 'Tube', placement: 'onWay', lengthMm: 120 }]);
  });

  test('4.1.2: an offset of nothing or of the whole length is written as the node', () => {
    expect(build({ ...protection(on('SEG-1', 0)), to: on('SEG-1', 500) }).placesOf('WP')).toEqual(['ND-I', 'ND-II']);
  });

  test('4.1.3 and 4.1.4: a calculated 220 ±20 from ND-III to the start of the protection', () => {
    const dimension = {
      op: 'addDimension',
      from: { node: 'ND-III' },
      to: { part: 'WP', point: 'start' },
      tolerance: within(20),
    };
    const { named, ref, amount } = build(protection(on('SEG-1', 120, 'end')), dimension);
    const written = named('Dimension', 'D1');
    expect([amount(written), written.text('ValueCalculated'), bounds(written)]).toEqual([220, 'true', [-20, 20]]);
    expect(ref(written, 'DimensionAnchor').id).toBe(named('OnWayPlacement', 'WP').kid('StartLocation').id);
    expect(written.kids('DefinedLocations').map((each) => [each.id, each.type])).toEqual([
      [written.text('ReferenceAnchor'), 'NodeLocation'],
    ]);
  });

  test('4.1.5 and 4.1.6: a bracket on two segments, and a dimension to its bolt', () => {
    const part = { partNumber: 'BR', type: 'fixing', points: ['A', 'B'], measurementPoints: ['C'] };
    const { named, ref, placeOf } = build(
      { op: 'placeFixing', name: 'Bracket', part, points: { A: on('SEG-1', 400), B: on('SEG-3', 50, 'end') } },
      { op: 'addDimension', from: { node: 'ND-I' }, to: { part: 'Bracket', point: 'C' }, tolerance: within(5) },
    );
    const locations = named('OnPointPlacement', 'Bracket').kids('Location');
    expect(
      locations.map((each) => [ref(ref(each, 'PlacedPlacementPoints'), 'PlacementPoint').name, placeOf(each)]),
    ).toEqual([
      ['A', ['SEG-1', 400]],
      ['B', ['SEG-3', 50, 'end']],
    ]);
    const anchor = ref(named('Dimension', 'D1'), 'DimensionAnchor');
    expect([anchor.tag, ref(anchor, 'MeasurementPoint').name]).toEqual(['MeasurementPointReference', 'C']);
  });

  test('4.1.7: a protection over several segments lists them all, from start to end', () => {
    const { named, pathOf, placements } = build({ ...protection(on('SEG-4', 50)), to: on('SEG-3', 100) });
    expect([pathOf(named('OnWayPlacement', 'WP')), placements[0].lengthMm]).toEqual([
      'SEG-4 SEG-2 SEG-3',
      50 + 100 + 200,
    ]);
  });

  test('4.1.8: a connector on a node and a fixing on a segment', () => {
    const { placesOf, placements } = build(
      { op: 'placePart', name: 'X1', at: { node: 'ND-I' }, part: { type: 'connector' } },
      { op: 'placeFixing', name: 'Clip', at: on('SEG-1', 75) },
    );
    expect(['X1', 'Clip'].map(placesOf)).toEqual([['ND-I'], [['SEG-1', 75]]]);
    expect(placements.map((row) => [row.partType, row.placement, row.lengthMm])).toEqual([
      ['ConnectorHousing', 'onPoint', null],
      ['Fixing', 'onPoint', null],
    ]);
  });

  test.each([
    ['channel', 'Outlet'],
    ['grommet', 'CableLeadThrough'],
    ['connector', 'SegmentConnectionPoint'],
  ])('4.1.9: a %s has a location for each %s', (type, tag) => {
    const points = { P: { node: 'ND-I' }, Q: on('SEG-3', 20), R: { node: 'ND-V' } };
    const { named, ref, all, placesOf } = build({
      op: 'placePart',
      name: 'C',
      part: { type, points: ['P', 'Q', 'R'] },
      points,
    });
    expect(placesOf('C')).toEqual(['ND-I', ['SEG-3', 20], 'ND-V']);
    const placed = named('OnPointPlacement', 'C')
      .kids('Location')
      .map((each) => ref(each, 'PlacedPlacementPoints').text('PlacementPoint'));
    expect(all(tag).map((each) => (each.kid('Outlet') ?? each).text('PlacementPoint'))).toEqual(placed);
  });

  test('4.1.10: +5 below 250 mm, +10 from 250 to 500, +15 above', () => {
    const ranges = [
      [0, 250, 5],
      [250, 500, 10],
      [500, undefined, 15],
    ].map(([fromMm, toMm, upperMm]) => ({ fromMm, toMm, lowerMm: 0, upperMm }));
    const set = { op: 'setDefaultTolerances', type: 'WireLengths', ranges };
    const { bytes, all } = build({ ...set, ranges: ranges.slice(1) }, set);
    expect(all('DefaultDimension').map((each) => each.kid('DimensionValueRange').text('Maximum'))).toEqual([
      '250',
      '500',
      'INF',
    ]);
    const [file] = open(bytes).files;
    expect([249, 250, 500, 501].map((mm) => defaultTolerance(file, 'WireLengths', mm).upperMm)).toEqual([
      5, 10, 10, 15,
    ]);
    expect(defaultTolerance(file, 'SegmentLengths', 100)).toBeUndefined();
  });
});
