// Bundles, the sleeves over them, and the joints where they meet.
import { memoize } from '../cache';
import { sleeveInkOf } from '../drawing/inks';
import type { Bundle } from '../drawing/scene-items';
import { clamp, type Vector3 } from '../geometry/vector';
import { layersOn, type BundleLayer } from '../harness/bundles/protection-layers';
import { descriptionOf, specificationsOf } from '../harness/parts/master-data';
import { kindOf, ownSpecificationsOf, partTypeOf, partVersionOf, typeWords, type Part } from '../harness/parts/parts';
import { positionAt, type Position } from '../harness/topology/positions';
import { endsOf, EPSILON, extentOf, segmentsAt, type Node, type Segment } from '../harness/topology/topology';
import { groupBy, minBy, present } from '../lists';
import type { Workspace } from '../package/workspace';
import { frameAt, frameOn, lineOf, railBetween, railLength, type Frame, type Rail } from './frames';
import type { MeshPiece } from './pieces';
import { ball, rectangle, ringsOf, tube, type Ring } from './surfaces';

/** The diameter of a segment that has no wire of known size. */
export const EMPTY_MM = 2;
const WAVE_MM = 5;
const MAX_WAVES = 400;
const SQUARE = rectangle(1, 1);

/** A segment with all that decides its thickness. */
export interface BundleTube {
  segment: Segment;
  rail: Rail;
  /** The diameter of the segment's wires, if it is known. */
  diameterMm: number | undefined;
  layers: BundleLayer[];
  isMakeshift: boolean;
}
export type BundleTubes = Map<Segment, BundleTube>;

export function bundleTubeOf(
  workspace: Workspace,
  { segment, diameterMm, isMakeshift }: Bundle<Vector3>,
  rail: Rail,
): BundleTube {
  return { segment, rail, diameterMm, isMakeshift, layers: layersOn(workspace, segment, diameterMm ?? EMPTY_MM) };
}

const coreRadius = ({ diameterMm = EMPTY_MM }: BundleTube): number => diameterMm / 2;

const layersAt = ({ layers }: BundleTube, offsetMm: number): BundleLayer[] =>
  layers.filter(({ fromMm, toMm }) => offsetMm >= fromMm - EPSILON && offsetMm <= toMm + EPSILON);

/** Where the position lies on each tube that it touches. */
function touching(tubes: BundleTubes, position: Position): { bundleTube: BundleTube; offsetMm: number }[] {
  return present((position.node ? segmentsAt(position.node) : [position.segment]).map((each) => tubes.get(each))).map(
    (bundleTube) => {
      const atNode = endsOf(bundleTube.segment)[0] === position.node ? 0 : extentOf(bundleTube.segment);
      return { bundleTube, offsetMm: position.node ? atNode : position.offsetMm };
    },
  );
}

/** The radius of the bundle with all its protections. */
export function radiusAt(tubes: BundleTubes, position: Position | undefined): number {
  const radii = (position ? touching(tubes, position) : []).flatMap(({ bundleTube, offsetMm }) => [
    coreRadius(bundleTube),
    ...layersAt(bundleTube, offsetMm).map(({ outerMm }) => outerMm / 2),
  ]);
  return radii.length > 0 ? Math.max(...radii) : EMPTY_MM / 2;
}

function isCorrugated(workspace: Workspace, part: Part): boolean {
  const specifications = [
    ...ownSpecificationsOf(part),
    ...specificationsOf(workspace, partVersionOf(part), 'TubeSpecification'),
  ];
  return /corrugat|convolut|well(rohr|schlauch)|rillrohr/i.test(
    `${typeWords(partTypeOf(part), specifications)} ${descriptionOf(workspace, part)}`,
  );
}

/** The crests have the tube's outer diameter, and the troughs stay outside its bore. */
function waves(rail: Rail, inner: number, outer: number): Ring[] {
  const [from, to] = [rail[0]!.fraction, rail.at(-1)!.fraction];
  const steps = 2 * clamp(Math.round(railLength(rail) / WAVE_MM), 1, MAX_WAVES);
  const depth = Math.min((outer - inner) * 0.6, 1.2);
  return Array.from({ length: steps + 1 }, (_, i) => ({
    frame: frameOn(rail, from + ((to - from) * i) / steps),
    radius: outer - (i % 2) * depth,
    tilt: i % 2 ? -0.5 : 0.5,
  }));
}

