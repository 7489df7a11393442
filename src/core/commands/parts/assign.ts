import { changedDraft, movedDraft, retypedDraft, type Draft } from '../../document/draft';
import type { Transaction } from '../../document/transaction';
import type { Part } from '../../harness/parts/parts';
import type * as V from '../../model/classes.generated';
import { type Vec } from '../../model/vec';
import type { MasterData } from './definition';

/** References that only a PartOccurrence, or only a PartUsage, can be the target of. */
const CLASS_BOUND = ['AlternativeOccurrence', 'InstanciatedOccurrence', 'InstanciatedUsage', 'RealizedPartUsage'];

/**
 * Makes the part a use of `master`, and leaves its roles to the caller. A part that gains or loses its part number
 * changes its class, so it is written anew through `addPart`, and its views have to be looked up again by id.
 */
export function assignMasterData(
  tx: Transaction,
  part: Part,
  { version, type, specifications }: MasterData,
  addPart: (part: Draft<V.OccurrenceOrUsage>) => Part,
): void {
  const [occurrence, usage] = [part.as('PartOccurrence'), part.as('PartUsage')];
  if (version && occurrence) return tx.link(occurrence, 'Part', version);
  if (!version && usage) {
    tx.set(usage, 'PrimaryPartUsageType', type);
    return tx.link(usage, 'PartOrUsageRelatedSpecification', specifications);
  }
  for (const { owner, field } of part.uses()) if (CLASS_BOUND.includes(field)) tx.substitute(owner, field, part, []);
  const moved = movedDraft(part);
  tx.remove(part);
  const asUsage = { PrimaryPartUsageType: type, PartOrUsageRelatedSpecification: specifications };
  addPart(
    version
      ? changedDraft(retypedDraft(part.file, moved, 'PartOccurrence'), { Part: version })
      : changedDraft(retypedDraft(part.file, moved, 'PartUsage'), asUsage),
  );
}

/** The view of an element whose part `assignMasterData` may have written anew, with the same ids. */
export const reread = <T>(element: Vec<T>): Vec<T> | undefined =>
  element.exists ? element : element.file.byId<T>(element.id);
