// Compares two files or packages by what they mean.
import { inWholeHarnessTask } from '../cache/whole-harness';
import { present } from '../lists';
import { contentOf } from '../package/member';
import type { Workspace } from '../package/workspace';
import type { FieldChange } from '../results';
import { blocking, sortTask, type Task } from '../task';
import { compareNames, counted } from '../wording';
import { mapBoth, type BeforeAfter, type Change } from './change';
import { compareFilesTask, type FileComparison } from './files';
import { haveSameBytes, haveSameBytesTask, pairMembers, type MemberPair } from './members';

export interface Comparison {
  sides: BeforeAfter<Workspace>;
  changes: Change[];
  /** One entry for each pair of VEC files whose bytes differ. */
  files: FileComparison[];
  /** Messages that say what was not compared. */
  notices: string[];
}

/** The order in which changes are listed. Any other kind comes last. */
const KINDS =
  'segment node splice connector component clip grommet channel tube tape protection cable wire dimension terminal'.split(
    ' ',
  );
const rankOf = ({ kind }: Change): number => (KINDS.includes(kind) ? KINDS.indexOf(kind) : KINDS.length);

function memberChange([a, b]: MemberPair): Change | undefined {
  const isRenamed = a && b && a.path !== b.path;
  const isEdited = !a || !b || (!(a.file && b.file) && !haveSameBytes(a, b));
  const [before, after] = mapBoth([a, b], (member) =>
    member && isEdited ? counted(contentOf(member).length, 'byte') : null,
  );
  const fields = present<FieldChange>([
    isRenamed ? { name: 'Name', before: a.path, after: b.path } : undefined,
    isEdited ? { name: 'Content', before, after: after === before ? `${after}, not the same` : after } : undefined,
  ]);
  if (fields.length === 0) return undefined;
  const phrases = [isRenamed && `renamed from ${a.path}`, isEdited && (a && b ? 'other content' : (before ?? after))];
  const { path } = (b ?? a)!;
  const change = !a ? 'added' : !b ? 'removed' : 'changed';
  const summary = phrases.filter(Boolean).join('; ');
  return {
    change,
    type: 'PackageMember',
    kind: 'member',
    name: path,
    summary,
    fields,
    member: path,
    elements: [undefined, undefined],
    isMoved: false,
  };
}

function* compareWorkspacesTask(sides: BeforeAfter<Workspace>): Task<Comparison> {
  const arePackages = sides.every(({ isPackage }) => isPackage);
  const pairs = pairMembers(sides);
  const members = arePackages ? present(pairs.map(memberChange)) : [];
  // When a member is added or removed, its entry in the package index is not reported as a second change.
  const reported = new Set(
    members.filter(({ change }) => change !== 'changed').map(({ change, name }) => `${change} ${name}`),
  );
  const isReported = ({ change, elements: [a, b] }: Change): boolean =>
    reported.has(`${change} ${(b ?? a)?.as('DocumentVersion')?.text('FileName')}`);

  const files: FileComparison[] = [];
  for (const [a, b] of pairs) {
    if (!a?.file || !b?.file || (yield* haveSameBytesTask(a, b))) continue;
    const compared = yield* compareFilesTask([a.file, b.file]);
    const changes = compared.changes.filter((change) => b !== sides[1].indexMember || !isReported(change));
    files.push({
      ...compared,
      changes: changes.map((change) => (arePackages ? { ...change, member: b.path } : change)),
    });
  }
  const changes = yield* sortTask(
    [...files.flatMap((each) => each.changes), ...members],
    (a, b) =>
      rankOf(a) - rankOf(b) ||
      compareNames(a.kind, b.kind) ||
      compareNames(a.name, b.name) ||
      compareNames(a.summary, b.summary),
  );
  const notices = sides.flatMap(({ name, isPackage, imports, faults }, side) => [
    ...(isPackage && !arePackages ? [`Of ${name}, only ${pairs[0]![side]!.path} is compared.`] : []),
    ...(imports.some(({ summary }) => summary.some(({ notCarried }) => notCarried > 0))
      ? [`What is not carried from KBL in ${name} is not compared.`]
      : []),
    ...faults.map((fault) => `${name}: ${fault}`),
  ]);
  return { sides, changes, files, notices: [...new Set(notices)] };
}

/** Compares the 150% harnesses, whichever modules are chosen. */
export const compareTask = (before: Workspace, after: Workspace): Task<Comparison> =>
  inWholeHarnessTask(compareWorkspacesTask([before, after]));

export const compare = blocking(compareTask);
