// A DMU length is the sum of the routed segments. Some tools sum their Designed lengths, and others the Adapted ones.
import { maxIfKnown, present, sumIfKnown } from '../../lists';
import { lengthMm, roundOff } from '../../model/units';
import { routedLengthMm, routeOf } from '../routes/routes';
import { LENGTH_SLACK_MM } from '../topology/length-tolerances';
import { classificationOf, EPSILON, extentOf, segmentLengthMm, type Segment } from '../topology/topology';
import { stretchesOf, type Walk } from '../topology/walks';
import { boughtAssemblyOf } from '../variants/bought-assemblies';
import { inWholeHarness } from '../variants/presence';
import { dmuLengthMm, routingsOf, siblingsOf, type Wire } from '../wires/wires';
import { piecesByCore, spannedMm } from './cut-cores';
import { isCutWithCable } from './cut-length';

function designedMmOf(segment: Segment): number | undefined {
  const designed = segment.children('LengthInformation').find((each) => classificationOf(each) === 'designed');
  return designed ? lengthMm(designed.child('Length')) : segmentLengthMm(segment);
}

/** Offsets are measured on the length that counts, so a part of a segment takes its share of the Designed one. */
function designedWalkMm(walk: Walk): number | undefined {
  const total = sumIfKnown(
    stretchesOf(walk).map(({ segment, fromMm, toMm }) => {
      const designedMm = designedMmOf(segment);
      return designedMm && (designedMm * Math.abs(toMm - fromMm)) / extentOf(segment);
    }),
  );
  return total && roundOff(total, 6);
}

/** `routedLengthMm` in the whole harness, by the segments' Designed lengths. */
function designedRouteMm(wire: Wire): number | undefined {
  const routedMm = routedLengthMm(wire);
  const walks = routedMm ? present(routingsOf(wire).map((routing) => routeOf(wire, routing))) : [];
  return maxIfKnown(walks.map(designedWalkMm)) ?? routedMm;
}

/** A cable without a routing is as long as its longest core. */
function longestRouteMm(wire: Wire, measure: (wire: Wire) => number | undefined): number | undefined {
  if (!isCutWithCable(wire) || routingsOf(wire).length > 0) return measure(wire);
  const cores = piecesByCore(siblingsOf(wire).filter((each) => !isCutWithCable(each)));
  const longestMm = maxIfKnown(cores.map((pieces) => spannedMm(pieces, measure)));
  return longestMm && roundOff(longestMm);
}

/** The length of the wire's longest routing, whatever is chosen. */
export const wholeRouteMm = (wire: Wire): number | undefined =>
  inWholeHarness(() => longestRouteMm(wire, routedLengthMm));

export const designedLengthMm = (wire: Wire): number | undefined =>
  inWholeHarness(() => longestRouteMm(wire, designedRouteMm));

/** The sum of the Designed lengths, if the wire's DMU length is that sum rather than `routedMm`. */
export function designedBasisMm(wire: Wire, routedMm: number | undefined): number | undefined {
  const statedMm = dmuLengthMm(wire);
  if (!statedMm || !routedMm || statedMm === routedMm) return undefined;
  const designedMm = designedLengthMm(wire)!;
  const offMm = Math.abs(statedMm - designedMm);
  return offMm <= LENGTH_SLACK_MM && offMm < Math.abs(statedMm - routedMm) - EPSILON ? designedMm : undefined;
}

/** What the wire's DMU length should be. */
export function dmuTargetMm(wire: Wire): number | undefined {
  const routedMm = wholeRouteMm(wire);
  return designedBasisMm(wire, routedMm) ?? routedMm;
}

/** The stated DMU length and what it should be, if they differ. A bought wire does not follow its route. */
export function staleDmuOf(wire: Wire): { statedMm: number; routedMm: number } | undefined {
  const statedMm = dmuLengthMm(wire);
  if (statedMm === undefined || boughtAssemblyOf(wire)) return undefined;
  const routedMm = dmuTargetMm(wire) ?? 0;
  return routedMm > 0 && Math.abs(routedMm - statedMm) > LENGTH_SLACK_MM ? { statedMm, routedMm } : undefined;
}
