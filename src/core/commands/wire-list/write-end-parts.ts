// Creates the connectors, splices and ring terminals that a list's wires end in, and the cavities that they need.
import { copyOf, draft } from '../../document/draft';
import type { Transaction } from '../../document/transaction';
import { localised, preferredString } from '../../harness/parts/master-data';
import { spliceRoleOf, type Part } from '../../harness/parts/parts';
import { isMadeFor } from '../../harness/splices/splice-parts';
import { getOrCreate, groupBy, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { ofClass, type Vec } from '../../model/vec';
import type { Workspace } from '../../package/workspace';
import { forEachTask, type Task } from '../../task';
import { compareNames } from '../../wording';
import { definePart, type MasterData } from '../parts/definition';
import { addPartNumber, descriptionDraft, masterIn } from '../parts/master';
import { occurrenceDraft } from '../parts/occurrence';
import { createSplice } from '../splices/master-data';
import type { WireStock } from '../wires/parts/wire-stock';
import { plainNumber } from './pins';
import { FROM_LIST, housingOf, listedHousingIn, type EndPart, type EndTarget } from './plan-ends';

export interface Writing {
  tx: Transaction;
  workspace: Workspace;
  /** The harness's document. */
  document: Vec<V.DocumentVersion>;
  stock: WireStock;
}

/** Above this, a pin is more likely a terminal's designation than a count of cavities. */
const MOST_COUNTED_CAVITIES = 200;

/** A housing with no part number also gets the cavities below its highest. Of a supplier's, only the listed ones are known. */
function addCavities(tx: Transaction, housing: Vec<V.ConnectorHousingSpecification>, targets: EndTarget[]): void {
  for (const [SlotNumber, own] of groupBy(targets, ({ slot = '1' }) => slot)) {
    const slot =
      ofClass(housing.children('Slot'), 'Slot').find(
        (each) => plainNumber(each.text('SlotNumber') ?? '') === plainNumber(SlotNumber),
      ) ?? tx.add(housing, 'Slot', draft('Slot', { SlotNumber }));
    const pins = own.map(({ pin }) => pin!);
    const counts = pins.map(Number).filter((count) => Number.isInteger(count) && count <= MOST_COUNTED_CAVITIES);
    const length = housing.ref('DescribedPart') ? 0 : Math.max(0, ...counts);
    const wanted = groupBy([...pins, ...Array.from({ length }, (_, i) => String(i + 1))], plainNumber);
    for (const cavity of slot.children('Cavity')) wanted.delete(plainNumber(cavity.text('CavityNumber') ?? ''));
    const numbers = [...wanted.values()].map(([first]) => first!).sort(compareNames);
    tx.addAll(
      slot,
      'Cavity',
      numbers.map((CavityNumber) => draft('Cavity', { CavityNumber })),
    );
  }
}

function newHousing({ tx, document: harness }: Writing, { name, partNumber }: EndPart): MasterData {
  const { version, document } = partNumber
    ? addPartNumber(tx, harness.file, { partNumber }, 'connector', harness)
    : { version: undefined, document: harness };
  const common = { Identification: (partNumber ?? name) + FROM_LIST, DescribedPart: version };
  const specifications = [
    tx.add(document, 'Specification', draft('ConnectorHousingSpecification', common)),
    tx.add(
      document,
      'Specification',
      draft('PlaceableElementSpecification', { ...common, ValidPlacementTypes: 'OnPoint' }),
    ),
  ];
  return { version, type: 'ConnectorHousing', specifications };
}

export function setDescription(tx: Transaction, part: Part, description: string | undefined): void {
  if (description === undefined || localised(part.children('Description')) === description) return;
  const old = preferredString(part.children('Description'));
  if (old) tx.set(old, 'Value', description);
  else tx.add(part, 'Description', descriptionDraft({ description })!);
}

/** Gives each of the targets' owners its part. */
export function* writeEndPartsTask(writing: Writing, targets: readonly EndTarget[]): Task<Map<EndPart, Part>> {
  const { tx, workspace, document, stock } = writing;
  const owners = unique(targets.map(({ owner }) => owner));
  const masters = new Map<string | EndPart, MasterData>();
  const masterOf = (owner: EndPart): MasterData =>
    getOrCreate(masters, owner.partNumber ?? owner, () => {
      if (owner.known) return masterIn(tx, document.file, owner.known);
      return owner.kind === 'terminal'
        ? definePart(tx, document, 'ringTerminal', {}, undefined)
        : newHousing(writing, owner);
    });
  const byHousing = groupBy(
    targets.filter(({ isNewCavity }) => isNewCavity),
    ({ owner }) => listedHousingIn(owner.part ? housingOf(owner.part) : masterOf(owner).specifications),
  );
  yield* forEachTask(byHousing, ([housing, own]) => addCavities(tx, housing!, own));

  // `createSplice` reads all parts of the file, so only the first splice of each part number is made by it.
  const firstSplices = new Map<string | undefined, Part>();
  function addSplice({ name, partNumber, known }: EndPart): Part {
    const first = firstSplices.get(partNumber);
    if (first) {
      const Role = copyOf(spliceRoleOf(first)!, { Identification: name });
      return stock.addPart(copyOf(first, { Identification: name, Description: [], Role }));
    }
    const kind = known && !isMadeFor(known, 'inline') ? 'end' : 'inline';
    return getOrCreate(firstSplices, partNumber, () =>
      createSplice(tx, workspace, name, kind, { partNumber }, document, []),
    );
  }
  const parts = new Map<EndPart, Part>();
  yield* forEachTask(owners, (owner) => {
    const { name, kind, description } = owner;
    const part =
      owner.part ?? (kind === 'splice' ? addSplice(owner) : stock.addPart(occurrenceDraft(name, masterOf(owner))));
    setDescription(tx, part, description);
    parts.set(owner, part);
  });
  return parts;
}
