// What a comparison colours in a scene, flat or in space.
import type { Comparison } from '../compare';
import type { Change, ChangeKind } from '../compare/change';
import type { Side } from '../compare/pairing';
import { along, type Polyline } from '../geometry/polyline';
import type { Vector, Vector2, Vector3 } from '../geometry/vector';
import { routesOf } from '../harness/routes/routes';
import { topologyOf, type Topology } from '../harness/topology/topology';
import { groupBy, present } from '../lists';
import type { Vec } from '../model/vec';
import { forEachTask, runTask, type Task } from '../task';
import { ghostLayout, ownLayoutSteps } from './ghost-layout';
import { linesOfWalk, type Layout } from './layout';
import { sceneSteps, type Scene } from './scene';
import type { Mark, Thickness } from './scene-items';

export interface ChangeMarks<P extends Vector = Vector2> {
  change: ChangeKind;
  /** Only the other file has it, or has it there. */
  isGhost: boolean;
  elements: Vec<unknown>[];
  lines: { line: Polyline<P>; thickness: Thickness }[];
  /** Where wires run that are new, gone, re-routed or re-pinned. */
  routes: Polyline<P>[];
  points: P[];
  marks: Mark<P>[];
  /** One place for each thing, to put a plus or a minus by. */
  signs: P[];
  /** The place of each ghost. */
  ghosts: Map<Vec<unknown> | undefined, P[]>;
}

function wiresIn(element: Vec<unknown>) {
  const roles = element.as('OccurrenceOrUsage')?.children('Role') ?? [];
  return present([
    element.as('WireElementReference'),
    ...roles.flatMap((role) => role.as('WireRole')?.children('WireElementReference') ?? []),
  ]);
}

function* marksOf<P extends Vector>(
  scene: Scene<P>,
  change: ChangeKind,
  changes: readonly Change[],
  side: Side,
  isGhost: boolean,
): Task<ChangeMarks<P>> {
  const elements = present(changes.map((each) => each.elements[side]));
  const lit = new Set<unknown>(elements);
  const stretches = [
    ...scene.bundles.map((bundle) => ({ element: bundle.segment, line: bundle.line, thickness: bundle })),
    ...scene.sleeves.map(({ element, line, bundle }) => ({ element, line, thickness: bundle })),
  ].filter(({ element }) => lit.has(element));
  const nodes = scene.nodes.filter(({ node }) => lit.has(node));
  const marks = scene.marks.filter(({ element }) => lit.has(element));
  const dimensions = scene.dimensions.filter(({ dimension }) => lit.has(dimension)).map(({ line }) => line);
  // One longer segment changes the length of every wire in it, and they would colour the whole harness.
  const rewired = changes.filter((each) =>
    isGhost ? each.change !== 'changed' : each.change !== 'changed' || each.isMoved,
  );
  const routes = new Map<string, Polyline<P>>();
  yield* forEachTask(
    rewired.flatMap((each) => wiresIn(each.elements[side]!)),
    (wire) => {
      for (const line of routesOf(wire).flatMap((route) => linesOfWalk(scene.layout, route)))
        routes.set([String(line[0]), String(line.at(-1))].sort().join() + line.length, line);
    },
  );
  const places = new Map<Vec<unknown> | undefined, P[]>([
    ...stretches.map(({ element, line }): [Vec<unknown>, P[]] => [element, [along(line, 0.5).point]]),
    ...marks.map(({ element, point }): [Vec<unknown>, P[]] => [element, [point]]),
    ...nodes.map(({ node, point }): [Vec<unknown>, P[]] => [node, [point]]),
  ]);
  return {
    change,
    isGhost,
    elements,
    lines: stretches,
    routes: [...routes.values(), ...dimensions],
    points: nodes.map(({ point }) => point),
    marks,
    signs: [...places.values()].flat(),
    ghosts: new Map(isGhost ? places : []),
  };
}

export const changeMarksOf = (comparison: Comparison, side: Side, scene: Scene): ChangeMarks[] =>
  runTask(changeMarkSteps(comparison, side, scene, ownLayoutSteps));

/** `side` is that of the file in the scene. `layOut` must give points of as many coordinates as the scene has. */
export function* changeMarkSteps<P extends Vector2 | Vector3>(
  comparison: Comparison,
  side: Side,
  scene: Scene<P>,
  layOut: (topology: Topology) => Task<Layout<P>>,
): Task<ChangeMarks<P>[]> {
  const file = scene.nodes[0]?.node.file;
  const compared = comparison.files.find(({ files }) => files[side] === file);
  if (!compared) return [];
  const { changes, runs, files } = compared;
  const other = side ? 0 : 1;
  function* marksIn(drawn: Scene<P>, some: Change[], of: Side): Task<ChangeMarks<P>[]> {
    const all: ChangeMarks<P>[] = [];
    for (const [change, own] of groupBy(some, (each) => each.change))
      all.push(yield* marksOf(drawn, change, own, of, of !== side));
    return all;
  }

  const shown = yield* marksIn(
    scene,
    changes.filter(({ elements }) => elements[side]?.exists),
    side,
  );
  const ghosts = changes.filter(
    ({ elements, isMoved, kind }) => elements[other] && (!elements[side] || (isMoved && !/^(wire|cable)$/.test(kind))),
  );
  if (ghosts.length === 0) return shown;
  const topology = runs.partnerOf(topologyOf(scene.nodes[0]!.node)) ?? files[other].all('TopologySpecification')[0];
  if (!topology) return shown;
  const own = yield* layOut(topology);
  yield;
  const ghostScene = yield* sceneSteps(comparison.sides[other], files[other], ghostLayout(runs, scene.layout, own));
  // A removed segment lies over the old place of the tape that was on it.
  ghosts.sort((a, b) => Number(b.change === 'changed') - Number(a.change === 'changed'));
  return [...(yield* marksIn(ghostScene, ghosts, other)), ...shown];
}
