// The formboard drawing: the board with the harness, and under it the lists, the legend and the title block.
import type { Formboard } from '../drawing/formboard';
import { sceneSteps } from '../drawing/scene';
import type { Mark } from '../drawing/scene-items';
import { refuse } from '../errors';
import { boundsOf, type Bounds } from '../geometry/bounds';
import { add, type Vector2 } from '../geometry/vector';
import type { Part } from '../harness/parts/parts';
import { type Topology } from '../harness/topology/topology';
import { groupBy, sum } from '../lists';
import type { Workspace } from '../package/workspace';
import { runTask, mapTask, type Task } from '../task';
import { compareNames, counted, figure } from '../wording';
import { Callouts } from './callouts';
import { Captions, dotted, knownLengthMm } from './captions';
import { drawDimensions } from './dimensions';
import { BORDER_MM, frameOf, legend, zoneOf } from './frame';
import { drawingHarness, radiusOf } from './harness-shapes';
import { hasTable, labellingHarness } from './labels';
import { arrange } from './layout/arrange';
import { boardLayout, planOf } from './layout/board-layout';
import { listSteps } from './lists';
import { partTable } from './part-tables';
import {
  boxAt,
  cornersOf,
  extentInSteps,
  grown,
  holds,
  INK,
  moved,
  movedInSteps,
  rectangle,
  sizeOf,
  type Sheet,
  type Size,
} from './sheet';
import { shelving, tableBlock, type Table } from './table';
import { documentFields, titleBlock } from './title-block';
import { warningSteps } from './warnings';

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

function centredOn(box: Bounds, size: Size): Bounds {
  return boxAt([(box.left + box.right - size.width) / 2, (box.top + box.bottom - size.height) / 2], size);
}

export function drawFormboard(workspace: Workspace, topology: Topology, options: FormboardOptions = {}): Sheet {
  return runTask(formboardSteps(workspace, topology, options));
}

/** Pauses often, so that a window can stay alive. It must be dropped when the document changes. */
export function* formboardSteps(
  workspace: Workspace,
  topology: Topology,
  { board, tablesApart, arrangement }: FormboardOptions,
): Task<Sheet> {
  const layout = boardLayout(topology, arrangement ?? arrange(planOf(topology, board)));
  const scene = yield* sceneSteps(workspace, topology.file, layout);
  if (scene.bundles.length === 0) refuse('the harness has no segment to draw');
  yield;
  const [captions, callouts] = [new Captions(), new Callouts()];
  const { shapes: harness, centres } = yield* drawingHarness(scene, callouts.room);
  const warnings = yield* warningSteps(topology, scene, captions);
  const used = yield* extentInSteps(harness);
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
  yield* labellingHarness(scene, centres, captions, callouts);
  const tables: { table: Table; mark: Mark }[] = [];
  for (const [element, [mark]] of groupBy(scene.marks.filter(hasTable), (mark) => mark.element)) {
    const table = partTable(workspace, element as Part, captions);
    if (table) tables.push({ table, mark: mark! });
    yield;
  }
  const apart: { table: Table; at: Vector2 }[] = [];
  for (const { table, mark } of tables.sort((a, b) => b.table.rows.length - a.table.rows.length)) {
    const wish = {
      anchors: [centres.get(mark)!],
      gap: 24,
      direction: mark.rank === undefined ? undefined : mark.direction,
    };
    if (tablesApart || !callouts.tryNear(tableBlock(table), wish, TABLE_REACH_MM))
      apart.push({ table, at: mark.point });
    yield;
  }

  const drawn = [...harness, ...callouts.shapes];
  if (outline) drawn.push(rectangle('board', outline, { stroke: INK.grey, width: 0.5, dash: [12, 3, 2, 3] }));
  const extent = yield* extentInSteps(drawn);
  const shift: Vector2 = [MARGIN_MM - extent.left, MARGIN_MM - extent.top];
  const lists = [
    ...apart
      .sort((a, b) => compareNames(a.table.title, b.table.title))
      .map(({ table, at }) => ({ ...table, subtitle: dotted(`Zone ${zoneOf(add(at, shift))}`, table.subtitle) })),
    ...(yield* listSteps(workspace, topology, scene, captions, new Set(tables.map(({ mark }) => mark.element)))),
  ];
  const blocks = yield* mapTask(lists, tableBlock, 1);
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
  const shelf = yield* shelving(
    blocks,
    blocks.reduce((most, block) => Math.max(most, block.width), sizeOf(extent).width - title.width - 16),
  );
  const top = sizeOf(extent).height + MARGIN_MM + 15;
  const width = Math.ceil(shelf.width + 16 + title.width + 2 * MARGIN_MM);
  const height = Math.ceil(top + Math.max(shelf.height + 8, title.height + key.height + 4) + BORDER_MM);
  const corner: Vector2 = [width - BORDER_MM - title.width, height - BORDER_MM - title.height];
  const shapes = [
    ...frameOf({ width, height }),
    ...(yield* movedInSteps(drawn, shift)),
    ...(yield* movedInSteps(shelf.shapes, [MARGIN_MM, top])),
    ...moved(key.shapes, add(corner, [0, -key.height - 4])),
    ...moved(title.shapes, corner),
  ];
  return { title: fields[0]![0]![1]!, width, height, shapes, warnings, fits };
}
