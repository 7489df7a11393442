import { contactText, fittingName, type CavityRow } from '../../../core/harness/connectors/cavity-rows';
import { placeSuffix, type ContactPlace } from '../../../core/harness/connectors/contacts';
import type { Part } from '../../../core/harness/parts/parts';
import { wireName } from '../../../core/harness/wires/wires';
import { shownName } from '../../../core/model/names';
import type { Workspace } from '../../../core/package/workspace';
import type { Column } from '../../../core/reports/columns';
import { valueColumns } from '../wires/cells/value-columns';

export const EDITABLE_COLUMNS = ['name', 'farEnd', 'area', 'colour', 'terminal', 'seal', 'plug'];

const column = (key: string, heading: string, text: (row: CavityRow) => string | undefined): Column<CavityRow> => ({
  key,
  heading,
  value: (row) => text(row) || null,
});

const placesText = (places: readonly ContactPlace[]): string =>
  places.map((place) => shownName(place.part) + placeSuffix(place)).join(', ');

/** A column that only some parts need is left out while no row has a value in it. */
export function cavityColumns(workspace: Workspace, part: Part, rows: readonly CavityRow[]): Column<CavityRow>[] {
  const { area, colour } = valueColumns(workspace, (row: CavityRow) => row.wire);
  const isUsed = (each: Column<CavityRow>): boolean => rows.some((row) => each.value(row) !== null);
  const fittings = [
    column('terminal', 'Terminal', ({ terminal }) => terminal && fittingName(terminal)),
    column('seal', 'Seal', ({ seal }) => seal && fittingName(seal)),
    column('plug', 'Plug', ({ plugs }) => plugs.map(fittingName).join(', ')),
  ];
  return [
    column('cavity', 'Cavity', (row) => row.name),
    column('name', 'Wire', ({ wire }) => wire && wireName(wire)),
    column('farEnd', 'Far end', (row) => placesText(row.farEnds)),
    area,
    colour,
    ...(rows.some((row) => row.cavity) ? fittings : fittings.filter(isUsed)),
    ...[
      column('contact', 'Contact', contactText),
      column('pins', 'Pins', (row) => row.pins.join(', ')),
      column('outlet', 'Outlet', (row) => row.outlets.join(', ')),
      column('insert', 'Insert', (row) => (row.holder === part ? '' : row.holder.name)),
      column('otherSide', 'Other side', (row) => placesText(row.otherSides)),
    ].filter(isUsed),
    column('actions', 'Actions', () => ''),
  ];
}
