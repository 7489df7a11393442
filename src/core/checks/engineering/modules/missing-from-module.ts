import { isMadeByVecLoom } from '../../../document/fragments';
import { sealsAt, terminalAt, type ContactPoint } from '../../../harness/connectors/terminal-poles';
import { partOf, partsOf, type Part } from '../../../harness/parts/parts';
import { isHousing, servedBy } from '../../../harness/variants/dependants';
import {
  configurationsWith,
  listName,
  membershipOf,
  listsLacking,
  hasMembership,
  optionalLists,
  statesMemberships,
  type Membership,
} from '../../../harness/variants/memberships';
import { canCoexist, isPresentWhenever } from '../../../harness/variants/presence';
import { assembliesOf, structureName } from '../../../harness/variants/structures';
import { cavityReferencesAt, contactPointsOf } from '../../../harness/wires/wires';
import { present } from '../../../lists';
import type { Vec } from '../../../model/vec';
import { quotedList, quotedNames } from '../../../wording';
import { PAUSE, type Problem, type Rule } from '../../rule';
import { repairFor } from '../shared/repairs';

type Fault = Pick<Problem, 'message' | 'severity'>;

const ADVICE = 'Let it come with the wire, or connect the wire to a part that does.';

/** A connector's condition is often wider than its wires' in a way that only the company's own syntax shows. */
function conditionFault(part: Part, wire: Part, own: Membership, served: Membership): Fault | undefined {
  const isCovered = served.conditions.length > 0 && served.conditions.every((each) => own.conditions.includes(each));
  if (own.conditions.length === 0 || isCovered || isPresentWhenever(part, wire)) return undefined;
  const message = `"${part.name}" is built only with ${quotedNames(own.conditions, 3)}`;
  if (!canCoexist(part, wire)) return { message: `${message}, which rules out its wire "${wire.name}". ${ADVICE}` };
  if (isHousing(part)) return undefined;
  return { message: `${message}. Check that its wire "${wire.name}" never comes without it.`, severity: 'info' };
}

/** Why a vehicle may have the wire without the part, if it can. */
function faultOf(part: Part, wire: Part, served: Membership): Fault | undefined {
  const own = membershipOf(part);
  const lacking = optionalLists(own).length > 0 ? listsLacking(own, served) : [];
  if (lacking.length === 0) return conditionFault(part, wire, own, served);
  const message = `"${part.name}" is not in ${quotedList(lacking.map(listName), 3)}, as its wire "${wire.name}" is`;
  const [needing, having] = [served, own].map((each) => configurationsWith(part.file, each));
  const without = needing!.filter((each) => !having!.includes(each));
  if (without[0])
    return {
      message: `${message}. Harness configuration ${quotedList(without.map(structureName), 3)} has the wire without it. ${ADVICE}`,
    };
  if (!canCoexist(part, wire)) return { message: `${message}, and no vehicle can have both. ${ADVICE}` };
  // Another module may always bring the part. That is usual for a connector.
  if (needing![0] || isHousing(part)) return undefined;
  return { message: `${message}. Check that every vehicle with the wire gets it.`, severity: 'info' };
}

const partsOfContact = (point: ContactPoint): Part[] =>
  present([terminalAt(point), ...cavityReferencesAt(point), ...sealsAt(point)].map(partOf));

/** A wire end may go into one of several parts, each for other variants. */
const hasAlternatives = (end: Vec<unknown>, part: Part): boolean =>
  end.is('WireEnd') &&
  contactPointsOf(end).length > 1 &&
  contactPointsOf(end).some((point) => !partsOfContact(point).includes(part));

export const missingFromModule: Rule = {
  name: 'missing-from-module',
  severity: 'warning',
  title: 'A splice, terminal, seal or connector that a module of its wire lacks',
  repair: 'Join the modules of its wires',
  *inFile(file) {
    if (!statesMemberships(file)) return;
    for (const part of partsOf(file)) {
      yield PAUSE;
      if (!hasMembership(part)) continue;
      const ends = [...servedBy(part)].filter(([end]) => end.is('WireEnd'));
      const faults = ends.flatMap(([end, served]) => {
        const fault = faultOf(part, partOf(end)!, served);
        return fault && !hasAlternatives(end, part) ? fault : [];
      });
      const fault = faults.find(({ severity }) => !severity) ?? faults[0];
      if (!fault) continue;
      // Which module brings a connector or a bought assembly is a decision, and so is a fault that the file does not prove.
      const isClear = !isHousing(part) && assembliesOf(part).length === 0 && (!fault.severity || isMadeByVecLoom(part));
      yield {
        element: part,
        ...fault,
        repair: isClear ? repairFor([part], { op: 'completeModules', part: part.id }) : undefined,
      };
    }
  },
};
