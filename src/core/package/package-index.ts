// index.vec: one DocumentVersion for each member.
import { draft } from '../document/draft';
import { emptyVecFile } from '../document/new-file';
import { removeIfUnused, removeWithUses } from '../document/removal';
import { Transaction } from '../document/transaction';
import { present } from '../lists';
import type { DocumentVersion, PartVersion } from '../model/classes.generated';
import type { Vec, VecFile } from '../model/vec';
import type { Member } from './member';
import { baseName, INDEX_PATH, mimeTypeOf, samePath } from './member-paths';

/** Identifies a part across files, which an XML id cannot do. */
export function partKey(part: Vec<PartVersion>): string {
  return JSON.stringify([part.text('CompanyName'), part.text('PartNumber'), part.text('PartVersion')]);
}

export function entriesFor(index: VecFile, path: string): Vec<DocumentVersion>[] {
  return index.all('DocumentVersion').filter((entry) => samePath(entry.text('FileName') ?? '', path));
}

/** The index's own element for a part of another file. */
export function indexedPart(tx: Transaction, index: VecFile, part: Vec<PartVersion>): Vec<PartVersion> {
  const known = index.all('PartVersion').find((other) => partKey(other) === partKey(part));
  const asWritten = (field: 'CompanyName' | 'PartNumber' | 'PartVersion'): string => part.texts(field)[0] ?? '';
  const values = {
    CompanyName: asWritten('CompanyName'),
    PartNumber: asWritten('PartNumber'),
    PartVersion: asWritten('PartVersion'),
    PrimaryPartType: part.text('PrimaryPartType') ?? 'Other',
  };
  return known ?? tx.add(index.root, 'PartVersion', draft('PartVersion', values));
}

export const IDENTITY = ['CompanyName', 'DocumentNumber', 'DocumentVersion'] as const;

/** Identifies a document across files. */
export function documentKey(document: Vec<DocumentVersion>): string {
  return JSON.stringify(IDENTITY.map((field) => document.text(field)));
}

/** The document that a VEC file is about. */
export function mainDocument(file: VecFile | undefined): Vec<DocumentVersion> | undefined {
  return file?.all('TopologySpecification')[0]?.closest('DocumentVersion') ?? file?.all('DocumentVersion')[0];
}

/** Updates each identifying field of the entry in which the new content differs from the old. */
export function updateEntry(tx: Transaction, index: VecFile, old: Member, member: Member): void {
  const entry = addEntry(tx, index, member);
  const [before, after] = [mainDocument(old.file), mainDocument(member.file)];
  if (!after) return;
  for (const field of IDENTITY) {
    if (after.text(field) !== before?.text(field)) tx.set(entry, field, after.text(field) ?? '/NULL');
  }
}

export function addEntry(tx: Transaction, index: VecFile, { path, file }: Member): Vec<DocumentVersion> {
  const [known] = entriesFor(index, path);
  if (known) return known;
  const entries = index.all('DocumentVersion');
  const main = mainDocument(file);
  const numbers = present([main?.text('DocumentNumber'), baseName(path)]);
  const entry = draft('DocumentVersion', {
    CompanyName: (main ?? entries[0])?.text('CompanyName') ?? 'Unknown',
    DocumentNumber: numbers.find((number) => entries.every((other) => other.text('DocumentNumber') !== number)) ?? path,
    DocumentVersion: main?.text('DocumentVersion') ?? '1',
    DataFormat: file ? mimeTypeOf(INDEX_PATH) : mimeTypeOf(path),
    FileName: path,
  });
  return tx.add(index.root, 'DocumentVersion', entry);
}

export function removeEntries(tx: Transaction, index: VecFile, path: string): void {
  for (const entry of entriesFor(index, path)) {
    const parts = entry.refs('ReferencedPart');
    removeWithUses(tx, entry);
    for (const part of parts) removeIfUnused(tx, part);
  }
}

export function newIndex(members: readonly Member[]): Member {
  const index = emptyVecFile(members.find((member) => member.file)?.file?.version);
  const tx = new Transaction();
  for (const member of members) addEntry(tx, index, member);
  return { path: INDEX_PATH, bytes: index.tree.toBytes(), file: index };
}
