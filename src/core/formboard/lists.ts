// The lists under the board.
import type { Scene } from '../drawing/scene';
import { descriptionOf } from '../harness/parts/master-data';
import { kindOf, placedParts } from '../harness/parts/parts';
import { dimensionText, dimensionValuesOf } from '../harness/placements/dimensions';
import { positionOf } from '../harness/topology/positions';
import { spanWalk } from '../harness/topology/spans';
import { statedEndsOf, type Topology } from '../harness/topology/topology';
import { walkLengthMm } from '../harness/topology/walks';
import { isPresent } from '../harness/variants/presence';
import type { Vec } from '../model/vec';
import type { Workspace } from '../package/workspace';
import { flatMapTask, mapTask, sortTask, type Task } from '../task';
import { compareNames, figure } from '../wording';
import { lengthText, partNumberOf, type Captions } from './captions';
import { splitTable, type SheetTable } from './table';

/** `explained` are the elements whose own table gives their full name. */
export function* listsTask(
  workspace: Workspace,
  { file }: Topology,
  scene: Scene,
  captions: Captions,
  explained: Set<Vec<unknown>>,
): Task<SheetTable[]> {
  const said = new Set(explained);
  const named = (element: Vec<unknown>) => (said.add(element), [captions.of(element), captions.fullName(element)]);
  const partCells = (element: Vec<unknown>) => {
    const part = element.as('OccurrenceOrUsage');
    return [...named(element), part && kindOf(part), partNumberOf(element), part && descriptionOf(workspace, part)];
  };
  const PART = ['Name', 'Full name', 'Kind', 'Part number', 'Description'];
  const measure = (value: number | undefined): string => (value === undefined ? 'unknown' : figure(value, 1));
  const segments = yield* mapTask(scene.bundles, ({ segment, diameterMm, routes }) => [
    ...named(segment),
    ...statedEndsOf(segment).map((node) => node && captions.of(node)),
    lengthText(segment),
    diameterMm ? figure(diameterMm, 1) : '',
    routes ? `${routes}` : '',
  ]);
  const protections = yield* flatMapTask(
    file.all('OnWayPlacement').filter(isPresent),
    (placement): SheetTable['rows'] => {
      const walk = spanWalk(placement);
      if (walk && !walk.steps.some(({ segment }) => scene.layout.lines.has(segment))) return [];
      const where = walk
        ? [captions.place(walk.from), captions.place(walk.to), measure(walkLengthMm(walk))]
        : ['not drawn: its path is broken'];
      return [[...partCells(placedParts(placement)[0] ?? placement), ...where]];
    },
  );
  const fixings = yield* mapTask(
    scene.symbols.filter(({ element, location }) => location && !explained.has(element)),
    (symbol) => [...partCells(symbol.element), captions.place(positionOf(symbol.location))],
  );
  const drawn = new Set(scene.dimensions.map(({ dimension }) => dimension));
  const dimensions = yield* mapTask(file.all('Dimension').filter(isPresent), (dimension) => {
    const walk = spanWalk(dimension);
    return [
      ...named(dimension),
      captions.place(walk?.from),
      captions.place(walk?.to),
      dimensionText(dimensionValuesOf(dimension)),
      drawn.has(dimension) ? '' : 'not drawn',
    ];
  });
  const others = [...captions.numbered.keys()].filter((element) => !said.has(element)).map(named);
  const tables: SheetTable[] = [
    { title: 'Segments', columns: ['Name', 'Full name', 'From', 'To', 'Length', 'Ø', 'Wires'], rows: segments },
    { title: 'Protections', columns: [...PART, 'From', 'To', 'Length'], rows: protections },
    { title: 'Fixings and other parts', columns: [...PART, 'At'], rows: fixings },
    { title: 'Dimensions', columns: ['Name', 'Full name', 'From', 'To', 'Value', 'Note'], rows: dimensions },
    { title: 'Other names', columns: ['Name', 'Full name'], rows: others },
  ];
  for (const table of tables) table.rows = yield* sortTask(table.rows, (a, b) => compareNames(a[0]!, b[0]!));
  return tables.flatMap((table) => splitTable(table));
}
