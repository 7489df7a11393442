// What one row changes about its wire, apart from the wire's part and modules, which belong to the whole cable.
import { InputError, refuse } from '../../errors';
import { fittingName } from '../../harness/connectors/cavity-rows';
import { mountingsHolding } from '../../harness/connectors/contacts';
import { isSpliceTerminal, terminalAt } from '../../harness/connectors/terminal-poles';
import { hasEndMeasures, whyNoEndMeasures } from '../../harness/lengths/cable-ends';
import { anyStatedLengthMm, cutLengthOf, knownLengthMm } from '../../harness/lengths/cut-length';
import { canServeAs } from '../../harness/parts/fittings';
import { descriptionOf } from '../../harness/parts/master-data';
import { kindOf, partOf, partVersionOf, type Part } from '../../harness/parts/parts';
import { contactPointsOf, isWrapper, outerEndsOf, partsAt, type Wire, type WireEnd } from '../../harness/wires/wires';
import { getOrCreate, present, unique } from '../../lists';
import { answersTo } from '../../model/names';
import { lengthMm } from '../../model/units';
import type { VecFile } from '../../model/vec';
import type { Workspace } from '../../package/workspace';
import { mm } from '../../wording';
import { colourDrafts } from '../values';
import type { WireValues } from '../wires/parts/conductors';
import type { FieldChange, RowNote } from './differences';
import { isAt, runsAgainstRow } from './matching';
import { cavitiesAtEnd, pinText } from './pins';
import { kindMarkedBy, type EndTarget, type PartFinder } from './plan-ends';
import type { ListedEnd, WireListRow } from './row-schema';

export const END_FITTINGS = ['terminal', 'seal'] as const;
export type EndFitting = (typeof END_FITTINGS)[number];

/** Holds only what has to be written. */
export interface EndPlan {
  target?: EndTarget;
  terminal?: string;
  seal?: string;
  strippingMm?: number;
}

export interface RowPlan extends RowNote {
  row: WireListRow;
  /** Undefined for a wire that is still to make. */
  wire: Wire | undefined;
  /** For the wire's first end and its last. */
  ends: EndPlan[];
  values?: WireValues;
  lengthMm?: number;
  signal?: string;
  /** The new descriptions of the parts that the wire ends in. */
  descriptions: [Part, string][];
  changes: FieldChange[];
  warnings: string[];
}

export interface Planning {
  workspace: Workspace;
  file: VecFile;
  findPart: PartFinder;
  resolveEnd: (end: ListedEnd) => EndTarget;
  /** What earlier rows have said of something that rows share, such as the terminal of a double crimp. */
  firstSaid: Map<unknown, { text: string; line: number }>;
  /** The modules of each earlier row with a terminal in that cavity. */
  modulesInCavity: Map<string, string[][]>;
}

export function noteChange(plan: RowPlan, field: string, old: string | undefined, now: string): void {
  plan.changes.push({ field, old: old ?? null, new: now });
}

export function fittingsOf(end: WireEnd | undefined, fitting: EndFitting): Part[] {
  const roles = (end ? contactPointsOf(end) : []).flatMap((point) =>
    fitting === 'seal'
      ? mountingsHolding(point, end!).map((mounting) => partOf(mounting.ref('MountedCavitySeal')))
      : present([terminalAt(point)]).map((each) =>
          isSpliceTerminal(each) ? undefined : each.parent?.as('OccurrenceOrUsage'),
        ),
  );
  return unique(present(roles));
}

/** Of rows that disagree, the first counts. */
function isFirstWord({ firstSaid }: Planning, plan: RowPlan, subject: unknown, text: string, what: string): boolean {
  const first = getOrCreate(firstSaid, subject, () => ({ text, line: plan.line }));
  if (first.text !== text)
    plan.warnings.push(`line ${first.line} gives ${what} as "${first.text}", so "${text}" is left out`);
  return first.text === text;
}

