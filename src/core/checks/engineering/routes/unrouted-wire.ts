import { isCutWithCable } from '../../../harness/lengths/cut-length';
import { lacksRoute } from '../../../harness/routes/route-plans';
import { placedPositionsOf } from '../../../harness/routes/routes';
import { isFree, outerEndsOf, routingsOf, tapsOf, wireName } from '../../../harness/wires/wires';
import { PAUSE, type Rule } from '../../rule';
import { hasTopology, wiresIn } from '../shared/contents';

export const unroutedWire: Rule = {
  name: 'unrouted-wire',
  severity: 'info',
  title: 'A wire that is not routed',
  *inFile(file) {
    if (!hasTopology(file)) return;
    for (const wire of wiresIn(file)) {
      yield PAUSE;
      if (!lacksRoute(wire) || isCutWithCable(wire) || wire.flag('Unconnected')) continue;
      const needs = outerEndsOf(wire).some(isFree)
        ? 'Connect both of its ends, then route it.'
        : 'Place the parts at its ends, and route it.';
      const ends = [...outerEndsOf(wire), ...tapsOf(wire).filter((tap) => !isFree(tap))];
      const isPlaced = ends.every((end) => end && placedPositionsOf(end).length > 0);
      yield {
        element: wire,
        message: `Wire "${wireName(wire)}" ${routingsOf(wire).length > 0 ? 'has an empty routing' : 'is not routed'}. ${isPlaced ? 'Route it.' : needs}`,
      };
    }
  },
};
