import { receptionTerm } from '../harness/lengths/add-ons';
import { type CutLength, cableCutOf, cutLengthOf, isCutWithCable } from '../harness/lengths/cut-length';
import type { AddOnRule, LengthTerm } from '../harness/lengths/housing-add-ons';
import type { Twist } from '../harness/lengths/twist';
import { partVersionOf } from '../harness/parts/parts';
import { conditionsOf } from '../harness/variants/conditions';
import { chosenRoutingsOf } from '../harness/variants/presence';
import { outerEndsOf, wireEndsOf, type Wire } from '../harness/wires/wires';
import { present } from '../lists';
import type { Workspace } from '../package/workspace';
import type { CutBasis } from '../results';
import { mm } from '../wording';

/** Notes on a wire's cut length that its terms alone do not convey. */
export function cutNotes(workspace: Workspace, wire: Wire): string[] {
  if (isCutWithCable(wire))
    return ['It is cut with its cable, each end of which is as long as the core that reaches furthest.'];
  const { ends, routing, cutMm, calculatedMm } = cutLengthOf(workspace, wire);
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
    routings.length > 1 && calculatedMm !== undefined
      ? `Of its ${routings.length} variant routings, ${variant} needs the longest wire.`
      : undefined,
    wireEndsOf(wire).length > 2 ? 'Contacts between its ends add nothing.' : undefined,
    ...uncounted,
  ]);
}

const BASES: Record<CutBasis, string> = {
  functional: 'The stated Functional length',
  calculated: 'Calculated from the file',
  production: 'The stated Production length',
  rules: 'Calculated with your production rules',
  assumed: 'Calculated with 0 for what is not stated',
  bought: 'The length that it is bought at',
};

export const basisText = ({ basis, isFromCable }: CutLength): string | undefined =>
  basis && BASES[basis] + (isFromCable ? ' of its cable' : '');

const RULES: Record<AddOnRule, string> = {
  connectorAddOnMm: 'connector add-on',
  terminalAddOnMm: 'terminal add-on',
  spliceAddOnMm: 'splice add-on',
};

/** Where a term of a cut length comes from. */
export function sourceText({ source, rule, mm, part }: LengthTerm): string {
  if (source === 'rule') return `Rule: ${RULES[rule!]}`;
  if (source === 'assumed' || rule) return 'Not stated';
  if (mm === undefined) return 'Not known from the file';
  const partNumber = part && partVersionOf(part)?.text('PartNumber');
  return partNumber ? `File: part ${partNumber}` : 'File';
}

export function twistSourceText({ layMm, helixMm, factor }: Twist): string {
  return factor ? `File: lay ${mm(layMm)}, helix Ø ${mm(helixMm)}` : 'Not stated';
}
