// Finds the terminals and seals of the catalogue that fit each contact. Contacts that ask the same are one case.
import { getOrCreate, groupBy, present, unique } from '../../lists';
import { lengthMm, type NumberRange } from '../../model/units';
import { ofClass } from '../../model/vec';
import { partKey } from '../../package/package-index';
import type { Workspace } from '../../package/workspace';
import { flatMapTask, forEachTask, type Task } from '../../task';
import { compareNames } from '../../wording';
import { accessoriesIn, catalogueOf, preloadCatalogueTask, type CataloguePart } from '../parts/catalogue';
import { canServeAs } from '../parts/fittings';
import { kindOf, partOf, partVersionOf, type Part } from '../parts/parts';
import { boughtAssemblyOf } from '../variants/bought-assemblies';
import { connectorOf } from './cavities';
import {
  cavitySystemOf,
  misfitsOf,
  receptionRanges,
  sealFitsCavity,
  sealRanges,
  terminalFitsCavity,
  wireSizeOf,
  type WireRanges,
  type WireSize,
} from './fit';
import { fittingNeedsOf, wiresOfNeed, type FittingNeed, type SealScope } from './fitting-needs';
import { withInserts } from './inserts';

/** Which of the parts that are fitted already are chosen anew. */
export type ReplaceScope = 'none' | 'misfits' | 'all';

export interface Candidate {
  entry: CataloguePart;
  ranges: WireRanges;
  /** Nothing speaks against the part, but for this reason it is never chosen unasked. */
  doubt?: string;
  /** Whether an equal contact has this part already. */
  isInUse?: boolean;
}

export interface FittingCase {
  key: string;
  fitting: FittingNeed['fitting'];
  needs: FittingNeed[];
  /** The sizes of the wires in each vehicle. */
  sizes: WireSize[][];
  /** What the housing says about the cavity. Undefined if it says nothing, so that the wire alone decides. */
  system: string | undefined;
  housingNumber: string | undefined;
  obstacle: string | undefined;
  /** Those that equal contacts have come first, then those without a doubt. */
  candidates: Candidate[];
}

export interface FittingPlan {
  cases: FittingCase[];
  /** The number of fitted parts that stay. */
  kept: number;
  /** How many of those do not fit. */
  keptMisfits: number;
  /** The number of terminals and seals that are a supplier's affair, because they are within a bought assembly. */
  bought: number;
}

interface Question extends Omit<FittingCase, 'needs' | 'candidates'> {
  need: FittingNeed;
  /** The parts of this kind that the housing's master data name. If there are any, no others fit. */
  named: CataloguePart[];
}

const keyOfEntry = ({ versions }: CataloguePart): string => partKey(versions[0]!);

function fittedKeyOf({ fitted }: FittingNeed): string | undefined {
  const version = fitted && partVersionOf(partOf(fitted)!);
  return version && partKey(version);
}

export const isFittedWith = (need: FittingNeed, entry: CataloguePart): boolean =>
  fittedKeyOf(need) === keyOfEntry(entry);

function isWithinBoughtAssembly(need: FittingNeed): boolean {
  if (need.fitted) return !!boughtAssemblyOf(partOf(need.fitted)!);
  const assembly = boughtAssemblyOf(connectorOf(need.cavity));
  return !!assembly && wiresOfNeed(need).every((wire) => boughtAssemblyOf(wire) === assembly);
}

function cavityBore({ cavity: { cavity } }: FittingNeed): NumberRange {
  const specification = cavity.ref('CavitySpecification');
  return {
    min: lengthMm(specification?.child('MinWireElementOutsideDiameter')) ?? 0,
    max: lengthMm(specification?.child('MaxWireElementOutsideDiameter')) || Infinity,
  };
}

const suppliersFor = ({ cavity: { cavity } }: FittingNeed): string[] =>
  cavity.closest('Slot')?.texts('PermittedTerminalSupplierCompanyNames') ?? [];

