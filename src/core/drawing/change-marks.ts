// What a comparison colours in a scene, flat or in space.
import type { Comparison } from '../compare';
import type { Change, ComparedSide } from '../compare/change';
import { along, type Polyline } from '../geometry/polyline';
import type { Vector, Vector2, Vector3 } from '../geometry/vector';
import { routesOf } from '../harness/routes/routes';
import { topologyOf, type Topology } from '../harness/topology/topology';
import { groupBy, present } from '../lists';
import type { Vec } from '../model/vec';
import type { ChangeKind } from '../results';
import { forEachTask, runTask, type Task } from '../task';
import { ghostLayout, ownLayoutTask } from './layout/ghost-layout';
import { linesOfWalk, type Layout } from './layout/layout';
import { sceneTask, type Scene } from './scene';
import type { PartSymbol, Thickness } from './scene-items';

export interface ChangeMarks<P extends Vector = Vector2> {
  change: ChangeKind;
  /** A ghost is an element that only the other file has, or the place that an element has in the other file. */
  isGhost: boolean;
  elements: Vec<unknown>[];
  lines: { line: Polyline<P>; thickness: Thickness }[];
  /** Where wires run that are new, gone, re-routed or re-pinned. */
  routes: Polyline<P>[];
  points: P[];
  symbols: PartSymbol<P>[];
  /** One point for each changed element, where a plus or a minus is drawn. */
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

function* marksOfChangeTask<P extends Vector>(
  scene: Scene<P>,
  change: ChangeKind,
  changes: readonly Change[],
  side: ComparedSide,
  isGhost: boolean,
): Task<ChangeMarks<P>> {
  const elements = present(changes.map((each) => each.elements[side]));
  const lit = new Set<unknown>(elements);
  const stretches = [
    ...scene.bundles.map((bundle) => ({ element: bundle.segment, line: bundle.line, thickness: bundle })),
    ...scene.sleeves.map(({ element, line, bundle }) => ({ element, line, thickness: bundle })),
  ].filter(({ element }) => lit.has(element));
  const nodes = scene.nodes.filter(({ node }) => lit.has(node));
  const symbols = scene.symbols.filter(({ element }) => lit.has(element));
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
    ...symbols.map(({ element, point }): [Vec<unknown>, P[]] => [element, [point]]),
    ...nodes.map(({ node, point }): [Vec<unknown>, P[]] => [node, [point]]),
  ]);
  return {
    change,
    isGhost,
    elements,
    lines: stretches,
    routes: [...routes.values(), ...dimensions],
    points: nodes.map(({ point }) => point),
    symbols,
    signs: [...places.values()].flat(),
    ghosts: new Map(isGhost ? places : []),
  };
}

export const changeMarksOf = (comparison: Comparison, side: ComparedSide, scene: Scene): ChangeMarks[] =>
  runTask(changeMarksTask(comparison, side, scene, ownLayoutTask));

/** `side` says which of the compared files the scene shows. `layOut` lays out the other one, for its ghosts. */
export function* changeMarksTask<P extends Vector2 | Vector3>(
  comparison: Comparison,
  side: ComparedSide,
  scene: Scene<P>,
  layOut: (topology: Topology) => Task<Layout<P>>,
): Task<ChangeMarks<P>[]> {
  const file = scene.nodes[0]?.node.file;
  const compared = comparison.files.find(({ files }) => files[side] === file);
  if (!compared) return [];
  const { changes, runs, files } = compared;
  const other = side ? 0 : 1;
  function* marksInTask(drawn: Scene<P>, some: Change[], of: ComparedSide): Task<ChangeMarks<P>[]> {
    const all: ChangeMarks<P>[] = [];
    for (const [change, own] of groupBy(some, (each) => each.change))
      all.push(yield* marksOfChangeTask(drawn, change, own, of, of !== side));
    return all;
  }

  const shown = yield* marksInTask(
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
  const ghostScene = yield* sceneTask(comparison.sides[other], files[other], ghostLayout(runs, scene.layout, own));
  // Moved elements come first, so that a removed segment is painted over the old place of its tape.
  ghosts.sort((a, b) => Number(b.change === 'changed') - Number(a.change === 'changed'));
  return [...(yield* marksInTask(ghostScene, ghosts, other)), ...shown];
}
