// Everything that the drawing shows, as plain data. The 3D preview uses the same scene with points in space.
import { along, polylineLength } from '../geometry/polyline';
import { scale, subtract, unit, type Vector, type Vector2, type Vector3 } from '../geometry/vector';
import { bundleDiameterMm } from '../harness/bundles/bundles';
import { preloadPassagesTask } from '../harness/bundles/cable-runs';
import { symbolOf } from '../harness/parts/master-data';
import { partVersionOf } from '../harness/parts/parts';
import type { Position } from '../harness/topology/positions';
import { statedMatchesIn, isCanonical, canonicalNode } from '../harness/topology/matching-points';
import { segmentLengthMm, segmentsAt, type Node, type Segment } from '../harness/topology/topology';
import type { WalkStep } from '../harness/topology/walks';
import { isPresent } from '../harness/variants/presence';
import { groupBy } from '../lists';
import type * as V from '../model/classes.generated';
import type { Vec, VecFile } from '../model/vec';
import { isSvg } from '../package/member';
import type { Workspace } from '../package/workspace';
import { flatMapTask, forEachTask, runTask, type Task } from '../task';
import { dimensionLines, type DimensionLine } from './dimension-lines';
import { typicalLength } from './layout/graph-layout';
import { lineOfStretch, poseOf, type Layout } from './layout/layout';
import { PLUGGED_KINDS, thicknessOf, type Bundle, type PartSymbol, type Sleeve } from './scene-items';
import { collapsedSites, impliedSites, placedSites, routesThrough, wrappingOf, type SymbolSite } from './sites';

export interface Scene<P extends Vector = Vector2> {
  layout: Layout<P>;
  bundles: Bundle<P>[];
  nodes: { node: Node; point: P; degree: number }[];
  sleeves: Sleeve<P>[];
  symbols: PartSymbol<P>[];
  dimensions: DimensionLine<P>[];
  /** The length of a usual segment as drawn, to size symbols by. */
  typicalLength: number;
}

type Bundles<P extends Vector> = Map<Segment, Bundle<P>>;

function sleevesOf<P extends Vector>(
  placement: Vec<V.OnWayPlacement>,
  layout: Layout<P>,
  bundles: Bundles<P>,
): Sleeve<P>[] {
  const { element, kind, layer, stretches } = wrappingOf(placement);
  return stretches.flatMap((stretch, i) => {
    const bundle = bundles.get(stretch.segment);
    const line = stretch.fromMm === stretch.toMm ? undefined : lineOfStretch(layout, stretch);
    return line && bundle ? { element, kind, layer, key: `${placement.row}.${i}`, line, bundle } : [];
  });
}

/** The direction in which the step reaches the position. */
function headingAt<P extends Vector>(layout: Layout<P>, position: Position, { segment, forward }: WalkStep) {
  const line = layout.lines.get(segment);
  const pose = position.segment ? poseOf(layout, position) : line && along(line, forward ? 1 : 0);
  return pose && scale(pose.direction, forward ? 1 : -1);
}

function* symbolsTask<P extends Vector>(
  workspace: Workspace,
  sites: SymbolSite[],
  layout: Layout<P>,
  bundles: Bundles<P>,
): Task<PartSymbol<P>[]> {
  const hasImages = [workspace, ...workspace.libraries].some(({ members }) => members.some(isSvg));
  const symbols = yield* flatMapTask(sites, (site): (PartSymbol<P> & { tip?: Node })[] => {
    const { key, element, kind, position, body, location, isImplied, arrival } = site;
    if (body) {
      const bundle = bundles.get(body.segment);
      if (!bundle) return [];
      const { line, routes, diameterMm } = bundle;
      const direction = scale(unit(subtract(line.at(-1)!, line[0]!)), body.isFlipped ? -1 : 1);
      const [{ point }, length] = [along(line, 0.5), polylineLength(line)];
      return [{ key, element, kind, point, direction, routes, diameterMm, length }];
    }
    const pose = position && poseOf(layout, position);
    if (!pose) return [];
    const { point, direction } = pose;
    const under = position.node ? segmentsAt(position.node) : [position.segment];
    const { routes, diameterMm } = thicknessOf(under.map((segment) => bundles.get(segment)));
    const heading = arrival && headingAt(layout, position, arrival);
    if (heading)
      return [{ key, element, kind, point, direction: heading, routes, diameterMm, location, hasDerivedSides: true }];
    const part = PLUGGED_KINDS.includes(kind) ? element.as('OccurrenceOrUsage') : undefined;
    const image = part && hasImages ? symbolOf(workspace, partVersionOf(part)) : undefined;
    const tip = part && under.length <= 1 ? position.node : undefined;
    return [{ key, element, kind, point, direction, routes, diameterMm, image, tip, location, isImplied }];
  });
  const atTips = symbols.filter((symbol) => symbol.tip);
  for (const queue of groupBy(atTips, (symbol) => symbol.tip).values())
    queue.forEach((symbol, rank) => (symbol.rank = rank));
  return symbols;
}

