import * as z from 'zod';
import { draft } from '../document/draft';
import type { Transaction } from '../document/transaction';
import { refuse } from '../errors';
import { cavitiesIn, type Cavity } from '../harness/cavities';
import { kindOf, roleOf, type Part } from '../harness/parts';
import { readSplice } from '../harness/splices';
import {
  elementSpecificationOf,
  endsAtContactPoint,
  siblingsOf,
  isFree,
  isWrapper,
  outerEndsOf,
  wireName,
  wireOf,
  type Wire,
  type WireEnd,
} from '../harness/wires';
import type * as V from '../model/classes.generated';
import { ofClass, type Vec } from '../model/element';
import { listed } from '../wording';
import { defineCommand, member, name } from './command';
import { containerFor } from './containers';
import { freeName, numberedName } from './naming';
import { partChoice } from './parts/definition';
import { createPart } from './parts/occurrence';
import { findAnyPart, resolvePart, resolveSplice, scopeAround, scopeOf, type Scope } from './resolve';
import { routeWires } from './wires/route-wires';
import { attach, mount, setReception } from './splices/contacts';
import { addEnd } from './wires/cut';

const terminus = z.union(
  [z.strictObject({ connector: name, cavity: name }), z.strictObject({ splice: name })],
  'expected {"connector": NAME, "cavity": NUMBER} or {"splice": NAME}',
);

interface Terminus {
  part: Part;
  cavity?: Cavity;
}

function resolveTerminus(scope: Scope, input: z.output<typeof terminus>): Terminus {
  if ('splice' in input) return { part: resolveSplice(scope, input.splice).part };
  const part = resolvePart(scope, input.connector);
  const cavities = cavitiesIn(part);
  const cavity = cavities.find((each) => [each.name, each.cavity.id, each.reference?.id].includes(input.cavity));
  return {
    part,
    cavity:
      cavity ??
      refuse(
        `"${part.name}" has no cavity "${input.cavity}"; it has ${
          listed(
            cavities.map((each) => each.name),
            20,
          ) || 'none'
        }`,
      ),
  };
}

function cavityReference(tx: Transaction, { role, cavity, reference }: Cavity): Vec<V.CavityReference> {
  if (reference) return reference;
  const slot = cavity.parent as Vec<V.Slot>;
  const slotReference =
    ofClass(role.children('SlotReference'), 'SlotReference').find((each) => each.ref('ReferencedSlot') === slot) ??
    tx.add(
      role,
      'SlotReference',
      draft('SlotReference', { Identification: slot.text('SlotNumber'), ReferencedSlot: slot }),
    );
  return tx.add(
    slotReference,
    'CavityReference',
    draft('CavityReference', { Identification: cavity.text('CavityNumber'), ReferencedCavity: cavity }),
  );
}

function connect(tx: Transaction, end: WireEnd, { part, cavity }: Terminus): void {
  if (!cavity) {
    attach(tx, part, end);
    const { receptions } = readSplice(part)!;
    if (receptions.length === 1) setReception(tx, part, end, receptions[0]!.reference);
    return;
  }
  const others = cavity.contactPoints.flatMap(endsAtContactPoint).map((each) => `"${wireName(wireOf(each))}"`);
  if (others.length > 0)
    tx.notify(`Cavity ${cavity.name} of "${part.name}" also holds ${listed(others)}, so that is a double crimp.`);
  if (cavity.contactPoints.length > 0) return cavity.contactPoints.forEach((point) => mount(tx, point, end));
  const CavityMounting = draft('CavityMounting', { EquippedCavityRef: cavityReference(tx, cavity) });
  const point = draft('ContactPoint', {
    Identification: freeName(part.file, ['ContactPoint'], `${part.name}-${cavity.name}`),
    CavityMounting,
  });
  const neighbours = cavitiesIn(part).flatMap((each) => each.contactPoints);
  mount(tx, tx.add(containerFor(tx, 'ContactingSpecification', part, neighbours), 'ContactPoint', point), end);
}

/** A cable is wired one core at a time, and its shields last. */
function unusedCore(cable: Part): Wire {
  const cores =
    roleOf(cable, 'WireRole')
      ?.children('WireElementReference')
      .filter((each) => !isWrapper(each)) ?? [];
  if (kindOf(cable) !== 'wire') refuse(`"${cable.name}" is not a wire, or its part has no WireSpecification`);
  const isShield = (core: Wire): number =>
    Number(!!elementSpecificationOf(core)?.ref('ConductorSpecification')?.is('ShieldSpecification'));
  cores.sort((a, b) => isShield(a) - isShield(b));
  return (
    cores.find((core) => outerEndsOf(core).every(isFree)) ??
    refuse(`the name "${cable.name}" is taken by a wire that is in use`)
  );
}

export const addWire = defineCommand({
  schema: z.strictObject({
    op: z.literal('addWire'),
    name: name.optional(),
    from: terminus,
    to: terminus,
    part: partChoice.optional(),
    route: z.boolean().default(true),
    member,
  }),
  label: 'Add wire',
  run(tx, workspace, command) {
    const from = resolveTerminus(scopeOf(workspace, command.member), command.from);
    const scope = scopeAround(scopeOf(workspace, command.member), from.part);
    const to = resolveTerminus(scope, command.to);
    if (from.part === to.part && from.cavity?.cavity === to.cavity?.cavity) refuse('a wire cannot end where it starts');
    const wanted = command.name ?? numberedName(from.part.file, 'OccurrenceOrUsage', 'W');
    const wire = unusedCore(
      findAnyPart(scope, wanted) ?? createPart(tx, workspace, from.part, wanted, command.part, 'wire'),
    );
    if (siblingsOf(wire).length > 1) tx.notify(`Of cable "${wanted}", "${wireName(wire)}" was wired.`);
    const [first, last] = outerEndsOf(wire);
    connect(tx, first ?? addEnd(tx, wire, 0), from);
    connect(tx, last ?? addEnd(tx, wire, 1), to);
    if (command.route) routeWires(tx, [wire]);
  },
});
