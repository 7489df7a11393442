// The edits that changed cells of the wire table stand for.
import type { Scope } from '../../../core/commands/resolve';
import { InputError, refuse, withContext } from '../../../core/errors';
import type { ContactPlace } from '../../../core/harness/connectors/contacts';
import { outerEndsOf, wireName, type Wire } from '../../../core/harness/wires/wires';
import { groupBy } from '../../../core/lists';
import type { VecFile } from '../../../core/model/vec';
import { forEachTask, mapTask, type Task } from '../../../core/task';
import type { RowChange } from '../../ui/table/cell-changes';
import type { CellEdit } from '../wires/cells/cell-edit';
import { moveEndsTask, type EndMove } from '../wires/cells/end-moves';
import { needsPin, partNamed, placeIn, placesOfEnd } from '../wires/cells/places';
import { addWireBetween, renameWire, setFitting, setValuesTask, valueTextsIn } from '../wires/cells/wire-values';
import { cellsOfWire, SIDES } from './columns';

type Side = (typeof SIDES)[number];
type Texts = RowChange<Wire>['given'];

/** `row` names the row in a refusal. */
interface WireChange extends Omit<RowChange<Wire>, 'row'> {
  row: string;
  wire: Wire;
}

/** An end that goes to another connector keeps its pin number, unless it is given one. */
function placeFor(
  edit: CellEdit,
  file: VecFile,
  row: string,
  { key, heading }: Side,
  texts: Texts,
  now?: ContactPlace,
) {
  const [name, givenPin] = [texts[key], texts[`${key}Pin`]];
  if (name === '' || (name === undefined && givenPin === '')) return undefined;
  const { part, pin } = withContext(`${row}, ${heading}`, () => {
    if (name !== undefined) return partNamed(edit.scopeOf(file), name);
    return { part: now?.part ?? refuse('give the connector before its pin'), pin: undefined };
  });
  return withContext(`${row}, ${heading} pin`, () => {
    if (pin && givenPin && pin !== givenPin) refuse(`"${name}" names another pin than "${givenPin}"`);
    return placeIn(part, pin ?? givenPin ?? (needsPin(part) ? now?.cavity : undefined));
  });
}

function movesFor(edit: CellEdit, { row, wire, changed }: WireChange): EndMove[] {
  return SIDES.filter(({ key }) => key in changed || `${key}Pin` in changed).map((end) => {
    const [now] = placesOfEnd(outerEndsOf(wire)[end.side]);
    const to = placeFor(edit, wire.file, row, end, changed, now);
    return { cell: `${row}, ${end.heading}${end.key in changed ? '' : ' pin'}`, wire, side: end.side, to };
  });
}

/** An end that has moved may have left its fittings behind, so it also gets those that did not change in the table. */
function setFittings(edit: CellEdit, { row, wire, given, changed }: WireChange): void {
  for (const { side, key, heading } of SIDES) {
    const [place] = placesOfEnd(outerEndsOf(wire)[side]);
    const hasMoved = key in changed || `${key}Pin` in changed;
    for (const [fitting, column] of [
      ['terminal', `${key}Terminal`],
      ['seal', `${key}Seal`],
    ] as const) {
      const text = (hasMoved ? given : changed)[column];
      if (text !== undefined && text !== (cellsOfWire(wire).ends[side]![fitting] ?? ''))
        setFitting(edit, `${row}, ${heading} ${fitting}`, { place, wire }, [fitting, text]);
    }
  }
}

function addRow(edit: CellEdit, file: VecFile, { given, changed }: RowChange<Wire>, index: number): WireChange {
  const row = given.name ? `new wire "${given.name}"` : `new row ${index + 1}`;
  const [from, to] = SIDES.map((end) => {
    if (!changed[end.key]) refuse(`${row}, ${end.heading}: a new wire needs both of its ends`);
    return placeFor(edit, file, row, end, changed)!;
  });
  return { row, wire: addWireBetween(edit, row, [from!, to!], changed), given: changed, changed };
}

function* setSignalsTask(edit: CellEdit, changes: readonly WireChange[]): Task {
  for (const [file, inFile] of groupBy(changes, ({ wire }) => wire.file)) {
    for (const [signal, group] of groupBy(inFile, ({ changed }) => changed.signal)) {
      if (signal === undefined) continue;
      const wires = group.map(({ wire }) => wire.id);
      edit.run(`${group[0]!.row}, Signal`, file, { op: 'setSignal', wires, signal: signal || null });
      yield;
    }
  }
}

/** New wires go into `file`. */
export function* changeWiresTask(edit: CellEdit, file: VecFile, changes: readonly RowChange<Wire>[]): Task {
  const known = changes.flatMap(({ row: wire, ...texts }): WireChange | [] =>
    wire ? { ...texts, wire, row: `wire "${wireName(wire)}"` } : [],
  );
  yield* forEachTask(known, ({ row, wire, changed: { name } }) => {
    if (name !== undefined) renameWire(edit, `${row}, Wire`, wire, name);
  });
  yield* moveEndsTask(edit, (yield* mapTask(known, (change) => movesFor(edit, change))).flat());
  const newRows = changes.filter(({ row }) => !row);
  const added = yield* mapTask(newRows.entries(), ([i, change]) => addRow(edit, file, change, i), 1);
  yield* forEachTask([...known, ...added], (change) => setFittings(edit, change), 1);
  yield* setSignalsTask(edit, [...known, ...added]);
  // The values come last, because they may replace a wire's element.
  yield* setValuesTask(
    edit,
    known.map(({ row, wire, given, changed }) => ({ row, wire, texts: valueTextsIn(given, changed) })),
  );
}

/** The column that a new wire's row still lacks. A name that is unknown is not missing: adding the row refuses it. */
export function missingIn(scope: Scope, given: Texts): string | undefined {
  for (const { key } of SIDES) {
    const name = given[key];
    if (!name) return key;
    if (!given[`${key}Pin`] && lacksPin(scope, name)) return `${key}Pin`;
  }
  return undefined;
}

function lacksPin(scope: Scope, name: string): boolean {
  try {
    const { part, pin } = partNamed(scope, name);
    return !pin && needsPin(part);
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
