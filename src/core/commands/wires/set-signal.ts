import * as z from 'zod';
import { draft } from '../../document/draft';
import { groupBy } from '../../lists';
import { defineCommand, member, name } from '../command';
import { containerFor } from '../containers';
import { resolveWires, scopeOf } from '../resolve';

export const setSignal = defineCommand({
  /** `null` takes the signal off the wires. */
  schema: z.strictObject({ op: z.literal('setSignal'), wires: z.array(name).min(1), signal: name.nullable(), member }),
  label: 'Set signal',
  run(tx, workspace, { signal: wanted, ...command }) {
    const all = resolveWires(scopeOf(workspace, command.member), command.wires);
    for (const [file, wires] of groupBy(all, (wire) => wire.file)) {
      const signals = file.all('Signal');
      const signal =
        wanted === null
          ? []
          : (signals.find((each) => (each.text('SignalName') ?? each.name) === wanted) ??
            tx.add(
              containerFor(tx, 'SignalSpecification', wires[0]!, signals),
              'Signal',
              draft('Signal', { Identification: wanted, SignalName: wanted }),
            ));
      for (const wire of wires) tx.link(wire, 'Signal', signal);
    }
  },
});
