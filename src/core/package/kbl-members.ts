// A KBL file is opened as the VEC member that it converts to.
import { Transaction } from '../document/transaction';
import { InputError, withContext } from '../errors';
import { convertKbl } from '../kbl';
import { isKbl, isKblFile } from '../kbl/source/recognition';
import { VecFile } from '../model/vec';
import type { XmlTree } from '../xml/tree';
import type { Member } from './member';
import { INDEX_PATH, samePath } from './member-paths';
import { addEntry, newIndex } from './package-index';
import { scanMember, type OnProgress } from './progress';

function freePath(stem: string, ending: string, taken: readonly string[]): string {
  let path = `${stem}.${ending}`;
  for (let n = 2; [INDEX_PATH, ...taken].some((other) => samePath(other, path)); n++) path = `${stem}-${n}.${ending}`;
  return path;
}

export function convertedMember(
  kblPath: string,
  tree: XmlTree,
  taken: readonly string[] = [],
  onProgress?: OnProgress,
): Member & Required<Pick<Member, 'imported'>> {
  onProgress?.(`Converting ${kblPath} to VEC`);
  const { bytes, ...report } = convertKbl(tree);
  const path = freePath(kblPath.replace(/\.(kbl|xml|vec)$/i, ''), 'vec', taken);
  const notes = tree.source.notice ? [tree.source.notice, ...report.notes] : report.notes;
  return { path, bytes, file: new VecFile(bytes), imported: { ...report, notes, path: kblPath } };
}

/** The archive's KBL files stay in it as they are, each with its VEC beside it, and the index lists both. */
export function withConvertedKbl(members: readonly Member[], onProgress?: OnProgress): Member[] {
  const paths = members.map((member) => member.path);
  const index = members.find((member) => samePath(member.path, INDEX_PATH));
  // A KBL file that is named index.vec is renamed, so that the real index can have the name.
  const misnamed = index && isKblFile(index.bytes) ? index : undefined;
  const converted: Member[] = [];
  const originals = members.map((original): Member => {
    const { bytes } = original;
    const member = original === misnamed ? { path: freePath('index', 'kbl', paths), bytes } : original;
    if (!/\.kbl$/i.test(member.path) && !isKblFile(bytes)) return member;
    try {
      const tree = withContext(original.path, () => scanMember(original.path, bytes, onProgress));
      if (!isKbl(tree)) return member;
      const vec = convertedMember(member.path, tree, [...paths, ...converted.map(({ path }) => path)], onProgress);
      if (original === misnamed) vec.imported.notes.push(`It was named ${original.path}, which is the index's name.`);
      converted.push(vec);
      return member;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { ...member, fault: error.message };
    }
  });
  const all = [...originals, ...converted];
  if (!index || misnamed) return [{ ...newIndex(all), origin: misnamed?.origin }, ...all];
  for (const member of converted) if (index.file) addEntry(new Transaction(), index.file, member);
  return all;
}
