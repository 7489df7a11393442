import { describe, expect, it } from 'vitest';
import { applyCommands } from '../../../src/core/commands';
import { spliceReport } from '../../../src/core/reports/splices';
import { caseEdits, caseText, openCase } from '../../support/cases';
import { open } from '../../support/editing';
import { found, repaired } from '../../support/findings';
import { BASIC, harnessXml, specification, tag, value } from '../../support/fixtures/fixture';
import { block3d, quarterCircle, withWireSize } from '../../support/fixtures/space-fixture';
import {
  cat7Xml,
  colour,
  combinedXml,
  conductor,
  layer,
  ribbonXml,
  twisting,
  wireXml,
} from '../../support/fixtures/wire-fixture';

const one = (pattern) => [expect.stringMatching(pattern)];

/** X1 ─ A ──S1 100── L ─SP 20─ R ──S2 60── M ──S3 40── B ─ X2 */
const spliced = (splice = {}, more = {}) => ({
  segments: { S1: ['A', 'L', 100], Body: ['L', 'R', 20], S2: ['M', 'R', 60], S3: ['M', 'B', 40], ...more.segments },
  fixings: more.fixings,
  connectors: { X1: 'A', X2: 'B' },
  wires: { W1: { from: 'X1', to: 'SP', area: 1.5, path: 'S1' }, W2: { from: 'SP', to: 'X2', path: 'S2 S3' } },
  splices: {
    SP: {
      receptions: ['Left', 'Right'],
      points: true,
      at: ['L', 'R'],
      sides: { Left: ['W1-1'], Right: ['W2-0'] },
      ...splice,
    },
    ...more.splices,
  },
});

