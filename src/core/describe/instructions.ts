// Installation and processing instructions, and the other files that an element points to.
import {
  fileNamed,
  fileOfDocument,
  specificationsIn,
  type Attachment,
  type Document,
} from '../harness/parts/documents';
import { localised, samePartInOtherFiles } from '../harness/parts/master-data';
import { partOf, partVersionOf } from '../harness/parts/parts';
import { present } from '../lists';
import type * as V from '../model/classes.generated';
import { childElementsOf } from '../model/value-text';
import { ofClass, type Vec } from '../model/vec';
import type { Workspace } from '../package/workspace';
import { describedAs, joined, link, versioned, type TextOrLink } from './outline';

/** An instruction or a reference to a document: its text, and the file that goes with it. */
export interface InstructionOrFile extends Attachment {
  pieces: TextOrLink[];
}

function describeDocument(
  workspace: Workspace,
  document: Document | undefined,
  sheet?: Vec<unknown>,
): InstructionOrFile {
  if (!document) return { pieces: [], absence: 'The document that it refers to is not in the file.' };
  const pieces = joined([versioned(document), describedAs(document), sheet && ['see ', link(sheet)]], ' · ');
  return { pieces, ...fileOfDocument(workspace, document) };
}

function describeInstruction(workspace: Workspace, instruction: Vec<V.Instruction>): InstructionOrFile {
  const [byFile, byDocument] = [instruction.as('FileBasedInstruction'), instruction.as('DocumentBasedInstruction')];
  if (byFile)
    return { pieces: [], ...fileNamed(workspace, byFile.file, byFile.text('FileName'), byFile.text('Location')) };
  if (byDocument)
    return describeDocument(
      workspace,
      byDocument.ref('ReferencedDocument'),
      byDocument.ref('ReferencedSheetOrChapter'),
    );
  return {
    pieces: present([localised(instruction.as('TextBasedInstruction')?.children('InstallationInstruction') ?? [])]),
  };
}

/** An element's own instructions, then those that its part number has for every use. */
export function instructionsFor(workspace: Workspace, element: Vec<unknown>): InstructionOrFile[] {
  const part = element.as('WireElementReference') ? partOf(element) : element.as('OccurrenceOrUsage');
  const sameParts = samePartInOtherFiles(workspace, part ? partVersionOf(part) : element.as('PartVersion'));
  const master = sameParts.find((each) => each.child('ProcessingInstruction'));
  const owned = present<Vec<unknown>>([element.as('PartVersion') ? undefined : (part ?? element), master]).flatMap(
    (owner) => [
      ...childElementsOf(owner, 'InstallationInstruction'),
      ...childElementsOf(owner, 'ProcessingInstruction'),
    ],
  );
  return ofClass([element, ...owned], 'Instruction')
    .map((instruction) => describeInstruction(workspace, instruction))
    .filter(({ pieces, member, absence }) => pieces.length > 0 || !!member || !!absence);
}

/** The file that a document stands for, and the external documents that an element refers to. */
export function filesFor(workspace: Workspace, element: Vec<unknown>): InstructionOrFile[] {
  const document = element.as('DocumentVersion');
  const own =
    document && specificationsIn(document).length === 0 ? [{ pieces: [], ...fileOfDocument(workspace, document) }] : [];
  const external = element.as('ExtendableElement')?.refs('ReferencedExternalDocuments') ?? [];
  return [...own, ...external.map((each) => describeDocument(workspace, each))];
}
