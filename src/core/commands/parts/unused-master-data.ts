import { isMadeByVecLoom } from '../../document/fragments';
import type { Transaction } from '../../document/transaction';
import { specificationsDescribing } from '../../harness/parts/catalogue';
import { present } from '../../lists';
import type * as V from '../../model/classes.generated';
import { referencesFrom } from '../../model/value-text';
import type { Vec } from '../../model/vec';

type Element = Vec<unknown>;

const topLevelOf = (element: Element): Element | undefined =>
  element.closest('Specification') ?? element.closest('PartVersion') ?? element.closest('DocumentVersion');

const isOwnPartMaster = (document: Vec<V.DocumentVersion> | undefined): document is Vec<V.DocumentVersion> =>
  !!document && isMadeByVecLoom(document) && document.text('DocumentType') === 'PartMaster';

/** What VecLoom wrote among the given elements, their specifications, and all specifications that those refer to. */
function writtenFrom(roots: readonly Element[]): Set<Element> {
  const found = new Set(roots.filter((each) => each.exists && isMadeByVecLoom(each)));
  for (const element of found) {
    const version = element.as('PartVersion');
    const referred = element
      .subtree()
      .flatMap(referencesFrom)
      .map(({ target }) => target.closest('Specification'));
    for (const each of present<Element>(version ? specificationsDescribing(version) : referred))
      if (isMadeByVecLoom(each)) found.add(each);
  }
  return found;
}

/** Removes those of the part versions and specifications that VecLoom wrote or copied, and that nothing uses any more. */
export function removeUnusedMasterData(tx: Transaction, former: readonly Element[]): void {
  const unused = writtenFrom(former);
  const isListing = ({ owner, field }: { owner: Element; field: string }): boolean =>
    field === 'DescribedPart' ? isMadeByVecLoom(owner) : isOwnPartMaster(owner.as('DocumentVersion'));
  const isNeeded = (element: Element): boolean =>
    !!element
      .as('PartOrUsageRelatedSpecification')
      ?.refs('DescribedPart')
      .some((each) => !unused.has(each)) ||
    element.subtree().some((each) => each.uses().some((use) => !unused.has(topLevelOf(use.owner)!) && !isListing(use)));
  // A specification may describe a family of parts, but one that describes only this part keeps it.
  const isLastDescribed = (element: Element): boolean =>
    element
      .usedBy('PartOrUsageRelatedSpecification', 'DescribedPart')
      .some((each) => !unused.has(each) && each.refIds('DescribedPart').length === 1);
  for (let size = -1; size !== unused.size;) {
    size = unused.size;
    for (const element of unused) if (isNeeded(element) || isLastDescribed(element)) unused.delete(element);
  }
  const documents = new Set<Vec<V.DocumentVersion> | undefined>();
  for (const element of unused) {
    documents.add(element.closest('DocumentVersion'));
    for (const use of element.uses().filter(({ owner }) => owner.exists && !unused.has(topLevelOf(owner)!))) {
      documents.add(use.owner.as('DocumentVersion'));
      tx.substitute(use.owner, use.field, element, []);
    }
    tx.remove(element);
  }
  for (const document of [...documents].filter(isOwnPartMaster))
    if (!document.child('Specification') && !document.ref('ReferencedPart') && document.uses().length === 0)
      tx.remove(document);
}
