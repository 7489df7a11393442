import { describe, expect, test } from 'vitest';
import { check } from '../../../../src/core/checks';
import { applyCommands } from '../../../../src/core/commands';
import { compare } from '../../../../src/core/compare';
import { fileLayout } from '../../../../src/core/drawing/layout/file-layout';
import { flatLayout } from '../../../../src/core/drawing/layout/flat-layout';
import { sceneOf } from '../../../../src/core/drawing/scene';
import { drawableTopologies, drawFormboard } from '../../../../src/core/formboard';
import { matchedNodes } from '../../../../src/core/harness/topology/matching-points';
import { previewOf } from '../../../../src/core/preview/model';
import { dimensionReport } from '../../../../src/core/reports/dimensions';
import { wireReport } from '../../../../src/core/reports/wires';
import { caseText } from '../../../support/cases';
import { edit, on, open, place, refusal, save, split } from '../../../support/editing';
import { element, fields, harnessXml, specification, VERSIONS } from '../../../support/fixtures/fixture';
import { UNZONED, zonedXml } from '../../../support/fixtures/zones';
import { seeded } from '../../../support/re-export';
import { readWithLibxml } from '../../../support/reference';

/** X1 at N1, S1 of 500 mm to N2 in TOPO; M1 in REAR, S2 of 700 mm to M2 with X2. N2 and M1 are the point J1. */
const CASE = caseText('matching-points/in.vec');
const at = (node) => ({ node });
const remove = (...elements) => ({ op: 'delete', elements });
const routed = (workspace) => Object.fromEntries(wireReport(workspace).map((row) => [row.name, row.routedMm]));
const rulesBroken = (workspace) => check(workspace).map(({ rule }) => rule.name);
const topologyOf = (result, kind, name) => result.named(kind, name).parent.name;
const strayEnds = ({ all, ref }) =>
  all('TopologySegment').filter((each) =>
    ['StartNode', 'EndNode'].some((end) => ref(each, end).parent !== each.parent),
  );
const matchingPoints = ({ all }) => all('TopologyNode').flatMap((each) => each.text('MatchingPointId') ?? []);

describe('reading', () => {
  test('a wire runs through the point, with no gap and no island', () => {
    const workspace = open(CASE);
    expect(wireReport(workspace)).toMatchObject([{ routedMm: 1200, cutMm: 1220, warning: null }]);
    expect(rulesBroken(workspace)).toEqual([]);
  });

  test('nodes of one topology match too', () => {
    const twin =
      '<TopologyNode id="B2"><Identification>B2</Identification><MatchingPointId>J</MatchingPointId></TopologyNode>';
    const xml = harnessXml(UNZONED)
      .replace('<Identification>B</Identification>', '$&<MatchingPointId>J</MatchingPointId>')
      .replace(/(id="S2">[^]*?<StartNode>)B</, '$1B2<')
      .replace('<TopologySegment', `${twin}$&`);
    expect(routed(open(xml))).toMatchObject({ W1: 1700, W2: 1450 });
  });

  test('the gap opens and closes as the id is edited', () => {
    const workspace = open(CASE);
    expect(routed(workspace).W1).toBe(1200);
    const { notices } = applyCommands(workspace, [
      { op: 'setField', element: 'M1', field: 'MatchingPointId', value: 'J9' },
    ]);
    expect(notices.join()).toContain('were not recalculated');
    expect(routed(workspace).W1).toBe(null);
    expect(rulesBroken(workspace)).toContain('routing-gap');
    workspace.history.undo();
    expect(routed(workspace).W1).toBe(1200);
  });

  test('an id on both ends of a segment joins nothing, and is a finding', () => {
    const xml = harnessXml(UNZONED).replace(
      /<Identification>[AB]<\/Identification>/g,
      '$&<MatchingPointId>0</MatchingPointId>',
    );
    const workspace = open(xml);
    applyCommands(workspace, [{ op: 'route', all: true }]);
    expect(routed(workspace).W1).toBe(1700);
    expect(rulesBroken(workspace)).toContain('matching-point-apart');
  });

  test('two groups that each match an id within themselves stay apart', () => {
    const node = (id) => element('TopologyNode', id, fields({ Identification: id, MatchingPointId: 'J1' }));
    const group = (id, TopologySpecification) =>
      specification('TopologyGroupSpecification', id, fields({ TopologySpecification }));
    const others = ['P', 'Q'].map((id) => specification('TopologySpecification', id, node(`${id}1`)));
    const matchesOfG = (...groups) =>
      matchedNodes(open(zonedXml(undefined, [others, groups])).files[0].byId('G')).map(({ name }) => name);
    expect(matchesOfG(group('LEFT', 'topology MIDDLE REAR'), group('RIGHT', 'P Q'))).toEqual(['G', 'G2']);
    expect(matchesOfG(group('SHORT', 'topology MIDDLE REAR'), group('LONG', 'topology P'))).toEqual([
      'G',
      'G2',
      'P1',
      'Q1',
    ]);
  });

  test('a comparison finds only the split', () => {
    const { changes } = compare(open(zonedXml()), open(edit(zonedXml(), split('S6', 100)).bytes));
    expect(changes.filter(({ kind }) => !['segment', 'node'].includes(kind))).toEqual([]);
    expect(changes).not.toEqual([]);
  });
});

