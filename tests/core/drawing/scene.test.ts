import { expect, test } from 'vitest';
import { applyCommands } from '../../../src/core/commands';
import { inView } from '../../../src/core/drawing/in-view';
import { flatLayout, newLayoutMemory } from '../../../src/core/drawing/layout/flat-layout';
import { sceneOf } from '../../../src/core/drawing/scene';
import { bundleOf } from '../../../src/core/harness/bundles/bundles';
import { previewOf } from '../../../src/core/preview/model';
import { open } from '../../support/editing';
import { contactXml, TUTORIAL } from '../../support/fixtures/contact-fixture';
import { BASIC, harnessXml } from '../../support/fixtures/fixture';

const topologyOf = (workspace) => workspace.mainFile.all('TopologySpecification')[0];
const sceneIn = (workspace) => sceneOf(workspace, workspace.mainFile, flatLayout(topologyOf(workspace), 'trueLength'));
const marksIn = (xml) =>
  sceneIn(open(xml)).symbols.map(({ element, isImplied }) => element.name + (isImplied ? '?' : ''));

test('an insert is part of its modular connector, placed or not', () => {
  const modular = TUTORIAL['3.5.2'];
  expect(marksIn(contactXml(modular)).filter((name) => /X1|I1/.test(name))).toEqual(['X1']);
  // Only the insert has a wire, so that alone says where the connector is.
  const connectors = { ...modular.connectors, X1: { part: 4711, inserts: ['I1'] } };
  const unplaced = { ...modular, connectors, contacts: modular.contacts.slice(0, 2) };
  expect(marksIn(contactXml(unplaced)).filter((name) => /X1|I1/.test(name))).toEqual(['X1?']);
});

test('a segment that crosses the view is shown, and what lies far outside it is not', () => {
  const scene = sceneIn(open(harnessXml(BASIC)));
  const [a, b] = scene.bundles.find(({ segment }) => segment.name === 'S2').line;
  // 60 mm round the middle of S2, which is 1000 mm long.
  const pan = [0, 1].map((axis) => 100 - 5 * (a[axis] + b[axis]));
  const { bundles, nodes, symbols } = inView(scene, { zoom: 10, size: 1, pan, width: 200, height: 200 });
  expect([bundles.map(({ segment }) => segment.name), nodes, symbols]).toEqual([['S2'], [], []]);
});

test('an edit renews only the bundles and surfaces that it changes', () => {
  const workspace = open(harnessXml(BASIC));
  const segments = workspace.mainFile.all('TopologySegment');
  const renewed = (before, after) => segments.filter((_, i) => before[i] !== after[i]).map(({ name }) => name);
  const bundles = () => segments.map((segment) => bundleOf(workspace, segment));
  const oldBundles = bundles();
  applyCommands(workspace, [{ op: 'setSegmentLength', segment: 'S3', lengthMm: 310 }]);
  expect(renewed(oldBundles, bundles())).toEqual(['S3']);

  const memory = newLayoutMemory();
  const surfaces = () => {
    const { pieces } = previewOf(workspace, topologyOf(workspace), memory);
    return segments.map((segment) => pieces.find(({ element }) => element === segment).surface);
  };
  const oldSurfaces = surfaces();
  applyCommands(workspace, [{ op: 'delete', elements: ['W5'] }]);
  expect(renewed(oldSurfaces, surfaces()).filter((name) => !['S1', 'S4'].includes(name))).toEqual([]);
  applyCommands(workspace, [{ op: 'delete', elements: ['W1'] }]);
  expect(renewed(oldSurfaces, surfaces())).toContain('S3');
});