describe("a splice's orientation", () => {
  const xml = harnessXml(spliced());
  const unplaced = xml.replace(tag('PlacedPlacementPoints', 'SP-Right-point-ref'), '');

  it('is whole, or left out', () => {
    for (const rule of [
      'splice-orientation',
      'splice-wire-side',
      'unfinished-splice',
      'unplaced-splice',
      'routing-end',
    ]) {
      expect(found(rule, xml)).toEqual([]);
      expect(found(rule, spliced({ points: false, sides: {} }))).toEqual([]);
    }
  });

  it('names the link that is missing', () => {
    const broken = (old, now = '') => found('splice-orientation', xml.replace(old, now));
    expect(found('splice-orientation', unplaced)).toEqual(one(/^error: Side "Right".*no location places/));
    expect(broken(tag('PlacementPoint', 'SP-Left-point'))).toEqual(one(/"Left" names no PlacementPoint/));
    expect(broken(/<PlacementPointReference id="SP-Left[^]*?<\/PlacementPointReference>/)).toEqual(
      one(/no PlacementPointReference/),
    );
    expect(broken('<PlacementPoint>SP-Left', '<PlacementPoint>SP-Right')).toEqual(one(/all lead to one/));
    expect(found('splice-orientation', spliced({ points: false }))).toEqual(one(/^warning: .*have sides/));
    expect(found('splice-orientation', spliced({ at: ['L', 'M'] }))).toEqual(one(/no body/));
  });

  it('is mended where one side and one location are left', () => {
    expect(repaired('splice-orientation', unplaced).ids.get('SP-at-1').text('PlacedPlacementPoints')).toBe(
      'SP-Right-point-ref',
    );
  });

  it('has each wire on one of its own sides, which is where the wire arrives', () => {
    expect(found('splice-wire-side', spliced({ sides: { Left: ['W1-1'], Right: ['W1-1'] } }))).toEqual(
      one(/^error: .*"W1".*"Left" too/),
    );
    const foreign = harnessXml(spliced({}, { splices: { SQ: { receptions: ['End'] } } })).replace(
      '>SP-Left-ref<',
      '>SQ-End-ref<',
    );
    expect(found('splice-wire-side', foreign)).toEqual(one(/belongs to "SQ"/));
    expect(found('routing-end', spliced({ sides: { Right: ['W1-1', 'W2-0'] } }))).toEqual(
      one(/"W1" ends at node "L".*node "R"/),
    );
  });
});

describe('a splice', () => {
  it('may be unfinished', () => {
    expect(found('unplaced-splice', spliced({ at: undefined }))).toEqual(one(/^info: Splice "SP"/));
    expect(found('unfinished-splice', spliced({ sides: { Left: ['W1-1'] } }))).toEqual(one(/^info: .*side of "W2"/));
    expect(found('unfinished-splice', spliced({ contacts: [['W1-1']] }))).toEqual(one(/1 wire end/));
  });

  it("keeps each side within its reception's range", () => {
    expect(found('splice-range', spliced({ range: [0.5, 1] }))).toEqual(one(/^warning: Side "Left".*1.5 mm² is above/));
    expect(found('splice-range', spliced({ range: [0.75, 2] }))).toEqual(one(/"Right".*0.5 mm² is below/));
    expect(found('splice-range', spliced({ range: [0.5, 1.5] }))).toEqual([]);
  });

  it('keeps its body clear of parts and branch points, but not of a plain node', () => {
    const near = (more, spliceClearanceMm = 100) => found('splice-clearance', spliced({}, more), { spliceClearanceMm });
    expect(near({})).toEqual([]);
    expect(near({}, 101)).toEqual(one(/100 mm from connector/));
    expect(near({ segments: { S4: ['M', 'E', 5] } })).toEqual(one(/60 mm from the branch point "M"/));
    expect(near({ fixings: { F1: ['S2', 45], F2: ['S1', 70] } })).toEqual(one(/15 mm from fixing "F1"/));
    expect(near({ fixings: { F1: ['Body', 5] } })).toEqual(one(/ 0 mm from fixing/));
    expect(near({ splices: { SQ: { at: [['S1', 75]] } } }, 30)).toEqual([
      ...one(/"SP" is 25 mm from splice "SQ"/),
      ...one(/"SQ" is 25 mm/),
    ]);
    expect(found('splice-clearance', spliced({}, { fixings: { F1: 'L' } }))).toEqual([]);
  });
});

describe("a wire's build", () => {
  const parts = [
    conductor('copper', 0.5),
    colour('gy', 'GY'),
    twisting,
    layer('core', { conductor: 'copper', insulation: 'gy' }),
  ];
  const cable = (outer, ...inner) => wireXml('2.1.0', [parts, layer('outer', outer)], ['Outer', 'outer', ...inner]);

  it.each(['1.1.3', '2.1.0'])('is right as the guideline shows it, in %s', (version) => {
    for (const rule of ['wire-cycle', 'wire-hierarchy', 'wire-layer-characters', 'wire-element-form'])
      expect([...found(rule, cat7Xml(version)), ...found(rule, ribbonXml(version))]).toEqual([]);
  });

  it('has two hierarchies that agree', () => {
    expect(found('wire-hierarchy', cable({ holds: 'core core' }, ['1', 'core']))).toEqual(
      one(/^error: Wire "P0".*has no WireElement/),
    );
    expect(found('wire-hierarchy', cable({}, ['1', 'core'], ['2', 'core']))).toEqual(
      one(/^warning: .*holds "1".*1 more fault/),
    );
    expect(found('wire-hierarchy', cable({ holds: 'core' }, ['Again', 'outer', ['1', 'core']]))).toEqual(
      one(/^warning: .*same specification/),
    );
  });

  it('does not contain itself', () => {
    const ring = wireXml(
      '2.1.0',
      [layer('a', { holds: 'b b' }), layer('b', { holds: 'a' })],
      ['A', 'a', ['B', 'b'], ['C', 'b']],
    );
    expect(found('wire-cycle', ring)).toEqual(one(/^error: .*"a" contains itself, by way of "b"/));
    expect(found('wire-hierarchy', ring)).toEqual([]);
  });

  it('has one character to a layer, and one element to a single core', () => {
    expect(found('wire-layer-characters', combinedXml('1.1.3'))).toEqual(one(/"Cable".*sheath and shield and twist/));
    expect(found('wire-element-form', cable({ group: 'twisting' }))).toEqual(one(/is a group, but holds no/));
    const split = wireXml('2.1.0', [
      parts,
      layer('bare', { conductor: 'copper' }),
      layer('skin', { insulation: 'gy', holds: 'bare' }),
    ]);
    expect(found('wire-element-form', split)).toEqual(one(/"skin".*bare core "bare"/));
    expect(found('wire-element-form', cable({ insulation: 'gy', holds: 'core' }, ['1', 'core']))).toEqual([]);
  });

  it('has its ends in an order', () => {
    const xml = harnessXml(BASIC);
    expect(found('wire-end-position', xml.replace('<PositionOnWire>1', '<PositionOnWire>0'))).toEqual(
      one(/"W1".* 0, 0\./),
    );
    expect(found('wire-end-position', xml)).toEqual([]);
  });
});

describe('a wire of 4 mm', () => {
  const laid = (mm, more, bendRadius?) =>
    withWireSize(
      harnessXml({ segments: { S1: ['A', 'B', mm] }, wires: { W1: { path: 'S1' } }, ...more }),
      0.5,
      4,
      bendRadius,
    );

  it('bends no tighter than it may', () => {
    const arc = (allowed) => laid(31.4, { specifications: block3d(quarterCircle(20)) }, allowed);
    expect(found('bend-radius', arc(24))).toEqual(
      one(/^warning: Segment "S1" bends with a radius of 20 mm.*"W1" needs 24 mm/),
    );
    expect(found('bend-radius', arc(20))).toEqual([]);
  });

  it('cuts a corner that hardly turns', () => {
    const corner = (y) => {
      const points = [
        [0, 0, 0],
        [100, 0, 0],
        [200, y, 0],
      ];
      const segments = { S1: { from: 'A', to: 'B', curves: [{ degree: 1, knots: [0, 0, 1, 2, 2], points }] } };
      return laid(
        100 + Math.hypot(100, y),
        { specifications: block3d({ nodes: { A: points[0], B: points[2] }, segments }) },
        20,
      );
    };
    // A radius of 20 mm misses a corner of 31° by 0.75 mm, and one of 17° by 0.2 mm.
    expect(found('bend-radius', corner(60))).toEqual(one(/has a corner at 100 mm/));
    expect(found('bend-radius', corner(30))).toEqual([]);
  });

  it('ignores a hook at the end of a curve that is shorter than the wire is thick', () => {
    const hooked = (mm, isAtEnd) => {
      // prettier-ignore
      const points = [[0, mm, 0], [0, 0, 0], [100, 0, 0]];
      if (isAtEnd) points.reverse();
      const segments = { S1: { from: 'A', to: 'B', curves: [{ degree: 1, knots: [0, 0, 1, 2, 2], points }] } };
      return laid(100 + mm, { specifications: block3d({ nodes: { A: points[0], B: points[2] }, segments }) }, 20);
    };
    // The wire is 4 mm thick.
    for (const isAtEnd of [false, true]) {
      expect(found('bend-radius', hooked(3, isAtEnd))).toEqual([]);
      expect(found('bend-radius', hooked(5, isAtEnd))).toEqual(one(/has a corner/));
    }
  });

  it('fits its tube, with what is said to lie under that', () => {
    const tubed = (bore, under = '') =>
      laid(100, {
        protections: { Tape: ['A', 'B'], Tube: ['A', 'B'] },
        specifications: specification('TubeSpecification', 'tube', value('InnerDiameter', 'bore', bore)),
      })
        .replace(/(id="Tube-role">\s*<WireProtectionSpecification>)tape/, '$1tube')
        .replace('<PlacedElement>Tube-', (own) => under + own);
    expect(found('overfull-tube', tubed(3.9))).toEqual(one(/^warning: "Tube" has a bore of 3.9 mm.*"S1".*about 4 mm/));
    expect(found('overfull-tube', tubed(4, tag('IsOnTopOf', 'Tape-placement')))).toEqual(one(/with "Tape" round it/));
    expect(found('overfull-tube', tubed(4))).toEqual([]);
  });
});

it("wires that are never in one vehicle do not add up against a reception's range", () => {
  const warningsUpTo = (max) => {
    const workspace = openCase('exclusive-wires/in.vec');
    const library = caseText('splice-from-library/library.vec').replace('>16<', '>0.5<').replace('>35<', `>${max}<`);
    workspace.libraries = [open(library)];
    applyCommands(workspace, [{ ...caseEdits('exclusive-wires')[0], partNumber: 'HV60' }]);
    const side = spliceReport(workspace)[0].receptions.find(({ wires }) => wires.includes('W2')).name;
    applyCommands(workspace, [{ op: 'setWireSide', splice: 'SP1', wire: 'W3', reception: side }]);
    return spliceReport(workspace)[0].receptions.flatMap(({ warnings }) => warnings);
  };
  // One side has a piece of W1, and either W2 or W3, of 0.5 mm² each.
  expect(warningsUpTo(1)).toEqual([]);
  expect(warningsUpTo(0.75)).toEqual(["1 mm² in some variant is above the reception's range of 0.5 to 0.75 mm²."]);
});
