// Everything that the 3D preview shows, with no screen in sight.
import type { LayoutMemory } from '../drawing/flat-layout';
import { sceneSteps, type Scene } from '../drawing/scene';
import type { Vector3 } from '../geometry/vector';
import { tightBendsOf, type TightBend } from '../harness/bundles/bends';
import { curveMismatchesIn, type CurveMismatch } from '../harness/geometry/course-3d';
import { extentOf, type Topology } from '../harness/topology/topology';
import type { Workspace } from '../package/workspace';
import { forEachTask, runTask, flatMapTask, mapTask, type Task } from '../task';
import { collar } from './bodies';
import { frameOn } from './frames';
import { spaceLayoutSteps } from './layout';
import { partSteps } from './parts';
import type { Piece } from './pieces';
import { jointPieces, radiusAt, trunkOf, trunkPieces, type Trunks } from './tubes';

export interface PreviewModel {
  /** The drawing's scene with its points in space, so that the same things light up in both. */
  scene: Scene<Vector3>;
  isFlat: boolean;
  trunks: Trunks;
  pieces: Piece[];
  tightBends: TightBend[];
  mismatches: CurveMismatch[];
}

function collarOf(trunks: Trunks, { segment, offsetMm }: TightBend): Piece {
  const frame = frameOn(trunks.get(segment)!.rail, offsetMm / extentOf(segment));
  const surface = collar(frame, radiusAt(trunks, { segment, offsetMm }));
  return { element: segment, ink: 'tight', surface, spine: [frame.point] };
}

export function previewOf(workspace: Workspace, topology: Topology, memory?: LayoutMemory): PreviewModel {
  return runTask(previewSteps(workspace, topology, memory));
}

export function* previewSteps(workspace: Workspace, topology: Topology, memory?: LayoutMemory): Task<PreviewModel> {
  const layout = yield* spaceLayoutSteps(topology, memory);
  const { isFlat, rails } = layout;
  const scene = yield* sceneSteps(workspace, topology.file, layout);
  const trunks: Trunks = new Map();
  yield* forEachTask(scene.bundles, (bundle) =>
    trunks.set(bundle.segment, trunkOf(workspace, bundle, rails.get(bundle.segment)!)),
  );
  const tightBends = isFlat ? [] : yield* flatMapTask(trunks.keys(), (segment) => tightBendsOf(workspace, segment));
  const pieces = [
    ...(yield* flatMapTask(trunks.values(), (trunk) => trunkPieces(workspace, trunk), 1)),
    ...(yield* flatMapTask(scene.nodes, ({ node, point }) => jointPieces(trunks, node, point))),
    ...(yield* partSteps(trunks, scene.marks, isFlat)),
    ...(yield* mapTask(tightBends, (bend) => collarOf(trunks, bend))),
  ];
  return { scene, isFlat, trunks, pieces, tightBends, mismatches: isFlat ? [] : curveMismatchesIn(topology) };
}
