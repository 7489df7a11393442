// Adding, replacing and removing a package's members, while keeping index.vec up to date.
import { removeIfUnused } from '../document/removal';
import type { Transaction } from '../document/transaction';
import { refuse } from '../errors';
import type { PartVersion } from '../model/classes.generated';
import type { Vec, VecFile } from '../model/vec';
import { isSvg, readMember, type Member } from './member';
import { checkNewPath, INDEX_PATH, samePath } from './member-paths';
import { addEntry, entriesFor, indexedPart, newIndex, removeEntries, updateEntry } from './package-index';
import { markEntriesReplaced } from './representation-index';
import type { Workspace } from './workspace';

function indexOf(workspace: Workspace): VecFile | undefined {
  if (!workspace.isPackage) refuse('a lone VEC file has no members; save it as a package first');
  const index = workspace.indexMember;
  if (index?.fault) refuse(`the index cannot be kept true while it cannot be read (${index.fault})`);
  return index?.file;
}

function ordinaryMember(workspace: Workspace, path: string): Member {
  if (samePath(path, INDEX_PATH)) refuse('index.vec is kept up to date by VecLoom, and cannot be replaced or removed');
  return workspace.member(path) ?? refuse(`the package has no member "${path}"`);
}

export function addMember(tx: Transaction, workspace: Workspace, name: string, bytes: Uint8Array): void {
  const index = indexOf(workspace);
  const path = checkNewPath(name);
  if (workspace.member(path) || samePath(path, INDEX_PATH)) refuse(`the package already has a member "${path}"`);
  const member = readMember(path, bytes);
  workspace.setMembers(tx, [...workspace.members, member]);
  if (index) addEntry(tx, index, member);
}

export function replaceMember(tx: Transaction, workspace: Workspace, path: string, bytes: Uint8Array): void {
  const index = indexOf(workspace);
  const old = ordinaryMember(workspace, path);
  const member = { ...readMember(old.path, bytes), origin: old.origin };
  const members = workspace.members.map((other) => (other === old ? member : other));
  workspace.setMembers(tx, members);
  if (workspace.files.length === 0) refuse(`"${path}" is the package's only VEC file, and its replacement is none`);
  if (!index) return;
  updateEntry(tx, index, old, member);
  markEntriesReplaced(tx, index, old, member);
}

export function removeMember(tx: Transaction, workspace: Workspace, path: string): void {
  const index = indexOf(workspace);
  const old = ordinaryMember(workspace, path);
  const members = workspace.members.filter((other) => other !== old);
  workspace.setMembers(tx, members);
  if (workspace.files.length === 0) refuse(`"${path}" is the package's only VEC file`);
  if (index) removeEntries(tx, index, old.path);
}

export function createIndex(tx: Transaction, workspace: Workspace): VecFile {
  if (!indexOf(workspace)) workspace.setMembers(tx, [newIndex(workspace.members), ...workspace.members]);
  return indexOf(workspace)!;
}

/** Records in the index which parts a member belongs to. An SVG member thereby becomes their symbol. */
export function assignParts(tx: Transaction, workspace: Workspace, path: string, parts: Vec<PartVersion>[]): void {
  const member = ordinaryMember(workspace, path);
  const index = createIndex(tx, workspace);
  const entry = addEntry(tx, index, member);
  const before = entry.refs('ReferencedPart');
  const indexed = parts.map((part) => indexedPart(tx, index, part));
  tx.link(entry, 'ReferencedPart', indexed);
  // A part has only one symbol, so the other SVG members lose these parts.
  const otherSvgs = isSvg(member) ? workspace.members.filter((other) => other !== member && isSvg(other)) : [];
  for (const otherEntry of otherSvgs.flatMap((other) => entriesFor(index, other.path))) {
    for (const part of indexed) tx.substitute(otherEntry, 'ReferencedPart', part, []);
  }
  for (const part of before) removeIfUnused(tx, part);
}