/** What a sleeve has in common with its joints. */
function sleeveFacts({ diameterMm }: BundleTube, layer: BundleLayer) {
  const kind = layer.part && kindOf(layer.part);
  const ink = sleeveInkOf(kind);
  const number = layer.part && partVersionOf(layer.part)?.text('PartNumber');
  const protection = [kind === ink ? ink[0]!.toUpperCase() + ink.slice(1) : 'Protection', number]
    .filter(Boolean)
    .join(' ');
  return { element: layer.part ?? layer.placement, ink, protection, bundle: { diameterMm } };
}

interface Look {
  facts: ReturnType<typeof sleeveFacts>;
  isWavy: boolean;
}

const piecesAlong = memoize(
  (_segment: Segment, bundleTube: BundleTube, extentMm: number, looks: Look[]): MeshPiece[] => {
    const { segment, rail, diameterMm, layers } = bundleTube;
    const sleeves = layers.map((layer, i): MeshPiece => {
      const own = railBetween(rail, layer.fromMm / extentMm, layer.toMm / extentMm);
      const [{ facts, isWavy }, inner, outer] = [looks[i]!, layer.innerMm / 2, layer.outerMm / 2];
      const rings = isWavy ? waves(own, inner, outer) : ringsOf(own, outer);
      const surface = tube(rings, inner, facts.ink === 'channel' ? SQUARE : undefined);
      return { ...facts, segment, surface, spine: lineOf(own) };
    });
    const surface = tube(ringsOf(rail, coreRadius(bundleTube)));
    const ink = bundleTube.isMakeshift ? 'makeshift' : 'bundle';
    return [{ element: segment, ink, segment, surface, spine: lineOf(rail), bundle: { diameterMm } }, ...sleeves];
  },
);

export function tubePieces(workspace: Workspace, bundleTube: BundleTube): MeshPiece[] {
  const looks = bundleTube.layers.map((layer): Look => {
    const facts = sleeveFacts(bundleTube, layer);
    const { part } = layer;
    return { facts, isWavy: !!part && kindOf(part) === 'tube' && isCorrugated(workspace, part) };
  });
  return piecesAlong(bundleTube.segment, bundleTube, extentOf(bundleTube.segment), looks);
}

const ballsAt = memoize((_node: Node, frame: Frame, radii: number[]) => radii.map((radius) => ball(frame, radius)));

/** Balls close the gaps between tubes: one for the wires, and one for each protection that runs on through the node. */
export function jointPieces(tubes: BundleTubes, node: Node, point: Vector3): MeshPiece[] {
  const ends = touching(tubes, positionAt(node)).map(({ bundleTube, offsetMm }) => {
    return { bundleTube, layers: layersAt(bundleTube, offsetMm), frame: bundleTube.rail.at(offsetMm ? -1 : 0)! };
  });
  const thickest = minBy(ends, ({ bundleTube }) => -coreRadius(bundleTube));
  const frame = thickest?.frame ?? frameAt(point, [1, 0, 0]);
  const covers = ends.flatMap(({ bundleTube, layers }) => layers.map((layer) => ({ bundleTube, layer })));
  const through = [...groupBy(covers, ({ layer }) => layer.placement).values()].filter((same) => same.length > 1);
  const widest = through.map((same) => minBy(same, (each) => -each.layer.outerMm)!);
  const radii = [
    thickest ? coreRadius(thickest.bundleTube) : EMPTY_MM,
    ...widest.map(({ layer }) => layer.outerMm / 2),
  ];
  const [surface, ...outer] = ballsAt(node, frame, radii);
  const core: MeshPiece = {
    element: node,
    ink: ends.length > 0 && ends.every(({ bundleTube }) => bundleTube.isMakeshift) ? 'makeshift' : 'bundle',
    surface: surface!,
    spine: [point],
    bundle: { diameterMm: thickest?.bundleTube.diameterMm },
  };
  const sleeves = widest.map(({ bundleTube, layer }, i) => ({
    ...sleeveFacts(bundleTube, layer),
    surface: outer[i]!,
    spine: [point],
  }));
  return [core, ...sleeves];
}
