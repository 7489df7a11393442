// Protections that come in one length, such as ready-cut sleeves, and do not stretch with the harness.
import { present } from '../../lists';
import { lengthMm } from '../../model/units';
import type { Vec } from '../../model/vec';
import { specificationsDescribing } from '../parts/catalogue';
import { partVersionOf, placedParts, roleOf, type Part } from '../parts/parts';
import { partsOnNode } from '../parts/parts-on-node';
import { countsFromEnd, type Position } from '../topology/positions';
import { spanWalk } from '../topology/spans';
import { endsOf, extentOf, segmentsAt, type Segment } from '../topology/topology';
import type { Walk } from '../topology/walks';
import { boughtAssemblyOf } from '../variants/bought-assemblies';
import { coveredMm, type OnWay } from './on-way-placements';

export function fixedLengthIn(specifications: readonly Vec<unknown>[]): number | undefined {
  const lengths = specifications.map((each) =>
    lengthMm(each.as('TubeSpecification')?.child('Length') ?? each.as('StripeSpecification')?.child('Length')),
  );
  return present(lengths).find((length) => length > 0);
}

/** The length that the protection's master data states. */
export function fixedLengthOf(part: Part): number | undefined {
  const [own, version] = [roleOf(part, 'WireProtectionRole')?.ref('WireProtectionSpecification'), partVersionOf(part)];
  return fixedLengthIn(own ? [own] : version ? specificationsDescribing(version) : []);
}

/** A spot tape is as long as its tape is wide. */
export const isSpotTape = (part: Part): boolean => roleOf(part, 'TapeRole')?.text('WindingType') === 'Spot';

/** Spot taping over a longer stretch is a row of spots, which grows with the harness. */
export const WIDEST_SPOT_MM = 100;

/** The part of the placement that cannot stretch, if there is one. */
export const rigidPartOf = (placement: OnWay): Part | undefined =>
  placedParts(placement).find(
    (part) =>
      fixedLengthOf(part) !== undefined ||
      !!boughtAssemblyOf(part) ||
      (isSpotTape(part) && (coveredMm(placement) ?? 0) <= WIDEST_SPOT_MM),
  );

export type EndField = 'StartLocation' | 'EndLocation';

/** How loosely an end is tied to its place. The numbers count in their order. */
function loosenessOf(placement: OnWay, field: EndField, at: Position, changing: readonly Segment[]): number[] {
  const location = placement.child(field)!;
  const isDimensioned = location.uses().some(({ owner }) => owner.is('Dimension'));
  const fromEnd = countsFromEnd(location);
  const node = at.node ?? endsOf(at.segment)[fromEnd ? 1 : 0];
  return [
    at.node ? 0 : changing.includes(at.segment) ? 2 : 1,
    at.node && segmentsAt(at.node).length === 1 && partsOnNode(at.node).length > 0 ? 0 : 1,
    isDimensioned ? 0 : 1,
    at.node ? 0 : fromEnd ? extentOf(at.segment) - at.offsetMm : at.offsetMm,
    node && partsOnNode(node).length > 0 ? 0 : 1,
    node && segmentsAt(node).length === 1 ? 0 : 1,
  ];
}

/** Whether both ends are measured from one node within one segment, so that its length does not matter to them. */
function movesAsOne(placement: OnWay, { from, to, steps }: Walk): boolean {
  const [start, end] = [placement.child('StartLocation')!, placement.child('EndLocation')!];
  return steps.length === 1 && !from.node && !to.node && countsFromEnd(start) === countsFromEnd(end);
}

/**
 * The end that gives way when those segments change their length, so that a protection that cannot stretch keeps its
 * own. An end on a node stays rather than one in a segment, and one at a connector rather than any other.
 */
export function looseEndOf(placement: OnWay, changing: readonly Segment[]): EndField | undefined {
  const walk = spanWalk(placement);
  if (!walk?.steps.some(({ segment }) => changing.includes(segment))) return undefined;
  if (!rigidPartOf(placement) || coveredMm(placement) === undefined || movesAsOne(placement, walk)) return undefined;
  const start = loosenessOf(placement, 'StartLocation', walk.from, changing);
  const end = loosenessOf(placement, 'EndLocation', walk.to, changing);
  const difference = start.map((value, i) => value - end[i]!).find((each) => each !== 0) ?? 0;
  return difference > 0 ? 'StartLocation' : 'EndLocation';
}
