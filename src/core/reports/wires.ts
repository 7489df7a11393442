import {
  anyStatedLengthMm,
  cutLengthOf,
  isCutWithCable,
  statedWireLengthMm,
  wireElementsOf,
} from '../harness/lengths/cut-length';
import { staleDmuOf } from '../harness/lengths/dmu-length';
import { hasOwnCopper, wireMassOf } from '../harness/lengths/wire-mass';
import { colourText } from '../harness/parts/colours';
import { partOf, partVersionOf } from '../harness/parts/parts';
import { defaultTolerance } from '../harness/placements/tolerances';
import { isPresent } from '../harness/variants/presence';
import { wireFacts } from '../harness/wires/wire-facts';
import { outerEndsOf, type Wire } from '../harness/wires/wires';
import { aliasOf, withAliases } from '../model/names';
import type { Workspace } from '../package/workspace';
import type { WireRow } from '../results';
import { flatMapTask, mapTask } from '../task';
import { mm } from '../wording';
import { cellText, columnsOf, type Column } from './columns';
import { linesFromTask, type Report, type ReportLine } from './report';
import { endDetailsOf, endPartNamesOf, routeWarningOf, type EndDetails } from './wire-ends';

const wiresIn = (workspace: Workspace): Wire[] => workspace.files.flatMap(wireElementsOf).filter(isPresent);

function staleDmuNotes(wire: Wire): string[] {
  const stale = staleDmuOf(wire);
  return stale?.statedMm
    ? [`The stated DMU length of ${mm(stale.statedMm)} differs from its route of ${mm(stale.routedMm)}.`]
    : [];
}

function rowOf(workspace: Workspace, wire: Wire): WireRow {
  const { routedMm, addOnMm, cutMm, obstacles, basis, notes } = cutLengthOf(workspace, wire);
  const part = partOf(wire)!;
  const { areaMm2, colours } = wireFacts(workspace, wire);
  const [first, last] = outerEndsOf(wire).map(endDetailsOf) as [EndDetails, EndDetails];
  const [fromAlias, toAlias] = endPartNamesOf(wire, (each) => aliasOf(each) ?? each.name);
  const mass = wireMassOf(workspace, wire, cutMm);
  const [from = null, to = null] = endPartNamesOf(wire);
  const tolerance = defaultTolerance(wire.file, 'WireLengths', cutMm);
  return {
    name: part.name,
    element: wire.text('Identification') ?? wire.ref('ReferencedWireElement')?.name ?? wire.id,
    from,
    to,
    routedMm: routedMm ?? null,
    addOnMm: addOnMm ?? null,
    cutMm: cutMm ?? null,
    statedMm: anyStatedLengthMm(wire) ?? null,
    productionMm: statedWireLengthMm(wire, 'Production') ?? null,
    fromCavity: first.cavity,
    toCavity: last.cavity,
    lowerMm: tolerance?.lowerMm ?? null,
    upperMm: tolerance?.upperMm ?? null,
    unknown: withAliases(obstacles.join('; '), [wire.file]) || null,
    warning: routeWarningOf(wire),
    cutBasis: basis ?? null,
    cutNote: [...notes, ...staleDmuNotes(wire)].join(' ') || null,
    partNumber: partVersionOf(part)?.text('PartNumber') ?? null,
    areaMm2: areaMm2 ?? null,
    colour: colourText(colours) || null,
    alias: aliasOf(part) ?? null,
    fromAlias: fromAlias && fromAlias !== from ? fromAlias : null,
    fromSlot: first.slot,
    fromTerminal: first.terminal,
    fromSeal: first.seal,
    fromStrippingMm: first.strippingMm,
    toAlias: toAlias && toAlias !== to ? toAlias : null,
    toSlot: last.slot,
    toTerminal: last.terminal,
    toSeal: last.seal,
    toStrippingMm: last.strippingMm,
    massG: mass.massG ?? null,
    massBasis: mass.basis ?? null,
    copperG: mass.copperG ?? null,
  };
}

export function wireReport(workspace: Workspace): WireRow[] {
  return wiresIn(workspace).map((wire) => rowOf(workspace, wire));
}

interface WireLine extends WireRow, ReportLine {
  hasOwnCopper: boolean;
  /** False for a sheath, a twist or a spare core, whose length other rows already count. */
  isOwnLength: boolean;
}

function lineOf(workspace: Workspace, wire: Wire): WireLine {
  return {
    ...rowOf(workspace, wire),
    hasOwnCopper: hasOwnCopper(workspace, wire),
    isOwnLength: !isCutWithCable(wire),
    elements: [wire],
    related: [partOf(wire)!],
  };
}

const { field, length, summed, optional } = columnsOf<WireLine>();
const total: typeof summed = (key, heading) => summed(key, heading, (line) => line.isOwnLength);

const CUT = total('cutMm', 'Cut');
const grams: typeof summed = (key, heading, counts) => ({ ...summed(key, heading, counts), unit: 'g' });

const endColumns = (end: 'from' | 'to', heading: string): Column<WireLine>[] => [
  optional(`${end}Alias`, `${heading} alias`),
  optional(`${end}Slot`, `${heading} slot`),
  optional(`${end}Terminal`, `${heading} terminal`),
  optional(`${end}Seal`, `${heading} seal`),
  length(`${end}StrippingMm`, `${heading} stripping`, { isOptional: true }),
];

/** These follow the older columns in every file, and on standard output. */
const CUTTING_ROOM_COLUMNS = [
  optional('alias', 'Alias'),
  ...endColumns('from', 'From'),
  ...endColumns('to', 'To'),
  grams('massG', 'Mass', (line) => line.massBasis !== 'cable'),
  field('massBasis', 'Mass basis'),
  grams('copperG', 'Copper', (line) => line.hasOwnCopper),
];

const endKeys = (end: string): string[] =>
  ['Alias', '', 'Slot', 'Cavity', 'Terminal', 'Seal', 'StrippingMm'].map((detail) => end + detail);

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
    ...CUTTING_ROOM_COLUMNS,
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
    'partNumber',
    'areaMm2',
    'colour',
    ...CUTTING_ROOM_COLUMNS.map(({ key }) => key),
  ],
  shownFirst: [
    ...['alias', 'name', 'element', 'partNumber', 'areaMm2', 'colour', 'cutMm', 'cutBasis'],
    ...endKeys('from'),
    ...endKeys('to'),
  ],
  ...linesFromTask((workspace) => flatMapTask(wiresIn(workspace), (wire) => lineOf(workspace, wire))),
  json: wireReport,
  jsonTask: (workspace) => mapTask(wiresIn(workspace), (wire) => rowOf(workspace, wire)),
};
