// The lists under the board.
import type { Scene } from '../drawing/scene';
import { dimensionText, valuesOf } from '../harness/dimensions';
import { descriptionOf } from '../harness/master-data';
import { kindOf, placedParts } from '../harness/parts';
import { positionOf } from '../harness/positions';
import { isPresent } from '../harness/presence';
import { spanWalk } from '../harness/spans';
import { endsOf, type Topology } from '../harness/topology';
import { walkLengthMm } from '../harness/walks';
import type { Vec } from '../model/element';
import type { Workspace } from '../package/workspace';
import { compareNames, figure } from '../wording';
import { lengthText, partNumberOf, type Captions } from './captions';
import { inParts, type Table } from './table';

/** `explained` are the elements whose own table gives their full name. */
export function listsOf(
  workspace: Workspace,
  { file }: Topology,
  scene: Scene,
  captions: Captions,
  explained: Set<Vec<unknown>>,
): Table[] {
  const said = new Set(explained);
  const named = (element: Vec<unknown>) => (said.add(element), [captions.of(element), captions.behind(element)]);
  const partCells = (element: Vec<unknown>) => {
    const part = element.as('OccurrenceOrUsage');
    return [...named(element), part && kindOf(part), partNumberOf(element), part && descriptionOf(workspace, part)];
  };
  const PART = ['Name', 'Full name', 'Kind', 'Part number', 'Description'];
  const measure = (value: number | undefined): string => (value === undefined ? 'unknown' : figure(value, 1));
  const segments = scene.bundles.map(({ segment, diameterMm, routes }) => [
    ...named(segment),
    ...endsOf(segment).map((node) => node && captions.of(node)),
    lengthText(segment),
    diameterMm ? figure(diameterMm, 1) : '',
    routes ? `${routes}` : '',
  ]);
  const protections = file
    .all('OnWayPlacement')
    .filter(isPresent)
    .flatMap((placement) => {
      const walk = spanWalk(placement);
      if (walk && !walk.steps.some(({ segment }) => scene.layout.lines.has(segment))) return [];
      const where = walk
        ? [captions.place(walk.from), captions.place(walk.to), measure(walkLengthMm(walk))]
        : ['not drawn: its path is broken'];
      return [[...partCells(placedParts(placement)[0] ?? placement), ...where]];
    });
  const fixings = scene.marks
    .filter(({ element, location }) => location && !explained.has(element))
    .map((mark) => [...partCells(mark.element), captions.place(positionOf(mark.location))]);
  const drawn = new Set(scene.dimensions.map(({ dimension }) => dimension));
  const dimensions = file
    .all('Dimension')
    .filter(isPresent)
    .map((dimension) => {
      const walk = spanWalk(dimension);
      return [
        ...named(dimension),
        captions.place(walk?.from),
        captions.place(walk?.to),
        dimensionText(valuesOf(dimension)),
        drawn.has(dimension) ? '' : 'not drawn',
      ];
    });
  const others = [...captions.numbered.keys()].filter((element) => !said.has(element)).map(named);
  const tables: Table[] = [
    { title: 'Segments', columns: ['Name', 'Full name', 'From', 'To', 'Length', 'Ø', 'Wires'], rows: segments },
    { title: 'Protections', columns: [...PART, 'From', 'To', 'Length'], rows: protections },
    { title: 'Fixings and other parts', columns: [...PART, 'At'], rows: fixings },
    { title: 'Dimensions', columns: ['Name', 'Full name', 'From', 'To', 'Value', 'Note'], rows: dimensions },
    { title: 'Other names', columns: ['Name', 'Full name'], rows: others },
  ];
  return tables.flatMap((table) => inParts({ ...table, rows: table.rows.sort((a, b) => compareNames(a[0]!, b[0]!)) }));
}
