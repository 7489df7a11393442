// Everything that the 2D drawing shows, with no screen in sight.
import { along, polylineLength, type Polyline } from '../geometry/polyline';
import { scale, subtract, unit, type Vector } from '../geometry/vector';
import { bundleDiameterMm } from '../harness/bundles';
import { symbolOf } from '../harness/master-data';
import { kindOf, partsOf, partVersionOf, placedParts, placementsOf, type Part, type PartKind } from '../harness/parts';
import { positionOf, type Position } from '../harness/positions';
import { isPresent } from '../harness/presence';
import { impliedNodeOf } from '../harness/routes';
import { spanWalk } from '../harness/spans';
import { isFlipped, readSplice } from '../harness/splices';
import { segmentLengthMm, segmentsAt, type Node, type Segment } from '../harness/topology';
import { extentOfWalk, stretchesOf } from '../harness/walks';
import { groupBy, present, unique } from '../lists';
import type * as V from '../model/classes.generated';
import type { Vec } from '../model/element';
import type { VecFile } from '../model/file';
import type { Member } from '../package/member';
import type { Workspace } from '../package/workspace';
import { dimensionLines, type DimensionLine } from './dimension-lines';
import { typicalLength } from './formboard';
import { lineOfStretch, poseOf, type Layout, type Pose } from './layout';

export interface Thickness {
  /** How many routes pass. */
  routes: number;
  /** Of the wires, without protections. */
  diameterMm?: number;
}

export interface Bundle extends Thickness {
  segment: Segment;
  line: Polyline;
  lengthMm: number | undefined;
  isBody: boolean;
  isMakeshift: boolean;
}

/** The part of an OnWay placement that lies on one segment. */
export interface Sleeve {
  key: string;
  element: Vec<unknown>;
  kind: PartKind;
  line: Polyline;
  bundle: Bundle;
  /** 0 lies on the bundle itself. */
  layer: number;
}

export type MarkKind = Exclude<PartKind, 'splice'> | 'orientedSplice' | 'inlineSplice' | 'endSplice';

/** An OnPoint placement's symbol. An oriented splice's direction points from its left side to its right. */
export interface Mark extends Pose, Thickness {
  key: string;
  element: Vec<unknown>;
  kind: MarkKind;
  /** The drawn length of a splice's body. */
  length?: number;
  image?: Member;
  /** It stands past the end of its branch, after this many others. Undefined if it sits on the bundle. */
  rank?: number;
  location?: Vec<V.Location>;
  /** Not placed in the file; this is where its wires end. */
  isImplied?: boolean;
}

export interface Scene {
  layout: Layout;
  bundles: Bundle[];
  nodes: { node: Node; point: Vector; degree: number }[];
  sleeves: Sleeve[];
  marks: Mark[];
  dimensions: DimensionLine[];
  /** The length of a usual segment as drawn, to size symbols by. */
  typical: number;
}

/** A symbol takes its size from the thickest bundle under it. */
export function thicknessOf(bundles: readonly (Thickness | undefined)[]): Thickness {
  const most = (field: keyof Thickness): number => Math.max(0, ...bundles.map((bundle) => bundle?.[field] ?? 0));
  return { routes: most('routes'), diameterMm: most('diameterMm') || undefined };
}

function layerOf(placement: Vec<V.Placement>, depth = 0): number {
  // The depth ends layers that claim to lie on each other.
  const below = depth < 6 ? placement.refs('IsOnTopOf') : [];
  return Math.max(-1, ...below.map((each) => layerOf(each, depth + 1))) + 1;
}

function sleevesOf(file: VecFile, layout: Layout, bundles: Map<Segment, Bundle>): Sleeve[] {
  return file
    .all('OnWayPlacement')
    .filter(isPresent)
    .flatMap((placement) => {
      const walk = spanWalk(placement);
      const [part] = placedParts(placement);
      const common = {
        element: part ?? placement,
        kind: part ? kindOf(part) : 'protection',
        layer: layerOf(placement),
      };
      return (walk ? stretchesOf(walk) : []).flatMap((stretch, i) => {
        const bundle = bundles.get(stretch.segment);
        const line = stretch.fromMm === stretch.toMm ? undefined : lineOfStretch(layout, stretch);
        return line && bundle ? { ...common, key: `${placement.row}.${i}`, line, bundle } : [];
      });
    });
}

export const PLUGGED: MarkKind[] = ['connector', 'component', 'terminal'];

