// A wire's own values as texts, and the edits that typed texts stand for.
import { memoInWorkspace } from '../../../../core/cache';
import { numberedName } from '../../../../core/commands/naming';
import { findAnyPart } from '../../../../core/commands/resolve';
import { refuse, withContext } from '../../../../core/errors';
import type { ContactPlace } from '../../../../core/harness/connectors/contacts';
import { partsNumbered } from '../../../../core/harness/parts/catalogue';
import type { Fitting } from '../../../../core/harness/parts/fittings';
import { partOf, partVersionOf, roleOf } from '../../../../core/harness/parts/parts';
import { wireFacts } from '../../../../core/harness/wires/wire-facts';
import {
  isFree,
  isListedWire,
  outerEndsOf,
  siblingsOf,
  wireName,
  type Wire,
} from '../../../../core/harness/wires/wires';
import { groupBy, unique } from '../../../../core/lists';
import { ofClass, type Vec } from '../../../../core/model/vec';
import type { Workspace } from '../../../../core/package/workspace';
import { forEachTask, type Task } from '../../../../core/task';
import { figure, listed } from '../../../../core/wording';
import { parseMeasure, whyNoMeasure } from '../../../drawing/tools/shared/spot';
import type { CellEdit } from './cell-edit';
import { holderOf, isSplicePlace } from './places';

export const VALUE_HEADINGS = { area: 'Area', colour: 'Colour', partNumber: 'Part number' };
export type ValueKey = keyof typeof VALUE_HEADINGS;
export type ValueTexts = Partial<Record<ValueKey, string>>;
const VALUE_KEYS = Object.keys(VALUE_HEADINGS) as ValueKey[];

export const valuesOfWire = memoInWorkspace((workspace: Workspace, wire: Wire) => {
  const { areaMm2, colours } = wireFacts(workspace, wire);
  const texts: Required<ValueTexts> = {
    area: areaMm2 === undefined ? '' : figure(areaMm2, 4),
    colour: colours.map(({ key }) => key).join('/'),
    partNumber: partVersionOf(partOf(wire)!)?.text('PartNumber') ?? '',
  };
  return { areaMm2, colours, texts };
});

/** The wires and cores among the elements. A wire's or a cable's part stands for its own. */
export const wiresAmong = (elements: readonly Vec<unknown>[]): Wire[] =>
  unique(
    elements.flatMap((element) => {
      const part = element.as('OccurrenceOrUsage');
      return part
        ? (roleOf(part, 'WireRole')?.children('WireElementReference') ?? [])
        : (element.as('WireElementReference') ?? []);
    }),
  ).filter(isListedWire);

function areaIn(text: string): number {
  const number = text.replace(/\s*(mm[²2]|qmm)$/i, '');
  return parseMeasure(number) || refuse(whyNoMeasure(number, 'an area in mm²'));
}

function valuesIn(row: string, { area, colour, partNumber }: ValueTexts) {
  const areaMm2 = area ? withContext(`${row}, Area`, () => areaIn(area)) : undefined;
  return { areaMm2, colour: colour || undefined, part: partNumber || undefined };
}

/**
 * The values to set from a row's texts. With a new part number, an area or colour that stays must fit that part too. A
 * wire that gets other values and an empty part number is given a part of those values.
 */
export function valueTextsIn(given: ValueTexts, changed: ValueTexts): ValueTexts {
  const { area, colour, partNumber } = changed;
  if (partNumber) return { area: given.area || undefined, colour: given.colour || undefined, partNumber };
  return { area, colour, partNumber: area || colour ? undefined : partNumber };
}

export interface ValueChange {
  /** Names the row in a refusal. */
  row: string;
  wire: Wire;
  texts: ValueTexts;
}

/** Wires that get the same values are changed by one command. */
export function* setValuesTask(edit: CellEdit, changes: readonly ValueChange[]): Task {
  const keysIn = ({ texts }: ValueChange): ValueKey[] => VALUE_KEYS.filter((key) => texts[key] !== undefined);
  const groups = groupBy(
    changes.filter((change) => keysIn(change).length > 0),
    ({ wire, texts }) => JSON.stringify([edit.workspace.pathOf(wire.file), ...VALUE_KEYS.map((key) => texts[key])]),
  );
  function setGroup(group: ValueChange[]): void {
    const { row, wire, texts } = group[0]!;
    const emptied = VALUE_KEYS.find((key) => texts[key] === '');
    if (emptied) refuse(`${row}, ${VALUE_HEADINGS[emptied]}: it can be changed, but not removed`);
    const rows = listed(unique(group.map((each) => each.row)), 3);
    const headings = keysIn(group[0]!).map((key) => VALUE_HEADINGS[key]);
    const wires = group.map((each) => each.wire.id);
    edit.run([rows, ...headings].join(', '), wire.file, { op: 'setWires', wires, ...valuesIn(row, texts) });
  }
  yield* forEachTask(groups.values(), setGroup, 1);
}

/** A core is shown with its cable's name in front, which is no part of its own. */
export function renameWire(edit: CellEdit, cell: string, wire: Wire, text: string): void {
  const part = partOf(wire)!;
  const isCore = siblingsOf(wire).length > 1;
  const name = isCore && text.startsWith(`${part.name}/`) ? text.slice(part.name.length + 1) : text;
  if (!name) refuse(`${cell}: a wire needs a name`);
  if (text !== wireName(wire)) edit.run(cell, wire.file, { op: 'rename', element: (isCore ? wire : part).id, name });
}

const endpointOf = (place: ContactPlace) => (isSplicePlace(place) ? { splice: place.part.id } : holderOf(place));

export function addWireBetween(
  edit: CellEdit,
  row: string,
  [from, to]: [ContactPlace, ContactPlace],
  texts: ValueTexts & { name?: string },
): Wire {
  const { file } = from.part;
  const name = texts.name || numberedName(file, 'OccurrenceOrUsage', 'W');
  if (findAnyPart(edit.scopeOf(file), name)) refuse(`${row}, Wire: the name "${name}" is taken`);
  const { part, ...values } = valuesIn(row, texts);
  const ends = { from: endpointOf(from), to: endpointOf(to) };
  const isKnown = !!part && partsNumbered(edit.workspace, part).length > 0;
  edit.run(row, file, { op: 'addWire', name, ...ends, part: { partNumber: part, ...(isKnown ? {} : values) } });
  const cable = findAnyPart(edit.scopeOf(file), name)!;
  const wire = ofClass(cable.subtree(), 'WireElementReference').find((each) => !outerEndsOf(each).every(isFree))!;
  // This refuses an area or colour that the part does not have.
  if (isKnown) edit.run(`${row}, Part number`, file, { op: 'setWires', wires: [wire.id], part, ...values });
  return wire;
}

/** An empty text takes the fitting away. */
export function setFitting(
  edit: CellEdit,
  cell: string,
  { place, wire }: { place: ContactPlace | undefined; wire: Wire | undefined },
  [fitting, text]: [Fitting, string],
): void {
  if (place?.cavity === undefined) refuse(`${cell}: only a cavity takes a ${fitting}`);
  if (text.includes(' or ')) refuse(`${cell}: "${text}" names alternatives; give one part number`);
  edit.run(cell, place.part.file, {
    op: 'setContactParts',
    connector: place.part.id,
    cavity: place.cavity,
    wire: wire?.id,
    [fitting]: text ? { partNumber: text } : null,
  });
}
