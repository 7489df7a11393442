// Creates a list's wires and cables, and gives the others their new parts.
import { partOf, type Part } from '../../harness/parts/parts';
import { cableOfPart } from '../../harness/wires/cables';
import type { Wire } from '../../harness/wires/wires';
import { reread } from '../parts/assign';
import { occurrenceDraft } from '../parts/occurrence';
import { conductorsIn, pairConductors } from '../wires/parts/conductors';
import { ownSpecificationOf, type WireMaster } from '../wires/parts/exchange';
import type { CablePlan, NumberedWire } from './plan-cable';
import type { RowPlan } from './plan-row';
import type { Writing } from './write-end-parts';

const masterOf = ({ stock }: Writing, { partNumber, known, conductors }: NumberedWire): WireMaster =>
  known ? stock.known(known) : stock.newPart({ partNumber }, conductors);

function changeCable(writing: Writing, { rows, numbered, newConductors }: CablePlan, part: Part): Part {
  const { stock } = writing;
  const changes = new Map(rows.flatMap(({ wire, values }) => (values ? [[wire!, values] as const] : [])));
  if (numbered) stock.exchange(part, masterOf(writing, numbered));
  else if (newConductors.size > 0) {
    const kept = conductorsIn(ownSpecificationOf(part)!).map((conductor) => ({
      ...conductor,
      ...[...changes].find(([wire]) => wire.ref('ReferencedWireElement') === conductor.element)?.[1],
    }));
    stock.exchange(part, stock.plain([...kept, ...newConductors.values()]), true);
  } else if (changes.size > 0) stock.change(part, changes);
  return reread(part)!;
}

function addCable(writing: Writing, { name, numbered, newConductors }: CablePlan): Part {
  const { version, specification } = numbered
    ? masterOf(writing, numbered)
    : writing.stock.plain([...newConductors.values()]);
  return writing.stock.addPart(occurrenceDraft(name, { version, type: 'Wire', specifications: [specification] }));
}

/** Notes each row's wire in `wires`, and returns the cable. */
export function writeCable(writing: Writing, cable: CablePlan, wires: Map<RowPlan, Wire>): Part {
  const part = cable.part ? changeCable(writing, cable, cable.part) : addCable(writing, cable);
  const kept = cable.rows.flatMap((row) => (row.wire ? [[row, reread(row.wire)] as const] : []));
  for (const [row, wire] of kept) if (wire) wires.set(row, wire);
  if (cable.newConductors.size === 0) return part;
  const all = cableOfPart(part).wires;
  const spare = conductorsIn(ownSpecificationOf(part)!).flatMap((conductor) => {
    const wire = all.find((each) => each.ref('ReferencedWireElement') === conductor.element);
    const isOld = cable.part && wire && [...kept.map(([, each]) => each)].includes(wire);
    return wire && !isOld ? { ...conductor, wire } : [];
  });
  const pairs = pairConductors([...cable.newConductors.values()], spare);
  for (const [row, conductor] of cable.newConductors) {
    const { wire } = pairs.get(conductor)!;
    wires.set(row, wire);
    const isOwnName = cable.rows.every((other) => other === row || other.name !== row.name);
    if (isOwnName && (all.length > 1 || row.name !== partOf(wire)!.name))
      writing.tx.set(wire, 'Identification', row.name);
  }
  return part;
}
