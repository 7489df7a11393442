// The formboard drawing: the board with the harness, and under it the lists, the legend and the title block.
import type { Formboard } from '../drawing/formboard';
import { sceneOf, type Scene } from '../drawing/scene';
import { refuse } from '../errors';
import { boundsOf, type Bounds } from '../geometry/bounds';
import { add, type Vector } from '../geometry/vector';
import type { Part } from '../harness/parts';
import { isPresent } from '../harness/presence';
import { type Topology } from '../harness/topology';
import { groupBy, sum } from '../lists';
import type { Workspace } from '../package/workspace';
import { compareNames, counted, figure, listed } from '../wording';
import { arrange } from './arrange';
import { Callouts } from './callouts';
import { Captions, dotted, knownLengthMm } from './captions';
import { drawDimensions } from './dimensions';
import { BORDER_MM, frameOf, legend, zoneOf } from './frame';
import { drawHarness, radiusOf } from './harness-shapes';
import { hasTable, labelHarness } from './labels';
import { boardLayout, planOf } from './layout';
import { listsOf } from './lists';
import { partTable } from './part-tables';
import { crossingsOf } from './room';
import {
  boxAt,
  cornersOf,
  extentOfShapes,
  grown,
  holds,
  INK,
  moved,
  rectangle,
  sizeOf,
  type Sheet,
  type Size,
} from './sheet';
import { shelved, tableBlock, type Table } from './table';
import { documentFields, titleBlock } from './title-block';

export interface FormboardOptions {
  /** Runs are bent to fit it. Without one, the sheet is as large as the harness needs. */
  board?: Size;
  /** All connector and splice tables stand under the board, not only those without room on it. */
  tablesApart?: boolean;
  /** Of the topology's plan for this board, where it was worked out elsewhere. */
  arrangement?: Formboard;
}

const MARGIN_MM = BORDER_MM + 8;
const TABLE_REACH_MM = 130;
const sizeText = ({ width, height }: Size): string => `${Math.ceil(width)} × ${Math.ceil(height)} mm`;

export function drawableTopologies(workspace: Workspace): Topology[] {
  const files = [...workspace.files].sort(
    (a, b) => Number(b === workspace.mainFile) - Number(a === workspace.mainFile),
  );
  return files.flatMap((file) => file.all('TopologySpecification')).filter((each) => each.child('TopologySegment'));
}

function warningsOf(topology: Topology, { bundles, layout }: Scene, captions: Captions): string[] {
  const unknown = bundles
    .filter(({ segment }) => knownLengthMm(segment) === undefined)
    .map(({ segment }) => captions.of(segment));
  const loose = topology
    .children('TopologySegment')
    .filter((each) => isPresent(each) && !layout.lines.has(each))
    .map((each) => each.name);
  const segments = new Map(bundles.map(({ line, segment }) => [line, segment]));
  const crossings = crossingsOf([...segments.keys()]).map((pair) =>
    pair.map((line) => captions.of(segments.get(line)!)).join(' over '),
  );
  const kinds: [string, string[]][] = [
    ['Of unknown length, and not to scale', unknown],
    ['Not drawn, for lack of a node', loose],
    ['Crossing without a joint', crossings],
  ];
  return kinds.filter(([, names]) => names.length > 0).map(([kind, names]) => `${kind}: ${listed(names)}.`);
}

function centredOn(box: Bounds, size: Size): Bounds {
  return boxAt([(box.left + box.right - size.width) / 2, (box.top + box.bottom - size.height) / 2], size);
}

