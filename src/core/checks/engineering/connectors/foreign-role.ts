import { isTemplate, partOf, partVersionOf, type Part } from '../../../harness/parts/parts';
import { isReplaceable } from '../../../harness/parts/replaceable';
import { groupBy, present, unique } from '../../../lists';
import type * as V from '../../../model/classes.generated';
import { wordsOf } from '../../../model/value-text';
import type { Vec } from '../../../model/vec';
import { flatMapTask } from '../../../task';
import { listed } from '../../../wording';
import type { Problem, Rule } from '../../rule';
import { repairFor } from '../shared/repairs';

/** The roles that use the specification, though their part has none of the numbers that it describes. */
function foreignUsesOf(specification: Vec<V.PartOrUsageRelatedSpecification>) {
  const numbers = new Set(present(specification.refs('DescribedPart').map((each) => each.text('PartNumber'))));
  // Many parts share one way of being placed, and nothing is built from it.
  if (numbers.size === 0 || specification.is('PlaceableElementSpecification')) return [];
  return specification.uses().flatMap(({ owner: role }) => {
    // A role inside another one, such as a built-in terminal's, does stand for another part.
    const part = role.field === 'Role' ? partOf(role) : undefined;
    const number = part && partVersionOf(part)?.text('PartNumber');
    return part && number && !numbers.has(number) ? { part, number, role, described: [...numbers] } : [];
  });
}

function replacementOf(part: Part): Problem['repair'] {
  const own = partVersionOf(part)!;
  const choice = {
    partNumber: own.text('PartNumber'),
    company: own.text('CompanyName'),
    version: own.text('PartVersion'),
  };
  return isReplaceable(part) && !isTemplate(part)
    ? repairFor([part], { op: 'replacePart', parts: [part.id], part: choice })
    : undefined;
}

export const foreignRole: Rule = {
  name: 'foreign-role',
  severity: 'warning',
  title: 'A part whose roles belong to another part number',
  repair: 'Replace the part by that of its number',
  // It may be the part number that is wrong.
  isGuess: true,
  *inFile(file) {
    const uses = yield* flatMapTask(file.all('PartOrUsageRelatedSpecification'), foreignUsesOf);
    for (const [part, own] of groupBy(uses, (use) => use.part)) {
      const roles = listed(unique(own.map(({ role }) => wordsOf(role.vecClass?.name ?? 'Role').toLowerCase())));
      const described = listed(unique(own.flatMap((use) => use.described)), 4);
      yield {
        element: part,
        repair: replacementOf(part),
        message: `"${part.name}" has the part number ${own[0]!.number}, but its ${roles} ${own.length === 1 ? 'uses' : 'use'} the master data of ${described}. One part would be ordered and another designed for. Correct the part number, or the role's specification.`,
      };
    }
  },
};
