import { cutLengthOf, isCutWithCable } from '../../../harness/lengths/cut-length';
import { isNoLength, partBridgedBy, shortestRouteMm } from '../../../harness/routes/short-routes';
import {
  valueMmOf,
  wholeLengthsOf,
  dmuLengthMm,
  isFree,
  outerEndsOf,
  partsAt,
  wireName,
  type Wire,
} from '../../../harness/wires/wires';
import { present } from '../../../lists';
import type { Workspace } from '../../../package/workspace';
import { PAUSE, type Problem, type Rule } from '../../rule';
import { wiresIn } from '../shared/contents';

const statesLength = (wire: Wire): boolean => wholeLengthsOf(wire).some((each) => (valueMmOf(each) ?? 0) > 0);

/** A bridge or an unfinished wire only lacks a figure, so it is a note. Any other wire cannot be made as it is drawn. */
function problemOf(workspace: Workspace, wire: Wire, isRouted: boolean): Problem | undefined {
  const start = `Wire "${wireName(wire)}" has no length`;
  const [bridged, ends] = [partBridgedBy(wire), outerEndsOf(wire)];
  if (isRouted && !bridged && !ends.some(isFree)) {
    const parts = present(ends.map((end) => partsAt(end!)[0])).map(({ name }) => `"${name}"`);
    const subject = parts.length === 2 ? parts.join(' and ') : 'its ends';
    return { element: wire, message: `${start}, because ${subject} are at one place. Move one of them away.` };
  }
  if (statesLength(wire) || (cutLengthOf(workspace, wire).cutMm ?? 0) > 0) return undefined;
  const message = bridged
    ? `${start}: it is a bridge within "${bridged.name}", and passes no segment. Enter its length, or add-ons for its ends.`
    : `${start}. ${ends.some(isFree) ? 'Connect both of its ends and route it' : 'Route it'}, or enter its length.`;
  return { element: wire, severity: 'info', message };
}

export const wireWithoutLength: Rule = {
  name: 'wire-without-length',
  severity: 'warning',
  title: 'A wire of no length',
  *inFile(file, { workspace }) {
    for (const wire of wiresIn(file)) {
      yield PAUSE;
      const routedMm = shortestRouteMm(wire);
      if (isNoLength(routedMm ?? dmuLengthMm(wire)) && !isCutWithCable(wire))
        yield problemOf(workspace, wire, routedMm !== undefined);
    }
  },
};
