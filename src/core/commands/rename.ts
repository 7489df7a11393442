import * as z from 'zod';
import { refuse } from '../errors';
import { partsOf, placementsOf, roleOf, type Part } from '../harness/parts/parts';
import { ownNodesOf } from '../harness/splices/splice-segments';
import { readSplice } from '../harness/splices/splices';
import { geometriesOf, geometryNodesOf } from '../harness/topology/geometry-elements';
import { routingsOf, siblingsOf } from '../harness/wires/wires';
import { present } from '../lists';
import type { ClassName, Vec } from '../model/vec';
import { defineCommand, member, name } from './command';
import { freeName } from './naming';
import { resolveElement, scopeOf } from './resolve';

/** The elements that describe this one. Those that share its name are renamed with it. */
function companionsOf(element: Vec<unknown>): Vec<unknown>[] {
  const [node, segment, part] = [
    element.as('TopologyNode'),
    element.as('TopologySegment'),
    element.as('OccurrenceOrUsage'),
  ];
  if (!part) return node ? geometryNodesOf(node) : segment ? geometriesOf(segment) : [];
  const wires = roleOf(part, 'WireRole')?.children('WireElementReference') ?? [];
  return [...part.children('Role'), ...placementsOf(part), ...wires, ...wires.flatMap(routingsOf)];
}

/** The elements among which this one's name must be unique. */
function peersOf(element: Vec<unknown>): Vec<unknown>[] {
  const wire = element.as('WireElementReference');
  if (wire) return siblingsOf(wire);
  return element.is('OccurrenceOrUsage')
    ? partsOf(element.file)
    : element.file.all(element.vecClass!.name as ClassName);
}

export const rename = defineCommand({
  schema: z.strictObject({ op: z.literal('rename'), element: name, name, member }),
  label: 'Rename',
  run(tx, workspace, command) {
    const element = resolveElement(scopeOf(workspace, command.member), command.element);
    const old = element.name;
    if (old === command.name) return;
    if (peersOf(element).some((other) => other.name === command.name)) refuse(`the name "${command.name}" is taken`);
    const setName = (named: Vec<unknown>, next: string): void => {
      const namesakes = companionsOf(named).filter((each) => each.name === named.name);
      for (const each of [named, ...namesakes]) tx.set(each as Part, 'Identification', next);
    };
    // A splice's own nodes and its body are named after it.
    const part = element.as('OccurrenceOrUsage');
    const splice = part && readSplice(part);
    const spliceTopology = splice
      ? present([...ownNodesOf(splice), splice.body]).filter((each) => each.name.startsWith(old))
      : [];
    setName(element, command.name);
    for (const each of spliceTopology)
      setName(
        each,
        freeName(each.file, [each.vecClass!.name as ClassName], command.name + each.name.slice(old.length)),
      );
  },
});
