// What any file of the package says about a part. A harness file often holds only a stub of the part.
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
/** This is cached on its own, so that results that depend on it stay cached when other parts are added or removed. */
const samePartInOwnFile = memoByElement((version: PartVersion) => partsByKey(version.file).get(keyOf(version)));

/** The same part in every file of the package, the given element first. */
export function samePartInOtherFiles(workspace: Workspace, version: PartVersion | undefined): PartVersion[] {
  if (!version?.text('PartNumber')) return present([version]);
  const samePartIn = (file: VecFile) =>
    file === version.file ? samePartInOwnFile(version) : partsByKey(file).get(keyOf(version));
  return unique([version, ...workspace.members.flatMap(({ file }) => (file && samePartIn(file)) ?? [])]);
}

export function specificationsOf<C extends ClassName>(
  workspace: Workspace,
  version: PartVersion | undefined,
  className: C,
): Vec<V.Classes[C]>[] {
  const all = samePartInOtherFiles(workspace, version).flatMap((same) =>
    same.usedBy('PartOrUsageRelatedSpecification', 'DescribedPart'),
  );
  return ofClass(all, className);
}

/** Prefers the English string. */
export function preferredString(strings: readonly LocalisedString[]): LocalisedString | undefined {
  const given = strings.filter((each) => each.text('Value'));
  return given.find((each) => each.text('LanguageCode') === 'En') ?? given[0];
}

export function localised(strings: readonly LocalisedString[]): string | undefined {
  return preferredString(strings)?.text('Value');
}

export function partDescription(workspace: Workspace, version: PartVersion | undefined): string | undefined {
  return localised(samePartInOtherFiles(workspace, version).flatMap((same) => same.children('Description')));
}

export function descriptionOf(workspace: Workspace, part: Part): string | undefined {
  return localised(part.children('Description')) ?? partDescription(workspace, partVersionOf(part));
}

/** The members of the package that some DocumentVersion relates to the part. */
function documentFilesOf(workspace: Workspace, version: PartVersion | undefined): Member[] {
  const documents = samePartInOtherFiles(workspace, version).flatMap((same) =>
    same.usedBy('DocumentVersion', 'ReferencedPart'),
  );
  return unique(present(documents.map((each) => memberNamed(workspace, each.file, each.text('FileName')))));
}

/**
 * Tries the path from the package's root, as the package guideline says, and then from the naming file, as the tutorial
 * does.
 */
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
  return [workspace, ...workspace.libraries].flatMap((each) => documentFilesOf(each, version)).find(isSvg);
}
