import { partOf } from '../../../harness/parts/parts';
import { wireName, wireOf, type WireEnd } from '../../../harness/wires/wires';
import { ofClass, type Vec } from '../../../model/vec';
import { PAUSE, type Rule } from '../../rule';
import { splicesIn } from '../shared/contents';

export const spliceWireSide: Rule = {
  name: 'splice-wire-side',
  severity: 'error',
  title: 'A wire on a side that its splice does not have',
  *inFile(file) {
    for (const { name, role, contactPoints } of splicesIn(file)) {
      yield PAUSE;
      for (const mounting of contactPoints.flatMap((point) => point.children('WireMounting'))) {
        const mountedEnds = mounting.refs('ReferencedWireEnd');
        const sides = new Map<WireEnd, Vec<unknown>>();
        for (const detail of mounting.children('WireMountingDetail')) {
          const side = detail.ref('ContactedWireReception')?.as('WireReceptionReference');
          if (!side) continue;
          for (const end of ofClass(detail.refs('ReferencedWireEnd'), 'WireEnd')) {
            const other = sides.get(end) ?? side;
            sides.set(end, side);
            const fault =
              side.parent !== role
                ? `, but that side belongs to "${(partOf(side) ?? side).name}"`
                : !mountedEnds.includes(end)
                  ? ', but its WireMounting does not hold that end'
                  : other !== side && `, and on side "${other.name}" too`;
            if (fault)
              yield {
                element: detail,
                message: `In splice "${name}", wire "${wireName(wireOf(end))}" is on side "${side.name}"${fault}. Choose the wire's side again.`,
              };
          }
        }
      }
    }
  },
};
