import {
  anyStatedLengthMm,
  cutLengthOf,
  isCutWithCable,
  statedWireLengthMm,
  wireElementsOf,
} from '../harness/lengths/cut-length';
import { partOf, partVersionOf } from '../harness/parts/parts';
import { defaultTolerance } from '../harness/placements/tolerances';
import { isPresent } from '../harness/variants/presence';
import { wireFacts } from '../harness/wires/wire-facts';
import { cavitiesOf, outerEndsOf, type Wire, type WireEnd } from '../harness/wires/wires';
import type { Workspace } from '../package/workspace';
import type { WireRow } from '../results';
import { flatMapTask, mapTask } from '../task';
import { cellText, columnsOf } from './columns';
import { linesFromTask, type Report, type ReportLine } from './report';
import { endPartNamesOf, routeWarningOf } from './wire-ends';

function cavityOf(end: WireEnd | undefined): string | null {
  const cavity = end && cavitiesOf(end)[0];
  return cavity?.ref('ReferencedCavity')?.text('CavityNumber') ?? cavity?.text('Identification') ?? null;
}

const wiresIn = (workspace: Workspace): Wire[] => workspace.files.flatMap(wireElementsOf).filter(isPresent);

function rowOf(workspace: Workspace, wire: Wire): WireRow {
  const { routedMm, addOnMm, cutMm, obstacles, basis, notes } = cutLengthOf(workspace, wire);
  const [first, last] = outerEndsOf(wire);
  const [from = null, to = null] = endPartNamesOf(wire);
  const tolerance = defaultTolerance(wire.file, 'WireLengths', cutMm);
  return {
    name: partOf(wire)!.name,
    element: wire.text('Identification') ?? wire.ref('ReferencedWireElement')?.name ?? wire.id,
    from,
    to,
    routedMm: routedMm ?? null,
    addOnMm: addOnMm ?? null,
    cutMm: cutMm ?? null,
    statedMm: anyStatedLengthMm(wire) ?? null,
    productionMm: statedWireLengthMm(wire, 'Production') ?? null,
    fromCavity: cavityOf(first),
    toCavity: cavityOf(last),
    lowerMm: tolerance?.lowerMm ?? null,
    upperMm: tolerance?.upperMm ?? null,
    unknown: obstacles.join('; ') || null,
    warning: routeWarningOf(wire),
    cutBasis: basis ?? null,
    cutNote: notes.join(' ') || null,
  };
}

export function wireReport(workspace: Workspace): WireRow[] {
  return wiresIn(workspace).map((wire) => rowOf(workspace, wire));
}

interface WireLine extends WireRow, ReportLine {
  partNumber: string | null;
  areaMm2: number | null;
  colour: string | null;
  /** False for a sheath, a twist or a spare core, whose length other rows already count. */
  isOwnLength: boolean;
}

function lineOf(workspace: Workspace, wire: Wire): WireLine {
  const part = partOf(wire)!;
  const { areaMm2, colours } = wireFacts(workspace, wire);
  return {
    ...rowOf(workspace, wire),
    partNumber: partVersionOf(part)?.text('PartNumber') ?? null,
    areaMm2: areaMm2 ?? null,
    colour: colours.map(({ key }) => key).join('/') || null,
    isOwnLength: !isCutWithCable(wire),
    elements: [wire],
    related: [part],
  };
}

const { field, length, summed } = columnsOf<WireLine>();
const total: typeof summed = (key, heading) => summed(key, heading, (line) => line.isOwnLength);

const CUT = total('cutMm', 'Cut');

export const WIRES: Report<WireLine> = {
  title: 'Wire cut list',
  empty: 'The harness has no wires.',
  columns: [
    field('name', 'Wire'),
    field('element', 'Element'),
    field('areaMm2', 'Area', { unit: 'mm²', decimals: 2 }),
    field('colour', 'Colour'),
    { ...CUT, text: (line) => `${line.warning && line.cutMm ? '⚠ ' : ''}${cellText(CUT, line)}` },
    total('statedMm', 'Stated'),
    field('from', 'From'),
    field('fromCavity', 'From cavity'),
    field('to', 'To'),
    field('toCavity', 'To cavity'),
    total('routedMm', 'Routed'),
    total('addOnMm', 'Add-ons'),
    length('lowerMm', 'Lower tolerance'),
    length('upperMm', 'Upper tolerance'),
    total('productionMm', 'Production'),
    field('partNumber', 'Part number'),
    field('unknown', 'Why no cut length'),
    field('warning', 'Warning'),
    field('cutBasis', 'Cut basis'),
    field('cutNote', 'Note on the cut length'),
  ],
  printed: [
    'name',
    'element',
    'from',
    'fromCavity',
    'to',
    'toCavity',
    'routedMm',
    'addOnMm',
    'cutMm',
    'statedMm',
    'productionMm',
    'unknown',
    'cutBasis',
    'cutNote',
  ],
  ...linesFromTask((workspace) => flatMapTask(wiresIn(workspace), (wire) => lineOf(workspace, wire))),
  json: wireReport,
  jsonTask: (workspace) => mapTask(wiresIn(workspace), (wire) => rowOf(workspace, wire)),
};
