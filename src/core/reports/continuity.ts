// The pins that a test bench must find connected to each other, and to no others.
import { cavitiesIn, numberOf, slotNumberOf } from '../harness/connectors/cavities';
import type { ContactPlace } from '../harness/connectors/contacts';
import { unpluggedPotentialsTask, type Potential } from '../harness/connectors/potential';
import { readSplice } from '../harness/splices/splices';
import { wireName } from '../harness/wires/wires';
import { present, unique } from '../lists';
import { aliasOf } from '../model/names';
import type { Workspace } from '../package/workspace';
import type { ContinuityPin, ContinuityRow } from '../results';
import { blocking, flatMapTask, mapTask, type Task } from '../task';
import { columnsOf } from './columns';
import { linesFromTask, type Report, type ReportLine } from './report';

const isPin = ({ part }: ContactPlace): boolean => !readSplice(part);

function* potentialsTask(workspace: Workspace): Task<Potential[]> {
  const lists: Potential[][] = [];
  for (const file of workspace.files) lists.push(yield* unpluggedPotentialsTask(file));
  return lists.flat().filter(({ places }) => places.some(isPin));
}

function pinOf({ part, cavity: name, pin }: ContactPlace): ContinuityPin {
  const cavity = cavitiesIn(part).find((each) => each.name === name);
  return {
    part: part.name,
    alias: aliasOf(part) ?? null,
    slot: (cavity?.reference && slotNumberOf(cavity.reference)) ?? null,
    cavity: (cavity ? numberOf(cavity) : name) ?? null,
    pin: pin ?? null,
  };
}

function rowOf({ wires, places, loose }: Potential, index: number): ContinuityRow {
  const signals = present(wires.map((wire) => wire.ref('Signal')));
  return {
    potential: index + 1,
    signals: unique(signals.map((signal) => signal.text('SignalName') ?? signal.name)),
    pins: places.filter(isPin).map(pinOf),
    wires: wires.map(wireName),
    splices: unique(places.filter((place) => !isPin(place)).map(({ part }) => part.name)),
    looseWires: loose.map(wireName),
  };
}

function* rowsTask(workspace: Workspace): Task<ContinuityRow[]> {
  return yield* mapTask([...(yield* potentialsTask(workspace)).entries()], ([index, each]) => rowOf(each, index));
}

/** One pin of a potential. */
interface PinLine extends ReportLine, ContinuityPin {
  potential: number;
  signals: string | null;
  pinCount: number;
  wires: string;
  splices: string | null;
  looseWires: string | null;
}

function linesOf(potential: Potential, index: number): PinLine[] {
  const row = rowOf(potential, index);
  const shared = {
    potential: row.potential,
    signals: row.signals.join(', ') || null,
    pinCount: row.pins.length,
    wires: row.wires.join(', '),
    splices: row.splices.join(', ') || null,
    looseWires: row.looseWires.join(', ') || null,
    elements: potential.wires,
  };
  return potential.places.filter(isPin).map(({ part }, i) => ({ ...shared, ...row.pins[i]!, related: [part] }));
}

function* linesTask(workspace: Workspace): Task<PinLine[]> {
  return yield* flatMapTask([...(yield* potentialsTask(workspace)).entries()], ([index, each]) => linesOf(each, index));
}

const { field, optional } = columnsOf<PinLine>();

export const CONTINUITY: Report<PinLine> = {
  title: 'Continuity list',
  empty: 'No wire ends on a pin.',
  columns: [
    field('potential', 'Potential', { decimals: 0 }),
    optional('alias', 'Alias'),
    field('part', 'Part'),
    optional('slot', 'Slot'),
    field('cavity', 'Cavity'),
    optional('pin', 'Pin'),
    field('pinCount', 'Pins', { decimals: 0 }),
    optional('signals', 'Signals'),
    field('wires', 'Wires'),
    optional('splices', 'Splices'),
    optional('looseWires', 'Wires with a free end'),
  ],
  ...linesFromTask(linesTask),
  json: blocking(rowsTask),
  jsonTask: rowsTask,
};
