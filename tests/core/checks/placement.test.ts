import { describe, expect, it } from 'vitest';
import { refusal } from '../../support/editing';
import { found, repaired, repairsOf } from '../../support/findings';
import { BASIC, element, fields, harnessXml, path, tag, value, VERSIONS } from '../../support/fixtures/fixture';
import { block3d, quarterCircle } from '../../support/fixtures/space-fixture';

const one = (pattern) => [expect.stringMatching(pattern)];
const LOOPED = { ...BASIC, segments: { ...BASIC.segments, S6: ['B', 'C', 600] } };
const clip = (...at) => ({ ...BASIC, fixings: { F1: at } });
const tape = (from, to, route?, base = BASIC) => ({ ...base, protections: { T1: [from, to, route] } });
const pathIn = ({ text }, id) =>
  new RegExp(`id="${id}">(?:(?!</Placement>|</Dimension>)[^])*?<Segment>(.*?)<`).exec(text)?.[1];
const dimension = (ValueComponent, ValueCalculated, route?, DimensionAnchor = 'X2-at') =>
  element('Dimension', 'D1', [
    fields({
      Identification: 'D1',
      ValueComponent,
      ValueCalculated,
      DimensionAnchor,
      ReferenceAnchor: 'X1-at',
      UnitComponent: 'len',
    }),
    route ? path('D1-path', route) : [],
  ]);

describe('offsets', () => {
  it('on an end are told from those past it and those inside', () => {
    expect(found('location-on-end', clip('S1', 0))).toEqual(one(/^error: .*"F1".* 0 mm .*"S1".* node "A"/));
    expect(found('location-on-end', clip('S1', 400, 'FromEndNode'))).toEqual(one(/node "A"/));
    expect(found('location-on-end', clip('S1', 400.001))).toEqual(one(/node "B"/));
    expect(found('location-off-segment', clip('S1', 401))).toEqual(one(/^error: .*401 mm .*only 400 mm/));
    expect(found('location-off-segment', clip('S1', -1))).toEqual(one(/-1 mm/));
    for (const offset of [0.01, 399.99, 401]) expect(found('location-on-end', clip('S1', offset))).toEqual([]);
    for (const offset of [0, 399.99, 400]) expect(found('location-off-segment', clip('S1', offset))).toEqual([]);
  });

  it('cannot be past the end of a segment of unknown length', () => {
    const on = (offset) => ({ segments: { S1: ['A', 'B'] }, fixings: { F1: ['S1', offset, 'FromEndNode'] } });
    expect([...found('location-on-end', on(100)), ...found('location-off-segment', on(900))]).toEqual([]);
    expect(found('location-on-end', on(0))).toEqual(one(/node "B"/));
  });
});

describe('a location that is put on its node', () => {
  it.each(VERSIONS)('keeps a protection on the longer of two segments in %s', (version) => {
    const result = repaired('location-on-end', {
      ...tape(['S2', 0], ['S2', 0, 'FromEndNode'], undefined, LOOPED),
      version,
    });
    expect(['T1-from', 'T1-to'].map((id) => result.ids.get(id).text('ReferencedNode'))).toEqual(['B', 'C']);
    expect(pathIn(result, 'T1-placement')).toBe('S2');
  });

  it('takes a segment that was only touched out of the path', () => {
    expect(pathIn(repaired('location-on-end', tape(['S1', 400], ['S3', 0], 'S1 S2 S3')), 'T1-placement')).toBe('S2');
  });

  it('keeps its dimensions, and its tolerance as one', () => {
    const source = {
      ...LOOPED,
      fixings: { F1: ['S2', 1000, 'FromStartNode', [-2, 3]] },
      dimensions: [dimension(1400, true, 'S1 S2', 'F1-at')],
    };
    const result = repaired('location-on-end', source);
    expect(result.dimensions.map((row) => row.measuredMm)).toEqual([1400, 1000]);
    expect(result.text).toContain('<UpperBoundary>3<');
  });
});

