// How the splice form lists and describes the parts that it offers.
import type { CataloguePart } from '../../../core/harness/parts/catalogue';
import { partDescription } from '../../../core/harness/parts/master-data';
import { overallLengthIn, spliceParts } from '../../../core/harness/splices/splice-parts';
import { repeatsIn } from '../../../core/lists';
import type { Workspace } from '../../../core/package/workspace';
import type { SpliceKind } from '../../../core/results';
import { mm } from '../../../core/wording';

interface PartOption {
  part: CataloguePart;
  value: string;
  label: string;
}

/** Parts that share a number are told apart by their company and version. */
export function partOptions(workspace: Workspace, kind: SpliceKind): PartOption[] {
  const parts = spliceParts(workspace, kind);
  const namesakes = new Set(repeatsIn(parts, ({ partNumber }) => partNumber).flat());
  return parts.map((part) => {
    const version = part.versions[0]!;
    const value = namesakes.has(part)
      ? `${part.partNumber} (${version.text('CompanyName')}, version ${version.text('PartVersion')})`
      : part.partNumber;
    return { part, value, label: [value, partDescription(part.source, version)].filter(Boolean).join(' · ') };
  });
}

export function partFacts(workspace: Workspace, { specifications, source }: CataloguePart): string {
  const lengthMm = overallLengthIn(specifications);
  const length = lengthMm ? `${mm(lengthMm)} long` : 'No length stated';
  return source === workspace ? length : `${length}; copied from ${source.name}`;
}
