// What the rows of one single wire or cable change about its part and its modules.
import { isShieldName } from '../../harness/connectors/terminal-poles';
import type { CataloguePart } from '../../harness/parts/catalogue';
import { partVersionOf, type Part } from '../../harness/parts/parts';
import { modulesOf, structureName, type Structure } from '../../harness/variants/structures';
import { cableOfPart } from '../../harness/wires/cables';
import { isWrapper } from '../../harness/wires/wires';
import { present, unique } from '../../lists';
import { listed, mm2 } from '../../wording';
import {
  conductorsIn,
  contradictionOf,
  isSameArea,
  isSameColour,
  overlaid,
  pairConductors,
  valuesOf,
  type Conductor,
  type WireValues,
} from '../wires/parts/conductors';
import { ownSpecificationOf } from '../wires/parts/exchange';
import { wireSpecificationIn } from '../wires/parts/wire-stock';
import { noteChange, type Planning, type RowPlan } from './plan-row';

export interface NumberedWire {
  partNumber: string;
  /** Undefined for a number that only the list knows. */
  known: CataloguePart | undefined;
  conductors: Conductor[];
}

/** A module of the harness, or the name of a new one. */
export type ListedModule = Structure | string;

/** A single wire is a cable with one row. */
export interface CablePlan {
  name: string;
  /** Undefined for one that is still to make. */
  part: Part | undefined;
  rows: RowPlan[];
  /** The conductor of each row that has no wire yet. */
  newConductors: Map<RowPlan, Conductor>;
  /** The part number that it is to get. */
  numbered?: NumberedWire;
  joins: ListedModule[];
  leaves: Structure[];
}

/** A wire type such as "shielded" that all cores have says nothing about one of them. */
export function listedConductors(
  rows: readonly RowPlan[],
  takenNames: readonly string[] = [],
): Map<RowPlan, Conductor> {
  const taken = new Set(['Cable', ...takenNames]);
  const isCable = rows.length + takenNames.length > 1;
  const typeTells = takenNames.length > 0 || !rows.every(({ row }) => isShieldName(row.wireType));
  return new Map(
    rows.map((plan) => {
      const { core, name: own, areaMm2, colour, wireType } = plan.row;
      let name = isCable ? core : '1';
      for (let n = 1; name === undefined || taken.has(name); n++) name = String(n);
      taken.add(name);
      const isShield = isCable && [core, own, colour, typeTells ? wireType : undefined].some(isShieldName);
      return [plan, { name, isShield, areaMm2, colour: isShieldName(colour) ? undefined : colour, wireType }];
    }),
  );
}

function conductorsOf({ workspace }: Planning, { rows, newConductors, part }: CablePlan): Conductor[] {
  const own = part && ownSpecificationOf(part);
  const existing = (own ? conductorsIn(own) : []).map((conductor) => {
    const wire = cableOfPart(part!).wires.find((each) => each.ref('ReferencedWireElement') === conductor.element);
    const listedValues = rows.find((each) => wire && each.wire === wire)?.row;
    return { ...conductor, ...overlaid(wire ? valuesOf(workspace, wire) : conductor, listedValues) };
  });
  return [...existing, ...newConductors.values()];
}

/** The conductors with only those values that the list states. */
function statedConductors({ rows, newConductors, part }: CablePlan): Conductor[] {
  const own = part && ownSpecificationOf(part);
  const all = own ? conductorsIn(own) : [];
  return rows.flatMap((plan) => {
    const existing = all.find(({ element }) => element === plan.wire?.ref('ReferencedWireElement'));
    const { areaMm2, colour } = plan.row;
    return (
      newConductors.get(plan) ?? (existing ? { name: existing.name, isShield: existing.isShield, areaMm2, colour } : [])
    );
  });
}

function whyNotPart(cable: CablePlan, { conductors }: NumberedWire): string | undefined {
  const stated = statedConductors(cable);
  const pairs = pairConductors(stated, conductors);
  if (conductors.length === 0) return 'does not describe a wire';
  const ownCount = cable.part && cableOfPart(cable.part).wires.filter((wire) => !isWrapper(wire)).length;
  if (pairs.size < stated.length || (ownCount ?? 0) > conductors.length) return 'has too few cores or shields';
  if (ownCount === 1 && conductors.length > 1) return 'is a cable';
  const [contradiction] = present([...pairs].map(([wanted, offered]) => contradictionOf(offered, wanted)));
  return contradiction && `is ${contradiction}`;
}

