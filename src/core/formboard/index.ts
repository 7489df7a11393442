// The formboard drawing: the board with the harness, and under it the lists, the legend and the title block.
import type { GraphLayout } from '../drawing/layout/graph-layout';
import type { Layout } from '../drawing/layout/layout';
import { sceneTask } from '../drawing/scene';
import type { PartSymbol } from '../drawing/scene-items';
import { refuse } from '../errors';
import { boundsOf, type Bounds } from '../geometry/bounds';
import { add, type Vector2 } from '../geometry/vector';
import type { Part } from '../harness/parts/parts';
import { joinedSegments, separateTopologies } from '../harness/topology/joined-topologies';
import { type Topology } from '../harness/topology/topology';
import { groupBy, sum } from '../lists';
import type { Vec } from '../model/vec';
import type { Workspace } from '../package/workspace';
import { describeRules } from '../production-rules';
import { runTask, mapTask, type Task } from '../task';
import { compareNames, counted, figure } from '../wording';
import { Callouts } from './callouts';
import { Captions, dotted, knownLengthMm } from './captions';
import { describeCollision, markCollisionsTask } from './collision-marks';
import { collisionsTask } from './collisions';
import { drawDimensionsTask } from './dimensions';
import { BORDER_MM, frameOf, legend, zoneOf } from './frame';
import { drawHarnessTask, radiusOf } from './harness-shapes';
import { hasTable, labelHarnessTask } from './labels';
import { arrangeOnBoard } from './layout/arrange';
import { boardLayout, boardGraphOf, refuseAbsurdSizes } from './layout/board-layout';
import { followDrawingTask } from './layout/follow-drawing';
import { listsTask } from './lists';
import { partTable } from './part-tables';
import { reportTablesTask, type ReportTableOptions } from './report-tables';
import {
  boxAt,
  boxOf,
  cornersOf,
  extentOfShapesTask,
  grown,
  boxContains,
  INK,
  moved,
  moveShapesTask,
  rectangle,
  sizeOf,
  type FormboardSheet,
  type Size,
} from './sheet';
import { packTablesTask, tableBlock, type SheetTable } from './table';
import { documentFields, titleBlock, type TitleField } from './title-block';
import { warningsTask } from './warnings';

export const FORMBOARD_LAYOUTS = ['drawing', 'automatic'] as const;
export type FormboardLayout = (typeof FORMBOARD_LAYOUTS)[number];

export interface FormboardOptions extends ReportTableOptions {
  /** The drawing whose directions and bends are kept. Without one, the layout is automatic. */
  drawing?: Layout;
  /** The automatic layout bends the harness to fit this board. Without a board, the sheet is as large as is needed. */
  board?: Size;
  /** Puts all connector and splice tables under the board, and not only those that do not fit on it. */
  tablesApart?: boolean;
  /** The result of `arrangeOnBoard` for this topology and board, if a worker has already computed it. */
  arrangement?: GraphLayout;
}

const MARGIN_MM = BORDER_MM + 8;
const TABLE_REACH_MM = 130;
const sizeText = ({ width, height }: Size): string => `${Math.ceil(width)} × ${Math.ceil(height)} mm`;

export function drawableTopologies(workspace: Workspace): Topology[] {
  const files = [...workspace.files].sort(
    (a, b) => Number(b === workspace.mainFile) - Number(a === workspace.mainFile),
  );
  return files.flatMap(separateTopologies).filter((each) => joinedSegments(each).length > 0);
}

function centredOn(box: Bounds, size: Size): Bounds {
  return boxAt([(box.left + box.right - size.width) / 2, (box.top + box.bottom - size.height) / 2], size);
}

export function drawFormboard(
  workspace: Workspace,
  topology: Topology,
  options: FormboardOptions = {},
): FormboardSheet {
  return runTask(drawFormboardTask(workspace, topology, options));
}

