// A row of the wire table is a wire. Its cells are read only when they are shown, sorted or filtered.
import { memoByElement } from '../../../core/cache';
import { partOf } from '../../../core/harness/parts/parts';
import { routedLengthMm } from '../../../core/harness/routes/routes';
import { outerEndsOf, siblingsOf, wireName, type Wire, type WireEnd } from '../../../core/harness/wires/wires';
import { aliasOf, shownName } from '../../../core/model/names';
import type { Workspace } from '../../../core/package/workspace';
import type { Column } from '../../../core/reports/columns';
import { endDetailsOf } from '../../../core/reports/wire-ends';
import { placesOfEnd } from '../wires/cells/places';
import { valueColumns } from '../wires/cells/value-columns';

export const SIDES = [
  { side: 0, key: 'from', heading: 'From' },
  { side: 1, key: 'to', heading: 'To' },
] as const;

function endCellsOf(end: WireEnd | undefined) {
  const [[place], { terminal, seal }] = [placesOfEnd(end), endDetailsOf(end)];
  return { part: place ? shownName(place.part) : null, pin: place?.cavity ?? place?.pin ?? null, terminal, seal };
}

export const cellsOfWire = memoByElement((wire: Wire) => {
  const [part, signal] = [partOf(wire)!, wire.ref('Signal')];
  return {
    name: wireName(wire),
    ends: outerEndsOf(wire).map(endCellsOf),
    signal: signal?.text('SignalName') ?? signal?.name ?? null,
    cable: siblingsOf(wire).length > 1 ? part.name : null,
    alias: aliasOf(part) ?? null,
  };
});

const own = (key: 'name' | 'signal' | 'cable' | 'alias', heading: string): Column<Wire> => ({
  key,
  heading,
  value: (wire) => cellsOfWire(wire)[key],
});

const atEnds = (...details: [detail: keyof ReturnType<typeof endCellsOf>, suffix: string][]): Column<Wire>[] =>
  SIDES.flatMap(({ side, key, heading }) =>
    details.map(([detail, suffix]) => ({
      key: key + suffix,
      heading: `${heading} ${suffix.toLowerCase()}`.trim(),
      value: (wire: Wire) => cellsOfWire(wire).ends[side]![detail],
    })),
  );

export function wireColumns(workspace: Workspace): { editable: Column<Wire>[]; readOnly: Column<Wire>[] } {
  return {
    editable: [
      own('name', 'Wire'),
      ...atEnds(['part', ''], ['pin', 'Pin']),
      ...Object.values(valueColumns(workspace, (wire: Wire) => wire)),
      own('signal', 'Signal'),
      ...atEnds(['terminal', 'Terminal'], ['seal', 'Seal']),
    ],
    readOnly: [
      { key: 'routed', heading: 'Routed', unit: 'mm', decimals: 1, value: (wire) => routedLengthMm(wire) ?? null },
      own('cable', 'Cable'),
      own('alias', 'Alias'),
    ],
  };
}
