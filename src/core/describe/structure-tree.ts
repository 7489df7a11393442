// Harnesses, modules and assemblies as a tree. A branch is read only when it is opened.
import { memoByElement, memoUntilEdit } from '../cache';
import { isTemplate, partsOf, type Part } from '../harness/parts/parts';
import { expressionOf, moduleConditions, type Condition, type Option } from '../harness/variants/options';
import {
  assembliesOf,
  billOf,
  familiesOf,
  isModule,
  listModules,
  listsOf,
  membersOf,
  modulesOf,
  modulesUnder,
  occurrencesOf,
  structureKind,
  structureName,
  structureOf,
  subComponentsOf,
  type Structure,
} from '../harness/variants/structures';
import { groupBy, unique } from '../lists';
import type * as V from '../model/classes.generated';
import { ofClass, type Vec, type VecFile } from '../model/vec';
import { forEachTask, type Task } from '../task';
import { compareNames, counted } from '../wording';

export interface Branch {
  label: string;
  detail: string;
  /** What a click selects. Branches without one only group others. */
  element?: Vec<unknown>;
  /** What ticking it chooses. */
  option?: Option;
  startsOpen?: boolean;
  children?: () => Branch[];
}

const byLabel = (branches: Branch[]): Branch[] => branches.sort((a, b) => compareNames(a.label, b.label));
const partBranches = (parts: Part[]): Branch[] => byLabel(parts.map(partBranch));

export const conditionText = (conditions: Condition[]): string =>
  conditions.map((each) => expressionOf(each) ?? each.name).join(' or ');

function partBranch(part: Part): Branch {
  const inner = subComponentsOf(part);
  return {
    label: part.name,
    detail: inner[0] ? counted(inner.length, 'part') : '',
    element: part,
    children: inner[0] && (() => partBranches(inner)),
  };
}

/** Components stand under their assembly, where that is listed too. */
function outermost(parts: Part[]): Part[] {
  const listed = new Set(parts);
  return parts.filter((part) => !assembliesOf(part).some((owner) => owner !== part && listed.has(owner)));
}

function moduleBranch(module: Structure, use = occurrencesOf(module)[0]): Branch {
  const members = membersOf(module);
  return {
    label: structureName(module),
    detail: conditionText(moduleConditions(module)) || counted(members.length, 'part'),
    element: use ?? module,
    option: module,
    children: members[0] && (() => partBranches(outermost(members))),
  };
}

function byFamily(modules: Structure[], branchOf: (module: Structure) => Branch): Branch[] {
  const groups = groupBy(modules, (module) => familiesOf(module)[0]);
  const families = [...groups].flatMap(([family, own]): Branch[] => {
    const children = () => byLabel(own.map((module) => branchOf(module)));
    const detail = family?.flag('Mandatory') ? 'exactly one' : 'at most one';
    return family ? [{ label: family.name, detail, element: family, startsOpen: true, children }] : [];
  });
  return [...byLabel(families), ...byLabel((groups.get(undefined) ?? []).map((module) => branchOf(module)))];
}

function harnessBranch(harness: Structure): Branch {
  const [modules, bill] = [modulesUnder(harness), billOf(harness)];
  const uses = groupBy(bill, structureOf);
  const isConfiguration = structureKind(harness) === 'configuration';
  const branchOf = (module: Structure) => moduleBranch(module, uses.get(module)![0]);
  return {
    label: structureName(harness),
    detail: modules.length > 0 ? counted(modules.length, 'module') : counted(bill.length, 'part'),
    element: harness,
    option: modules.length > 0 && isConfiguration ? harness : undefined,
    startsOpen: modules.length > 0 && !isConfiguration,
    children:
      bill[0] &&
      (() => [
        ...(isConfiguration ? byLabel(modules.map(branchOf)) : byFamily(modules, branchOf)),
        ...partBranches(outermost(bill.filter((part) => !isModule(structureOf(part))))),
      ]),
  };
}