/** The task must be dropped when the document changes. */
export function* drawFormboardTask(
  workspace: Workspace,
  topology: Topology,
  { drawing, board, tablesApart, arrangement, bom, cutList }: FormboardOptions,
): Task<FormboardSheet> {
  refuseAbsurdSizes(topology, board);
  const followed = drawing && (yield* followDrawingTask(topology, drawing));
  const layout =
    followed?.layout ?? boardLayout(topology, arrangement ?? arrangeOnBoard(boardGraphOf(topology, board)));
  const scene = yield* sceneTask(workspace, topology.file, layout);
  if (scene.bundles.length === 0) refuse('the harness has no segment to draw');
  yield;
  const [captions, callouts] = [new Captions(), new Callouts()];
  const { shapes: harness, centres } = yield* drawHarnessTask(scene, callouts.occupied);
  const collisions = followed ? yield* collisionsTask(scene.bundles) : [];
  const warningsBy = yield* warningsTask(topology, scene, followed && { ...followed, collisions });
  const onSheet = warningsBy((element) => captions.of(element));
  const used = yield* extentOfShapesTask(harness);
  const whole = boundsOf([...cornersOf(used), ...[...scene.layout.lines.values()].flat()]);
  const outline = board && centredOn(whole, board);
  const fits = !outline || boxContains(outline, used);
  const misfit: string[] = [];
  if (!fits)
    misfit.push(
      followed
        ? `The harness does not fit a board of ${sizeText(board)}; as drawn, it takes ${sizeText(sizeOf(used))}. The automatic layout can bend it.`
        : `The harness does not fit a board of ${sizeText(board)}; bent as far as it went, it takes ${sizeText(sizeOf(used))}.`,
    );
  else callouts.board = outline && grown(outline, -2);

  yield* drawDimensionsTask(
    scene.dimensions,
    scene.bundles.reduce((most, each) => Math.max(most, radiusOf(each)), 0) + 16,
    callouts,
  );
  const marks = yield* markCollisionsTask(collisions, captions, callouts);
  yield* labelHarnessTask(scene, centres, captions, callouts);
  const tables: { table: SheetTable; symbol: PartSymbol }[] = [];
  for (const [element, [symbol]] of groupBy(scene.symbols.filter(hasTable), (symbol) => symbol.element)) {
    const table = partTable(workspace, element as Part, captions);
    if (table) tables.push({ table, symbol: symbol! });
    yield;
  }
  const apart: { table: SheetTable; at: Vector2 }[] = [];
  for (const { table, symbol } of tables.sort((a, b) => b.table.rows.length - a.table.rows.length)) {
    const target = {
      anchors: [centres.get(symbol)!],
      gap: 24,
      direction: symbol.rank === undefined ? undefined : symbol.direction,
    };
    if (tablesApart || !(yield* callouts.tryNearTask(tableBlock(table), target, TABLE_REACH_MM)))
      apart.push({ table, at: symbol.point });
    yield;
  }

  const drawn = [...harness, ...marks, ...callouts.shapes];
  if (outline) drawn.push(rectangle('board', outline, { stroke: INK.grey, width: 0.5, dash: [12, 3, 2, 3] }));
  const extent = yield* extentOfShapesTask(drawn);
  const shift: Vector2 = [MARGIN_MM - extent.left, MARGIN_MM - extent.top];
  const scope = drawableTopologies(workspace).length > 1 ? 'For all topologies, not only the one drawn' : undefined;
  const lists = [
    ...apart
      .sort((a, b) => compareNames(a.table.title, b.table.title))
      .map(({ table, at }) => ({ ...table, subtitle: dotted(`Zone ${zoneOf(add(at, shift))}`, table.subtitle) })),
    ...(yield* listsTask(workspace, topology, scene, captions, new Set(tables.map(({ symbol }) => symbol.element)))),
    ...(yield* reportTablesTask(workspace, { bom, cutList }, scope)),
  ];
  const blocks = yield* mapTask(lists, tableBlock, 1);
  const lengths = scene.bundles.map(({ segment }) => knownLengthMm(segment));
  const total = `${counted(lengths.length, 'segment')}, ${lengths.includes(undefined) ? 'over ' : ''}${figure(sum(lengths.map((each) => each ?? 0)), 1)} mm`;
  const fields = documentFields(workspace, topology);
  const rules = (bom || cutList) && describeRules(workspace.rules);
  const ruleFields: TitleField[][] = rules ? [[['Production rules, where the file states nothing', rules]]] : [];
  const title = titleBlock(
    [
      ...fields,
      [
        ['Scale', '1:1, in mm on the centre line'],
        ['Harness', total],
        ['Board', sizeText(board ?? sizeOf(used))],
      ],
      ...ruleFields,
    ],
    [...misfit, ...onSheet],
  );
  const key = legend();
  const packed = yield* packTablesTask(
    blocks,
    blocks.reduce((most, block) => Math.max(most, block.width), sizeOf(extent).width - title.width - 16),
  );
  const top = sizeOf(extent).height + MARGIN_MM + 15;
  const width = Math.ceil(packed.width + 16 + title.width + 2 * MARGIN_MM);
  const height = Math.ceil(top + Math.max(packed.height + 8, title.height + key.height + 4) + BORDER_MM);
  const corner: Vector2 = [width - BORDER_MM - title.width, height - BORDER_MM - title.height];
  const shapes = [
    ...frameOf({ width, height }),
    ...(yield* moveShapesTask(drawn, shift)),
    ...(yield* moveShapesTask(packed.shapes, [MARGIN_MM, top])),
    ...moved(key.shapes, add(corner, [0, -key.height - 4])),
    ...moved(title.shapes, corner),
  ];
  const explained = (element: Vec<unknown>): string => captions.explained(element);
  const warnings = [...misfit, ...warningsBy(explained)];
  const places = (yield* moveShapesTask(marks, shift)).map((mark, i) => ({
    text: describeCollision(collisions[i]!, explained),
    box: boxOf(mark),
  }));
  return { title: fields[0]![0]![1]!, width, height, shapes, warnings, fits, collisions: places };
}
