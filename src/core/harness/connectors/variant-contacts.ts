// A receiver builds a contact point only with all of its wires, so wires that come and go separately must not share one.
import { repeatsIn } from '../../lists';
import { conditionsOf } from '../variants/conditions';
import { differInVariants } from '../variants/memberships';
import { endsAtContactPoint } from '../wires/wires';
import { isSpliceTerminal, poleOf, siblingPointsOf, terminalAt, type ContactPoint } from './terminal-poles';

/** Whether the contact points of one terminal or splice are alternatives, each of which the file has defined as a whole. */
export function arePredefinedVariants(points: readonly ContactPoint[]): boolean {
  if (points.length < 2 || points.every((point) => endsAtContactPoint(point).length < 2)) return false;
  if (points.some((point) => conditionsOf(point).length > 0)) return true;
  if (repeatsIn(points.flatMap(endsAtContactPoint), (end) => end).length > 0) return true;
  const terminal = terminalAt(points[0]!);
  return !!terminal && isSpliceTerminal(terminal) && !points.every(isOneSide);
}

/** KBL has one contact point for each side of an inline splice. */
function isOneSide(point: ContactPoint): boolean {
  const details = point.children('WireMounting').flatMap((each) => each.children('WireMountingDetail'));
  const sides = new Set(details.map((each) => each.ref('ContactedWireReception')));
  return sides.size === 1 && terminalAt(point)!.children('WireReceptionReference').length > 1;
}

/** Whether the contact point should be one for each wire end. The potentials of a coax contact are left as they are. */
export function mixesVariants(point: ContactPoint): boolean {
  return (
    differInVariants(endsAtContactPoint(point)) && !poleOf(point) && !arePredefinedVariants(siblingPointsOf(point))
  );
}
