// Connections that agree in name, type and voltage carry one signal.
import { draft, type Draft } from '../../document/draft';
import { groupBy } from '../../lists';
import type * as V from '../../model/classes.generated';
import { idOf, type Conversion } from '../conversion';
import type { Kbl } from '../source/source';

export const SIGNAL_FIELDS = ['Signal_name', 'Signal_type', 'Nominal_voltage'];

function signalsOf(owner: Kbl): Map<string, Kbl[]> {
  const named = owner.children('Connection').filter((connection) => connection.peek('Signal_name'));
  return groupBy(named, (connection) => SIGNAL_FIELDS.map((field) => connection.text(field)).join('\n'));
}

export const signalIds = (_c: Conversion, owner: Kbl): Map<Kbl, string> =>
  new Map(
    [...signalsOf(owner).values()].flatMap((same) => same.map((connection) => [connection, idOf('Signal', same[0]!)])),
  );

export function signalDrafts(owner: Kbl): Draft<V.Signal>[] {
  return [...signalsOf(owner).values()].map(([connection]) => {
    const [name, SignalType, NominalVoltage] = SIGNAL_FIELDS.map((field) => connection!.peek(field));
    return draft(
      'Signal',
      { Identification: name, SignalName: name, SignalType, NominalVoltage },
      idOf('Signal', connection!),
    );
  });
}