describe('editing', () => {
  test.each(VERSIONS)('a splice cuts wires beyond the point, in VEC %s', (version) => {
    const result = edit(zonedXml(version), place(on('S6', 110), { cut: ['W1'] }));
    // 400 + 400 + 100 before the body of 20 mm, and 480 + 300 after it.
    expect([result.wireLength('W1'), result.wireLength('W1.2')]).toEqual([900, 780]);
    expect(topologyOf(result, 'TopologyNode', 'SP-A')).toBe('MIDDLE');
    expect(strayEnds(result)).toEqual([]);
  });

  test('a body that starts at the point lies on the node of its own topology, which stays', () => {
    const placing = place(on('S2', 10), { cut: ['W1'] });
    const placed = edit(CASE, placing);
    expect(placed.placesOf('SP').sort()).toEqual(['M1', 'SP-B']);
    expect([placed.wireLength('W1'), placed.wireLength('W1.2')]).toEqual([500, 680]);
    const deleted = edit(CASE, placing, { op: 'deleteSplice', splice: 'SP' });
    expect(deleted.segments()).toEqual({ S1: ['N1', 'N2', 500], S2: ['M1', 'M2', 700] });
    expect(deleted.routes('W1')).toEqual(['S1 S2']);
  });

  test('a wire is routed through it', () => {
    const unrouted = CASE.replace(/<Routing id[^]*<\/Routing>/, '');
    expect(edit(unrouted, { op: 'route' }).routes('W1')).toEqual(['S1 S2']);
  });

  test('a protection and a dimension cross it, and a part lies on the node that was named', () => {
    const span = { from: on('S1', 400), to: on('S2', 150) };
    const result = edit(
      CASE,
      { op: 'placeProtection', name: 'T1', ...span },
      { op: 'addDimension', ...span },
      { op: 'placeFixing', name: 'F1', at: at('M1') },
    );
    expect(result.pathOf(result.all('OnWayPlacement')[0])).toBe('S1 S2');
    expect(result.amount(result.all('Dimension')[0])).toBe(250);
    expect(result.placesOf('F1')).toEqual(['M1']);
  });

  test('a join beside it keeps the segment on its own node', () => {
    const backwards = CASE.replace('<EndNode>M2<', '<EndNode>M1<').replace('<StartNode>M1<', '<StartNode>M2<');
    const result = edit(backwards, { ...split('S2', 200), name: 'K' }, { op: 'joinSegments', node: 'K' });
    expect(result.segments().S2).toEqual(['M2', 'M1', 700]);
  });

  test('it is never joined or merged away', () => {
    const merge = (node, into) => ({ op: 'mergeNodes', node, into });
    expect(refusal(CASE, { op: 'joinSegments', node: 'M1' })).toContain('it is the matching point "J1"');
    expect(refusal(CASE, merge('M1', 'N2'))).toContain('the same node');
    expect(refusal(zonedXml(), merge('G', 'A'))).toContain('the matching point "J1", which would be lost');
  });

  test('a node is merged into the node of the point in its own topology', () => {
    const branch = { op: 'addSegment', name: 'T', from: at('M2'), node: 'K', lengthMm: 50 };
    expect(edit(CASE, branch, { op: 'mergeNodes', node: 'K', into: 'N2' }).segments().T).toEqual(['M2', 'M1', 50]);
  });

  test('a new segment goes into the topology that holds both of its ends', () => {
    const add = (name, from, more) => ({ op: 'addSegment', name, from: at(from), lengthMm: 50, ...more });
    const result = edit(CASE, add('T1', 'M1', { node: 'K' }), add('T2', 'N2', { to: at('M2') }));
    expect(result.segments()).toMatchObject({ T1: ['M1', 'K', 50], T2: ['M1', 'M2', 50] });
    expect(strayEnds(result)).toEqual([]);
    expect(refusal(CASE, add('T', 'N2', { to: at('M1') }))).toContain('cannot end where it starts');
    expect(refusal(CASE, add('T', 'N1', { to: at('M2') }))).toContain('different topologies, "TOPO" and "REAR"');
  });

  test('it outlives its segments, and is deleted only by name, whole and with a notice', () => {
    expect(matchingPoints(edit(CASE, remove('S1', 'S2')))).toEqual(['J1', 'J1']);
    const result = edit(CASE, remove('M1'));
    expect(result.nodes()).toEqual(['M2', 'N1']);
    expect(result.notices).toContain('The matching point "J1" was deleted, with nodes "N2", "M1".');
  });

  test.each([1, 2, 3, 4])('random edits give the same lengths as in one topology, seed %i', (seed) => {
    const next = seeded(seed);
    const pick = (options) => options[Math.floor(next() * options.length)];
    const spot = () => on(pick(['S1', 'S2', 'S3', 'S4', 'S5', 'S6']), pick([10, 40, 120]));
    const edits = [
      () => ({ op: 'splitSegment', at: spot() }),
      () => place(spot(), { name: pick(['P', 'Q']), cut: [pick(['W1', 'W2'])] }),
      () => place(spot(), { name: pick(['P', 'Q']) }),
      () => ({ op: 'deleteSplice', splice: pick(['P', 'Q']) }),
      () => ({ op: 'setSegmentLength', segment: spot().segment, lengthMm: pick([350, 800]) }),
      () => ({ op: 'addDimension', from: spot(), to: spot() }),
      () => ({ op: 'placeProtection', name: 'T', from: spot(), to: spot() }),
      () => ({ op: 'route', all: true }),
      () => ({ op: 'optimiseSplices' }),
    ];
    const [zoned, whole] = [open(zonedXml()), open(harnessXml(UNZONED))];
    function outcome(workspace, command) {
      try {
        applyCommands(workspace, [command]);
      } catch (error) {
        if (error.name !== 'InputError') throw error;
        return 'refused';
      }
      const dimensions = dimensionReport(workspace).map(({ measuredMm }) => measuredMm);
      return [routed(workspace), dimensions, rulesBroken(workspace).sort()];
    }
    for (let i = 0; i < 25; i++) {
      const command = pick(edits)();
      expect(outcome(zoned, command), JSON.stringify(command)).toEqual(outcome(whole, command));
    }
    const saved = readWithLibxml(save(zoned));
    expect(strayEnds(saved)).toEqual([]);
    expect(matchingPoints(saved)).toEqual(['J1', 'J1', 'J2', 'J2']);
  });
});

