// Bundles, the sleeves over them, and the joints where they meet.
import { memoize } from '../cache';
import type { Bundle } from '../drawing/scene-items';
import { clamp, type Vector3 } from '../geometry/vector';
import { layersOn, type BundleLayer } from '../harness/bundles/layers';
import { descriptionOf, specificationsOf } from '../harness/parts/master-data';
import { kindOf, ownSpecificationsOf, partTypeOf, partVersionOf, typeWords, type Part } from '../harness/parts/parts';
import type { Position } from '../harness/topology/positions';
import { endsOf, EPSILON, extentOf, segmentsAt, type Node, type Segment } from '../harness/topology/topology';
import { groupBy, minBy, present } from '../lists';
import type { Workspace } from '../package/workspace';
import { frameAt, frameOn, lineOf, railBetween, railLength, type Frame, type Rail } from './frames';
import type { Ink, Piece } from './pieces';
import { ball, rectangle, ringsOf, tube, type Ring } from './surfaces';

/** For a segment with no wire of known size. */
export const EMPTY_MM = 2;
const WAVE_MM = 5;
const MAX_WAVES = 400;
const SQUARE = rectangle(1, 1);

/** A segment with all that decides its thickness. */
export interface Trunk {
  segment: Segment;
  rail: Rail;
  /** Of its wires, where known. */
  diameterMm: number | undefined;
  layers: BundleLayer[];
  isMakeshift: boolean;
}
export type Trunks = Map<Segment, Trunk>;

export function trunkOf(
  workspace: Workspace,
  { segment, diameterMm, isMakeshift }: Bundle<Vector3>,
  rail: Rail,
): Trunk {
  return { segment, rail, diameterMm, isMakeshift, layers: layersOn(workspace, segment, diameterMm ?? EMPTY_MM) };
}

const coreRadius = ({ diameterMm = EMPTY_MM }: Trunk): number => diameterMm / 2;

const layersAt = ({ layers }: Trunk, offsetMm: number): BundleLayer[] =>
  layers.filter(({ fromMm, toMm }) => offsetMm >= fromMm - EPSILON && offsetMm <= toMm + EPSILON);

/** Where the position lies on each trunk that it touches. */
function touching(trunks: Trunks, position: Position): { trunk: Trunk; offsetMm: number }[] {
  return present((position.node ? segmentsAt(position.node) : [position.segment]).map((each) => trunks.get(each))).map(
    (trunk) => {
      const atNode = endsOf(trunk.segment)[0] === position.node ? 0 : extentOf(trunk.segment);
      return { trunk, offsetMm: position.node ? atNode : position.offsetMm };
    },
  );
}

/** Over all protections. */
export function radiusAt(trunks: Trunks, position: Position | undefined): number {
  const radii = (position ? touching(trunks, position) : []).flatMap(({ trunk, offsetMm }) => [
    coreRadius(trunk),
    ...layersAt(trunk, offsetMm).map(({ outerMm }) => outerMm / 2),
  ]);
  return radii.length > 0 ? Math.max(...radii) : EMPTY_MM / 2;
}

function inkOf({ part }: BundleLayer): Ink {
  const kind = part && kindOf(part);
  return kind === 'tape' || kind === 'tube' || kind === 'channel' ? kind : 'protection';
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
function sleeveFacts({ diameterMm }: Trunk, layer: BundleLayer) {
  const ink = inkOf(layer);
  const number = layer.part && partVersionOf(layer.part)?.text('PartNumber');
  const protection = [ink[0]!.toUpperCase() + ink.slice(1), number].filter(Boolean).join(' ');
  return { element: layer.part ?? layer.placement, ink, protection, bundle: { diameterMm } };
}

interface Look {
  facts: ReturnType<typeof sleeveFacts>;
  isWavy: boolean;
}

const piecesAlong = memoize((_segment: Segment, trunk: Trunk, extentMm: number, looks: Look[]): Piece[] => {
  const { segment, rail, diameterMm, layers } = trunk;
  const sleeves = layers.map((layer, i): Piece => {
    const own = railBetween(rail, layer.fromMm / extentMm, layer.toMm / extentMm);
    const [{ facts, isWavy }, inner, outer] = [looks[i]!, layer.innerMm / 2, layer.outerMm / 2];
    const rings = isWavy ? waves(own, inner, outer) : ringsOf(own, outer);
    const surface = tube(rings, inner, facts.ink === 'channel' ? SQUARE : undefined);
    return { ...facts, segment, surface, spine: lineOf(own) };
  });
  const surface = tube(ringsOf(rail, coreRadius(trunk)));
  const ink = trunk.isMakeshift ? 'makeshift' : 'bundle';
  return [{ element: segment, ink, segment, surface, spine: lineOf(rail), bundle: { diameterMm } }, ...sleeves];
});

export function trunkPieces(workspace: Workspace, trunk: Trunk): Piece[] {
  const looks = trunk.layers.map((layer): Look => {
    const facts = sleeveFacts(trunk, layer);
    return { facts, isWavy: facts.ink === 'tube' && isCorrugated(workspace, layer.part!) };
  });
  return piecesAlong(trunk.segment, trunk, extentOf(trunk.segment), looks);
}

const ballsAt = memoize((_node: Node, frame: Frame, radii: number[]) => radii.map((radius) => ball(frame, radius)));

/** Balls close the gaps between tubes: one for the wires, and one for each protection that runs on through the node. */
export function jointPieces(trunks: Trunks, node: Node, point: Vector3): Piece[] {
  const ends = touching(trunks, { node }).map(({ trunk, offsetMm }) => {
    return { trunk, layers: layersAt(trunk, offsetMm), frame: trunk.rail.at(offsetMm ? -1 : 0)! };
  });
  const thickest = minBy(ends, ({ trunk }) => -coreRadius(trunk));
  const frame = thickest?.frame ?? frameAt(point, [1, 0, 0]);
  const covers = ends.flatMap(({ trunk, layers }) => layers.map((layer) => ({ trunk, layer })));
  const through = [...groupBy(covers, ({ layer }) => layer.placement).values()].filter((same) => same.length > 1);
  const widest = through.map((same) => minBy(same, (each) => -each.layer.outerMm)!);
  const radii = [thickest ? coreRadius(thickest.trunk) : EMPTY_MM, ...widest.map(({ layer }) => layer.outerMm / 2)];
  const [surface, ...outer] = ballsAt(node, frame, radii);
  const core: Piece = {
    element: node,
    ink: ends.length > 0 && ends.every(({ trunk }) => trunk.isMakeshift) ? 'makeshift' : 'bundle',
    surface: surface!,
    spine: [point],
    bundle: { diameterMm: thickest?.trunk.diameterMm },
  };
  const sleeves = widest.map(({ trunk, layer }, i) => ({
    ...sleeveFacts(trunk, layer),
    surface: outer[i]!,
    spine: [point],
  }));
  return [core, ...sleeves];
}
