import { knownLengthMm, cutLengthOf, isCutWithCable } from '../../../harness/lengths/cut-length';
import { isNoLength, isShorterThan, partBridgedBy, shortestRouteMm } from '../../../harness/routes/short-routes';
import { dmuLengthMm, isFree, outerEndsOf, wireName, type Wire } from '../../../harness/wires/wires';
import type { Workspace } from '../../../package/workspace';
import { mm } from '../../../wording';
import { PAUSE, type Rule } from '../../rule';
import { wiresIn } from '../shared/contents';

/** The routed length. What the file states stands in where no route gives one. */
function judgedLengthMm(workspace: Workspace, wire: Wire): number | undefined {
  const routedMm = shortestRouteMm(wire);
  // The route of a wire with a free end is unfinished.
  if (routedMm !== undefined && outerEndsOf(wire).some(isFree)) return undefined;
  if (routedMm !== undefined && !(isNoLength(routedMm) && partBridgedBy(wire))) return routedMm;
  const productionMm = knownLengthMm(wire, 'Production');
  return [productionMm, dmuLengthMm(wire), cutLengthOf(workspace, wire).cutMm].find(Boolean);
}

export const minWireLength: Rule = {
  name: 'min-wire-length',
  severity: 'warning',
  title: 'A wire that is shorter than the limit',
  *inFile(file, { workspace, limits: { minWireLengthMm } }) {
    if (minWireLengthMm === undefined) return;
    for (const wire of wiresIn(file)) {
      yield PAUSE;
      const length = isCutWithCable(wire) ? undefined : judgedLengthMm(workspace, wire);
      // `wire-without-length` reports a wire of no length.
      if (isShorterThan(length, minWireLengthMm) && !isNoLength(length))
        yield {
          element: wire,
          message: `Wire "${wireName(wire)}" is ${mm(length)} long; the limit is ${mm(minWireLengthMm)}. Move its ends apart.`,
        };
    }
  },
};
