// What the file states about when a part is built. Unlike a presence rule, nothing here is inferred, so this is what a
// receiver's tool sees.
import { memoByElement, memoByFile } from '../../cache';
import { present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import type { Vec, VecFile } from '../../model/vec';
import { partOf, type Part } from '../parts/parts';
import { wireOf, type WireEnd } from '../wires/wires';
import { conditionsOf } from './conditions';
import type { Condition } from './options';
import {
  assembliesOf,
  isModule,
  moduleListsOf,
  modulesInList,
  modulesUnder,
  structureKind,
  structureName,
  structureOf,
  type Structure,
} from './structures';

/** A module, a module list, or a harness or configuration that lists parts itself. */
export type PartList = Structure | Vec<V.ModuleList>;

/** A part is built if one of its lists is, and one of its conditions holds. Either may be empty. */
export interface Membership {
  lists: readonly PartList[];
  conditions: readonly Condition[];
}

export const NO_MEMBERSHIP: Membership = { lists: [], conditions: [] };

export const listName = (list: PartList): string =>
  list.is('PartStructureSpecification') ? structureName(list) : list.name;

const asModule = (list: PartList): Structure | undefined => [list.as('PartStructureSpecification')].find(isModule);

/** Whether the list is a whole harness, which has its parts in every variant. */
export const isHarness = (list: PartList): boolean =>
  list.is('PartStructureSpecification') && structureKind(list) === 'harness';

function directListsOf(part: Part): PartList[] {
  const owners = present(part.usedBy('PartWithSubComponentsRole', 'SubComponent').map(partOf));
  const structures = [
    ...part.usedBy('PartStructureSpecification', 'InBillOfMaterial'),
    ...present(owners.map(structureOf)),
  ];
  return [...structures.filter((each) => structureKind(each) !== 'assembly'), ...moduleListsOf(part)];
}

/** A component of an assembly is built with that assembly. */
export const membershipOf = memoByElement((part: Part): Membership => {
  const holders = new Set([part]);
  for (const each of holders) for (const assembly of assembliesOf(each)) holders.add(assembly);
  return {
    lists: unique([...holders].flatMap(directListsOf)),
    conditions: [...holders].map(conditionsOf).find((each) => each.length > 0) ?? [],
  };
});

/** A core may have conditions of its own, which narrow those of its cable. */
export function membershipAt(end: WireEnd): Membership {
  const [cable, own] = [partOf(end), conditionsOf(wireOf(end))];
  const membership = cable ? membershipOf(cable) : NO_MEMBERSHIP;
  return own.length > 0 ? { ...membership, conditions: own } : membership;
}

export const haveSameItems = <T>(a: readonly T[], b: readonly T[]): boolean =>
  a.length === b.length && a.every((each) => b.includes(each));

export const optionalLists = ({ lists }: Membership): PartList[] => lists.filter((each) => !isHarness(each));

/** Whether a module, a module list or a condition says when the part is built. */
export function hasMembership(part: Part): boolean {
  const membership = membershipOf(part);
  return optionalLists(membership).length + membership.conditions.length > 0;
}

/** Whether the wires have different modules, module lists or conditions, so that a vehicle may have only some. */
export function differInVariants(ends: readonly WireEnd[]): boolean {
  const [first, ...others] = ends.map(membershipAt);
  return others.some(
    (each) =>
      !haveSameItems(optionalLists(first!), optionalLists(each)) || !haveSameItems(first!.conditions, each.conditions),
  );
}

/** The membership of a part that is needed as soon as any one of the others is built. */
export function withAny(memberships: readonly Membership[]): Membership {
  const isConditional = memberships.every(({ conditions }) => conditions.length > 0);
  return {
    lists: unique(memberships.flatMap(({ lists }) => lists)),
    conditions: isConditional ? unique(memberships.flatMap(({ conditions }) => conditions)) : [],
  };
}

/** The modules that bring the part in, directly or through a module list. */
export const modulesBringing = ({ lists }: Membership): Structure[] =>
  unique(lists.flatMap((list) => (list.is('ModuleList') ? modulesInList(list) : (asModule(list) ?? []))));

const modulesByConfiguration = memoByFile((file: VecFile): [Structure, Set<Structure>][] =>
  file
    .all('PartStructureSpecification')
    .filter((each) => structureKind(each) === 'configuration')
    .map((each) => [each, new Set(modulesUnder(each))]),
);

/** The harness configurations whose lists have the part. Its conditions are not looked at. */
export function configurationsWith(file: VecFile, membership: Membership): Structure[] {
  const modules = modulesBringing(membership);
  return modulesByConfiguration(file)
    .filter(([configuration, own]) => membership.lists.includes(configuration) || modules.some((each) => own.has(each)))
    .map(([configuration]) => configuration);
}

/** Whether some harness configurations have `other`, and all of those have `part` too. */
export function isInEachConfigurationWith(part: Part, other: Part): boolean {
  const [having, needing] = [part, other].map((each) => configurationsWith(each.file, membershipOf(each)));
  return needing!.length > 0 && needing!.every((each) => having!.includes(each));
}

/** The modules and module lists that bring `served`, but not `own`. */
export function listsLacking(own: Membership, served: Membership): PartList[] {
  const unlisted = optionalLists(served).filter((list) => !own.lists.includes(list));
  const modules = unlisted.length > 0 ? modulesBringing(own) : [];
  return unlisted.filter((list) =>
    modulesBringing({ lists: [list], conditions: [] }).some((each) => !modules.includes(each)),
  );
}

/** Whether the file has any structure or condition that a part could belong to. */
export const statesMemberships = (file: VecFile): boolean =>
  file.all('PartStructureSpecification').length + file.all('VariantConfiguration').length > 0;
