// Pairs the members of two packages.
import { lengthOfAll, rechunk, sameBytes } from '../bytes';
import { groupBy, minBy, present } from '../lists';
import type { VecFile } from '../model/vec';
import { crc32 } from '../package/archive/crc32';
import { contentChunksOf, contentOf, type Member } from '../package/member';
import { mainDocument } from '../package/package-index';
import type { Workspace } from '../package/workspace';
import { blocking, type Task } from '../task';
import { mapBoth, type BeforeAfter } from './change';
import { SIDES } from './pairing';

export type MemberPair = BeforeAfter<Member | undefined>;

const numbersIn = (file: VecFile) => file.all('DocumentVersion').map((document) => document.text('DocumentNumber'));

/**
 * The member to compare a lone file with. It prefers the same main document, then the same name, then the main file.
 */
function counterpartOf(lone: Member, holder: Workspace): Member {
  const [numbers, main] = [new Set(numbersIn(lone.file!)), mainDocument(lone.file)?.text('DocumentNumber')];
  const { mainFile, indexMember } = holder;
  const score = ({ file, path }: Member): number =>
    (mainDocument(file)?.text('DocumentNumber') === main ? 8 : 0) +
    (path.split('/').at(-1) === lone.path ? 4 : 0) +
    (file === mainFile ? 1 : 0) +
    (2 * numbersIn(file!).filter((number) => numbers.has(number)).length) / (numbers.size || 1);
  return minBy(
    holder.members.filter((member) => member.file && member !== indexMember),
    (member) => -score(member),
  )!;
}

/** A KBL file is compared as the VEC that it was converted to. */
function comparedMembers({ members, imports }: Workspace): Member[] {
  const converted = new Set(imports.map(({ path }) => path));
  return members.filter(({ path, file }) => file || !converted.has(path));
}

export function pairMembers(sides: BeforeAfter<Workspace>): MemberPair[] {
  const [a, b] = sides;
  if (!a.isPackage) return [[a.members[0], b.isPackage ? counterpartOf(a.members[0]!, b) : b.members[0]]];
  if (!b.isPackage) return [[counterpartOf(b.members[0]!, a), b.members[0]]];

  const unpaired = mapBoth(sides, (workspace) => new Set(comparedMembers(workspace)));
  const pairs: MemberPair[] = [];
  const pairBy = (keyOf: (member: Member) => unknown): void => {
    const [olds, news] = mapBoth(unpaired, (members) => groupBy(members, keyOf));
    for (const [key, [old, ...otherOlds]] of olds) {
      const [now, ...otherNews] = news.get(key) ?? [];
      if (key === undefined || !old || !now || otherOlds.length + otherNews.length > 0) continue;
      pairs.push([old, now]);
      unpaired[0].delete(old);
      unpaired[1].delete(now);
    }
  };
  const indexes = new Set(present(sides.map(({ indexMember }) => indexMember)));
  pairBy((member) => indexes.has(member) || undefined);
  pairBy(({ path }) => path);
  pairBy((member) => `${contentOf(member).length} ${crc32(contentOf(member))}`);
  pairBy((member) => (indexes.has(member) ? undefined : mainDocument(member.file)?.text('DocumentNumber')));
  pairBy(({ file }) => !!file?.all('TopologyNode').length || undefined);
  return [
    ...pairs,
    ...SIDES.flatMap((side) =>
      [...unpaired[side]].map((member): MemberPair => (side ? [undefined, member] : [member, undefined])),
    ),
  ];
}

const CHUNK_BYTES = 1 << 20;

export function* haveSameBytesTask(a: Member, b: Member): Task<boolean> {
  const own = contentChunksOf(a);
  yield;
  const other = contentChunksOf(b);
  if (lengthOfAll(own) !== lengthOfAll(other)) return false;
  const otherNews = rechunk(other, CHUNK_BYTES);
  for (const chunk of rechunk(own, CHUNK_BYTES)) {
    if (!sameBytes(chunk, otherNews.next().value!)) return false;
    yield;
  }
  return true;
}

export const haveSameBytes = blocking(haveSameBytesTask);
