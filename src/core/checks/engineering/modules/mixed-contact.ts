import { isMadeByVecLoom } from '../../../document/fragments';
import { wiresAt, type ContactPoint } from '../../../harness/connectors/terminal-poles';
import { mixesVariants } from '../../../harness/connectors/variant-contacts';
import { partOf } from '../../../harness/parts/parts';
import {
  configurationsWith,
  differInVariants,
  membershipOf,
  statesMemberships,
} from '../../../harness/variants/memberships';
import { canCoexist } from '../../../harness/variants/presence';
import { structureName } from '../../../harness/variants/structures';
import { endsAtContactPoint, partsAt, wireName, type Wire } from '../../../harness/wires/wires';
import { PAUSE, type Problem, type Rule } from '../../rule';
import { repairFor } from '../shared/repairs';

const configurationsOf = (wire: Wire) => configurationsWith(wire.file, membershipOf(partOf(wire)!));

function faultOf(point: ContactPoint): Pick<Problem, 'message' | 'severity'> | undefined {
  const wires = wiresAt(point).filter(partOf);
  const couples = wires.flatMap((a) => wires.filter((b) => b !== a).map((b) => [a, b] as const));
  for (const [a, b] of couples)
    if (!canCoexist(a, b))
      return { message: `holds "${wireName(a)}" and "${wireName(b)}", which no vehicle has together` };
  if (!mixesVariants(point)) return undefined;
  for (const [a, b] of couples) {
    const having = configurationsOf(b);
    const without = configurationsOf(a).find((each) => !having.includes(each));
    if (without)
      return {
        message: `holds "${wireName(a)}" and "${wireName(b)}", but harness configuration "${structureName(without)}" has only the first`,
      };
  }
  const isEachBuiltWhole = wires.every((wire) => configurationsOf(wire).length > 0);
  if (isEachBuiltWhole && !isMadeByVecLoom(point)) return undefined;
  return {
    message: 'holds wires that differ in modules or conditions, so a vehicle may have only some',
    severity: 'info',
  };
}

export const mixedContact: Rule = {
  name: 'mixed-contact',
  severity: 'warning',
  title: 'One contact point for wires of different modules or conditions',
  repair: 'Give each wire its own contact point',
  *inFile(file) {
    if (!statesMemberships(file)) return;
    for (const point of file.all('ContactPoint')) {
      yield PAUSE;
      const ends = endsAtContactPoint(point);
      const fault = differInVariants(ends) && faultOf(point);
      if (!fault) continue;
      const [holder] = partsAt(ends[0]!);
      yield {
        ...fault,
        element: point,
        message: `Contact "${point.name}"${holder && holder.name !== point.name ? ` of "${holder.name}"` : ''} ${fault.message}. Give each wire its own contact point.`,
        repair: mixesVariants(point) ? repairFor([point], { op: 'separateContact', contact: point.id }) : undefined,
      };
    }
  },
};
