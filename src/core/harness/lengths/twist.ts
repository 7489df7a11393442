// A wire that is twisted with others in the harness runs along a helix, and so needs more than its route.
import { present, sumIfKnown, unique } from '../../lists';
import { lengthMm } from '../../model/units';
import { ofClass } from '../../model/vec';
import type { Workspace } from '../../package/workspace';
import { partOf } from '../parts/parts';
import { canCoexist, isPresent } from '../variants/presence';
import { cableOf, cableSize } from '../wires/cables';
import { piecesOf } from '../wires/cut-pieces';
import { groupedWires, groupingsListing, withOuter, type Grouping } from '../wires/groupings';
import { siblingsOf, type Wire } from '../wires/wires';
import { longest } from './add-ons';

export interface Twist {
  grouping: Grouping;
  layMm: number | undefined;
  /** The diameter of the helix that the wire's centre follows. */
  helixMm: number | undefined;
  /** The wire's length for each unit of its route. Undefined if the lay or the diameter is. */
  factor: number | undefined;
}

const specificationOf = (grouping: Grouping) => grouping.ref('WireGroupSpecification');

const innerOf = (grouping: Grouping): Grouping[] =>
  ofClass(grouping.subtree(), 'WireGrouping').filter(({ parent }) => parent === grouping);

function isTwisted(grouping: Grouping): boolean {
  const [type = '', lay] = [
    specificationOf(grouping)?.text('GroupType'),
    specificationOf(grouping)?.child('LengthOfTwist'),
  ];
  if (/(un|non|not)[ _-]?(twist|verdrill)/i.test(type)) return false;
  return /twist|drill|verseil/i.test(type) || !!lengthMm(lay);
}

/**
 * The diameters of the cables and inner groups that lie side by side in the grouping where `wire` is built. The pieces
 * of a cut wire, the cores of a cable and wires that exclude each other take one place.
 */
function strandsOf(workspace: Workspace, grouping: Grouping, wire: Wire): (number | undefined)[] {
  const related = groupedWires(grouping).filter((each) => partOf(each) && isPresent(each));
  const strands = related.filter((each) => partOf(each) === partOf(wire)).slice(0, 1);
  for (const each of related) {
    const isBeside = (other: Wire): boolean =>
      canCoexist(each, other) && !piecesOf(other).some((piece) => partOf(piece) === partOf(each));
    if (canCoexist(each, wire) && strands.every(isBeside)) strands.push(each);
  }
  const cables = strands.map((each) => {
    const { diameterMm, isEstimated } = cableSize(workspace, cableOf(each));
    return isEstimated ? undefined : diameterMm;
  });
  const groups = innerOf(grouping).flatMap((inner) => {
    const diameters = strandsOf(workspace, inner, wire);
    if (diameters.length < 2) return diameters;
    const helixMm = helixOf(diameters);
    return [helixMm && helixMm + Math.max(...present(diameters))];
  });
  return [...cables, ...groups];
}

/** The circle through the centres of strands that touch in a ring. For a pair, it is as wide as one wire. */
function helixOf(diameters: readonly (number | undefined)[]): number | undefined {
  const total = sumIfKnown(diameters);
  return total && total / diameters.length / Math.sin(Math.PI / diameters.length);
}

/** The twists that the wire or its cable is part of. A cable that is bought twisted has none. */
export function twistsOf(workspace: Workspace, wire: Wire): Twist[] {
  const groupings = groupingsListing(siblingsOf(wire));
  if (groupings.length === 0) return [];
  const twistOf = (grouping: Grouping): Twist[] => {
    const strands = isTwisted(grouping) && isPresent(grouping) ? strandsOf(workspace, grouping, wire) : [];
    if (strands.length < 2) return [];
    const [layMm, helixMm] = [
      Math.abs(lengthMm(specificationOf(grouping)?.child('LengthOfTwist')) ?? 0) || undefined,
      helixOf(strands),
    ];
    return [{ grouping, layMm, helixMm, factor: layMm && helixMm && Math.hypot(1, (Math.PI * helixMm) / layMm) }];
  };
  // Groupings that both list the wire are alternatives, so only the one that takes most counts.
  const alternatives = unique(groupings).map((grouping) => withOuter(grouping).flatMap(twistOf));
  return (
    longest(
      alternatives.filter((twists) => twists.length > 0),
      twistFactor,
    ) ?? []
  );
}

/** A twist whose take-up is unknown adds nothing. */
export const twistFactor = (twists: readonly Twist[]): number =>
  twists.reduce((product, { factor = 1 }) => product * factor, 1);
