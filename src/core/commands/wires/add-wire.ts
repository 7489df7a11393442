import * as z from 'zod';
import { isMadeByVecLoom } from '../../document/fragments';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import type { Cavity } from '../../harness/connectors/cavities';
import { isFreeStandingTerminal, isShield } from '../../harness/connectors/terminal-poles';
import { kindOf, roleOf, type Part } from '../../harness/parts/parts';
import { readSplice } from '../../harness/splices/splices';
import { ownEndsOf } from '../../harness/variants/dependants';
import { hasMembership, isInEachConfigurationWith } from '../../harness/variants/memberships';
import { membershipBetween } from '../../harness/variants/neighbours';
import {
  siblingsOf,
  isFree,
  isWrapper,
  outerEndsOf,
  wireName,
  type Wire,
  type WireEnd,
} from '../../harness/wires/wires';
import { defineCommand, member, name } from '../command';
import { resolveCavity } from '../connectors/contact-holder';
import { insertWireEnd } from '../connectors/mounting';
import { numberedName } from '../naming';
import { partChoice } from '../parts/definition';
import { createPart } from '../parts/occurrence';
import { findAnyPart, resolvePart, resolveSplice, scopeAround, scopeOf, type Scope } from '../resolve';
import { routeWires } from '../routes/route-wires';
import { attach, setReception } from '../splices/contacts';
import { reportMissingEnds } from '../variants/membership';
import { inModules, modules, ONLY_FOR_NEW_PARTS, resolveModules } from '../variants/new-parts';
import { enrol } from '../variants/write-membership';
import { addEnd } from './cut';

const endpoint = z.union(
  [z.strictObject({ connector: name, cavity: name.optional() }), z.strictObject({ splice: name })],
  'expected {"connector": NAME, "cavity": NUMBER} or {"splice": NAME}; a ring terminal has no "cavity"',
);

interface Endpoint {
  part: Part;
  cavity?: Cavity;
}

function resolveEndpoint(scope: Scope, input: z.output<typeof endpoint>): Endpoint {
  if ('splice' in input) return { part: resolveSplice(scope, input.splice).part };
  const part = resolvePart(scope, input.connector);
  if (input.cavity !== undefined) return { part, cavity: resolveCavity(part, input.cavity) };
  return isFreeStandingTerminal(part)
    ? { part }
    : refuse(`"cavity" is missing, and "${part.name}" is no ring terminal`);
}

function connect(tx: Transaction, end: WireEnd, { part, cavity }: Endpoint): void {
  if (cavity ?? kindOf(part) === 'terminal') return insertWireEnd(tx, { part, cavity }, end);
  attach(tx, part, end);
  const { receptions } = readSplice(part)!;
  if (receptions.length === 1) setReception(tx, part, end, receptions[0]!.reference);
}

/** A cable is wired one core at a time, and its shields last. */
function unusedCore(cable: Part): Wire {
  const cores =
    roleOf(cable, 'WireRole')
      ?.children('WireElementReference')
      .filter((each) => !isWrapper(each)) ?? [];
  if (kindOf(cable) !== 'wire') refuse(`"${cable.name}" is not a wire, or its part has no WireSpecification`);
  cores.sort((a, b) => Number(isShield(a)) - Number(isShield(b)));
  return (
    cores.find((core) => outerEndsOf(core).every(isFree)) ??
    refuse(`the name "${cable.name}" is taken by a wire that is in use`)
  );
}

export const addWire = defineCommand({
  schema: z.strictObject({
    op: z.literal('addWire'),
    name: name.optional(),
    from: endpoint,
    to: endpoint,
    part: partChoice.optional(),
    route: z.boolean().default(true),
    modules,
    member,
  }),
  label: 'Add wire',
  run(tx, workspace, command) {
    const from = resolveEndpoint(scopeOf(workspace, command.member), command.from);
    const scope = scopeAround(scopeOf(workspace, command.member), from.part);
    const to = resolveEndpoint(scope, command.to);
    if (from.part === to.part && from.cavity?.cavity === to.cavity?.cavity) refuse('a wire cannot end where it starts');
    const wanted = command.name ?? numberedName(from.part.file, 'OccurrenceOrUsage', 'W');
    const known = findAnyPart(scope, wanted);
    const cable = known ?? createPart(tx, workspace, from.part, wanted, command.part, 'wire');
    const wire = unusedCore(cable);
    // The modules come first, because they decide which contact points the ends get.
    if (!known || (isMadeByVecLoom(cable) && !hasMembership(cable) && ownEndsOf(cable).every(isFree))) {
      const named = resolveModules(workspace, cable.file, command.modules);
      enrol(tx, [[cable, inModules(membershipBetween([from.part, to.part]), named)]]);
    } else if (command.modules) tx.notify(ONLY_FOR_NEW_PARTS);
    if (siblingsOf(wire).length > 1) tx.notify(`Of cable "${wanted}", "${wireName(wire)}" was wired.`);
    const [first, last] = outerEndsOf(wire);
    connect(tx, first ?? addEnd(tx, wire, 0), from);
    connect(tx, last ?? addEnd(tx, wire, 1), to);
    reportMissingEnds(
      tx,
      cable,
      [from.part, to.part].filter((part) => !isInEachConfigurationWith(part, cable)),
    );
    if (command.route) routeWires(tx, [wire]);
  },
});
