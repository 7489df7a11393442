// Applies the settable limits to splices in the places that an arrangement gives them.
import {
  limitsSides,
  sideFaults,
  wireRatioFault,
  type LimitedWire,
  type LimitFault,
  type SpliceRules,
  type WiresBySide,
} from '../harness/splices/splice-limits';
import { EPSILON } from '../harness/topology/topology';
import type { BodySide, RoutedWire, SpliceArrangement } from './arrangement';
import { countsOnSide, type OptimiserSplice, type SpliceWireEnd } from './input';
import { stretchesOfRoute } from './shortest-routes';
import type { SplicePosition } from './unsplit-segments';
import type { EndIndex } from './wires';

export const limitedWire = ({ contact, wire }: SpliceWireEnd): LimitedWire => ({
  end: contact.end,
  areaMm2: wire.areaMm2,
});

/** The side from which the wire reaches a splice at the position, whether that has a body or not. */
export function arrivalSide(routed: RoutedWire, endIndex: EndIndex, position: SplicePosition): BodySide {
  const [route] = routed.routes;
  if (position.fromMm !== position.toMm || !route) return routed.sides[endIndex];
  const isLeaving = routed.from === endIndex;
  const stretch = stretchesOfRoute(route).at(isLeaving ? 0 : -1);
  if (stretch?.segment !== position.segment) return position.fromMm < EPSILON ? 0 : 1;
  return (isLeaving ? stretch.toMm : stretch.fromMm) < position.fromMm ? 0 : 1;
}

export const hasTwoSides = ({ bodyMm, inFile }: OptimiserSplice): boolean => bodyMm > 0 || inFile.kind === 'inline';

function wiresBySide(arrangement: SpliceArrangement, splice: OptimiserSplice): WiresBySide {
  const [{ bodyMm }, wireEnds] = [splice, splice.wireEnds.filter(countsOnSide)];
  if (!hasTwoSides(splice)) return [wireEnds.map(limitedWire)];
  if (bodyMm) return arrangement.orientationOf(splice)?.receptions.map((ends) => ends.map(limitedWire)) ?? [];
  const sides: [LimitedWire[], LimitedWire[]] = [[], []];
  for (const end of wireEnds) {
    const routed = arrangement.route(end.wire);
    if (routed) sides[arrivalSide(routed, end.endIndex, arrangement.positionOf(splice)!)].push(limitedWire(end));
  }
  return sides;
}

/** How the sides of a splice break the rules where it is now. A splice with a body must have been moved. */
export function sideFaultsIn(
  arrangement: SpliceArrangement,
  splice: OptimiserSplice,
  rules: SpliceRules,
): LimitFault[] {
  return limitsSides(rules) ? sideFaults(splice.inFile, wiresBySide(arrangement, splice), rules) : [];
}

/** A fault that the splice has wherever it goes, so that no spot need be tried. */
export function faultEverywhere(splice: OptimiserSplice, rules: SpliceRules): LimitFault | undefined {
  const wires = splice.wireEnds.filter(countsOnSide).map(limitedWire);
  return (
    wireRatioFault(splice.inFile, wires, rules) ??
    (hasTwoSides(splice) ? undefined : sideFaults(splice.inFile, [wires], rules)[0])
  );
}
