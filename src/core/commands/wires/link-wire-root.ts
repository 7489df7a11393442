import * as z from 'zod';
import { refuse } from '../../errors';
import { present, unique } from '../../lists';
import type { WireElementSpecification, WireSpecification } from '../../model/classes.generated';
import type { Vec } from '../../model/vec';
import { defineCommand } from '../command';
import { repairTargetFields, resolveRepairTarget } from '../fields/repair-target';

/** The specification of the one wire element that lies in no other. Before VEC 1.2 the elements are a flat list. */
export function rootSpecificationOf(wire: Vec<WireSpecification>): Vec<WireElementSpecification> | undefined {
  const named = wire.children('WireElement').map((element) => element.ref('WireElementSpecification'));
  const specifications = present(named.map((each) => each?.as('WireElementSpecification')));
  if (specifications.length < named.length) return undefined;
  const inner = new Set(unique(specifications).flatMap((each) => each.refs('SubWireElementSpecification')));
  const outer = specifications.filter((each) => !inner.has(each));
  return outer.length === 1 ? outer[0] : undefined;
}

export const linkWireRoot = defineCommand({
  schema: z.strictObject({ op: z.literal('linkWireRoot'), ...repairTargetFields }),
  label: 'Name the outermost wire element',
  run(tx, workspace, command) {
    const wire =
      resolveRepairTarget(workspace, command).as('WireSpecification') ??
      refuse(`"${command.element}" is no wire specification`);
    if (wire.rowsOf('WireElementSpecification').length > 0) return;
    const root = rootSpecificationOf(wire) ?? refuse(`"${wire.name}" has no single outermost wire element`);
    tx.link(wire, 'WireElementSpecification', root);
  },
});