export function drawFormboard(
  workspace: Workspace,
  topology: Topology,
  { board, tablesApart, arrangement }: FormboardOptions = {},
): Sheet {
  const scene = sceneOf(
    workspace,
    topology.file,
    boardLayout(topology, arrangement ?? arrange(planOf(topology, board))),
  );
  if (scene.bundles.length === 0) refuse('the harness has no segment to draw');
  const [captions, callouts] = [new Captions(), new Callouts()];
  const { shapes: harness, centres } = drawHarness(scene, callouts.room);
  const warnings = warningsOf(topology, scene, captions);
  const used = extentOfShapes(harness);
  const whole = boundsOf([...cornersOf(used), ...[...scene.layout.lines.values()].flat()]);
  const outline = board && centredOn(whole, board);
  const fits = !outline || holds(outline, used);
  if (!fits)
    warnings.unshift(
      `The harness does not fit a board of ${sizeText(board)}; bent as far as it went, it takes ${sizeText(sizeOf(used))}.`,
    );
  else callouts.board = outline && grown(outline, -2);

  drawDimensions(
    scene.dimensions,
    scene.bundles.reduce((most, each) => Math.max(most, radiusOf(each)), 0) + 16,
    callouts,
  );
  labelHarness(scene, centres, captions, callouts);
  const tables = [...groupBy(scene.marks.filter(hasTable), (mark) => mark.element)].flatMap(([element, [mark]]) => {
    const table = partTable(workspace, element as Part, captions);
    return table ? { table, mark: mark! } : [];
  });
  const apart: { table: Table; at: Vector }[] = [];
  for (const { table, mark } of tables.sort((a, b) => b.table.rows.length - a.table.rows.length)) {
    const wish = {
      anchors: [centres.get(mark)!],
      gap: 24,
      direction: mark.rank === undefined ? undefined : mark.direction,
    };
    if (tablesApart || !callouts.tryNear(tableBlock(table), wish, TABLE_REACH_MM))
      apart.push({ table, at: mark.point });
  }

  const drawn = [...harness, ...callouts.shapes];
  if (outline) drawn.push(rectangle('board', outline, { stroke: INK.grey, width: 0.5, dash: [12, 3, 2, 3] }));
  const extent = extentOfShapes(drawn);
  const shift = [MARGIN_MM - extent.left, MARGIN_MM - extent.top];
  const blocks = [
    ...apart
      .sort((a, b) => compareNames(a.table.title, b.table.title))
      .map(({ table, at }) => ({ ...table, subtitle: dotted(`Zone ${zoneOf(add(at, shift))}`, table.subtitle) })),
    ...listsOf(workspace, topology, scene, captions, new Set(tables.map(({ mark }) => mark.element))),
  ].map(tableBlock);
  const lengths = scene.bundles.map(({ segment }) => knownLengthMm(segment));
  const total = `${counted(lengths.length, 'segment')}, ${lengths.includes(undefined) ? 'over ' : ''}${figure(sum(lengths.map((each) => each ?? 0)), 1)} mm`;
  const fields = documentFields(workspace, topology);
  const title = titleBlock(
    [
      ...fields,
      [
        ['Scale', '1:1, in mm on the centre line'],
        ['Harness', total],
        ['Board', sizeText(board ?? sizeOf(used))],
      ],
    ],
    warnings,
  );
  const key = legend();
  const shelf = shelved(
    blocks,
    blocks.reduce((most, block) => Math.max(most, block.width), sizeOf(extent).width - title.width - 16),
  );
  const top = sizeOf(extent).height + MARGIN_MM + 15;
  const width = Math.ceil(shelf.width + 16 + title.width + 2 * MARGIN_MM);
  const height = Math.ceil(top + Math.max(shelf.height + 8, title.height + key.height + 4) + BORDER_MM);
  const corner = [width - BORDER_MM - title.width, height - BORDER_MM - title.height];
  const shapes = [
    ...frameOf({ width, height }),
    ...moved(drawn, shift),
    ...moved(shelf.shapes, [MARGIN_MM, top]),
    ...moved(key.shapes, add(corner, [0, -key.height - 4])),
    ...moved(title.shapes, corner),
  ];
  return { title: fields[0]![0]![1]!, width, height, shapes, warnings, fits };
}
