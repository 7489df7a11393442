// How long a wire is cut: what the file states, or what is calculated. docs/production.md has the order.
import { present } from '../../lists';
import type { LengthType } from '../../model/length-types';
import { lengthMm, roundOff } from '../../model/units';
import type { VecFile } from '../../model/vec';
import type { Workspace } from '../../package/workspace';
import type { CutBasis } from '../../results';
import { mm as mmText } from '../../wording';
import { isTemplate, partOf } from '../parts/parts';
import { LENGTH_SLACK_MM } from '../topology/length-tolerances';
import { assemblyLabel, boughtAssemblyOf } from '../variants/bought-assemblies';
import {
  dmuLengthMm,
  isWrapper,
  outerEndsOf,
  siblingsOf,
  statedLengthOf,
  valueMmOf,
  wholeLengthsOf,
  type Wire,
} from '../wires/wires';
import { longest, totalOf } from './add-ons';
import { boughtCableMm, boughtPieceMm } from './bought-length';
import { calculateCable, calculateWire, isUsed, type Calculation } from './calculation';
import { piecesByCore, spannedMm } from './cut-cores';
import { differencesOf, type StatedLengths } from './differences';
import type { LengthTerm } from './housing-add-ons';

export interface CutLength extends Calculation {
  cutMm: number | undefined;
  /** Where `cutMm` comes from. Either both are known, or neither. */
  basis: CutBasis | undefined;
  /** Whether `cutMm` is a length that the file states for the whole cable, and not for this element. */
  isFromCable?: boolean;
  /** Sentences on where a stated length and the calculation differ, and on a take-up that is missing. */
  notes: string[];
}

/** All wire elements of the harness. Unlike `wiresOf`, this includes sheaths and twists. */
export const wireElementsOf = (file: VecFile): Wire[] =>
  file.all('WireElementReference').filter((wire) => {
    const part = partOf(wire);
    return part && !isTemplate(part);
  });

export const statedWireLengthMm = (wire: Wire, type: LengthType): number | undefined =>
  valueMmOf(statedLengthOf(wire, type));

/** The DMU length, or else the first other length that is no supplement. */
export const anyStatedLengthMm = (wire: Wire): number | undefined =>
  dmuLengthMm(wire) ?? valueMmOf(wholeLengthsOf(wire)[0]);

/** Files write 0 for a length that they do not know. */
export function knownLengthMm(wire: Wire, type: LengthType): number | undefined {
  const mm = statedWireLengthMm(wire, type);
  return mm !== undefined && mm > 0 ? mm : undefined;
}

/** Whether the element is a sheath, a twist or a spare core, which has no length of its own. */
export const isCutWithCable = (wire: Wire): boolean =>
  siblingsOf(wire).length > 1 && (isWrapper(wire) || !isUsed(wire));

const statedOf = (measure: (type: LengthType) => number | undefined): StatedLengths => ({
  functionalMm: measure('Functional'),
  productionMm: measure('Production'),
});

/** The first that is known of the four bases. A Production length must reach `leastMm`. */
function choose(calculation: Calculation, stated: StatedLengths, leastMm = calculation.routedMm): CutLength {
  const { calculatedMm, calculatedBasis } = calculation;
  const { functionalMm, productionMm = 0 } = stated;
  const choices: [CutBasis, number | undefined | false][] = [
    ['functional', functionalMm],
    ['calculated', calculatedBasis === 'calculated' && calculatedMm],
    ['production', productionMm >= (leastMm ?? 0) - LENGTH_SLACK_MM && productionMm],
    [calculatedBasis, calculatedMm],
  ];
  const [basis, mm] = choices.find(([, length]) => length) ?? [];
  const obstacles = basis ? [] : calculation.obstacles;
  return { ...calculation, cutMm: mm || undefined, basis, obstacles, notes: differencesOf(calculation, stated, basis) };
}

const longestKnown = (lengths: readonly (number | undefined)[]): number | undefined =>
  longest(present(lengths), (mm) => mm);

/** What the file states for the cable as a whole, on its outermost element. */
function statedForCable(wire: Wire): StatedLengths {
  const outermost = siblingsOf(wire).filter(
    (each) => isWrapper(each) && !each.ref('ReferencedWireElement')?.parent?.is('WireElement'),
  );
  return statedOf((type) => longestKnown(outermost.map((each) => knownLengthMm(each, type))));
}

/** A bought wire does not follow its route, so a calculation from a route of another length says nothing about it. */
function asBought(wire: Wire, cut: CutLength, measure: (wire: Wire) => number | undefined): CutLength {
  const assembly = boughtAssemblyOf(wire);
  if (!assembly) return cut;
  const [boughtMm, { routedMm, basis }] = [measure(wire), cut];
  const length = boughtMm ? ` at a stated ${mmText(boughtMm)}` : '';
  const origin = `It comes with the bought ${assemblyLabel(assembly)}${length}, and is not cut here.`;
  const isOffRoute = !!boughtMm && !!routedMm && Math.abs(boughtMm - routedMm) > LENGTH_SLACK_MM;
  if (!isOffRoute || basis === 'functional' || basis === 'production') return { ...cut, notes: [origin, ...cut.notes] };
  const notes = [origin, `Its route is ${mmText(routedMm)}.`];
  return { ...cut, cutMm: boughtMm, basis: 'bought', obstacles: [], notes };
}

