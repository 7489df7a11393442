import { partsOf, type Part } from '../../../harness/parts/parts';
import { isHousing, servedBy } from '../../../harness/variants/dependants';
import { hasMembership, listName, optionalLists, withAny } from '../../../harness/variants/memberships';
import {
  assembliesOf,
  listedPartsOf,
  modulesIn,
  structureKind,
  structureOf,
} from '../../../harness/variants/structures';
import { quotedList } from '../../../wording';
import { PAUSE, type Rule } from '../../rule';
import { repairFor } from '../shared/repairs';

/** Leaves out modules and harnesses themselves, and the components of an assembly, which is reported for them. */
function belongsInModule(part: Part): boolean {
  const structure = structureOf(part);
  return assembliesOf(part).length === 0 && (!structure || structureKind(structure) === 'assembly');
}

export const partInNoModule: Rule = {
  name: 'part-in-no-module',
  severity: 'warning',
  title: 'A part in no module of a modular harness',
  repair: 'Join the modules of what it serves',
  isGuess: true,
  *inFile(file) {
    const modularDocuments = new Set<unknown>();
    for (const module of modulesIn(file)) {
      yield PAUSE;
      for (const part of listedPartsOf(module)) modularDocuments.add(part.closest('DocumentVersion'));
    }
    if (modularDocuments.size === 0) return;
    for (const part of partsOf(file)) {
      yield PAUSE;
      if (hasMembership(part) || !belongsInModule(part) || !modularDocuments.has(part.closest('DocumentVersion')))
        continue;
      const served = [...servedBy(part).values()];
      const lists = optionalLists(withAny(served)).map(listName);
      const advice =
        lists.length > 0
          ? `What it ${isHousing(part) ? 'holds' : 'serves'} is in ${quotedList(lists, 5)}.`
          : 'Put it into one.';
      yield {
        element: part,
        message: `"${part.name}" is in no module or module list, so no harness made of modules gets it. ${advice}`,
        repair: lists.length > 0 ? repairFor([part], { op: 'completeModules', part: part.id }) : undefined,
      };
    }
  },
};