/** In a new connector, wires of one cavity that share no module may each have their own terminal. */
function isAlternative(
  { modulesInCavity }: Planning,
  { row: { modules = [], cable } }: RowPlan,
  target: EndTarget,
): boolean {
  const earlier = getOrCreate(modulesInCavity, target.key, () => []);
  const isApart = (others: string[]): boolean => others.length > 0 && !others.some((each) => modules.includes(each));
  const isOwn =
    !target.owner.part && cable === undefined && modules.length > 0 && !!earlier[0] && earlier.every(isApart);
  earlier.push(cable === undefined ? modules : []);
  return isOwn;
}

function placeText(end: WireEnd | undefined): string | undefined {
  return end && partsAt(end)[0] && present([partsAt(end)[0]!.name, cavitiesAtEnd(end)[0]?.name]).join('.');
}

function planFitting(
  planning: Planning,
  plan: RowPlan,
  { side, end, listed, target }: EndAtHand,
  fitting: EndFitting,
): string | undefined {
  const old = fittingsOf(end, fitting);
  const oldText = unique(old.map(fittingName)).join(' or ') || undefined;
  // A contact that moves within its connector takes its parts along.
  const staysInPart = !!end && !!target?.owner.part && partsAt(end).includes(target.owner.part);
  const wanted = listed[fitting];
  if (wanted === undefined) return staysInPart && old[0] ? partVersionOf(old[0])?.text('PartNumber') : undefined;
  const isSame = wanted === oldText || old.some((part) => fittingName(part) === wanted);
  const isInCavity = target ? target.owner.kind === 'connector' : cavitiesAtEnd(end!).length > 0;
  if (!isInCavity) {
    const own = target?.owner.part ?? (target ? undefined : partsAt(end!)[0]);
    if (wanted !== (own ? fittingName(own) : target?.owner.partNumber) && !(isSame && !target))
      plan.warnings.push(`"${listed.part}" has no cavities, so its ${fitting} "${wanted}" is left out`);
    return undefined;
  }
  const contact = target?.key ?? old[0] ?? cavitiesAtEnd(end!)[0]!.reference;
  const isShared = fitting === 'terminal' && (target ? !isAlternative(planning, plan, target) : old.length < 2);
  if (isShared && !isFirstWord(planning, plan, contact, wanted, `the terminal in "${listed.part}"`)) return undefined;
  // Parts with no number, and alternatives, cannot be made again from their text.
  if (isSame && (!target || old.length > 1 || !partVersionOf(old[0]!))) return undefined;
  const known = planning.findPart(wanted);
  if (known && !canServeAs(fitting, known)) refuse(`part "${wanted}" is no ${fitting} for a cavity`);
  if (old.length > 1 && !target) refuse(`its contact in "${listed.part}" has alternative ${fitting}s`);
  if (!isSame) noteChange(plan, `${side} ${fitting}`, oldText, wanted);
  return wanted;
}

/** A list does not exchange a housing, because its cavities would have to be mapped. */
function planEndPart(planning: Planning, plan: RowPlan, { side, listed }: EndAtHand, part: Part): void {
  const { partNumber, description } = listed;
  const isMark = kindMarkedBy(partNumber) === kindOf(part);
  if (partNumber !== undefined && !isMark && partNumber !== partVersionOf(part)?.text('PartNumber'))
    plan.warnings.push(`"${part.name}" is not part "${partNumber}"; "Replace part" (replacePart) exchanges it`);
  if (description === undefined || answersTo(part, description)) return;
  const old = descriptionOf(planning.workspace, part);
  if (!isFirstWord(planning, plan, part, description, `the description of "${part.name}"`) || old === description)
    return;
  plan.descriptions.push([part, description]);
  noteChange(plan, `${side} description`, old, description);
}

interface EndAtHand {
  side: 'from' | 'to';
  end: WireEnd | undefined;
  listed: ListedEnd;
  /** Undefined where the end stays. */
  target: EndTarget | undefined;
}

/** Lists write lengths with one decimal. */
const isSameLength = (a: number | undefined, b: number): boolean => a !== undefined && Math.abs(a - b) <= 0.0501;