/** The overall length of the cable that the wire is part of. */
export const cableCutOf = (workspace: Workspace, wire: Wire): CutLength =>
  siblingsOf(wire).length === 1
    ? cutLengthOf(workspace, wire)
    : asBought(wire, multiCoreCutOf(workspace, wire), boughtCableMm);

/** If only the cable's cores state lengths, the longest counts. */
function multiCoreCutOf(workspace: Workspace, wire: Wire): CutLength {
  const [calculation, own] = [calculateCable(workspace, wire), statedForCable(wire)];
  const cores = piecesByCore(siblingsOf(wire).filter((each) => !isWrapper(each)));
  const ofCores = statedOf((type) =>
    longestKnown(cores.map((pieces) => spannedMm(pieces, (piece) => knownLengthMm(piece, type)))),
  );
  const productionMm = own.productionMm ?? ofCores.productionMm;
  const cut = choose(calculation, { functionalMm: own.functionalMm, productionMm });
  if (own.functionalMm || !(ofCores.functionalMm ?? (!own.productionMm && productionMm))) return cut;
  // What one core states must not leave another one short.
  const used = cores.filter((pieces) => !isCutWithCable(pieces[0]!));
  const free = used.filter((pieces) => !pieces.every((piece) => knownLengthMm(piece, 'Functional')));
  const needs = free.flat().map((piece) => cutLengthOf(workspace, piece));
  const neededMm = longestKnown(needs.map((each) => each.cutMm ?? each.neededMm)) ?? 0;
  if (ofCores.functionalMm && ofCores.functionalMm >= neededMm - LENGTH_SLACK_MM)
    return choose(calculation, { functionalMm: ofCores.functionalMm, productionMm });
  return choose(calculation, { functionalMm: undefined, productionMm }, Math.max(neededMm, calculation.routedMm ?? 0));
}

/** A sheath has the length that the whole cable is cut to, so its cut-back does not count. */
function cutBacksOf(wire: Wire): LengthTerm[][] {
  return outerEndsOf(wire).map((end) => {
    const value = isWrapper(wire) ? undefined : end?.child('CutBackLength');
    const mm = lengthMm(value);
    const obstacle = mm === undefined ? 'a cut-back is no length' : undefined;
    return value && mm !== 0 ? [{ kind: 'cutBack', label: 'Cut back', mm: mm && -mm, obstacle }] : [];
  });
}

/** The cable's calculation less the element's cut-backs, which are made after cutting and so get no percentage. */
function calculateWithCable(workspace: Workspace, wire: Wire): Calculation {
  const [cable, cutBacks] = [calculateCable(workspace, wire), cutBacksOf(wire)];
  const ends: Calculation['ends'] = [
    [...cable.ends[0], ...cutBacks[0]!],
    [...cable.ends[1], ...cutBacks[1]!],
  ];
  const calculatedMm = lessCutBacks(wire, cable.calculatedMm);
  const own = present(cutBacks.flat().map((term) => term.obstacle));
  const whyNot = own.length > 0 ? own.slice(0, 1) : ['its route and add-ons come to no length'];
  const obstacles = cable.calculatedMm && !calculatedMm ? whyNot : cable.obstacles;
  return {
    ...cable,
    ends,
    addOnMm: totalOf(ends.flat()),
    calculatedMm,
    neededMm: lessCutBacks(wire, cable.neededMm),
    obstacles,
  };
}

function lessCutBacks(wire: Wire, mm: number | undefined): number | undefined {
  const cutBackMm = mm === undefined ? undefined : totalOf(cutBacksOf(wire).flat());
  return cutBackMm === undefined || mm! + cutBackMm <= 0 ? undefined : roundOff(mm! + cutBackMm);
}

/** What an element takes from its cable, where it states no length itself. A piece of a cut core takes nothing. */
function statedThroughCable(workspace: Workspace, wire: Wire): StatedLengths {
  const { functionalMm, productionMm } = statedForCable(wire);
  const isWhole = piecesByCore(siblingsOf(wire)).some(([first, second]) => first === wire && !second);
  const cable = isCutWithCable(wire) ? cableCutOf(workspace, wire) : undefined;
  const taken = (basis: CutBasis, mm: number | undefined): number | undefined =>
    isWhole || cable ? lessCutBacks(wire, cable?.basis === basis ? cable.cutMm : mm) : undefined;
  return { functionalMm: taken('functional', functionalMm), productionMm: taken('production', productionMm) };
}

export const cutLengthOf = (workspace: Workspace, wire: Wire): CutLength =>
  asBought(wire, elementCutOf(workspace, wire), boughtPieceMm);

function elementCutOf(workspace: Workspace, wire: Wire): CutLength {
  const own = statedOf((type) => knownLengthMm(wire, type));
  if (siblingsOf(wire).length === 1) return choose(calculateWire(workspace, wire), own);
  const calculation = (isCutWithCable(wire) ? calculateWithCable : calculateWire)(workspace, wire);
  const cable = statedThroughCable(workspace, wire);
  const cut = choose(
    calculation,
    { functionalMm: own.functionalMm ?? cable.functionalMm, productionMm: own.productionMm ?? cable.productionMm },
    isCutWithCable(wire) ? lessCutBacks(wire, calculation.routedMm) : calculation.routedMm,
  );
  const isFromCable = cut.basis === 'functional' ? !own.functionalMm : cut.basis === 'production' && !own.productionMm;
  return { ...cut, isFromCable };
}
