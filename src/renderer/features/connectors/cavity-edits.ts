// The edits that changed cells of the cavity table stand for.
import { refuse, withContext } from '../../../core/errors';
import { fittingName, type CavityRow } from '../../../core/harness/connectors/cavity-rows';
import type { ContactPlace } from '../../../core/harness/connectors/contacts';
import { withInserts } from '../../../core/harness/connectors/inserts';
import type { Part } from '../../../core/harness/parts/parts';
import { outerEndsOf, shownWireName, wireName, wiresOf, type Wire } from '../../../core/harness/wires/wires';
import { present } from '../../../core/lists';
import { forEachTask, type Task } from '../../../core/task';
import type { RowChange } from '../../ui/table/cell-changes';
import type { CellEdit } from '../wires/cells/cell-edit';
import { moveEndsTask, type EndMove } from '../wires/cells/end-moves';
import { partNamed, placeIn, placesOfEnd } from '../wires/cells/places';
import { addWireBetween, renameWire, setFitting, setValuesTask } from '../wires/cells/wire-values';

type End = Pick<EndMove, 'wire' | 'side'>;

interface CavityChange extends Required<RowChange<CavityRow>> {
  /** Names the row in a refusal. */
  label: string;
  place: ContactPlace;
  /** The wire that the row holds once it is changed, and which of its ends. A contact in mid-wire has no side. */
  wire?: Wire;
  side?: 0 | 1;
}

const SIDES = [0, 1] as const;
const isSameEnd = (a: End, b: Partial<End>): boolean => a.wire === b.wire && a.side === b.side;

function changeOf({ row, given, changed }: Required<RowChange<CavityRow>>): CavityChange {
  const { holder, cavity, name, wire, end } = row;
  const side = wire && SIDES.find((each) => outerEndsOf(wire)[each] === end);
  const label = name ? `cavity ${name}` : `"${holder.name}"`;
  return { row, given, changed, label, place: { part: holder, cavity: cavity?.name }, wire, side };
}

function endIn({ label, wire, side }: CavityChange): End | undefined {
  if (wire && side === undefined) refuse(`${label}: this contact is in mid-wire; change it with the pencil`);
  return wire && { wire, side: side! };
}

function wireNamed(part: Part, text: string): Wire | undefined {
  const [wire, other] = wiresOf(part.file).filter((each) => [wireName(each), shownWireName(each)].includes(text));
  return other ? refuse(`several wires are named "${text}"; choose one with the pencil`) : wire;
}

/** The end to bring into a cavity: one that is being taken out, else another in this connector, else a free one. */
function endToPlace(part: Part, wire: Wire, takenOut: readonly End[], placed: readonly End[]): End {
  const ends = SIDES.map((side) => ({ wire, side })).filter((end) => !placed.some((each) => isSameEnd(end, each)));
  const holderOf = ({ side }: End): Part | undefined => placesOfEnd(outerEndsOf(wire)[side])[0]?.part;
  return (
    ends.find((end) => takenOut.some((each) => isSameEnd(end, each))) ??
    ends.find((end) => withInserts(part).includes(holderOf(end)!)) ??
    ends.find((end) => !holderOf(end)) ??
    refuse(`wire "${wireName(wire)}" has no free end, and none in "${part.name}" to move`)
  );
}

/** A wire's name brings that wire into the cavity. Any other name is for the wire that is there, or for a new one. */
function wireMovesFor(edit: CellEdit, part: Part, changes: readonly CavityChange[]): EndMove[] {
  const named = changes.flatMap((change) => {
    const [text, cell] = [change.changed.name, `${change.label}, Wire`];
    if (text === undefined) return [];
    const wire = text ? withContext(cell, () => wireNamed(part, text)) : undefined;
    if (wire || !text) return { change, cell, wire, old: endIn(change) };
    if (change.wire) {
      edit.tx.notify(`There was no wire "${text}", so "${wireName(change.wire)}" was renamed to that.`);
      renameWire(edit, cell, change.wire, text);
    } else if (!change.changed.farEnd)
      refuse(`${cell}: there is no wire "${text}"; to add one, type its far end first`);
    return [];
  });
  const takenOut = present(named.map(({ old }) => old));
  const moves: EndMove[] = [];
  for (const { change, cell, wire } of named) {
    const end = wire && withContext(cell, () => endToPlace(part, wire, takenOut, moves));
    if (end) moves.push({ cell, ...end, to: change.place });
    Object.assign(change, { wire, side: end?.side });
  }
  for (const { change, cell, old, wire } of named) {
    if (!old || moves.some((move) => isSameEnd(move, old))) continue;
    if (wire) edit.tx.notify(`Wire "${wireName(old.wire)}" was taken out of ${change.label}, and has a free end.`);
    moves.push({ cell, ...old });
  }
  return moves;
}

function farPlaceOf(edit: CellEdit, { label, row, changed: { farEnd } }: CavityChange): ContactPlace | undefined {
  if (!farEnd) return undefined;
  return withContext(`${label}, Far end`, () => {
    const { part, pin } = partNamed(edit.scopeOf(row.holder.file), farEnd.replace(/(:\S+) pin .*$/, '$1'));
    return placeIn(part, pin);
  });
}

function farMovesFor(edit: CellEdit, change: CavityChange): EndMove[] {
  const end = change.changed.farEnd === undefined ? undefined : endIn(change);
  if (!end) return [];
  return [{ cell: `${change.label}, Far end`, wire: end.wire, side: end.side ? 0 : 1, to: farPlaceOf(edit, change) }];
}

/** Another wire may bring other fittings, so its cavity also gets those that did not change in the table. */
function setFittings(edit: CellEdit, { label, row, given, changed, place, wire }: CavityChange): void {
  const shown = { terminal: row.terminal, seal: row.seal };
  for (const [fitting, heading] of [
    ['terminal', 'Terminal'],
    ['seal', 'Seal'],
    ['plug', 'Plug'],
  ] as const) {
    const old = fitting === 'plug' ? undefined : shown[fitting];
    const isKept = !!wire && wire !== row.wire && !!old && given[fitting] === fittingName(old);
    const text = isKept ? given[fitting] : changed[fitting];
    if (text !== undefined) setFitting(edit, `${label}, ${heading}`, { place, wire }, [fitting, text]);
  }
}

function valueChangesFor({ label, row, wire, given, changed }: CavityChange) {
  const { area, colour } =
    wire === row.wire ? changed : { area: given.area || undefined, colour: given.colour || undefined };
  if (!wire && (changed.area || changed.colour))
    refuse(`${label}, ${changed.area ? 'Area' : 'Colour'}: there is no wire`);
  return wire ? [{ row: label, wire, texts: { area, colour } }] : [];
}

export function* changeCavitiesTask(edit: CellEdit, part: Part, rows: readonly RowChange<CavityRow>[]): Task {
  const changes = rows.map(({ row, ...texts }) => changeOf({ row: row!, ...texts }));
  yield* moveEndsTask(edit, wireMovesFor(edit, part, changes));
  const farMoves = changes.flatMap((change) => farMovesFor(edit, change));
  yield* moveEndsTask(edit, farMoves);
  for (const change of changes.filter(({ wire, changed }) => !wire && changed.farEnd)) {
    change.wire = addWireBetween(edit, change.label, [change.place, farPlaceOf(edit, change)!], change.changed);
    yield;
  }
  yield* forEachTask(changes, (change) => setFittings(edit, change), 1);
  // The values come last, because they may replace a wire's element.
  yield* setValuesTask(edit, changes.flatMap(valueChangesFor));
}
