import * as z from 'zod';
import { refuse } from '../../errors';
import { knownLengthMm } from '../../harness/lengths/cut-length';
import { dmuTargetMm } from '../../harness/lengths/dmu-length';
import { assemblyLabel, boughtAssemblyOf } from '../../harness/variants/bought-assemblies';
import { wireName } from '../../harness/wires/wires';
import { defineCommand, member, name } from '../command';
import { scopeOf } from '../resolve';
import { resolveById } from '../resolve-by-id';
import { setWireLength } from './set-wire-length';

/** Unlike `writeLengths`, this command leaves the Production length alone. */
export const recalculateDmuLength = defineCommand({
  schema: z.strictObject({ op: z.literal('recalculateDmuLength'), wire: name, member }),
  label: 'Recalculate DMU length',
  run(tx, workspace, command) {
    const wire = resolveById(scopeOf(workspace, command.member), 'WireElementReference', command.wire);
    const assembly = boughtAssemblyOf(wire);
    if (assembly)
      refuse(`wire "${wireName(wire)}" comes with the bought ${assemblyLabel(assembly)}, so its length is fixed`);
    const length = dmuTargetMm(wire) || refuse(`wire "${wireName(wire)}" has no route of known length`);
    setWireLength(tx, wire, 'DMU', length);
    if (knownLengthMm(wire, 'Production'))
      tx.notify('"Write lengths" (writeLengths) calculates Production lengths anew.');
  },
});
