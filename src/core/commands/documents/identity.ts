// Company, number and version identify a document across files, so its references change with it.
import { titleOf } from '../../describe/outline';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import {
  sameDocumentInOtherFiles,
  leadingDocument,
  specificationsIn,
  type Document,
} from '../../harness/parts/documents';
import { memberNamed } from '../../harness/parts/master-data';
import { unique } from '../../lists';
import { entriesFor, IDENTITY, mainDocument } from '../../package/package-index';
import type { Workspace } from '../../package/workspace';
import { name } from '../command';
import { findUnique, scopeOf } from '../resolve';

type Identity = Partial<Record<(typeof IDENTITY)[number], string>>;

export const identityText = name.refine((text) => text !== '/NULL', '"/NULL" stands for no value');

/** Finds a document by its number or XML id. With no name, it returns the file's main document. */
export function resolveDocument(
  workspace: Workspace,
  wanted: string | undefined,
  member: string | undefined,
): Document {
  const scope = scopeOf(workspace, member);
  if (wanted === undefined) {
    if (member === undefined && !workspace.mainFile)
      refuse('the package has several VEC files; name a "document" or a "member"');
    return (
      (member === undefined ? leadingDocument(workspace) : mainDocument(scope.files[0])) ??
      refuse('the file has no document')
    );
  }
  const documents = scope.files.flatMap((file) => file.all('DocumentVersion'));
  const isNumbered = (each: Document): boolean => each.text('DocumentNumber') === wanted;
  const tests = [
    (each: Document) => each.id === wanted,
    (each: Document) => isNumbered(each) && hasContent(each),
    isNumbered,
  ];
  return findUnique(scope, 'document', wanted, documents, tests) ?? refuse(`there is no document "${wanted}"`);
}

const hasContent = (document: Document): boolean => specificationsIn(document).length > 0;

/** Why another DocumentVersion of the same identity must not change with the document, if there is a reason. */
function reasonToStay(
  workspace: Workspace,
  document: Document,
  other: Document,
  isNewVersion: boolean,
): string | undefined {
  if (hasContent(other)) return 'has content of its own';
  const named = memberNamed(workspace, other.file, other.text('FileName'))?.file;
  if (named && named !== document.file) return `stands for ${workspace.pathOf(named)}`;
  if (!isNewVersion) return undefined;
  if (other.usedBy('ItemHistoryEntry', 'PredecessorVersion').length > 0) return 'is an earlier version in a history';
  return other.usedBy('BaselineSpecification', 'ValidVersions').length > 0 ? 'is part of a baseline' : undefined;
}

export function setDocumentIdentity(
  tx: Transaction,
  workspace: Workspace,
  document: Document,
  next: Identity,
  isNewVersion = false,
): void {
  const changed = IDENTITY.filter((field) => next[field] !== undefined && next[field] !== document.text(field));
  if (changed.length === 0) return;
  if (workspace.indexMember?.fault)
    refuse(`the index cannot be kept true while it cannot be read (${workspace.indexMember.fault})`);
  const index = workspace.indexMember?.file;
  const references = sameDocumentInOtherFiles(workspace, document)
    .slice(1)
    .filter((other) => {
      const reason = reasonToStay(workspace, document, other, isNewVersion);
      if (reason) tx.notify(`${titleOf(other)} in ${workspace.pathOf(other.file)} ${reason}, and was left as it is.`);
      return !reason;
    });
  // The index may list the file under another number. Such an entry changes only in the fields that were equal.
  const entries =
    index && mainDocument(document.file) === document ? entriesFor(index, workspace.pathOf(document.file)) : [];
  const followers = unique([...references, ...entries]);
  const namesakes = followers.filter((each) => each.text('DocumentNumber') === document.text('DocumentNumber'));
  for (const field of changed) {
    const old = document.text(field);
    for (const each of [document, ...followers])
      if (each.text(field) === old || namesakes.includes(each)) tx.set(each, field, next[field]);
  }
  const clash = sameDocumentInOtherFiles(workspace, document).find(
    (other) => other !== document && !followers.includes(other) && (other.file === document.file || hasContent(other)),
  );
  if (clash)
    refuse(`${workspace.pathOf(clash.file)} already has document "${titleOf(clash)}" of that company and version`);
  for (const each of isNewVersion ? followers : []) {
    const rendition = memberNamed(workspace, each.file, each.text('FileName'));
    if (rendition && !rendition.file)
      tx.notify(
        `${rendition.path} is now listed as version ${next.DocumentVersion}. Replace it if it shows the old one.`,
      );
  }
}
