import { memoByElement } from '../../cache';
import type { VecFile } from '../../model/vec';
import { routesOf } from '../routes/routes';
import type { Position } from '../topology/positions';
import { segmentsAt } from '../topology/topology';
import { entryOf, stretchesOf, type Walk } from '../topology/walks';
import { isFree, outerEndsOf, routingsOf, wiresOf, type Wire } from '../wires/wires';
import type { Splice } from './splices';

function passes(route: Walk, at: Position): boolean {
  if (at.node) return route.steps.slice(1).some((step) => entryOf(step) === at.node);
  return stretchesOf(route).some(
    ({ segment, fromMm, toMm }) => segment === at.segment && (fromMm - at.offsetMm) * (toMm - at.offsetMm) < 0,
  );
}

export const hasFreeEnd = memoByElement((wire: Wire): boolean => outerEndsOf(wire).some(isFree));

/** The wires that a splice at that position could take: those that pass it, and those with a free end. */
export function candidateWires(
  file: VecFile,
  at: Position,
  splice: Splice | undefined,
): { passing: Wire[]; free: Wire[] } {
  const inside = new Set(splice?.contacts.map((contact) => contact.wire));
  const wires = wiresOf(file).filter((wire) => !inside.has(wire));
  const pathsNear = new Set(
    (at.node ? segmentsAt(at.node) : [at.segment]).flatMap((segment) => segment.usedBy('Path', 'Segment')),
  );
  const isNear = (wire: Wire): boolean => routingsOf(wire).some((routing) => pathsNear.has(routing.child('Path')!));
  return {
    passing: wires.filter((wire) => isNear(wire) && routesOf(wire).some((route) => passes(route, at))),
    free: wires.filter(hasFreeEnd),
  };
}
