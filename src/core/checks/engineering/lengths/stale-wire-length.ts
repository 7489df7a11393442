import { isCutWithCable } from '../../../harness/lengths/cut-length';
import { staleDmuOf } from '../../../harness/lengths/dmu-length';
import { routingsOf, siblingsOf, wireName, type Routing, type Wire } from '../../../harness/wires/wires';
import { mm } from '../../../wording';
import { PAUSE, type Rule } from '../../rule';
import { wireElementsIn } from '../shared/contents';
import { repairFor } from '../shared/repairs';
import { missedEndsOf } from '../shared/routings';
import { hasTrueLength } from '../shared/unreliable-lengths';

/** A wire with a faulty route gets no repair, because its stated length may be the right one. */
function hasSoundRoutes(wire: Wire): boolean {
  const isWhole = (routing: Routing): boolean => {
    const path = routing.child('Path')?.refs('Segment') ?? [];
    return path.every(hasTrueLength) && routing.refs('MandatorySegment').every((segment) => path.includes(segment));
  };
  return missedEndsOf(wire).length === 0 && routingsOf(wire).every(isWhole);
}

export const staleWireLength: Rule = {
  name: 'stale-wire-length',
  severity: 'warning',
  title: 'A DMU length that differs from the route',
  repair: 'Recalculate',
  *inFile(file) {
    for (const wire of wireElementsIn(file)) {
      yield PAUSE;
      const stale = staleDmuOf(wire);
      if (!stale) continue;
      const isSound = (isCutWithCable(wire) ? siblingsOf(wire) : [wire]).every(hasSoundRoutes);
      yield {
        element: wire,
        message: `Wire "${wireName(wire)}" has a DMU length of ${mm(stale.statedMm)}, but its route is ${mm(stale.routedMm)}. ${isSound ? 'Calculate it again.' : 'Mend the route first.'}`,
        repair: isSound ? repairFor([wire], { op: 'recalculateDmuLength', wire: wire.id }) : undefined,
      };
    }
  },
};
