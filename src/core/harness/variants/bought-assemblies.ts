// An assembly with a part number is bought as it is, so what the harness does around it cannot change it.
import { memoByElement, memoByFile } from '../../cache';
import { present, unique } from '../../lists';
import type { VecFile } from '../../model/vec';
import { isTemplate, partOf, partVersionOf, roleOf, type Part } from '../parts/parts';
import type { Wire } from '../wires/wires';
import { structureKind, structureOf } from './structures';

export const isBought = memoByElement((part: Part): boolean => {
  const structure = roleOf(part, 'PartWithSubComponentsRole') && structureOf(part);
  return !!structure && structureKind(structure) === 'assembly' && !!partVersionOf(part)?.text('PartNumber');
});

export const boughtAssembliesIn = memoByFile((file: VecFile): readonly Part[] =>
  unique(present(file.all('PartWithSubComponentsRole').map(partOf))).filter(
    (part) => isBought(part) && !isTemplate(part),
  ),
);

/** The use of a bought assembly that the part, or the wire's part, comes with. */
export function boughtAssemblyOf(element: Part | Wire): Part | undefined {
  const roles = partOf(element)?.usedBy('PartWithSubComponentsRole', 'SubComponent') ?? [];
  return present(roles.map(partOf)).find(isBought);
}

export const assemblyLabel = (assembly: Part): string =>
  `assembly "${assembly.name}" (${partVersionOf(assembly)?.text('PartNumber')})`;
