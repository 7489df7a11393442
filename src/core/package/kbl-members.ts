// A KBL file is opened as the VEC member that it converts to.
import { Transaction } from '../document/transaction';
import { within } from '../errors';
import { convertKbl } from '../kbl';
import { isKbl, isKblFile } from '../kbl/recognition';
import { VecFile } from '../model/file';
import { XmlTree } from '../xml/tree';
import type { Member } from './member';
import { INDEX_PATH, samePath } from './member-paths';
import { addEntry, newIndex } from './package-index';

export function convertedMember(kblPath: string, tree: XmlTree, taken: readonly string[] = []): Member {
  const { bytes, ...report } = convertKbl(tree);
  const stem = kblPath.replace(/\.(kbl|xml|vec)$/i, '');
  let path = `${stem}.vec`;
  for (let n = 2; [INDEX_PATH, ...taken].some((other) => samePath(other, path)); n++) path = `${stem}-${n}.vec`;
  const notes = tree.source.notice ? [tree.source.notice, ...report.notes] : report.notes;
  return { path, bytes, file: new VecFile(bytes), imported: { ...report, notes, path: kblPath } };
}

/** The archive's KBL files stay in it as they are, each with its VEC beside it, and the index lists both. */
export function withConvertedKbl(members: readonly Member[]): Member[] {
  const all = [...members];
  for (const { path, bytes } of members.filter((member) => /\.kbl$/i.test(member.path) || isKblFile(member.bytes))) {
    const paths = all.map((member) => member.path);
    const tree = within(path, () => new XmlTree(bytes));
    if (isKbl(tree)) all.push(convertedMember(path, tree, paths));
  }
  const index = members.find((member) => samePath(member.path, INDEX_PATH));
  if (!index) return [newIndex(all), ...all];
  for (const member of all.slice(members.length)) if (index.file) addEntry(new Transaction(), index.file, member);
  return all;
}
