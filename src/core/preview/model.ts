// Everything that the 3D preview shows, as plain data.
import type { LayoutMemory } from '../drawing/layout/flat-layout';
import { sceneTask, type Scene } from '../drawing/scene';
import type { Vector3 } from '../geometry/vector';
import { tightBendsOf, type TightBend } from '../harness/bundles/bends';
import { curveMismatchesIn, type CurveMismatch } from '../harness/geometry/course-3d';
import { extentOf, type Topology } from '../harness/topology/topology';
import type { Workspace } from '../package/workspace';
import { forEachTask, runTask, flatMapTask, mapTask, type Task } from '../task';
import { collar } from './bodies';
import { frameOn } from './frames';
import { spaceLayoutTask } from './layout';
import { partPiecesTask } from './parts';
import type { MeshPiece } from './pieces';
import { jointPieces, radiusAt, bundleTubeOf, tubePieces, type BundleTubes } from './tubes';

export interface PreviewModel {
  /** The drawing's scene with its points in space, so that the same things light up in both. */
  scene: Scene<Vector3>;
  isFlat: boolean;
  tubes: BundleTubes;
  pieces: MeshPiece[];
  /** For each segment that is bent too tightly, its bends, the worst first. */
  tightBends: TightBend[][];
  mismatches: CurveMismatch[];
}

function collarOf(tubes: BundleTubes, { segment, offsetMm }: TightBend): MeshPiece {
  const frame = frameOn(tubes.get(segment)!.rail, offsetMm / extentOf(segment));
  const surface = collar(frame, radiusAt(tubes, { segment, offsetMm }));
  return { element: segment, ink: 'error', surface, spine: [frame.point] };
}

export function previewOf(workspace: Workspace, topology: Topology, memory?: LayoutMemory): PreviewModel {
  return runTask(previewTask(workspace, topology, memory));
}

export function* previewTask(workspace: Workspace, topology: Topology, memory?: LayoutMemory): Task<PreviewModel> {
  const layout = yield* spaceLayoutTask(topology, memory);
  const { isFlat, rails } = layout;
  const scene = yield* sceneTask(workspace, topology.file, layout);
  const tubes: BundleTubes = new Map();
  yield* forEachTask(scene.bundles, (bundle) =>
    tubes.set(bundle.segment, bundleTubeOf(workspace, bundle, rails.get(bundle.segment)!)),
  );
  const bends = yield* mapTask(tubes.keys(), (segment) => tightBendsOf(workspace, segment));
  const tightBends = bends.filter(({ length }) => length > 0);
  const pieces = [
    ...(yield* flatMapTask(tubes.values(), (bundleTube) => tubePieces(workspace, bundleTube), 1)),
    ...(yield* flatMapTask(scene.nodes, ({ node, point }) => jointPieces(tubes, node, point))),
    ...(yield* partPiecesTask(tubes, scene.symbols, isFlat)),
    ...(yield* mapTask(tightBends.flat(), (bend) => collarOf(tubes, bend))),
  ];
  return { scene, isFlat, tubes, pieces, tightBends, mismatches: curveMismatchesIn(topology) };
}
