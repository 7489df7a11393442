// A receiver may skip a document whose DigitalRepresentationIndex it has seen before, so a change must renew it.
import type { Transaction } from '../document/transaction';
import { fingerprintOf } from '../fingerprint';
import { groupBy, present, unique } from '../lists';
import type { DocumentVersion } from '../model/classes.generated';
import type { Vec, VecFile } from '../model/vec';
import { UTF8 } from '../xml/encoding';
import { ROOT, type ContentEdit } from '../xml/tree';
import type { Member } from './member';
import { documentKey, entriesFor, mainDocument } from './package-index';

type Document = Vec<DocumentVersion>;

const FIELD = 'DigitalRepresentationIndex';

const isIndexed = (document: Document): boolean => document.rowsOf(FIELD).length > 0;
const hasContent = (document: Document): boolean =>
  !!(document.child('Specification') ?? document.child('SheetOrChapter'));
const markFor = (chunks: readonly Uint8Array[]): string => `vecloom-${fingerprintOf(chunks)}`;

function topLevelRowOf({ tree }: VecFile, row: number): number {
  while (row !== ROOT && tree.parent(row) !== ROOT) row = tree.parent(row);
  return row;
}

/** A part or a unit lies outside all documents, and belongs to the content of those that refer to it. */
function documentsHolding(element: Vec): Document[] {
  if (element.is('DocumentVersion')) return [element];
  if (element.row === ROOT) return [];
  return unique(present(element.uses().map(({ owner }) => owner.closest('DocumentVersion'))));
}

function editsByDocument(tx: Transaction, file: VecFile): Map<Document, ContentEdit[]> {
  const edits = tx.steps.flatMap((step) => (step.file === file && step.edit ? step.edit : []));
  const byDocument = new Map<Document, ContentEdit[]>();
  for (const [row, own] of groupBy(edits, ({ element }) => topLevelRowOf(file, element)))
    for (const document of documentsHolding(file.at(row)))
      byDocument.set(document, (byDocument.get(document) ?? []).concat(own));
  return byDocument;
}

/** A checksum and not a counter, because two people may change the same document in different ways. */
function markAfter(old: string | undefined, { tree }: VecFile, edits: readonly ContentEdit[]): string {
  const textOf = (piece: string | number) =>
    typeof piece === 'number' && tree.isEdited(piece) ? tree.xml(piece) : piece;
  const changes = edits.map(({ element, at, removed, inserted }) => [
    element,
    at,
    removed.length,
    inserted.map(textOf),
  ]);
  return markFor([UTF8.encode(JSON.stringify([old, changes]))]);
}

/** Whether the edits made the document, or gave it an index of the user's own. */
function setsIndex(tx: Transaction, document: Document): boolean {
  const rows = [document.row, ...document.rowsOf(FIELD)];
  return tx.steps.some(
    ({ file, edit }) =>
      file === document.file && edit && (edit.element === rows[1] || rows.some((row) => edit.inserted.includes(row))),
  );
}

/** Renews the index of each document that the transaction changed, and of the elements that stand for it elsewhere. */
export function renewRepresentationIndexes(tx: Transaction, members: readonly Member[], index?: VecFile): void {
  const indexed = members.flatMap(({ file }) => file?.all('DocumentVersion').filter(isIndexed) ?? []);
  if (indexed.length === 0) return;
  const changedFiles = new Set(tx.steps.map(({ file }) => file));
  const changes = members.flatMap(({ path, file }) =>
    file && file !== index && changedFiles.has(file)
      ? [...editsByDocument(tx, file)].map(([document, edits]) => ({ path, document, edits }))
      : [],
  );
  const references = groupBy(
    indexed.filter((document) => !hasContent(document)),
    documentKey,
  );
  const marks = new Map<Document, string>();
  for (const { path, document, edits } of changes.filter(({ document }) => document.exists)) {
    const entries = index ? entriesFor(index, path).filter(isIndexed) : [];
    const old = document.text(FIELD);
    const mark = (setsIndex(tx, document) && old) || markAfter(old ?? entries[0]?.text(FIELD), document.file, edits);
    // A reference to a document agrees with that document, whatever else has changed.
    for (const each of [document, ...entries]) if (isIndexed(each) && !marks.has(each)) marks.set(each, mark);
    if (hasContent(document)) for (const each of references.get(documentKey(document)) ?? []) marks.set(each, mark);
  }
  for (const [document, mark] of marks) tx.set(document, FIELD, mark);
}

/** The index entries of a replaced member take the new content's index, or else a checksum of it. */
export function markEntriesReplaced(tx: Transaction, index: VecFile, old: Member, member: Member): void {
  const [before, after] = [old, member].map(({ file }) => mainDocument(file)?.text(FIELD));
  const mark = after && after !== before ? after : markFor([member.bytes]);
  for (const entry of entriesFor(index, member.path).filter(isIndexed)) tx.set(entry, FIELD, mark);
}