describe('paths', () => {
  it('break at a gap or out of order, in either direction of listing', () => {
    expect(found('broken-path', tape('A', 'D', 'S1 S3'))).toEqual(one(/^error: .*"T1".*"S1" to "S3"\. Add/));
    expect(found('broken-path', tape('A', 'D', 'S2 S1 S3'))).toEqual(one(/in order/));
    expect(found('broken-path', tape('A', 'D', 'S3 S2 S1'))).toEqual([]);
    expect(repairsOf('broken-path', tape('A', 'D', 'S1 S3'))).toMatchObject([{ segments: ['S1', 'S2', 'S3'] }]);
    expect(repairsOf('broken-path', tape('A', 'D', 'S1 S3', LOOPED))).toEqual([]);
  });

  it('must hold the segments that their ends lie on', () => {
    const short = tape(['S1', 100], ['S3', 50], 'S2');
    expect(found('incomplete-path', short)).toEqual(
      one(/^error: .*100 mm along segment "S1" or 50 mm along segment "S3"/),
    );
    expect(repairsOf('incomplete-path', short)).toMatchObject([{ segments: ['S1', 'S2', 'S3'] }]);
    expect(found('incomplete-path', tape('A', ['S1', 50], 'S1 S2 S3'))).toEqual(one(/runs on past/));
    expect(found('incomplete-path', tape(['S1', 100], 'C', 'S1 S2'))).toEqual([]);
  });

  it('are needed over several segments, and in a loop', () => {
    expect(repairsOf('missing-path', tape('A', 'C'))).toMatchObject([{ segments: ['S1', 'S2'] }]);
    expect(found('missing-path', tape('B', 'C', undefined, LOOPED))).toEqual(one(/^warning: Several ways/));
    expect(
      found('missing-path', { segments: { S1: ['A', 'B', 9], S2: ['C', 'D', 9] }, protections: { T1: ['A', 'D'] } }),
    ).toEqual(one(/^error: No way/));
    expect(found('missing-path', tape('B', 'C'))).toEqual([]);
    expect(found('missing-path', { ...BASIC, dimensions: [dimension(1700, true)] })).toEqual([]);
  });

  it('are never mended into a gap or a loss', () => {
    const mend = (...segments) =>
      refusal(tape('A', 'D', 'S1 S3'), { op: 'mendPath', element: 'T1-placement', segments });
    expect(mend('S1', 'S3')).toMatch(/do not follow on/);
    expect(mend('S1', 'S2')).toMatch(/lose segment "S3"/);
    expect(refusal(clip('S1', 5), { op: 'moveToNode', location: 'F1-at' })).toMatch(/not on an end/);
  });
});

describe('protections', () => {
  it('may be placed only as their part allows', () => {
    const xml = harnessXml(tape('A', 'B'));
    expect(found('forbidden-placement', xml.replace(tag('ValidPlacementTypes', 'OnWay'), ''))).toEqual(
      one(/^error: "T1" is placed along a way/),
    );
    expect(found('forbidden-placement', xml)).toEqual([]);
  });

  it('cannot lie on themselves', () => {
    const stacked = (under) =>
      Object.entries(under).reduce(
        (xml, [name, others]) =>
          xml.replace(
            `<PlacedElement>${name}-`,
            (own) => tag('IsOnTopOf', others.replace(/T\d/g, '$&-placement')) + own,
          ),
        harnessXml({ ...BASIC, protections: { T1: ['A', 'B'], T2: ['A', 'B'], T3: ['A', 'B'] } }),
      );
    expect(found('layer-cycle', stacked({ T1: 'T2', T2: 'T3', T3: 'T1' }))).toEqual(one(/"T1".*"T2", "T3"/));
    expect(found('layer-cycle', stacked({ T2: 'T2' }))).toEqual(one(/"T2" lies on top of itself\./));
    expect(found('layer-cycle', stacked({ T1: 'T2 T3', T2: 'T3' }))).toEqual([]);
  });

  it('cover something, and are long enough for it', () => {
    expect(found('empty-protection', tape('B', ['S1', 400]))).toEqual(one(/"T1".*node "B"/));
    expect(found('empty-protection', tape('B', ['S1', 399]))).toEqual([]);
    const cut = (mm) =>
      harnessXml(tape('A', 'B')).replace(
        '<WireProtectionSpecification>',
        (own) => value('ProtectionLength', 'cut', mm) + own,
      );
    expect(found('short-protection', cut(390))).toEqual(one(/390 mm, but covers 400 mm/));
    expect(found('short-protection', cut(399.6))).toEqual([]);
  });
});

