// Parts that are made of other parts: harnesses, their configurations, modules and assemblies.
import { memoByElement, memoByFile } from '../../cache';
import { groupBy, present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { ofClass, type Vec, type VecFile } from '../../model/vec';
import { isTemplate, partOf, partVersionOf, roleOf, type Part } from '../parts/parts';

/** A bill of material. It also identifies a module, because a module may have no occurrence, or several. */
export type Structure = Vec<V.PartStructureSpecification>;
export type StructureKind = 'harness' | 'configuration' | 'module' | 'assembly';

export const billOf = (structure: Structure): Part[] =>
  ofClass(structure.refs('InBillOfMaterial'), 'OccurrenceOrUsage');

/** The structure that a composite part is an occurrence of. */
export const structureOf = memoByElement(
  (part: Part): Structure | undefined =>
    roleOf(part, 'PartWithSubComponentsRole')?.ref('PartStructureSpecification')?.as('PartStructureSpecification') ??
    structuresByVersion(part.file).get(partVersionOf(part)),
);

const structuresByVersion = memoByFile((file: VecFile): Map<Vec<V.PartVersion> | undefined, Structure> => {
  return new Map(
    file.all('PartStructureSpecification').flatMap((each) => each.refs('DescribedPart').map((part) => [part, each])),
  );
});

export const rolesOf = (structure: Structure): Vec<V.PartWithSubComponentsRole>[] =>
  structure.usedBy('PartWithSubComponentsRole', 'PartStructureSpecification');

export const occurrencesOf = memoByElement((structure: Structure): Part[] =>
  unique([
    ...present(rolesOf(structure).map(partOf)),
    ...structure.refs('DescribedPart').flatMap((version) => version.usedBy('PartOccurrence', 'Part')),
  ]).filter((part) => structureOf(part) === structure),
);

const contentOf = (structure: Structure): string => structure.text('Content')?.toLowerCase() ?? '';

/** An assembly lists its master data, which each use copies. A module lists the harness's own parts. */
const isAssembly = memoByElement((structure: Structure): boolean => {
  const content = contentOf(structure);
  if (['module', 'variant', 'harness'].includes(content)) return false;
  if (content.endsWith('assembly')) return true;
  const bill = new Set(billOf(structure));
  const used = rolesOf(structure).flatMap((role) => role.refs('SubComponent'));
  return [...bill].some(isTemplate) || (bill.size > 0 && used.length > 0 && !used.some((part) => bill.has(part)));
});

/** The kind follows from the Content field or, if that is missing or a company's own word, from what is listed. */
export const structureKind = memoByElement((structure: Structure): StructureKind => {
  const content = contentOf(structure);
  if (content === 'harness' || content === 'module') return content;
  if (isAssembly(structure)) return 'assembly';
  if (content === 'variant' && !billOf(structure)[0] && !rolesOf(structure)[0]) return 'configuration';
  const holdsModules = present(billOf(structure).map(structureOf)).some((each) => !isAssembly(each));
  return !holdsModules ? 'module' : content === 'variant' ? 'configuration' : 'harness';
});

export const isModule = (structure: Structure | undefined): structure is Structure =>
  !!structure && structureKind(structure) === 'module';

/** Whether the module is a whole 100% harness. Files that have variants but no true modules describe them so. */
export const isWholeVariant = (module: Structure): boolean => contentOf(module) === 'variant';

export const modulesIn = memoByFile((file: VecFile): Structure[] =>
  file.all('PartStructureSpecification').filter(isModule),
);

/** The modules of a harness or of a harness configuration. */
export const modulesUnder = (structure: Structure): Structure[] =>
  unique(billOf(structure).map(structureOf).filter(isModule));

/** The parts in the structure's bill of material, and any others that its occurrences list. */
export const listedPartsOf = memoByElement((module: Structure): Part[] => {
  const used = ofClass(
    rolesOf(module).flatMap((role) => role.refs('SubComponent')),
    'OccurrenceOrUsage',
  );
  return unique([...billOf(module).filter((part) => used.length === 0 || !isTemplate(part)), ...used]);
});

/** The modules that list the part directly, rather than through an assembly. */
export const modulesOf = memoByElement((part: Part): Structure[] =>
  unique(
    [
      ...part.usedBy('PartStructureSpecification', 'InBillOfMaterial'),
      ...part.usedBy('PartWithSubComponentsRole', 'SubComponent').map((role) => structureOf(partOf(role) ?? part)),
    ].filter(isModule),
  ).sort((a, b) => a.row - b.row),
);

export const subComponentsOf = (part: Part): Part[] =>
  ofClass(roleOf(part, 'PartWithSubComponentsRole')?.refs('SubComponent') ?? [], 'OccurrenceOrUsage');

/** All that a harness, a configuration, a module or one use of an assembly holds, at any depth. */
export function partsUnder(element: Vec<unknown>): Part[] {
  const childrenOf = (part: Part): Part[] => {
    const structure = structureOf(part);
    return !structure || structureKind(structure) === 'assembly' ? subComponentsOf(part) : listedPartsOf(structure);
  };
  const [structure, part] = [element.as('PartStructureSpecification'), element.as('OccurrenceOrUsage')];
  const found = new Set(structure ? listedPartsOf(structure) : part && childrenOf(part));
  for (const each of found) for (const inner of childrenOf(each)) found.add(inner);
  return [...found];
}

/** The uses of assemblies that the part is a component of. */
export const assembliesOf = (part: Part): Part[] =>
  present(part.usedBy('PartWithSubComponentsRole', 'SubComponent').map(partOf)).filter((owner) => {
    const structure = structureOf(owner);
    return !structure || structureKind(structure) === 'assembly';
  });

const modulesByRole = (roles: Vec<V.PartWithSubComponentsRole>[]): Structure[] =>
  unique(present(roles.map(partOf)).map(structureOf).filter(isModule));

export const familyModules = (family: Vec<V.ModuleFamily>): Structure[] => modulesByRole(family.refs('ModuleInFamily'));

export const familiesOf = memoByElement((module: Structure): Vec<V.ModuleFamily>[] =>
  unique(rolesOf(module).flatMap((role) => role.usedBy('ModuleFamily', 'ModuleInFamily'))),
);

/** Choosing any one of these modules brings in the list's completion parts. */
export const modulesInList = memoByElement((list: Vec<V.ModuleList>): Structure[] =>
  modulesByRole(list.refs('ModuleInList')),
);

export const moduleListsOf = (part: Part): Vec<V.ModuleList>[] => part.usedBy('ModuleList', 'CompletionComponents');

/** A module with one occurrence has that occurrence's name. Any other structure is named by its part number. */
function plainName(structure: Structure): string {
  const occurrences = isModule(structure) ? occurrencesOf(structure) : [];
  const own = occurrences.length === 1 ? occurrences[0]?.text('Identification') : undefined;
  return own ?? structure.ref('DescribedPart')?.text('PartNumber') ?? structure.name;
}

const namesIn = memoByFile((file: VecFile): Map<Structure, string> => {
  const byName = [...groupBy(file.all('PartStructureSpecification'), plainName)];
  return new Map(byName.flatMap(([name, all]) => all.map((each, i) => [each, all[1] ? `${name} (${i + 1})` : name])));
});

/** Structures that share a name are numbered in the order of the file. */
export const structureName = (structure: Structure): string =>
  namesIn(structure.file).get(structure) ?? plainName(structure);
