import { partTypeOf, partVersionOf, placedParts, type Part } from '../harness/parts/parts';
import { coveredMm } from '../harness/placements/on-way-placements';
import { isPresent } from '../harness/variants/presence';
import type * as V from '../model/classes.generated';
import type { Vec } from '../model/vec';
import type { Workspace } from '../package/workspace';
import type { PlacementRow } from '../results';
import { flatMapTask, mapTask } from '../task';
import { columnsOf } from './columns';
import { aliasFieldOf, linesFromTask, type Report, type ReportLine } from './report';
import { whereIs } from './where';

type Placed = [placement: Vec<V.Placement>, part: Part | undefined];

function placedIn(workspace: Workspace): Placed[] {
  const placements = workspace.files.flatMap((file) => file.all('Placement')).filter(isPresent);
  return placements.flatMap((placement): Placed[] => {
    const parts = placedParts(placement);
    // A placement whose part is missing is still listed, under its own name.
    return parts.length > 0 ? parts.filter(isPresent).map((part) => [placement, part]) : [[placement, undefined]];
  });
}

function rowOf([placement, part]: Placed): PlacementRow {
  const onWay = placement.as('OnWayPlacement');
  return {
    name: (part ?? placement).name,
    ...aliasFieldOf(part),
    partType: (part && partTypeOf(part)) ?? null,
    placement: onWay ? 'onWay' : 'onPoint',
    lengthMm: (onWay && coveredMm(onWay)) ?? null,
  };
}

export function placementReport(workspace: Workspace): PlacementRow[] {
  return placedIn(workspace).map(rowOf);
}

interface PlacementLine extends PlacementRow, ReportLine {
  partNumber: string | null;
  where: string | null;
}

function lineOf(placed: Placed): PlacementLine {
  const [placement, part] = placed;
  const partNumber = (part && partVersionOf(part)?.text('PartNumber')) ?? null;
  return {
    ...rowOf(placed),
    partNumber,
    where: whereIs(placement),
    elements: [part ?? placement],
    related: [placement],
  };
}

const { field, summed, optional } = columnsOf<PlacementLine>();
const isOnWay = (line: PlacementLine): boolean => line.placement === 'onWay';

export const PLACEMENTS: Report<PlacementLine> = {
  title: 'Placements',
  empty: 'No part is placed.',
  columns: [
    field('name', 'Part'),
    field('partNumber', 'Part number'),
    field('partType', 'Type'),
    field('placement', 'Placed', { text: (line) => (isOnWay(line) ? 'Along a way' : 'On a point') }),
    summed('lengthMm', 'Covers', isOnWay),
    field('where', 'Where'),
    optional('alias', 'Alias', { value: (line) => line.alias ?? null }),
  ],
  printed: ['name', 'partType', 'placement', 'lengthMm'],
  shownFirst: ['alias'],
  ...linesFromTask((workspace) => flatMapTask(placedIn(workspace), lineOf)),
  json: placementReport,
  jsonTask: (workspace) => mapTask(placedIn(workspace), rowOf),
};
