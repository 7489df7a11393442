// Finds the wire of the harness that each row of a list means.
import { slotNumberOf } from '../../harness/connectors/cavities';
import { modularConnectorsOf } from '../../harness/connectors/inserts';
import { wireElementsOf } from '../../harness/lengths/cut-length';
import { kindOf, partOf, partsOf, type Part } from '../../harness/parts/parts';
import { cableOfPart } from '../../harness/wires/cables';
import {
  cavitiesOf,
  isWrapper,
  outerEndsOf,
  partsAt,
  siblingsOf,
  type Wire,
  type WireEnd,
} from '../../harness/wires/wires';
import { minBy, pushTo, unique } from '../../lists';
import { aliasesOf } from '../../model/names';
import type { VecFile } from '../../model/vec';
import { forEachTask, type Task } from '../../task';
import { isPin, cavitiesAtEnd, cavitiesFor } from './pins';
import type { ListedEnd, WireListRow } from './row-schema';

export interface HarnessNames {
  file: VecFile;
  /** By name and by alias. An alias counts only where nothing has the name itself. */
  cables: Map<string, Part[]>;
  otherParts: Map<string, Part[]>;
  /** The elements of multi-cores, by their own names. */
  cores: Map<string, Wire[]>;
  /** By the name or alias of each part that they end in. */
  wiresByEnd: Map<string, Wire[]>;
}

const namesOf = (part: Part): string[] => [part.name, ...aliasesOf(part)];

export function* harnessNamesTask(file: VecFile): Task<HarnessNames> {
  const names: HarnessNames = {
    file,
    cables: new Map(),
    otherParts: new Map(),
    cores: new Map(),
    wiresByEnd: new Map(),
  };
  const mapOf = (part: Part) => (kindOf(part) === 'wire' ? names.cables : names.otherParts);
  yield* forEachTask(partsOf(file), (part) => pushTo(mapOf(part), part.name, part));
  yield* forEachTask(partsOf(file), (part) => {
    for (const alias of aliasesOf(part))
      if (mapOf(part).get(alias)?.[0]?.name !== alias) pushTo(mapOf(part), alias, part);
  });
  yield* forEachTask(wireElementsOf(file), (wire) => {
    if (siblingsOf(wire).length > 1) pushTo(names.cores, wire.name, wire);
    const parts = outerEndsOf(wire).flatMap((end) => (end ? partsAt(end) : []));
    for (const name of unique(parts.flatMap(namesOf))) pushTo(names.wiresByEnd, name, wire);
  });
  return names;
}

/** Whether the end is where the list says. */
export function isAt(end: WireEnd | undefined, listed: ListedEnd | undefined): boolean {
  if (!end || !listed) return false;
  const isNamed = (part: Part | undefined): boolean => !!part && namesOf(part).includes(listed.part);
  const references = cavitiesOf(end).filter((each) => isNamed(partOf(each)));
  if (references.length > 0)
    return references.some((each) => {
      const pin = each.ref('ReferencedCavity')?.text('CavityNumber') ?? each.text('Identification');
      return isPin({ slot: slotNumberOf(each), pin: pin ?? cavitiesAtEnd(end)[0]?.name }, listed);
    });
  if (partsAt(end).some(isNamed)) return true;
  const around = partsAt(end).flatMap(modularConnectorsOf).filter(isNamed);
  return around.some((part) => cavitiesFor(part, listed).some((each) => cavitiesAtEnd(end).includes(each)));
}

/** How well the row fits the wire in each direction. An end in another cavity of the same part counts a little. */
function scoresOf(wire: Wire, { from, to }: WireListRow): [forwards: number, backwards: number] {
  const [first, last] = outerEndsOf(wire);
  const score = (end: WireEnd | undefined, listed: ListedEnd | undefined): number =>
    isAt(end, listed) ? 3 : Number(isAt(end, listed && { part: listed.part }));
  return [score(first, from) + score(last, to), score(last, from) + score(first, to)];
}

export function runsAgainstRow(wire: Wire, row: WireListRow): boolean {
  const [forwards, backwards] = scoresOf(wire, row);
  return backwards > forwards;
}

const fitOf = (wire: Wire, row: WireListRow): number => Math.max(...scoresOf(wire, row));
const hasListedEnds = (wire: Wire, row: WireListRow): boolean =>
  !!(row.from ?? row.to) && fitOf(wire, row) === 3 * (Number(!!row.from) + Number(!!row.to));

const wiresIn = (names: HarnessNames, name: string | undefined): Wire[] =>
  (name === undefined ? [] : (names.cables.get(name) ?? [])).flatMap((part) => cableOfPart(part).wires);

function firstFilled(...lists: Wire[][]): Wire[] {
  return lists.find((each) => each.length > 0) ?? [];
}

function namedWires(names: HarnessNames, { name, cable, core }: WireListRow): Wire[] {
  const inCable = wiresIn(names, cable ?? name);
  const called = (wanted: string | undefined): Wire[] =>
    wanted === undefined ? [] : inCable.filter((wire) => [wanted, `${cable ?? name}/${wanted}`].includes(wire.name));
  const byCore = firstFilled(
    called(core),
    inCable.filter((wire) => core !== undefined && [wire.ref('ReferencedWireElement')?.name, wire.id].includes(core)),
  );
  if (cable !== undefined) return firstFilled(called(name), byCore);
  const singles = inCable.filter((wire) => siblingsOf(wire).length === 1);
  return firstFilled(byCore, singles, core !== undefined && inCable[0] ? [] : (names.cores.get(name ?? '') ?? []));
}

/** A row is known by its name. One that has none, or that names only its cable, is known by its ends. */
export function* matchRowsTask(names: HarnessNames, rows: readonly WireListRow[]): Task<Map<WireListRow, Wire>> {
  const [matches, claimed] = [new Map<WireListRow, Wire>(), new Set<Wire>()];
  const inSameCable = (row: WireListRow): Wire[] =>
    wiresIn(names, row.cable ?? row.name).filter((wire) => !isWrapper(wire));
  const passes: ((row: WireListRow) => Wire[])[] = [
    (row) => namedWires(names, row).filter((wire) => hasListedEnds(wire, row)),
    (row) => namedWires(names, row),
    (row) => {
      const isNameless = (row.cable ?? row.name) === undefined;
      const near = isNameless ? names.wiresByEnd.get(row.from?.part ?? row.to?.part ?? '') : inSameCable(row);
      return (near ?? []).filter((wire) => !claimed.has(wire) && hasListedEnds(wire, row));
    },
  ];
  for (const candidatesOf of passes) {
    yield* forEachTask(rows, (row) => {
      const free = matches.has(row) ? [] : candidatesOf(row).filter((wire) => !claimed.has(wire));
      const wire = free.length > 1 ? minBy(free, (each) => -fitOf(each, row)) : free[0];
      if (!wire) return;
      matches.set(row, wire);
      claimed.add(wire);
    });
  }
  return matches;
}
