// One case of the benchmark, in a process of its own: `cases DATA_FOLDER [NAME]`. Without a name it lists them.
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { applyCommands } from '../src/core/commands';
import { readCostMap } from '../src/core/commands/splices/optimiser-input';
import { compare } from '../src/core/compare';
import { flatLayout } from '../src/core/drawing/layout/flat-layout';
import { sceneOf } from '../src/core/drawing/scene';
import { drawableTopologies, drawFormboard } from '../src/core/formboard';
import { packCircles } from '../src/core/geometry/packing';
import { splicesOf } from '../src/core/harness/splices/splices';
import { pack, unpack } from '../src/core/package/archive/archive';
import { openWorkspace } from '../src/core/package/workspace';
import { previewOf } from '../src/core/preview/model';
import { mergePieces } from '../src/core/preview/pieces';
import { bundleRows } from '../src/core/reports/bundles';
import { figure } from '../src/core/wording';
import { readBytes, writeAtomically } from '../src/node/files';
import { BEST_KNOWN } from './best-packings';

const [data = '', only] = process.argv.slice(2);
const times: Record<string, number> = {};

function timed<T>(label: string, work: () => T): T {
  const start = performance.now();
  const result = work();
  times[label] = performance.now() - start;
  return result;
}

const read = (path: string): Promise<Uint8Array> => readBytes(join(data, path));

const CASES: Record<string, () => Promise<void> | void> = {
  async 'beetle-main.vec'() {
    const bytes = await read('vec/beetle-main.vec');
    const workspace = timed('open', () => openWorkspace(unpack('beetle-main.vec', bytes)));
    const file = workspace.mainFile!;
    timed('lay out and build the scene', () =>
      sceneOf(workspace, file, flatLayout(file.all('TopologySpecification')[0]!, 'schematic')),
    );
    const at = { segment: 'TopologySegment_Segment_116', offsetMm: 500 };
    timed('place a splice, cutting two wires', () =>
      applyCommands(workspace, [{ op: 'placeSplice', name: 'SP1', at, cut: ['5', '38'] }]),
    );
    timed('save as bytes', () => pack(workspace.packRequest('vec')));
  },
  '2,000 segments'() {
    const workspace = openWorkspace(unpack('large.vec', readFileSync(0)));
    timed('route 2,000 wires', () => applyCommands(workspace, [{ op: 'route' }]));
    if (workspace.mainFile!.all('Routing').length !== 2000) throw new Error('not every wire was routed');
  },
  async 'beetle-main.kbl'() {
    const bytes = await read('kbl/beetle-main.kbl');
    const workspace = timed('convert and open', () => openWorkspace(unpack('beetle-main.kbl', bytes)));
    const rows = timed('pack all bundles', () => bundleRows(workspace));
    if (rows.some((row) => row.packedMm === null)) throw new Error('not every bundle was packed');
  },
  async 'beetle-main.kbl, splices'() {
    const workspace = openWorkspace(unpack('beetle-main.kbl', await read('kbl/beetle-main.kbl')));
    const start = performance.now();
    const [saving] = applyCommands(workspace, [{ op: 'optimiseSplices' }]).notices;
    times[`optimise all 37 (${saving})`] = performance.now() - start;
    workspace.history.undo();
    const file = workspace.mainFile!;
    const trial = { splice: splicesOf(file)[0], joining: [], bodyMm: 20, clearanceMm: 50, excluded: [] };
    timed('shade the harness for a drag', () => readCostMap(workspace, file, trial));
  },
  async 'beetle-main.kbl in 3D'() {
    const workspace = openWorkspace(unpack('beetle-main.kbl', await read('kbl/beetle-main.kbl')));
    const topology = workspace.mainFile!.all('TopologySpecification')[0]!;
    const build = () => mergePieces(previewOf(workspace, topology).pieces);
    timed('build', build);
    const at = { segment: 'TopologySegment_Segment_116', offsetMm: 500 };
    applyCommands(workspace, [{ op: 'placeFixing', name: 'F1', at }]);
    timed('rebuild after placing a clip', build);
  },
  async 'beetle-main.kbl, formboard and compare'() {
    const bytes = await read('kbl/beetle-main.kbl');
    const [workspace, other] = [0, 1].map(() => openWorkspace(unpack('beetle-main.kbl', bytes)));
    timed('draw the formboard', () => drawFormboard(workspace!, drawableTopologies(workspace!)[0]!, {}));
    applyCommands(other!, [{ op: 'setSegmentLength', segment: 'TopologySegment_Segment_116', lengthMm: 1600 }]);
    timed('compare with a copy that has one edit', () => compare(workspace!, other!));
  },
  packing() {
    for (const [name, diameters, best] of BEST_KNOWN) {
      const start = performance.now();
      const { diameter } = packCircles(diameters);
      const excess = figure((diameter / best - 1) * 100);
      // The runs are matched by their labels, so a packing that differed between them would show.
      times[`${name}: ${diameter.toFixed(4)}, ${excess}% above the best known`] = performance.now() - start;
    }
    const diameters = Array.from({ length: 600 }, (_, i) => [1.3, 1.3, 1.6, 1.9, 2.4, 3, 4.4][i % 7]!);
    timed('600 wires of six sizes', () => packCircles(diameters));
  },
};

/** `data` is a vehicle here, and is written over a copy of itself. */
async function saveAfterOneEdit(): Promise<void> {
  const workspace = openWorkspace(unpack('vehicle.vec', await readBytes(data)));
  const at = { segment: 'TopologySegment_Segment_116', offsetMm: 500 };
  applyCommands(workspace, [{ op: 'placeSplice', name: 'SP1', at, cut: ['5', '38'] }]);
  copyFileSync(data, `${data}.saved`);
  const start = performance.now();
  await writeAtomically(`${data}.saved`, pack(workspace.packRequest('vec')));
  times.save = performance.now() - start;
}

if (only) await (only === 'save' ? saveAfterOneEdit : CASES[only]!)();
console.log(JSON.stringify(only ? times : Object.keys(CASES)));
