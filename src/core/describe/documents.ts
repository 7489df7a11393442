import { sameDocumentInOtherFiles, specificationsIn, type Document } from '../harness/parts/documents';
import { unique } from '../lists';
import type { Workspace } from '../package/workspace';
import {
  block,
  describedAs,
  fieldLines,
  joined,
  kindWords,
  line,
  link,
  links,
  versioned,
  type OutlineBlock,
} from './outline';

export function documentBlocks(workspace: Workspace, document: Document): OutlineBlock[] {
  const specifications = specificationsIn(document);
  const described = specifications.flatMap(
    (each) => each.as('PartOrUsageRelatedSpecification')?.refs('DescribedPart') ?? [],
  );
  const related = [...document.refs('RelatedDocument'), ...document.usedBy('DocumentVersion', 'RelatedDocument')];
  const elsewhere = sameDocumentInOtherFiles(workspace, document).filter(
    (same) => same.file !== document.file && workspace.files.includes(same.file),
  );
  const instructed = document.usedBy('DocumentBasedInstruction', 'ReferencedDocument').map((each) => each.parent);
  return [
    ...block(
      'Document',
      fieldLines(document, ['CreatingSystem', 'DataFormat', 'NumberOfSheets', 'ConfidentialityLevel']),
      line('Related', joined(unique(related).map(versioned), '; ')),
      line('Also in', joined(elsewhere.map((same) => link(same, workspace.pathOf(same.file))))),
    ),
    ...block(
      'Parts described',
      unique([...document.refs('ReferencedPart'), ...described]).flatMap((part) =>
        line(undefined, versioned(part), describedAs(part)),
      ),
    ),
    ...block(
      'Instruction for',
      instructed.flatMap((each) => line(undefined, links([each]))),
    ),
    ...block(
      'Sheets',
      document
        .children('SheetOrChapter')
        .flatMap((sheet) =>
          line(sheet.text('SheetNumber'), link(sheet), describedAs(sheet), sheet.text('SheetFormat')),
        ),
    ),
    ...block(
      'Contents',
      specifications.flatMap((each) => line(undefined, link(each), kindWords(each))),
    ),
  ];
}
