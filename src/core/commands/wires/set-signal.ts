import * as z from 'zod';
import { draft } from '../../document/draft';
import type { Transaction } from '../../document/transaction';
import type { Wire } from '../../harness/wires/wires';
import { getOrCreate, groupBy } from '../../lists';
import type { SignalSpecification } from '../../model/classes.generated';
import type { Vec } from '../../model/vec';
import { defineCommand, member, name } from '../command';
import { containerFor } from '../containers';
import { resolveWires, scopeOf } from '../resolve';

/** Wires with the same signal name share one Signal, which is added beside `near` if it is new. */
export function signalWriter(tx: Transaction, near: Vec<unknown>): (wire: Wire, name: string | null) => void {
  const known = near.file.all('Signal');
  const signals = new Map(known.toReversed().map((signal) => [signal.text('SignalName') ?? signal.name, signal]));
  let container: Vec<SignalSpecification> | undefined;
  const add = (name: string) => {
    container ??= containerFor(tx, 'SignalSpecification', near, known);
    return tx.add(container, 'Signal', draft('Signal', { Identification: name, SignalName: name }));
  };
  return (wire, name) => tx.link(wire, 'Signal', name === null ? [] : getOrCreate(signals, name, add));
}

export const setSignal = defineCommand({
  /** `null` takes the signal off the wires. */
  schema: z.strictObject({ op: z.literal('setSignal'), wires: z.array(name).min(1), signal: name.nullable(), member }),
  label: 'Set signal',
  run(tx, workspace, { signal: wanted, ...command }) {
    const all = resolveWires(scopeOf(workspace, command.member), command.wires);
    for (const wires of groupBy(all, (wire) => wire.file).values()) {
      const write = signalWriter(tx, wires[0]!);
      for (const wire of wires) write(wire, wanted);
    }
  },
});