describe('drawing', () => {
  const pointsOf = ({ nodes }) =>
    Object.fromEntries(nodes.map(({ node, point }) => [node.name, point.map((each) => each + 0)]));
  function shown(workspace, layOut) {
    const [topology] = drawableTopologies(workspace);
    return sceneOf(workspace, topology.file, layOut(topology));
  }

  test('the drawing, the 3D view and the formboard show one harness', () => {
    const workspace = open(zonedXml());
    const [topology, ...others] = drawableTopologies(workspace);
    expect(others).toEqual([]);
    for (const scene of [
      shown(workspace, (each) => flatLayout(each, 'schematic')),
      previewOf(workspace, topology).scene,
    ]) {
      const { G, G2, C, C2 } = pointsOf(scene);
      expect([scene.nodes.length, scene.bundles.length, G2, C2]).toEqual([9, 6, G, C]);
    }
    expect(JSON.stringify(drawFormboard(workspace, topology).shapes)).toContain('6 segments, 2150 mm');
  });

  test('matched nodes are drawn and moved together', () => {
    const arrange = (points) => ({
      op: 'arrange',
      nodes: Object.entries(points).map(([node, point]) => ({ node, point })),
    });
    const result = edit(CASE, arrange({ N1: [0, 0], N2: [500, 0], M2: [1200, 0] }), arrange({ M1: [500, 80] }));
    expect(['N2', 'M1', 'M2'].map(result.drawnAt)).toEqual([
      [500, 80],
      [500, 80],
      [1200, 0],
    ]);
    expect(result.all('GeometrySegment')).toHaveLength(2);
  });

  test('a block with coordinates of its own is shifted to meet its neighbour', () => {
    const block = (name, points) =>
      specification('BuildingBlockSpecification2D', name, [
        Object.entries(points).map(([node, [X, Y]]) => [
          element('CartesianPoint', `${node}-point`, fields({ X, Y })),
          element(
            'GeometryNode',
            `${node}-2d`,
            fields({ Identification: node, ReferenceNode: node, CartesianPoint: `${node}-point` }),
          ),
        ]),
      ]);
    const blocks = [block('front-2d', { A: [0, 0], G: [800, 0] }), block('middle-2d', { G2: [0, 50], C: [600, 50] })];
    const { G, G2, C } = pointsOf(shown(open(zonedXml(undefined, blocks)), fileLayout));
    expect([G, G2, C]).toEqual([
      [800, 0],
      [800, 0],
      [1400, 0],
    ]);
  });
});
