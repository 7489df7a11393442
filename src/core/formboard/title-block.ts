import { sameDocumentInOtherFiles, leadingDocument } from '../harness/parts/documents';
import { localised } from '../harness/parts/master-data';
import type { Topology } from '../harness/topology/topology';
import { optionName, type Option } from '../harness/variants/options';
import { hasChoice } from '../harness/variants/presence';
import { present, unique } from '../lists';
import type * as V from '../model/classes.generated';
import type { Vec } from '../model/vec';
import type { Workspace } from '../package/workspace';
import { dotted } from './captions';
import { wrapped } from './lettering';
import { boxAt, INK, rectangle, text, THIN, type ShapeGroup, type SheetShape } from './sheet';

export type TitleField = [name: string, value: string | undefined];
const WIDTH = 182;

function signed(person: Vec<V.Person> | undefined, date: string | undefined): string {
  return dotted(present([person?.text('FirstName'), person?.text('LastName')]).join(' '), date?.slice(0, 10));
}

/**
 * The rows of the title block, the title first. They come from the document that holds the topology, and from the same
 * document in the package's other files.
 */
export function documentFields(workspace: Workspace, topology: Topology): TitleField[][] {
  const document = topology.closest('DocumentVersion') ?? leadingDocument(workspace);
  const documents = document ? sameDocumentInOtherFiles(workspace, document) : [];
  const [title] = present(documents.map((each) => localised(each.children('Description'))));
  const [creation] = present(documents.map((each) => each.child('Creation')));
  const approvals = documents
    .flatMap((each) => each.children('Approval'))
    .map((approval) =>
      dotted(
        approval.text('Status'),
        ...approval.children('Permission').map((each) => signed(each.child('Permitter'), each.text('PermissionDate'))),
      ),
    );
  const parts = (document?.refs('ReferencedPart') ?? []).map((part) =>
    present([part.text('PartNumber'), part.text('PartVersion')]).join(' / '),
  );
  const { file } = topology;
  return [
    [['Formboard drawing', title ?? document?.text('DocumentNumber') ?? workspace.name]],
    [
      ['Document', document?.text('DocumentNumber')],
      ['Version', document?.text('DocumentVersion')],
      ['Company', document?.text('CompanyName')],
    ],
    [
      ['Part', parts.length > 6 ? `${parts.length} parts` : parts.join(', ')],
      [
        'Created',
        signed(creation?.child('Creator') ?? creation?.child('ResponsibleDesigner'), creation?.text('CreationDate')),
      ],
      ['Approval', unique(approvals).join('; ')],
    ],
    [
      ['Variant', hasChoice(file) ? (file.choice as Option[]).map(optionName).join(', ') : 'Whole harness'],
      ['File', workspace.name],
    ],
  ];
}

export function titleBlock(rows: readonly TitleField[][], warnings: readonly string[]): ShapeGroup {
  const shapes: SheetShape[] = [];
  let y = 0;
  [...rows, ...warnings.map((warning): TitleField[] => [['Warning', warning]])].forEach((fields, r) => {
    const [width, size, colour] = [WIDTH / fields.length, r === 0 ? 7 : 3.5, r < rows.length ? INK.black : INK.red];
    const cells = fields.map(([, value]) => wrapped(value || '-', size, width - 4, r === 0));
    const height = 6 + 1.2 * size * Math.max(...cells.map((lines) => lines.length));
    cells.forEach((lines, i) => {
      const x = i * width;
      shapes.push(
        rectangle('title', boxAt([x, y], { width, height })),
        text('title', [x + 2, y + 3], fields[i]![0], 2.2, INK.grey),
      );
      lines.forEach((line, k) =>
        shapes.push(text('title', [x + 2, y + 4 + (1 + 1.2 * k) * size], line, size, colour, r === 0)),
      );
    });
    y += height;
  });
  const size = { width: WIDTH, height: y };
  shapes.push(rectangle('title', boxAt([0, 0], size), { ...THIN, width: 0.7 }));
  return { ...size, shapes };
}
