// Harnesses, modules and assemblies as a tree. A node's children are read only when it is opened.
import { memoByElement, memoUntilEdit } from '../cache';
import { isTemplate, partsOf, type Part } from '../harness/parts/parts';
import { expressionOf, moduleConditions, type Condition, type Option } from '../harness/variants/options';
import {
  assembliesOf,
  billOf,
  familiesOf,
  isModule,
  modulesInList,
  moduleListsOf,
  listedPartsOf,
  modulesOf,
  modulesUnder,
  occurrencesOf,
  structureKind,
  structureName,
  structureOf,
  subComponentsOf,
  type Structure,
} from '../harness/variants/structures';
import { usedConditions } from '../harness/variants/used-conditions';
import { groupBy, unique } from '../lists';
import type * as V from '../model/classes.generated';
import { ofClass, type Vec, type VecFile } from '../model/vec';
import { forEachTask, type Task } from '../task';
import { compareNames, counted } from '../wording';

export interface StructureNode {
  label: string;
  detail: string;
  /** The element that a click selects. A node without an element only groups other nodes. */
  element?: Vec<unknown>;
  /** The option that ticking the node chooses. */
  option?: Option;
  startsOpen?: boolean;
  children?: () => StructureNode[];
}

const byLabel = (nodes: StructureNode[]): StructureNode[] => nodes.sort((a, b) => compareNames(a.label, b.label));
const partNodes = (parts: Part[]): StructureNode[] => byLabel(parts.map(partNode));

export const conditionText = (conditions: Condition[]): string =>
  conditions.map((each) => expressionOf(each) ?? each.name).join(' or ');

function partNode(part: Part): StructureNode {
  const inner = subComponentsOf(part);
  return {
    label: part.name,
    detail: inner[0] ? counted(inner.length, 'part') : '',
    element: part,
    children: inner[0] && (() => partNodes(inner)),
  };
}

/** Leaves out the parts whose assembly is in the list too, because they are shown under that assembly. */
function outermost(parts: Part[]): Part[] {
  const listed = new Set(parts);
  return parts.filter((part) => !assembliesOf(part).some((owner) => owner !== part && listed.has(owner)));
}

function moduleNode(module: Structure, use = occurrencesOf(module)[0]): StructureNode {
  const members = listedPartsOf(module);
  return {
    label: structureName(module),
    detail: conditionText(moduleConditions(module)) || counted(members.length, 'part'),
    element: use ?? module,
    option: module,
    children: members[0] && (() => partNodes(outermost(members))),
  };
}

function byFamily(modules: Structure[], nodeOf: (module: Structure) => StructureNode): StructureNode[] {
  const groups = groupBy(modules, (module) => familiesOf(module)[0]);
  const families = [...groups].flatMap(([family, own]): StructureNode[] => {
    const children = () => byLabel(own.map((module) => nodeOf(module)));
    const detail = family?.flag('Mandatory') ? 'exactly one' : 'at most one';
    return family ? [{ label: family.name, detail, element: family, startsOpen: true, children }] : [];
  });
  return [...byLabel(families), ...byLabel((groups.get(undefined) ?? []).map((module) => nodeOf(module)))];
}

function harnessNode(harness: Structure): StructureNode {
  const [modules, bill] = [modulesUnder(harness), billOf(harness)];
  const uses = groupBy(bill, structureOf);
  const isConfiguration = structureKind(harness) === 'configuration';
  const nodeOf = (module: Structure) => moduleNode(module, uses.get(module)?.[0]);
  return {
    label: structureName(harness),
    detail: modules.length > 0 ? counted(modules.length, 'module') : counted(bill.length, 'part'),
    element: harness,
    option: modules.length > 0 && isConfiguration ? harness : undefined,
    startsOpen: modules.length > 0 && !isConfiguration,
    children:
      bill[0] &&
      (() => [
        ...(isConfiguration ? byLabel(modules.map(nodeOf)) : byFamily(modules, nodeOf)),
        ...partNodes(outermost(bill.filter((part) => !isModule(structureOf(part))))),
      ]),
  };
}

