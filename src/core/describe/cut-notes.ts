import { receptionTerm } from '../harness/lengths/add-ons';
import { cableCutOf, cutLengthOf, isCutWithCable, statedWireLengthMm } from '../harness/lengths/cut-length';
import { conditionsOf } from '../harness/variants/conditions';
import { chosenRoutingsOf } from '../harness/variants/presence';
import { outerEndsOf, wireEndsOf, type Wire } from '../harness/wires/wires';
import { present } from '../lists';
import type { Workspace } from '../package/workspace';
import { mm } from '../wording';

/** Notes on a wire's cut length that its terms alone do not convey. */
export function cutNotes(workspace: Workspace, wire: Wire): string[] {
  if (isCutWithCable(wire))
    return ['It is cut with its cable, each end of which is as long as the core that reaches furthest.'];
  const { ends, routing, cutMm } = cutLengthOf(workspace, wire);
  const routings = chosenRoutingsOf(wire);
  const variant =
    routing &&
    (conditionsOf(routing)
      .map(({ name }) => name)
      .join(', ') ||
      `routing ${routings.indexOf(routing) + 1}`);
  const uncounted = outerEndsOf(wire).map((end, side) => {
    const term =
      end && !ends[side]?.some(({ kind }) => kind === 'reception') ? receptionTerm(workspace, end) : undefined;
    return term && `Terminal "${term.part!.name}" states an add-on of ${mm(term.mm)}. In a cavity it is not counted.`;
  });
  const overallMm = cableCutOf(workspace, wire).cutMm;
  return present([
    overallMm !== undefined && cutMm !== undefined && overallMm > cutMm
      ? `That is what this core needs. Its cable is cut to ${mm(overallMm)}.`
      : undefined,
    routings.length > 1 && cutMm !== undefined
      ? `Of its ${routings.length} variant routings, ${variant} needs the longest wire.`
      : undefined,
    wireEndsOf(wire).length > 2 ? 'Contacts between its ends add nothing.' : undefined,
    statedWireLengthMm(wire, 'Functional') === undefined ? undefined : 'Production must keep to the Functional length.',
    ...uncounted,
  ]);
}
