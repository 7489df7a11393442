import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { applyCommands } from '../src/core/commands';
import { symbolOf } from '../src/core/harness/parts/master-data';
import { kindOf, partsOf, partVersionOf } from '../src/core/harness/parts/parts';
import { curveLengthMm } from '../src/core/harness/topology/curves';
import { segmentLengthMm } from '../src/core/harness/topology/topology';
import { spliceReport } from '../src/core/reports/splices';
import { readBytes, unzip } from './support/archives';
import { decode, edit, on, open, place, sampleHarness } from './support/editing';
import { needs, PROJECT, SAMPLE } from './support/fixtures/equipment';
import { schemaErrors } from './support/libxml2';

const members = unzip(readBytes(SAMPLE));

test('the sample is what its script builds', () => {
  const folder = mkdtempSync(join(tmpdir(), 'vecloom-'));
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/sample/index.ts', join(folder, 'a.zip')], {
    cwd: PROJECT,
  });
  const texts = (files) => Object.entries(files).map(([name, bytes]) => [name, decode(bytes)]);
  expect(texts(unzip(readBytes(join(folder, 'a.zip'))))).toEqual(texts(members));
  rmSync(folder, { recursive: true });
});

test('its VEC files are valid, even against the strict schema', needs('schemas'), () => {
  const errors = Object.entries(members)
    .filter(([name]) => name.endsWith('.vec'))
    .map(([, bytes]) => schemaErrors(bytes, '2.1.0-strict'));
  expect(errors).toEqual([[], [], []]);
});

test('it has a symbol for each connector, and a 3D curve as long as each segment', () => {
  const workspace = open(readBytes(SAMPLE));
  const parts = partsOf(workspace.mainFile);
  expect(new Set(parts.map(kindOf))).toEqual(
    new Set(['connector', 'wire', 'splice', 'fixing', 'grommet', 'tube', 'tape']),
  );
  expect(parts.filter((part) => kindOf(part) === 'connector' && !symbolOf(workspace, partVersionOf(part)))).toEqual([]);
  for (const segment of workspace.mainFile.all('TopologySegment'))
    expect(curveLengthMm(segment)).toBeCloseTo(segmentLengthMm(segment), 1);
});

test("its unplaced splice is judged by the range in the package's parts file", () => {
  const workspace = open(readBytes(SAMPLE));
  applyCommands(workspace, [place(on('S6', 50), { name: 'SP3' })]);
  expect(spliceReport(workspace)[2].receptions).toMatchObject([
    { wires: ['W17', 'W18', 'W19'], warnings: ["1.05 mm² is above the reception's range of 0.35 to 0.75 mm²."] },
    { wires: ['W20'], warnings: [] },
  ]);
});

test('a core of its shielded pair is cut inside the one cable', () => {
  const result = edit(sampleHarness(), place(on('S11', 50), { cut: ['C1-A'] }));
  const [first, second] = ['C1-A', 'C1-A.2'].map((name) => result.named('WireElementReference', name));
  expect(second.parent).toBe(first.parent);
  // X1 is 360 mm from N3, and the camera 200 + 180 + 160 mm beyond it.
  expect(['C1-A', 'C1-A.2', 'C1-B'].map((name) => result.wireLength(name))).toEqual([400, 480, 900]);
});

test('all wires on a segment of its trunk are cut, and each pair adds up to its length less the body', () => {
  const before = edit(sampleHarness());
  const passing = before.all('Routing').filter((routing) => before.pathOf(routing).split(' ').includes('S7'));
  const wires = passing.map((routing) => before.ref(routing, 'RoutedElement').name);
  // W6 to W14, and W37 to W45.
  expect(wires).toHaveLength(9 + 9);

  const after = edit(sampleHarness(), place(on('S7', 80), { cut: wires }));
  expect(after.info).toMatchObject({ nodes: 40 + 2, lengthMm: 5930, routings: before.info.routings + 18 });
  const { receptions } = after.splices.find(({ name }) => name === 'SP');
  expect(receptions.map((side) => side.wires.length)).toEqual([18, 18]);
  for (const wire of wires)
    expect(after.wireLength(wire) + 20 + after.wireLength(`${wire}.2`), wire).toBe(before.wireLength(wire));
});