function changedValues({ workspace }: Planning, plan: RowPlan, hasNumber: boolean): WireValues | undefined {
  const [own, { areaMm2, colour, wireType }] = [valuesOf(workspace, plan.wire!), plan.row];
  const values: WireValues = {};
  if (areaMm2 !== undefined && !isWrapper(plan.wire!) && !isSameArea(own.areaMm2, areaMm2)) {
    values.areaMm2 = areaMm2;
    noteChange(plan, 'area', own.areaMm2 === undefined ? undefined : mm2(own.areaMm2), mm2(areaMm2));
  }
  if (colour !== undefined && !isShieldName(colour) && !isSameColour(own.colour, colour)) {
    values.colour = colour;
    noteChange(plan, 'colour', own.colour, colour);
  }
  // A part that states no type may well be of this one.
  if (wireType !== undefined && wireType !== own.wireType && (own.wireType !== undefined || !hasNumber)) {
    values.wireType = wireType;
    noteChange(plan, 'wire type', own.wireType, wireType);
  }
  return Object.keys(values).length > 0 ? values : undefined;
}

/**
 * Where a part number and the row's area or colour disagree, the values count, and the number is not written.
 * `numbers` has the part numbers of the earlier cables.
 */
export function planPart(planning: Planning, cable: CablePlan, numbers: Map<string, NumberedWire>): void {
  const { rows, part } = cable;
  const first = rows[0]!;
  const oldNumber = part && partVersionOf(part)?.text('PartNumber');
  const [partNumber, ...others] = unique(present(rows.map(({ row }) => row.partNumber)));
  const isAsListed = ({ wire, row }: RowPlan): boolean =>
    !!wire && !contradictionOf(valuesOf(planning.workspace, wire), row);
  if (others.length > 0)
    first.warnings.push(
      `the cores of "${cable.name}" have several part numbers, which are left out: ${listed([partNumber!, ...others])}`,
    );
  else if (partNumber !== undefined) {
    if (partNumber === oldNumber && rows.every(isAsListed)) return;
    const known = planning.findPart(partNumber);
    const specification = known && wireSpecificationIn(known);
    const numbered = numbers.get(partNumber) ?? {
      partNumber,
      known,
      conductors: known ? (specification ? conductorsIn(specification) : []) : conductorsOf(planning, cable),
    };
    numbers.set(partNumber, numbered);
    const obstacle = whyNotPart(cable, numbered);
    if (!obstacle && partNumber !== oldNumber) {
      if (!known)
        for (const [wanted, offered] of pairConductors(statedConductors(cable), numbered.conductors))
          Object.assign(offered, overlaid(wanted, offered));
      cable.numbered = numbered;
      if (part) noteChange(first, 'part number', oldNumber, partNumber);
      for (const plan of rows) if (plan.wire) changedValues(planning, plan, true);
      return;
    }
    if (obstacle) first.warnings.push(`part "${partNumber}" ${obstacle}, so "${cable.name}" is not of that part`);
  }
  for (const plan of rows) {
    if (!plan.wire || !ownSpecificationOf(part!)) continue;
    plan.values = changedValues(planning, plan, oldNumber !== undefined);
  }
}

export const moduleName = (module: ListedModule): string =>
  typeof module === 'string' ? module : structureName(module);

/** A wire leaves only modules that the list names somewhere, since it says nothing about the others. */
export function planModules(cable: CablePlan, modules: ReadonlyMap<string, ListedModule>): void {
  const wanted = unique(cable.rows.flatMap(({ row }) => row.modules ?? []).map((name) => modules.get(name)!));
  if (wanted.length === 0) return;
  const [old, named] = [cable.part ? modulesOf(cable.part) : [], [...modules.values()]];
  cable.joins = wanted.filter((each) => !old.includes(each as Structure));
  cable.leaves = old.filter((each) => named.includes(each) && !wanted.includes(each));
  if (cable.joins.length + cable.leaves.length === 0) return;
  const now = [...old.filter((each) => !cable.leaves.includes(each)), ...cable.joins];
  noteChange(cable.rows[0]!, 'modules', old.map(moduleName).join(', ') || undefined, now.map(moduleName).join(', '));
}
