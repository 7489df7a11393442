// A cavity table and a trace as short texts.
import { cavityRows, contactText, fittingName } from '../../src/core/harness/connectors/cavity-rows';
import { contactPlaceText } from '../../src/core/harness/connectors/contacts';
import { potentialOf, traceStartFor } from '../../src/core/harness/connectors/potential';
import { wireName } from '../../src/core/harness/wires/wires';

const partNamed = (file, name) => file.all('OccurrenceOrUsage').find((part) => part.name === name);

/** "1 W1 T1 SE (PL) [multi-crimp] to X2:3 facing X4:1" */
export const table = (file, name) =>
  cavityRows(partNamed(file, name)).map((row) =>
    [
      row.name,
      row.wire && wireName(row.wire),
      ...[row.terminal, row.seal].map((part) => part && fittingName(part)),
      ...row.plugs.map((plug) => (row.isPlugReplaced ? `(${fittingName(plug)})` : fittingName(plug))),
      contactText(row) && `[${contactText(row)}]`,
      ...row.farEnds.map((place) => `to ${contactPlaceText(place)}`),
      ...row.otherSides.map((place) => `facing ${contactPlaceText(place)}`),
    ]
      .filter(Boolean)
      .join(' '),
  );

export function trace(file, name) {
  const { wires, places } = potentialOf(traceStartFor(file.byId(`${name}-ref`) ?? partNamed(file, name)));
  return [wires.map(wireName).join(' '), places.map(contactPlaceText).join(', ')];
}