const takesAll = (ranges: WireRanges, sizes: WireSize[][]): boolean =>
  sizes.every((set) => misfitsOf(ranges, set).length === 0);

function asTerminal(entry: CataloguePart, { need, sizes, system, named }: Question): Candidate | undefined {
  const specifications = ofClass(entry.specifications, 'TerminalSpecification');
  const receptions = specifications.flatMap((each) => each.children('WireReception'));
  const [ranges, suppliers] = [receptionRanges(receptions), suppliersFor(need)];
  const sealing = present(specifications.map((each) => each.text('SealingType')))[0];
  const refusesSeal =
    sealing === 'None' ||
    receptions
      .map((each) => each.ref('WireReceptionSpecification'))
      .some((each) => !!each?.text('Sealable') && !each.flag('Sealable'));
  const fits =
    takesAll(ranges, sizes) &&
    !(need.isSealed && refusesSeal) &&
    specifications.every((each) => terminalFitsCavity(each, need.cavity.cavity)) &&
    (suppliers.length === 0 || suppliers.includes(entry.versions[0]!.text('CompanyName') ?? ''));
  if (!fits) return undefined;
  const contacts = specifications.flatMap((each) => each.children('TerminalReception'));
  const statesSystem = contacts
    .map((each) => each.ref('TerminalReceptionSpecification'))
    .some((each) => each?.child('TerminalType') ?? each?.text('CavityDesign'));
  const hasSeveralContacts = specifications.some(
    (each) => each.children('WireReception').length > 1 || each.children('TerminalReception').length > 1,
  );
  const doubts = [
    !ranges.areaMm2 && 'states no range of areas',
    sizes.flat().some(({ areaMm2 }) => !areaMm2) && 'the area of a wire is unknown',
    system && named.length === 0 && !statesSystem && 'states no contact system',
    hasSeveralContacts && 'has several contacts',
    sealing === 'Sealed' && !need.isSealed && 'is made for a seal',
  ];
  return { entry, ranges, doubt: doubts.find(Boolean) || undefined };
}

function asSeal(entry: CataloguePart, { need, sizes, system, named }: Question): Candidate | undefined {
  const specifications = ofClass(entry.specifications, 'CavitySealSpecification');
  const ranges = sealRanges(specifications);
  const fits = specifications.every(
    (each) => !each.is('MultiCavitySealSpecification') && sealFitsCavity(each, need.cavity.cavity),
  );
  if (!fits || !takesAll(ranges, sizes)) return undefined;
  const isMeasured = (size: WireSize) => (ranges.diameterMm && size.diameterMm) ?? (ranges.areaMm2 && size.areaMm2);
  const statesSystem = specifications.some(
    (each) => each.child('CompatibleTerminalType') ?? each.text('CompatibleCavityGeometry'),
  );
  const doubts = [
    !ranges.diameterMm && !ranges.areaMm2 && 'states no range of diameters',
    !sizes.flat().every(isMeasured) && 'the diameter of the wire is unknown',
    system && named.length === 0 && !statesSystem && 'states no contact system',
  ];
  return { entry, ranges, doubt: doubts.find(Boolean) || undefined };
}

function candidatesFor(question: Question, stock: readonly CataloguePart[]): Candidate[] {
  if (question.obstacle) return [];
  const judge = question.fitting === 'terminal' ? asTerminal : asSeal;
  return present((question.named.length > 0 ? question.named : stock).map((entry) => judge(entry, question))).sort(
    (a, b) => Number(!!a.doubt) - Number(!!b.doubt) || compareNames(a.entry.partNumber, b.entry.partNumber),
  );
}