describe('dimensions', () => {
  const measured = (...args) => ({ ...BASIC, dimensions: [dimension(...args)] });

  it('are stale where the harness measures something else', () => {
    expect(found('stale-dimension', measured(1650, false))).toEqual(one(/"D1" says 1650 mm.* 1700 mm/));
    expect(found('stale-dimension', measured(1700.001, true))).toEqual([]);
  });

  it('are recalculated only if calculated, and their path is certain', () => {
    expect(repaired('stale-dimension', measured(1650, true)).ids.get('D1').text('ValueComponent')).toBe('1700');
    expect(repairsOf('stale-dimension', measured(1650, false))).toEqual([]);
    expect(repairsOf('stale-dimension', { ...LOOPED, dimensions: [dimension(1700, true)] })).toEqual([]);
  });
});

describe('the topology', () => {
  const single = (mm?) => ({ segments: { S1: ['A', 'B', mm] } });

  it('has lengths in units of length', () => {
    expect(found('not-a-length', { ...single(5), unit: tag('SiUnitName', 'Gram') })).toEqual(
      one(/^error: The Length of "S1"/),
    );
    expect(found('not-a-length', { ...single(5), unitType: 'CustomUnit', unit: tag('Identification', 'ell') })).toEqual(
      one(/^warning: .*"ell"/),
    );
    expect(
      found('not-a-length', { ...BASIC, unitType: 'ImperialUnit', unit: tag('ImperialUnitName', 'Inch') }),
    ).toEqual([]);
  });

  it('has lengths above zero, or is unfinished', () => {
    expect(found('length-not-positive', single(-5))).toEqual(
      one(/^error: The Designed length of segment "S1" is -5 mm/),
    );
    expect(found('length-not-positive', single(0))).toEqual(one(/^warning/));
    expect(found('length-not-positive', single(0.01))).toEqual([]);
    expect(found('segment-without-length', single())).toEqual(one(/^info: Segment "S1"/));
    expect(found('segment-without-length', { ...single(), specifications: block3d(quarterCircle(100)) })).toEqual([]);
  });

  it('is in one piece', () => {
    expect(found('disconnected-topology', { segments: { S9: ['Y', 'Z', 5], ...BASIC.segments } })).toEqual(
      one(/^warning: A piece of 1 segment \("S9"\).* 5 segments/),
    );
    expect(found('disconnected-topology', LOOPED)).toEqual([]);
  });

  it('has curves as long as their segments', () => {
    // A quarter of a circle of 100 mm is 157.08 mm, and its chord 141.42 mm.
    const { nodes } = quarterCircle(100);
    const curved = (mm) => ({ ...single(mm), specifications: block3d(quarterCircle(100)) });
    const bare = (mm) => ({
      ...single(mm),
      specifications: block3d({ nodes, segments: { S1: { from: 'A', to: 'B' } } }),
    });
    expect(found('curve-length', curved(160))).toEqual(one(/160 mm long.* 157.1 mm/));
    expect(found('curve-length', bare(130))).toEqual(one(/141.4 mm apart/));
    expect([...found('curve-length', curved(158)), ...found('curve-length', bare(200))]).toEqual([]);
  });
});

describe('fixings', () => {
  const spaced = (fixings, clipSpacingMm, base = BASIC) =>
    found('clip-spacing', { ...base, fixings }, { clipSpacingMm });

  it('are measured to their neighbours along the harness', () => {
    const fixings = { F1: ['S1', 300], F2: ['S2', 250], F3: ['S2', 550] };
    expect(spaced(fixings, 300)).toEqual(one(/"F1" and "F2" are 350 mm apart/));
    expect([...spaced(fixings, 350), ...spaced(fixings, undefined)]).toEqual([]);
  });

  it('hold a branch point for all of its arms, and each side of a loop on its own', () => {
    expect(spaced({ F1: ['S1', 390], F2: ['S2', 250], F3: 'E' }, 260)).toEqual([]);
    expect(spaced({ F1: 'B', F2: 'C' }, 700, LOOPED)).toEqual(one(/1000 mm apart, by way of segment "S2"/));
  });

  it('and other parts wait to be placed', () => {
    expect(found('unplaced-part', { ...BASIC, fixings: { F1: null, F2: 'B' } })).toEqual(one(/^info: "F1"/));
    expect(found('unplaced-part', { segments: {}, fixings: { F1: null } })).toEqual([]);
  });
});