function assemblyBranch(assembly: Structure): Branch {
  const uses = occurrencesOf(assembly).filter((part) => !isTemplate(part));
  return {
    label: structureName(assembly),
    detail: uses.length > 0 ? counted(uses.length, 'use') : 'not used',
    element: assembly,
    children: () => partBranches(uses.length > 0 ? uses : billOf(assembly)),
  };
}

const listBranch = (list: Vec<V.ModuleList>): Branch => ({
  label: list.name,
  detail: `with ${listModules(list).map(structureName).join(' or ')}`,
  element: list,
  children: () => partBranches(ofClass(list.refs('CompletionComponents'), 'OccurrenceOrUsage')),
});

/** Those that something depends on. */
export function usedConditions(file: VecFile): Condition[] {
  const constrains = (owner: Vec<unknown>): boolean =>
    !owner.parent?.is('ConfigurationConstraintSpecification') || owner.refIds('ConstrainedElements').length > 0;
  return file.all('VariantConfiguration').filter((each) => each.uses().some(({ owner }) => constrains(owner)));
}

function conditionBranch(condition: Condition): Branch {
  const expression = expressionOf(condition);
  const detail = expression === condition.name ? '' : (expression ?? '');
  return { label: condition.name, detail, element: condition, option: condition };
}

export const isInNoModule = memoByElement(
  (part: Part): boolean =>
    !isModule(structureOf(part)) &&
    [part, ...assembliesOf(part)].every((each) => modulesOf(each).length + listsOf(each).length === 0),
);

function group<T>(label: string, items: T[], branchesOf: (items: T[]) => Branch[], startsOpen = false): Branch[] {
  return items.length > 0 ? [{ label, detail: `${items.length}`, startsOpen, children: () => branchesOf(items) }] : [];
}

/** Reads what `structureTree` would read all at once. */
export function* readingStructures(file: VecFile): Task {
  yield* forEachTask(file.all('PartStructureSpecification'), (each) => [structureKind(each), membersOf(each)], 1);
  yield* forEachTask(partsOf(file), isInNoModule);
}

export const structureTree = memoUntilEdit((file: VecFile): Branch[] => {
  const kinds = groupBy(file.all('PartStructureSpecification'), structureKind);
  const [harnesses, modules] = [kinds.get('harness') ?? [], kinds.get('module') ?? []];
  const used = new Set(harnesses.flatMap(modulesUnder));
  const sorted =
    <T>(branchOf: (item: T) => Branch) =>
    (items: T[]) =>
      byLabel(unique(items).map(branchOf));
  const loose = modules.filter((module) => !used.has(module));
  return [
    ...group('Harness configurations', kinds.get('configuration') ?? [], sorted(harnessBranch), true),
    ...group('Harnesses', harnesses, sorted(harnessBranch), true),
    ...group(used.size > 0 ? 'Other modules' : 'Modules', loose, (own) => byFamily(own, moduleBranch), true),
    ...group('Variant configurations', usedConditions(file), sorted(conditionBranch), modules.length === 0),
    ...group('Completion parts', file.all('ModuleList'), sorted(listBranch)),
    ...group('Assemblies', kinds.get('assembly') ?? [], sorted(assemblyBranch), modules.length === 0),
    ...group('In no module', modules.length > 0 ? outermost(partsOf(file).filter(isInNoModule)) : [], partBranches),
  ];
});

export interface TreeRow extends Branch {
  /** Stays the same over edits. */
  key: string;
  depth: number;
  isOpen: boolean;
}

/** `flipped` holds the keys of the branches that the user has opened or closed. */
export function treeRows(branches: Branch[], flipped: ReadonlySet<string>, above = '', depth = 0): TreeRow[] {
  return branches.flatMap((branch) => {
    const key = `${above}/${branch.element?.row ?? branch.label}`;
    const isOpen = !!branch.children && !!branch.startsOpen !== flipped.has(key);
    return [
      { ...branch, key, depth, isOpen },
      ...(isOpen ? treeRows(branch.children!(), flipped, key, depth + 1) : []),
    ];
  });
}