function assemblyNode(assembly: Structure): StructureNode {
  const uses = occurrencesOf(assembly).filter((part) => !isTemplate(part));
  return {
    label: structureName(assembly),
    detail: uses.length > 0 ? counted(uses.length, 'use') : 'not used',
    element: assembly,
    children: () => partNodes(uses.length > 0 ? uses : billOf(assembly)),
  };
}

const moduleListNode = (list: Vec<V.ModuleList>): StructureNode => ({
  label: list.name,
  detail: `with ${modulesInList(list).map(structureName).join(' or ')}`,
  element: list,
  children: () => partNodes(ofClass(list.refs('CompletionComponents'), 'OccurrenceOrUsage')),
});

function conditionNode(condition: Condition): StructureNode {
  const expression = expressionOf(condition);
  const detail = expression === condition.name ? '' : (expression ?? '');
  return { label: condition.name, detail, element: condition, option: condition };
}

export const isInNoModule = memoByElement(
  (part: Part): boolean =>
    !isModule(structureOf(part)) &&
    [part, ...assembliesOf(part)].every((each) => modulesOf(each).length + moduleListsOf(each).length === 0),
);

function group<T>(
  label: string,
  items: T[],
  nodesOf: (items: T[]) => StructureNode[],
  startsOpen = false,
): StructureNode[] {
  return items.length > 0 ? [{ label, detail: `${items.length}`, startsOpen, children: () => nodesOf(items) }] : [];
}

/** Fills the caches that `structureTree` reads. Otherwise it would fill them without a pause. */
export function* preloadStructuresTask(file: VecFile): Task {
  yield* forEachTask(file.all('PartStructureSpecification'), (each) => [structureKind(each), listedPartsOf(each)], 1);
  yield* forEachTask(partsOf(file), isInNoModule);
}

export const structureTree = memoUntilEdit((file: VecFile): StructureNode[] => {
  const kinds = groupBy(file.all('PartStructureSpecification'), structureKind);
  const [harnesses, modules] = [kinds.get('harness') ?? [], kinds.get('module') ?? []];
  const used = new Set(harnesses.flatMap(modulesUnder));
  const sorted =
    <T>(nodeOf: (item: T) => StructureNode) =>
    (items: T[]) =>
      byLabel(unique(items).map(nodeOf));
  const otherModules = modules.filter((module) => !used.has(module));
  return [
    ...group('Harness configurations', kinds.get('configuration') ?? [], sorted(harnessNode), true),
    ...group('Harnesses', harnesses, sorted(harnessNode), true),
    ...group(used.size > 0 ? 'Other modules' : 'Modules', otherModules, (own) => byFamily(own, moduleNode), true),
    ...group('Variant configurations', usedConditions(file), sorted(conditionNode), modules.length === 0),
    ...group('Completion parts', file.all('ModuleList'), sorted(moduleListNode)),
    ...group('Assemblies', kinds.get('assembly') ?? [], sorted(assemblyNode), modules.length === 0),
    ...group('In no module', modules.length > 0 ? outermost(partsOf(file).filter(isInNoModule)) : [], partNodes),
  ];
});

export interface StructureRow extends StructureNode {
  /** The key stays the same across edits. */
  key: string;
  depth: number;
  isOpen: boolean;
}

/**
 * The visible rows. `toggled` holds the keys of the nodes that the user has opened or closed, against their default.
 */
export function structureRows(
  nodes: StructureNode[],
  toggled: ReadonlySet<string>,
  parentKey = '',
  depth = 0,
): StructureRow[] {
  return nodes.flatMap((node) => {
    const key = `${parentKey}/${node.element?.row ?? node.label}`;
    const { children, startsOpen } = node;
    const isOpen = !!children && !!startsOpen !== toggled.has(key);
    return [{ ...node, key, depth, isOpen }, ...(isOpen ? structureRows(children(), toggled, key, depth + 1) : [])];
  });
}
