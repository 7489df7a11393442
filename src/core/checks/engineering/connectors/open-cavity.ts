import { connectorOf, plugsIn, type Cavity } from '../../../harness/connectors/cavities';
import { isBlocked } from '../../../harness/connectors/cavity-rows';
import { isSealable } from '../../../harness/connectors/fit';
import { sealsAt, terminalAt, wiresAt } from '../../../harness/connectors/terminal-poles';
import { partsOf, type Part } from '../../../harness/parts/parts';
import { isPresentWhenever } from '../../../harness/variants/presence';
import { groupBy, present } from '../../../lists';
import { PAUSE, type Problem, type Rule } from '../../rule';
import { cavitiesText, cavitiesToEquip } from './cavities-to-equip';

const sealsIn = ({ contactPoints }: Cavity) => contactPoints.flatMap(sealsAt);
const isWired = ({ contactPoints }: Cavity): boolean => contactPoints.some((point) => wiresAt(point).length > 0);
const hasSeal = (cavity: Cavity): boolean => sealsIn(cavity).length > 0;
const isPlugged = (cavity: Cavity): boolean => plugsIn(cavity).length > 0;

/**
 * The cavities of one slot that must be closed. KBL cannot state that a connector is sealed, so without a SealState, the
 * slot's seals and plugs show it. A moulding or a mat closes the slot as a whole.
 */
function cavitiesToClose(slot: readonly Cavity[]): { cavity: Cavity; needsSeal: boolean; isSure: boolean }[] {
  const [state, type] = [slot[0]!.role.text('SealState'), slot[0]!.cavity.closest('Slot')?.text('SealingType')];
  const seals = slot.flatMap(sealsIn);
  const hasMat = seals.some((seal) => seal.ref('CavitySealSpecification')?.is('MultiCavitySealSpecification'));
  // A plug may also just block a cavity of an unsealed connector.
  const isSure = state === 'Sealed' || seals.length > 0;
  if (state === 'Unsealed' || type === 'Moulded' || hasMat || !(isSure || slot.some(isPlugged))) return [];
  return slot
    .filter((each) => !isBlocked(each) && isSealable(each.cavity))
    .map((cavity) => ({ cavity, needsSeal: isSure && type !== 'MultiSealing', isSure }));
}

/** Several optional wires may cover all vehicles between them, so only a single one is judged. */
function isEmptyInSomeVehicles(cavity: Cavity): boolean {
  const [wire, other] = cavity.contactPoints.flatMap(wiresAt);
  return !!wire && !other && !isPresentWhenever(wire, connectorOf(cavity));
}

function problemOf(part: Part): Problem | undefined {
  const cavities = cavitiesToEquip(part);
  const toClose = [...groupBy(cavities, ({ cavity }) => cavity.parent).values()].flatMap(cavitiesToClose);
  const empty = toClose.filter(({ cavity }) => !isWired(cavity) && !isPlugged(cavity));
  const unsealed = toClose.filter(({ cavity, needsSeal }) => needsSeal && isWired(cavity) && !hasSeal(cavity));
  const optional = toClose.filter(
    ({ cavity, isSure }) => isSure && !isPlugged(cavity) && isEmptyInSomeVehicles(cavity),
  );
  const named = (list: typeof toClose): string => cavitiesText(list.map(({ cavity }) => cavity));
  const faults = present([
    empty[0] && `no plug in the empty ${named(empty)}`,
    unsealed[0] && `no seal on the wire in ${named(unsealed)}`,
    optional[0] && `no plug in ${named(optional)} for vehicles without that wire`,
  ]);
  if (faults.length === 0) return undefined;
  const isBegun = cavities.some((each) => hasSeal(each) || isPlugged(each) || each.contactPoints.some(terminalAt));
  const isStated = toClose[0]!.cavity.role.text('SealState') === 'Sealed';
  const fittings = present([(empty[0] ?? optional[0]) && 'plugs', unsealed[0] && 'seals']).join(' and ');
  return {
    element: part,
    severity: isBegun && [...empty, ...unsealed].some(({ isSure }) => isSure) ? 'warning' : 'info',
    message: `"${part.name}" ${isStated ? 'is sealed, but has' : 'has seals or plugs, but'} ${faults.join(', and ')}. Add the ${fittings} in its cavity table, or water gets in.`,
  };
}

export const openCavity: Rule = {
  name: 'open-cavity',
  severity: 'warning',
  title: 'An open cavity of a sealed connector',
  *inFile(file) {
    for (const part of partsOf(file)) yield problemOf(part) ?? PAUSE;
  },
};
