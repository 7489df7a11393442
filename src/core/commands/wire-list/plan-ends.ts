// Works out what each end of a list is: a cavity, a splice or a ring terminal, in the harness already or still to make.
import { isMadeByVecLoom } from '../../document/fragments';
import { refuse } from '../../errors';
import { cavitiesIn } from '../../harness/connectors/cavities';
import { isBlocked } from '../../harness/connectors/cavity-rows';
import type { CataloguePart } from '../../harness/parts/catalogue';
import { kindOf, roleOf, type Part } from '../../harness/parts/parts';
import { getOrCreate, groupBy, present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { ofClass, type Vec } from '../../model/vec';
import { listed } from '../../wording';
import type { HarnessNames } from './matching';
import { cavitiesFor, isPin, pinOf, pinText, plainNumber, type Pin } from './pins';
import type { ListedEnd, WireListRow } from './row-schema';

export type PartFinder = (partNumber: string) => CataloguePart | undefined;

/** A part that wires end in. */
export interface EndPart {
  name: string;
  kind: 'connector' | 'splice' | 'terminal';
  /** Undefined for one that is still to make. */
  part?: Part;
  partNumber?: string;
  known?: CataloguePart;
  description?: string;
  /** The slot of a new cavity for which the list names none. */
  defaultSlot?: string;
}

export interface EndTarget extends Pin {
  owner: EndPart;
  /** Equal for the ends that share a cavity, a splice or a ring terminal. */
  key: string;
  /** Whether the housing does not have the cavity yet. */
  isNewCavity?: boolean;
}

/** Ends the name of a housing that only wire lists describe, so that a later list may add cavities to it. */
export const FROM_LIST = ' (from a wire list)';

export function listedHousingIn(specifications: readonly Vec<unknown>[]) {
  const [housing] = ofClass(specifications, 'ConnectorHousingSpecification');
  return housing && isMadeByVecLoom(housing) && housing.name.endsWith(FROM_LIST) ? housing : undefined;
}

export const housingOf = (part: Part): Vec<V.ConnectorHousingSpecification>[] =>
  present([roleOf(part, 'ConnectorHousingRole')?.ref('ConnectorHousingSpecification')]);

const MARKS = new Map<string | undefined, 'splice' | 'terminal'>([
  ['SPLICE', 'splice'],
  ['RING', 'terminal'],
]);
/** A list may write the kind of an end's part in place of its number. */
export const kindMarkedBy = (partNumber: string | undefined) => MARKS.get(partNumber?.toUpperCase());
const SPLICE_NAME = /^(sp|splice|spleiss|spleiß)[\W_]*\d/i;
const isRing = (part: CataloguePart | undefined): boolean =>
  !!part?.specifications.some((each) => each.is('RingTerminalSpecification'));

function existingEndPart(name: string, named: readonly Part[]): EndPart {
  const holders = named.filter((part) => ['connector', 'component', 'splice', 'terminal'].includes(kindOf(part)));
  if (holders.length > 1) refuse(`"${name}" names ${holders.length} parts`);
  const part = holders[0] ?? refuse(`"${name}" is no connector, splice or terminal`);
  const kind = kindOf(part);
  const slots = unique(cavitiesIn(part).map((each) => pinOf(each).slot));
  const defaultSlot = slots.length === 1 ? slots[0] : '1';
  return { name: part.name, part, kind: kind === 'splice' || kind === 'terminal' ? kind : 'connector', defaultSlot };
}

function newEndPart(name: string, mentions: readonly ListedEnd[], findPart: PartFinder): EndPart {
  const stated = (field: keyof Omit<ListedEnd, 'strippingMm'>) => unique(present(mentions.map((each) => each[field])));
  const [numbers, [description], slots] = [stated('partNumber'), stated('description'), stated('slot')];
  const [marked] = present(numbers.map(kindMarkedBy));
  if (marked) return { name, kind: marked, description };
  if (numbers.length > 1) refuse(`the list gives "${name}" several part numbers: ${listed(numbers)}`);
  const [hasPins, [partNumber], [terminal]] = [stated('pin').length > 0, numbers, stated('terminal')];
  const known = partNumber === undefined ? undefined : findPart(partNumber);
  const common = { name, partNumber, known, description, defaultSlot: slots.length === 1 ? slots[0] : '1' };
  if (known?.kind === 'splice' || known?.kind === 'connector') return { ...common, kind: known.kind };
  if (known?.kind === 'terminal') return { ...common, kind: 'terminal' };
  if (known) refuse(`part "${partNumber}" is no connector, splice or terminal`);
  const ring = !hasPins && partNumber === undefined && terminal !== undefined ? findPart(terminal) : undefined;
  if (isRing(ring)) return { ...common, kind: 'terminal', partNumber: terminal, known: ring };
  return { ...common, kind: !hasPins && (mentions.length > 1 || SPLICE_NAME.test(name)) ? 'splice' : 'connector' };
}

function pinsOf({ part, known }: EndPart, wanted: Pin): { all: Pin[]; fitting: Pin[] } {
  if (part) return { all: cavitiesIn(part).map(pinOf), fitting: cavitiesFor(part, wanted).map(pinOf) };
  const housings = ofClass(known?.specifications ?? [], 'ConnectorHousingSpecification');
  const slots = ofClass(housings.find((each) => each.child('Slot'))?.children('Slot') ?? [], 'Slot');
  const all = slots.flatMap((slot) =>
    slot
      .children('Cavity')
      .map((cavity, i) => ({ slot: slot.text('SlotNumber'), pin: cavity.text('CavityNumber') ?? String(i + 1) })),
  );
  return { all, fitting: all.filter((each) => isPin(each, wanted)) };
}

function cavityTarget(owner: EndPart, wanted: Pin, isOnlyMention: boolean): Omit<EndTarget, 'key'> {
  const { name, part, known } = owner;
  const { all, fitting } = pinsOf(owner, wanted);
  if (wanted.pin === undefined && fitting.length !== 1 && (part || known || !isOnlyMention))
    refuse(`the pin at "${name}" is missing`);
  if (fitting.length > 1) refuse(`several slots of "${name}" have a cavity "${wanted.pin}", so the slot is needed`);
  if (part && cavitiesFor(part, wanted).some(isBlocked))
    refuse(`cavity ${wanted.pin} of "${name}" is marked as not available`);
  if (fitting[0]) return { owner, ...(all.some((each) => isPin(each, wanted)) ? fitting[0] : wanted) };
  if ((part || known) && !listedHousingIn(part ? housingOf(part) : known!.specifications)) {
    const numbers = listed(unique(all.map(({ pin }) => pin!)), 20) || 'none';
    refuse(`"${name}" has no cavity "${pinText(wanted)}"; it has ${numbers}`);
  }
  return { owner, slot: wanted.slot ?? owner.defaultSlot, pin: wanted.pin ?? '1', isNewCavity: true };
}

/** Gives a function that tells where an end of one of the rows goes. It refuses one that cannot be made. */
export function endResolver(names: HarnessNames, rows: readonly WireListRow[], findPart: PartFinder) {
  const mentions = groupBy(present(rows.flatMap(({ from, to }) => [from, to])), ({ part }) => part);
  const owners = new Map<string | Part, EndPart>();
  return ({ part: name, slot, pin }: ListedEnd): EndTarget => {
    const named = names.otherParts.get(name);
    const owner = getOrCreate(owners, name, () =>
      named ? existingEndPart(name, named) : newEndPart(name, mentions.get(name)!, findPart),
    );
    const target: Omit<EndTarget, 'key'> =
      owner.kind === 'connector' ? cavityTarget(owner, { slot, pin }, mentions.get(name)!.length === 1) : { owner };
    return { ...target, key: [owner.name, plainNumber(target.slot ?? ''), plainNumber(target.pin ?? '')].join('\n') };
  };
}
