// What is known of a part anywhere in the package. A harness file often holds only a stub of it.
import { memoByElement, memoByFile } from '../../cache';
import { groupBy, present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { ofClass, type ClassName, type Vec, type VecFile } from '../../model/vec';
import { isSvg, type Member } from '../../package/member';
import { folderOf } from '../../package/member-paths';
import { partKey } from '../../package/package-index';
import type { Workspace } from '../../package/workspace';
import { partVersionOf, type Part } from './parts';

type PartVersion = Vec<V.PartVersion>;
type LocalisedString = Vec<V.AbstractLocalizedString>;

const keyOf = memoByElement((version: PartVersion) => partKey(version));
const partsByKey = memoByFile((file: VecFile) => groupBy(file.all('PartVersion'), keyOf));
/** It stays the same answer when other parts come and go. */
const ownTwinsOf = memoByElement((version: PartVersion) => partsByKey(version.file).get(keyOf(version)));

/** The same part in every file of the package, the given element first. */
export function samePartInOtherFiles(workspace: Workspace, version: PartVersion | undefined): PartVersion[] {
  if (!version?.text('PartNumber')) return present([version]);
  const twinsIn = (file: VecFile) =>
    file === version.file ? ownTwinsOf(version) : partsByKey(file).get(keyOf(version));
  return unique([version, ...workspace.members.flatMap(({ file }) => (file && twinsIn(file)) ?? [])]);
}

export function specificationsOf<C extends ClassName>(
  workspace: Workspace,
  version: PartVersion | undefined,
  className: C,
): Vec<V.Classes[C]>[] {
  const all = samePartInOtherFiles(workspace, version).flatMap((twin) =>
    twin.usedBy('PartOrUsageRelatedSpecification', 'DescribedPart'),
  );
  return ofClass(all, className);
}

/** English where there is a choice. */
export function preferredString(strings: readonly LocalisedString[]): LocalisedString | undefined {
  const given = strings.filter((each) => each.text('Value'));
  return given.find((each) => each.text('LanguageCode') === 'En') ?? given[0];
}

export function localised(strings: readonly LocalisedString[]): string | undefined {
  return preferredString(strings)?.text('Value');
}

export function partDescription(workspace: Workspace, version: PartVersion | undefined): string | undefined {
  return localised(samePartInOtherFiles(workspace, version).flatMap((twin) => twin.children('Description')));
}

export function descriptionOf(workspace: Workspace, part: Part): string | undefined {
  return localised(part.children('Description')) ?? partDescription(workspace, partVersionOf(part));
}

/** The members that some DocumentVersion ties to the part. */
export function membersOf(workspace: Workspace, version: PartVersion | undefined): Member[] {
  const documents = samePartInOtherFiles(workspace, version).flatMap((twin) =>
    twin.usedBy('DocumentVersion', 'ReferencedPart'),
  );
  return unique(present(documents.map((each) => memberNamed(workspace, each.file, each.text('FileName')))));
}

/** The tutorial has a path start from the VEC file that names it; the package guideline, from the root. */
export function memberNamed(workspace: Workspace, file: VecFile, name: string | undefined): Member | undefined {
  if (name === undefined) return undefined;
  const beside = (folderOf(workspace.pathOf(file)) + name).replaceAll('\\', '/');
  return workspace.member(name) ?? workspace.member(withoutDotDots(beside));
}

function withoutDotDots(path: string): string {
  const shorter = path.replace(/[^/]*[^/.][^/]*\/\.\.\//, '');
  return shorter === path ? path : withoutDotDots(shorter);
}

export function symbolOf(workspace: Workspace, version: PartVersion | undefined): Member | undefined {
  return [workspace, ...workspace.libraries].flatMap((each) => membersOf(each, version)).find(isSvg);
}