function planEnd(planning: Planning, plan: RowPlan, side: 'from' | 'to', end: WireEnd | undefined): EndPlan {
  const listed = plan.row[side];
  if (!listed) return {};
  const target = isAt(end, listed) ? undefined : planning.resolveEnd(listed);
  if (target)
    noteChange(plan, side, placeText(end), present([target.owner.name, pinText(listed) || undefined]).join('.'));
  if (target?.isNewCavity && listed.pin === undefined)
    plan.warnings.push(
      `"${listed.part}" has no pin, and becomes a connector with one cavity; the part number RING would make it a ring terminal`,
    );
  const atHand = { side, end, listed, target };
  const part = target ? target.owner.part : partsAt(end!).find((each) => answersTo(each, listed.part));
  if (part) planEndPart(planning, plan, atHand, part);
  const [terminal, seal] = END_FITTINGS.map((fitting) => planFitting(planning, plan, atHand, fitting));
  const [oldMm, { strippingMm }] = [lengthMm(end?.child('StrippingLength')), listed];
  if (strippingMm === undefined || isSameLength(oldMm, strippingMm)) return { target, terminal, seal };
  if (!hasEndMeasures(planning.file)) {
    plan.warnings.push(whyNoEndMeasures(planning.file));
    return { target, terminal, seal };
  }
  noteChange(plan, `${side} stripping length`, oldMm === undefined ? undefined : mm(oldMm), mm(strippingMm));
  return { target, terminal, seal, strippingMm };
}

/** A length that the harness gives anyway is not written, so that a calculated one stays calculated. */
function planLength(workspace: Workspace, plan: RowPlan, wantedMm: number): void {
  const { wire } = plan;
  const productionMm = wire && knownLengthMm(wire, 'Production');
  const cutMm = wire && cutLengthOf(workspace, wire).cutMm;
  const isSame = [cutMm, productionMm ?? (wire && anyStatedLengthMm(wire))].some((each) =>
    isSameLength(each, wantedMm),
  );
  // A Production length would follow the new route of a moved end, although the list states it.
  if (!isSame || (productionMm && plan.ends.some(({ target }) => target))) plan.lengthMm = wantedMm;
  const oldMm = productionMm ?? cutMm;
  if (!isSame) noteChange(plan, 'length', oldMm === undefined ? undefined : mm(oldMm), mm(wantedMm));
}

function planSignal(plan: RowPlan, wanted: string): void {
  const old = plan.wire?.ref('Signal') ?? plan.wire?.ref('Connection')?.ref('Signal');
  if (old && [old.text('SignalName'), old.name].includes(wanted)) return;
  plan.signal = wanted;
  noteChange(plan, 'signal', old?.text('SignalName') ?? old?.name, wanted);
}

function planEnds(planning: Planning, plan: RowPlan): void {
  const { wire, row } = plan;
  const sides = wire && runsAgainstRow(wire, row) ? (['to', 'from'] as const) : (['from', 'to'] as const);
  const ends = wire ? outerEndsOf(wire) : [];
  plan.ends = sides.map((side, i) => planEnd(planning, plan, side, ends[i]));
  const [first, last] = plan.ends.map(({ target }) => target);
  const joinsOtherEnd = (i: number): boolean => !plan.ends[1 - i]!.target && isAt(ends[1 - i], row[sides[i]!]);
  if ((first && first.key === last?.key) || (first && joinsOtherEnd(0)) || (last && joinsOtherEnd(1)))
    refuse('a wire cannot end where it starts');
}

/** Gives the cause instead, if the row cannot be applied. */
export function planRow(planning: Planning, note: RowNote, row: WireListRow, wire: Wire | undefined): RowPlan | string {
  const plan: RowPlan = { ...note, row, wire, ends: [{}, {}], descriptions: [], changes: [], warnings: [] };
  try {
    colourDrafts(row.colour);
    const known = row.partNumber === undefined ? undefined : planning.findPart(row.partNumber);
    if (known && known.kind !== 'wire' && known.kind !== 'other') refuse(`part "${row.partNumber}" is no wire`);
    // The ends of a sheath or a twist are those of its cores.
    if (!wire || !isWrapper(wire)) planEnds(planning, plan);
    if (row.lengthMm !== undefined) planLength(planning.workspace, plan, row.lengthMm);
    if (row.signal !== undefined) planSignal(plan, row.signal);
    return plan;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}