function questionOf(workspace: Workspace, need: FittingNeed, catalogue: Map<string, CataloguePart[]>): Question {
  const { fitting, cavity, isSealed } = need;
  const housing = partVersionOf(connectorOf(cavity));
  const related = accessoriesIn((housing && catalogue.get(partKey(housing))?.[0]?.specifications) ?? []);
  const named = unique(related.flatMap(({ version }) => catalogue.get(partKey(version)) ?? [])).filter((entry) =>
    canServeAs(fitting, entry),
  );
  const sets = need.wireSets.map((set) =>
    set.map((wire) => wireSizeOf(workspace, wire)).sort((a, b) => (a.areaMm2 ?? 0) - (b.areaMm2 ?? 0)),
  );
  const sizes = [...groupBy(sets, (set) => JSON.stringify(set))]
    .sort(([a], [b]) => compareNames(a, b))
    .map(([, [set]]) => set!);
  const stated = cavitySystemOf(cavity.cavity, fitting);
  const system = stated ?? (named.length > 0 ? `the housing's own ${fitting}s` : undefined);
  // Housings that differ, and do not say how, may need different parts for the same wire.
  const housingNumber = stated && named.length === 0 ? undefined : housing?.text('PartNumber');
  const obstacle =
    need.obstacle ??
    (takesAll({ diameterMm: cavityBore(need) }, sizes) ? undefined : "the wire's diameter does not suit the cavity");
  const key = JSON.stringify([
    fitting,
    system,
    housingNumber,
    named.map(keyOfEntry),
    suppliersFor(need),
    isSealed,
    sizes,
    obstacle,
  ]);
  return { key, fitting, need, sizes, system, housingNumber, obstacle, named };
}

/** Inserts count as part of their connectors. It must run on the 150% harness. */
export function* fittingPlanTask(
  workspace: Workspace,
  connectors: readonly Part[],
  { seals, replace }: { seals: SealScope; replace: ReplaceScope },
): Task<FittingPlan> {
  yield* preloadCatalogueTask(workspace);
  const entries = catalogueOf(workspace);
  const catalogue = groupBy(entries, keyOfEntry);
  const stock = {
    terminal: entries.filter((entry) => canServeAs('terminal', entry)),
    seal: entries.filter((entry) => canServeAs('seal', entry)),
  };
  const housings = unique(connectors.flatMap(withInserts)).filter((part) => kindOf(part) === 'connector');
  const needs = yield* flatMapTask(housings, (housing) => fittingNeedsOf(housing, seals));
  const cases = new Map<string, FittingCase>();
  const inUse = new Set<string>();
  const plan = { kept: 0, keptMisfits: 0, bought: 0 };
  yield* forEachTask(needs, (need) => {
    if (isWithinBoughtAssembly(need)) return void plan.bought++;
    const question = questionOf(workspace, need, catalogue);
    const [fitted] = catalogue.get(fittedKeyOf(need) ?? '') ?? [];
    if (fitted) inUse.add(question.key + keyOfEntry(fitted));
    const isMisfit = !!fitted && !need.obstacle && candidatesFor({ ...question, named: [] }, [fitted]).length === 0;
    const isAsked = replace === 'all' ? !need.obstacle : replace === 'misfits' && isMisfit;
    if (need.fitted && !isAsked) {
      plan.kept++;
      if (isMisfit) plan.keptMisfits++;
      return;
    }
    const create = () => ({ ...question, needs: [], candidates: candidatesFor(question, stock[need.fitting]) });
    getOrCreate(cases, question.key, create).needs.push(need);
  });
  for (const { key, candidates } of cases.values()) {
    for (const each of candidates) each.isInUse = inUse.has(key + keyOfEntry(each.entry));
    candidates.sort((a, b) => Number(b.isInUse) - Number(a.isInUse));
  }
  return { ...plan, cases: [...cases.values()] };
}

/** The part that is chosen unasked: the only one that is known to fit. */
export function onlyFitOf({ candidates }: FittingCase): Candidate | undefined {
  const [first, second] = candidates.filter(({ doubt }) => !doubt);
  return second ? undefined : first;
}
