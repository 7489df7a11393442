// Documents across the files of a package, and the files that they stand for.
import { memoByElement, memoByFile } from '../../cache';
import { groupBy, present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import type { Vec, VecFile } from '../../model/vec';
import type { Member } from '../../package/member';
import { documentKey, mainDocument } from '../../package/package-index';
import type { Workspace } from '../../package/workspace';
import { memberNamed } from './master-data';

export type Document = Vec<V.DocumentVersion>;

const keyOf = memoByElement((document: Document) => documentKey(document));
const documentsByKey = memoByFile((file: VecFile) => groupBy(file.all('DocumentVersion'), keyOf));

/** The same document in every file of the package and in its index, the given element first. */
export function sameDocumentInOtherFiles(workspace: Workspace, document: Document): Document[] {
  if (!document.text('DocumentNumber')) return [document];
  const key = documentKey(document);
  return unique([document, ...workspace.members.flatMap(({ file }) => (file && documentsByKey(file).get(key)) ?? [])]);
}

/** The document that the open file or package is about. */
export function leadingDocument(workspace: Workspace): Document | undefined {
  return mainDocument(workspace.mainFile ?? workspace.files[0]);
}

export function specificationsIn(document: Document): Vec<V.Specification>[] {
  const sheets = document.children('SheetOrChapter');
  return [...document.children('Specification'), ...sheets.flatMap((sheet) => sheet.children('Specification'))];
}

/** A file that an element names. It has either the package's member, or a sentence that says why there is none. */
export interface Attachment {
  member?: Member;
  absence?: string;
}

export function fileNamed(workspace: Workspace, file: VecFile, name?: string, location?: string): Attachment {
  const member = memberNamed(workspace, file, name);
  if (member) return { member };
  const cause = !name
    ? 'No file is named for it.'
    : workspace.isPackage
      ? `The file ${name} is missing from the package.`
      : `The file ${name} is missing: this is a lone VEC file, not a package.`;
  return { absence: location ? `${cause} It is kept at ${location}` : cause };
}

/** Looks in every file of the package, because often only the index says which file a document is. */
export function fileOfDocument(workspace: Workspace, document: Document): Attachment {
  const sameDocuments = sameDocumentInOtherFiles(workspace, document);
  const named = sameDocuments.filter((each) => each.text('FileName'));
  const found = named.find((each) => memberNamed(workspace, each.file, each.text('FileName'))) ?? named[0] ?? document;
  const [location] = present(sameDocuments.map((each) => each.text('Location')));
  return fileNamed(workspace, found.file, found.text('FileName'), location);
}
