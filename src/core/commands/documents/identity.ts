// Company, number and version identify a document across files, so its references change with it.
import { titleOf } from '../../describe/outline';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { documentTwinsOf, leadingDocument, specificationsIn, type Document } from '../../harness/parts/documents';
import { memberNamed } from '../../harness/parts/master-data';
import { unique } from '../../lists';
import { entriesFor, IDENTITY, mainDocument } from '../../package/package-index';
import type { Workspace } from '../../package/workspace';
import { name } from '../command';
import { find, scopeOf } from '../resolve';

type Identity = Partial<Record<(typeof IDENTITY)[number], string>>;

export const identityText = name.refine((text) => text !== '/NULL', '"/NULL" stands for no value');

/** By its number or XML id. With no name, the document that the file is about. */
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
  return find(scope, 'document', wanted, documents, tests) ?? refuse(`there is no document "${wanted}"`);
}

const hasContent = (document: Document): boolean => specificationsIn(document).length > 0;

/** Why a twin goes on meaning the document as it was. */
function reasonToStay(
  workspace: Workspace,
  document: Document,
  twin: Document,
  isNewVersion: boolean,
): string | undefined {
  if (hasContent(twin)) return 'has content of its own';
  const named = memberNamed(workspace, twin.file, twin.text('FileName'))?.file;
  if (named && named !== document.file) return `stands for ${workspace.pathOf(named)}`;
  if (!isNewVersion) return undefined;
  if (twin.usedBy('ItemHistoryEntry', 'PredecessorVersion').length > 0) return 'is an earlier version in a history';
  return twin.usedBy('BaselineSpecification', 'ValidVersions').length > 0 ? 'is part of a baseline' : undefined;
}

export function setIdentity(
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
  const references = documentTwinsOf(workspace, document)
    .slice(1)
    .filter((twin) => {
      const reason = reasonToStay(workspace, document, twin, isNewVersion);
      if (reason) tx.notify(`${titleOf(twin)} in ${workspace.pathOf(twin.file)} ${reason}, and was left as it is.`);
      return !reason;
    });
  // The file's entry may go by another number, and then follows only in what it had in common.
  const entries =
    index && mainDocument(document.file) === document ? entriesFor(index, workspace.pathOf(document.file)) : [];
  const followers = unique([...references, ...entries]);
  const namesakes = followers.filter((each) => each.text('DocumentNumber') === document.text('DocumentNumber'));
  for (const field of changed) {
    const old = document.text(field);
    for (const each of [document, ...followers])
      if (each.text(field) === old || namesakes.includes(each)) tx.set(each, field, next[field]);
  }
  const rival = documentTwinsOf(workspace, document).find(
    (twin) => twin !== document && !followers.includes(twin) && (twin.file === document.file || hasContent(twin)),
  );
  if (rival)
    refuse(`${workspace.pathOf(rival.file)} already has document "${titleOf(rival)}" of that company and version`);
  for (const each of isNewVersion ? followers : []) {
    const rendition = memberNamed(workspace, each.file, each.text('FileName'));
    if (rendition && !rendition.file)
      tx.notify(
        `${rendition.path} is now listed as version ${next.DocumentVersion}. Replace it if it shows the old one.`,
      );
  }
}
