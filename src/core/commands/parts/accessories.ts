// The cable ties that come with a fixing.
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { accessoriesIn, catalogueOf, type Accessory } from '../../harness/parts/catalogue';
import { specificationsOf } from '../../harness/parts/master-data';
import { FIXED_KINDS, kindOf, ownSpecificationsOf, partVersionOf, type Part } from '../../harness/parts/parts';
import { accessoriesOf } from '../../harness/placements/placeable-parts';
import { partKey } from '../../package/package-index';
import type { Workspace } from '../../package/workspace';
import { listed } from '../../wording';
import { freeName } from '../naming';
import { masterIn } from './master';
import { addOccurrence } from './occurrence';

const numberOf = ({ version }: Accessory): string | undefined => version.text('PartNumber');

/** The accessories that the part's master data lists, less those that the part has already. */
export function missingAccessories(workspace: Workspace, part: Part): Accessory[] {
  if (!FIXED_KINDS.includes(kindOf(part))) return [];
  const master = specificationsOf(workspace, partVersionOf(part), 'GeneralTechnicalPartSpecification');
  const missing = accessoriesIn([...ownSpecificationsOf(part), ...master]);
  missing.sort((a, b) => Number(b.need === 'mandatory') - Number(a.need === 'mandatory'));
  for (const version of accessoriesOf(part).flatMap((each) => partVersionOf(each) ?? [])) {
    const at = missing.findIndex((each) => partKey(each.version) === partKey(version));
    if (at >= 0) missing.splice(at, 1);
  }
  return missing;
}

/** A new part gets its mandatory accessories. `wanted` holds the part numbers of further ones. */
export function addAccessories(
  tx: Transaction,
  workspace: Workspace,
  part: Part,
  isNew: boolean,
  wanted: readonly string[] = [],
): void {
  if (!isNew && wanted.length === 0) return;
  const missing = missingAccessories(workspace, part);
  const chosen = missing.filter(({ need }) => isNew && need === 'mandatory');
  for (const number of wanted) {
    const left = missing.filter((each) => !chosen.includes(each));
    const available = listed(left.map((each) => `"${numberOf(each)}"`)) || 'none';
    chosen.push(
      left.find((each) => numberOf(each) === number) ??
        refuse(`"${part.name}" has no further accessory "${number}"; it offers ${available}`),
    );
  }
  const alternatives = missing.filter(({ need }) => need === 'oneOf');
  if (isNew && alternatives.length > 0 && !alternatives.some((each) => chosen.includes(each)))
    tx.notify(`"${part.name}" still needs one of ${listed(alternatives.map((each) => `"${numberOf(each)}"`))}.`);

  for (const { version } of chosen) {
    const known = catalogueOf(workspace).find(({ versions }) => partKey(versions[0]!) === partKey(version));
    if (!known) refuse(`an accessory of "${part.name}" has no part number`);
    const name = freeName(part.file, ['OccurrenceOrUsage'], `${part.name}-${known.partNumber}`);
    const accessory = addOccurrence(tx, part, name, masterIn(tx, part.file, known));
    if (accessory.supports('ReferenceElement')) tx.link(accessory, 'ReferenceElement', part);
  }
}
