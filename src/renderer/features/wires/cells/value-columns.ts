import type { Wire } from '../../../../core/harness/wires/wires';
import type { Workspace } from '../../../../core/package/workspace';
import type { Column } from '../../../../core/reports/columns';
import { VALUE_HEADINGS, valuesOfWire, type ValueKey } from './wire-values';

/** The columns of a wire's area, colour and part number. */
export function valueColumns<Row>(workspace: Workspace, wireOf: (row: Row) => Wire | undefined) {
  const valuesIn = (row: Row) => {
    const wire = wireOf(row);
    return wire && valuesOfWire(workspace, wire);
  };
  const column = (key: ValueKey): Column<Row> => {
    const text = (row: Row): string => valuesIn(row)?.texts[key] ?? '';
    return { key, heading: VALUE_HEADINGS[key], value: (row) => text(row) || null, text };
  };
  const area = { ...column('area'), unit: 'mm²', decimals: 2, value: (row: Row) => valuesIn(row)?.areaMm2 ?? null };
  return { area, colour: { ...column('colour'), minWidth: 10 }, partNumber: column('partNumber') };
}
