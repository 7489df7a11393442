// Turns catalogue parts into the options of a drop-down list, and into a command's choice of part.
import { partSummary } from '../../../core/describe/part-summary';
import type { CataloguePart } from '../../../core/harness/parts/catalogue';
import { groupBy, present } from '../../../core/lists';
import { partKey } from '../../../core/package/package-index';
import { compareNames } from '../../../core/wording';

export const numberChoice = ({ partNumber, versions: [first] }: CataloguePart) => ({
  partNumber,
  company: first!.text('CompanyName'),
  version: first!.text('PartVersion'),
});

export function numberOptions(entries: readonly CataloguePart[]) {
  const byNumber = groupBy(entries, (entry) => entry.partNumber);
  const options = entries.map((entry) => {
    const { partNumber, company, version } = numberChoice(entry);
    const edition = byNumber.get(partNumber)!.length > 1 ? `${company} version ${version}` : undefined;
    const text = present([partNumber, edition, partSummary(entry)]).join(' · ');
    return { key: partKey(entry.versions[0]!), entry, text };
  });
  return options.sort((a, b) => compareNames(a.text, b.text));
}