function marksOf(workspace: Workspace, file: VecFile, layout: Layout, bundles: Map<Segment, Bundle>): Mark[] {
  const markAt = (key: string, element: Vec<unknown>, position: Position | undefined): (Mark & { tip?: Node })[] => {
    const pose = position && poseOf(layout, position);
    if (!pose || !isPresent(element)) return [];
    const part = element.as('OccurrenceOrUsage');
    const own = part ? kindOf(part) : 'other';
    const kind = own !== 'splice' ? own : readSplice(part!)!.kind === 'end' ? 'endSplice' : 'inlineSplice';
    const under = position.node ? segmentsAt(position.node) : [position.segment];
    const thickness = thicknessOf(under.map((segment) => bundles.get(segment)));
    const isPlugged = PLUGGED.includes(kind);
    const image = part && isPlugged ? symbolOf(workspace, partVersionOf(part)) : undefined;
    return [
      {
        ...pose,
        ...thickness,
        key,
        element,
        kind,
        image,
        tip: isPlugged && under.length <= 1 ? position.node : undefined,
      },
    ];
  };
  const orientedMark = (part: Part): Mark[] | undefined => {
    const splice = readSplice(part);
    const line = splice?.oriented && splice.body && isPresent(part) && bundles.get(splice.body)?.line;
    if (!line) return splice?.oriented && splice.body ? [] : undefined;
    const { point } = along(line, 0.5);
    const direction = scale(unit(subtract(line.at(-1)!, line[0]!)), isFlipped(splice) ? -1 : 1);
    const { routes, diameterMm } = bundles.get(splice.body!)!;
    return [
      {
        key: `${part.row}`,
        element: part,
        kind: 'orientedSplice',
        point,
        direction,
        routes,
        diameterMm,
        length: polylineLength(line),
      },
    ];
  };

  const placed = file
    .all('OnPointPlacement')
    .filter(isPresent)
    .flatMap((placement) => {
      const parts = placedParts(placement);
      return (parts.length > 0 ? parts : [placement]).flatMap((element): ReturnType<typeof markAt> => {
        const oriented = element.is('OccurrenceOrUsage') ? orientedMark(element) : undefined;
        const locations = placement.children('Location');
        const marksOn = (location: Vec<V.Location>) =>
          markAt(`${element.row}.${location.row}`, element, positionOf(location)).map((mark) => ({
            ...mark,
            location,
          }));
        return oriented ?? locations.flatMap(marksOn);
      });
    });
  const implied = partsOf(file)
    .filter((part) => ['connector', 'component'].includes(kindOf(part)) && placementsOf(part).length === 0)
    .flatMap((part) => {
      const node = impliedNodeOf(part);
      return markAt(`${part.row}`, part, node && { node }).map((mark) => ({ ...mark, isImplied: true }));
    });
  // A protection that ends where it starts has no sleeve to show it.
  const collapsed = file
    .all('OnWayPlacement')
    .filter(isPresent)
    .flatMap((placement) => {
      const walk = spanWalk(placement);
      return walk && extentOfWalk(walk) === 0
        ? markAt(`${placement.row}`, placedParts(placement)[0] ?? placement, walk.from)
        : [];
    });
  const marks = [...placed, ...implied, ...collapsed];
  const atTips = marks.filter((mark) => mark.tip);
  for (const queue of groupBy(atTips, (mark) => mark.tip).values()) queue.forEach((mark, rank) => (mark.rank = rank));
  return marks;
}

/** The layout is that of the whole harness, so nothing moves when the choice changes. */
export function sceneOf(workspace: Workspace, file: VecFile, layout: Layout): Scene {
  const bundles = new Map<Segment, Bundle>();
  for (const [segment, line] of layout.lines) {
    if (!isPresent(segment)) continue;
    const routes = segment
      .usedBy('Path', 'Segment')
      .filter((path) => path.parent!.is('Routing') && isPresent(path)).length;
    const isMakeshift = layout.makeshift.has(segment);
    const [lengthMm, diameterMm] = [segmentLengthMm(segment), bundleDiameterMm(workspace, segment)];
    bundles.set(segment, { segment, line, lengthMm, diameterMm, routes, isBody: false, isMakeshift });
  }
  const marks = marksOf(workspace, file, layout, bundles);
  const splices = unique(
    marks.filter((mark) => mark.kind === 'orientedSplice').map((mark) => readSplice(mark.element as Part)),
  );
  for (const splice of present(splices)) {
    // Wires that end in the splice do not pass its body, yet the bundle is no thinner there.
    const body = bundles.get(splice.body!)!;
    const beside = splice.nodes.flatMap(segmentsAt).map((segment) => bundles.get(segment));
    Object.assign(body, { isBody: true, ...thicknessOf(beside) });
  }
  return {
    layout,
    bundles: [...bundles.values()],
    nodes: [...layout.points]
      .filter(([node]) => isPresent(node))
      .map(([node, point]) => ({ node, point, degree: segmentsAt(node).filter(isPresent).length })),
    sleeves: sleevesOf(file, layout, bundles),
    marks,
    dimensions: dimensionLines(file, layout),
    typical: typicalLength([...layout.lines.values()].map(polylineLength)),
  };
}
