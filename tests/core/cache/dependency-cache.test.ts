// A cached result that has survived edits must equal the result from opening the same bytes again.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { memoByElement, memoByFile } from '../../../src/core/cache';
import { applyCommands } from '../../../src/core/commands';
import { flatLayout } from '../../../src/core/drawing/layout/flat-layout';
import { sceneOf } from '../../../src/core/drawing/scene';
import { bundleSectionsOf } from '../../../src/core/harness/bundles/cable-runs';
import { kindOf } from '../../../src/core/harness/parts/parts';
import { placedPositionsOf, routedLengthMm, routesOf } from '../../../src/core/harness/routes/routes';
import { spanWalk } from '../../../src/core/harness/topology/spans';
import { segmentLengthMm, segmentsAt } from '../../../src/core/harness/topology/topology';
import { choose, isPresent } from '../../../src/core/harness/variants/presence';
import { partsAt, wireEndsIn, wireName } from '../../../src/core/harness/wires/wires';
import { Vec } from '../../../src/core/model/vec';
import { open, save, split } from '../../support/editing';
import { BASIC, harnessXml } from '../../support/fixtures/fixture';
import { carXml } from '../../support/fixtures/module-fixture';
import { harnesses, pick, RUNS, spliceEditFor } from '../../support/fixtures/random-harness';
import { readWithLibxml } from '../../support/reference';

const QUESTIONS = {
  TopologySegment: [
    segmentLengthMm,
    (segment) => bundleSectionsOf(segment).map(({ toMm, runs }) => [toMm, runs.length]),
  ],
  TopologyNode: [
    (node) =>
      segmentsAt(node)
        .map(({ id }) => id)
        .sort(),
  ],
  WireElementReference: [routesOf, wireName, routedLengthMm],
  WireEnd: [placedPositionsOf, partsAt],
  OccurrenceOrUsage: [
    kindOf,
    (part) =>
      wireEndsIn(part)
        .map(({ id }) => id)
        .sort(),
  ],
  OnWayPlacement: [spanWalk],
};

/** Of each thing that is drawn, all but where: the arrangement depends on the edits before. */
function drawnIn(workspace, file) {
  const scene = sceneOf(workspace, file, flatLayout(file.all('TopologySpecification')[0], 'schematic'));
  return [
    ...scene.bundles.map((each) => [each.segment.id, each.routes, each.diameterMm?.toFixed(6), each.isBody]),
    ...scene.symbols.map((each) => [each.element.id, each.kind, each.routes, each.isImplied]),
    ...scene.sleeves.map((each) => [each.element.id, each.bundle.segment.id, each.layer]),
  ]
    .map(String)
    .sort();
}

function cachedResultsOf(workspace) {
  const [file] = workspace.files;
  const text = (value) => JSON.stringify(value, (_, each) => (each instanceof Vec ? each.id : each));
  const rows = Object.entries(QUESTIONS).flatMap(([className, questions]) =>
    file.all(className).map((element) => [element.id, text(questions.map((ask) => ask(element)))]),
  );
  return { ...Object.fromEntries(rows), drawn: drawnIn(workspace, file) };
}

test('a result is computed again only when what it read has changed', () => {
  const workspace = open(harnessXml(BASIC));
  const [file] = workspace.files;
  const asked = [];
  const doubled = memoByElement((segment) => (asked.push(segment.name), 2 * segmentLengthMm(segment)));
  const total = memoByFile(() => file.all('TopologySegment').reduce((sum, each) => sum + doubled(each), 0));
  expect([total(file), asked.splice(0).length]).toEqual([4300, 5]);
  applyCommands(workspace, [{ op: 'setSegmentLength', segment: 'S3', lengthMm: 310 }]);
  expect([total(file), asked.splice(0)]).toEqual([4320, ['S3']]);
  applyCommands(workspace, [split('S1', 100)]);
  expect([total(file), asked.splice(0).length]).toEqual([4320, 2]);
  workspace.history.undo();
  workspace.history.undo();
  expect(total(file)).toBe(4300);
});

test('a choice of modules invalidates only the results that depend on it, however deep', () => {
  const [file] = open(carXml()).files;
  const asked = [];
  const count = memoByFile(() => (asked.push('count'), file.all('WireElementReference').length));
  const isThere = memoByElement((wire) => isPresent(wire));
  const names = memoByFile(() => file.all('WireElementReference').filter(isThere).map(wireName).join());
  const all = [count(file), names(file)];
  choose([file], [file.byId('RADIO-bill')]);
  expect([count(file), names(file)]).toEqual([all[0], 'W3']);
  choose([file], []);
  expect([count(file), names(file), asked]).toEqual([...all, ['count']]);
});

test('a reference follows its target out of the file and back', () => {
  const workspace = open(harnessXml(BASIC));
  const [file] = workspace.files;
  const [path, segment] = [file.all('Path')[0], file.byId('S3')];
  const read = () => [
    path
      .refs('Segment')
      .map(({ id }) => id)
      .join(),
    segment.ref('EndNode')?.id,
    file.all('TopologyNode').length,
  ];
  expect(read()).toEqual(['S1,S2,S3', 'D', 6]);
  workspace.history.transact('Remove', (tx) => ['S2', 'D'].forEach((id) => tx.remove(file.byId(id))));
  expect(read()).toEqual(['S1,S3', undefined, 5]);
  workspace.history.undo();
  expect(read()).toEqual(['S1,S2,S3', 'D', 6]);
});

test('cached results stay right through random edits, refusals, undo and redo', () => {
  const choices = fc.array(fc.noBias(fc.tuple(...Array(5).fill(fc.nat(999)))), { minLength: 6, maxLength: 10 });
  const property = fc.property(harnesses, choices, (harness, sequence) => {
    const workspace = open(harnessXml(harness));
    for (const choice of sequence) {
      const file = readWithLibxml(save(workspace));
      const [segment, part] = [
        pick(Object.keys(file.segments()), choice[1]),
        pick(Object.keys(harness.connectors), choice[2]),
      ];
      const edits = [
        { op: 'setSegmentLength', segment, lengthMm: 200 + choice[3] },
        { op: 'placePart', name: part, at: { node: pick(file.nodes(), choice[3]) } },
        { op: 'delete', elements: [choice[3] % 2 ? part : segment] },
        'undo',
        'redo',
      ];
      const edit = choice[4] % 2 && segment ? spliceEditFor(file, choice) : pick(edits, choice[0]);
      try {
        if (typeof edit === 'string') workspace.history[edit]();
        else applyCommands(workspace, [edit]);
      } catch (error) {
        if (error.name !== 'InputError') throw error;
      }
      expect(cachedResultsOf(workspace)).toEqual(cachedResultsOf(open(save(workspace))));
    }
  });
  fc.assert(property, { seed: 4968, numRuns: Math.ceil(RUNS / 2), endOnFailure: true });
});