/** A layout places only canonical nodes. The others of each matching point go on the same spot. */
function withMatchedNodes<P extends Vector>(file: VecFile, layout: Layout<P>): Layout<P> {
  const matched = statedMatchesIn(file)
    .flat()
    .flatMap((node) => {
      const point = isCanonical(node) ? undefined : layout.points.get(canonicalNode(node));
      return point ? [[node, point] as const] : [];
    });
  return matched.length > 0 ? { ...layout, points: new Map([...layout.points, ...matched]) } : layout;
}

/** The layout is that of the 150% harness, so nothing moves when other modules are chosen. */
export function sceneOf<P extends Vector2 | Vector3>(workspace: Workspace, file: VecFile, layout: Layout<P>): Scene<P> {
  return runTask(sceneTask(workspace, file, layout));
}

/** The slow part of a scene, which needs the routes of all wires. */
export interface RouteDetails {
  diameters: ReadonlyMap<Segment, number | undefined>;
  /** The sites of the connectors that the file does not place. */
  implied?: SymbolSite[];
}

const impliedSitesTask = (file: VecFile): Task<SymbolSite[]> =>
  flatMapTask(file.all('OccurrenceOrUsage'), impliedSites);

export function* routeDetailsTask(
  workspace: Workspace,
  file: VecFile,
  segments: Iterable<Segment>,
): Task<RouteDetails> {
  yield* preloadPassagesTask(file);
  const diameters = new Map<Segment, number | undefined>();
  yield* forEachTask(
    segments,
    (segment) => isPresent(segment) && diameters.set(segment, bundleDiameterMm(workspace, segment)),
    4,
  );
  return { diameters, implied: yield* impliedSitesTask(file) };
}

/** If `soFar` is given, it is used instead of working the details out. It may be from before the last edits. */
export function* sceneTask<P extends Vector2 | Vector3>(
  workspace: Workspace,
  file: VecFile,
  given: Layout<P>,
  soFar?: RouteDetails,
): Task<Scene<P>> {
  const layout = withMatchedNodes(file, given);
  const { diameters, implied = yield* impliedSitesTask(file) } =
    soFar ?? (yield* routeDetailsTask(workspace, file, layout.lines.keys()));
  const bundles: Bundles<P> = new Map();
  yield* forEachTask(
    layout.lines,
    ([segment, line]) => {
      if (!isPresent(segment)) return;
      bundles.set(segment, {
        segment,
        line,
        lengthMm: segmentLengthMm(segment),
        diameterMm: diameters.get(segment),
        routes: routesThrough(segment),
        isBody: false,
        isMakeshift: layout.makeshift.has(segment),
      });
    },
    4,
  );
  const onWays = file.all('OnWayPlacement');
  const placed = yield* flatMapTask(file.all('OnPointPlacement'), placedSites);
  const havePlace = new Set(placed.map(({ element }) => element));
  const sites = [
    ...placed,
    ...implied.filter(({ element }) => element.exists && !havePlace.has(element)),
    ...(yield* flatMapTask(onWays, collapsedSites)),
  ];
  const symbols = yield* symbolsTask(workspace, sites, layout, bundles);
  for (const { body } of sites) {
    // Wires that end in the splice do not pass its body, yet the bundle is no thinner there.
    const own = body && bundles.get(body.segment);
    if (own) Object.assign(own, { isBody: true, ...thicknessOf(body.beside.map((segment) => bundles.get(segment))) });
  }
  return {
    layout,
    bundles: [...bundles.values()],
    nodes: yield* flatMapTask(layout.points, ([node, point]) =>
      isPresent(node) ? [{ node, point, degree: segmentsAt(node).filter(isPresent).length }] : [],
    ),
    sleeves: yield* flatMapTask(onWays, (placement) => sleevesOf(placement, layout, bundles)),
    symbols,
    dimensions: dimensionLines(file, layout),
    typicalLength: typicalLength([...layout.lines.values()].map(polylineLength)),
  };
}
