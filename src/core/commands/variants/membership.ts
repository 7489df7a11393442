// Parts join and leave modules.
import * as z from 'zod';
import { isInNoModule } from '../../describe/structure-tree';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { type Part } from '../../harness/parts/parts';
import { conditionsOf } from '../../harness/variants/conditions';
import { dependantsOf, ownEndsOf, servedBy } from '../../harness/variants/dependants';
import { hasMembership, withAny } from '../../harness/variants/memberships';
import { isPresentWhenever } from '../../harness/variants/presence';
import {
  assembliesOf,
  isModule,
  modulesOf,
  structureName,
  structureOf,
  subComponentsOf,
} from '../../harness/variants/structures';
import { contactPointsOf, partsAt } from '../../harness/wires/wires';
import { unique } from '../../lists';
import type { Workspace } from '../../package/workspace';
import { quotedNames } from '../../wording';
import { defineCommand, member, name } from '../command';
import { scopeAround, scopeOf } from '../resolve';
import { withFollowingParts } from './follow';
import { resolveModulePart, resolveModule } from './resolve-modules';
import { separateMixed } from './separate-contacts';
import { joinList, leaveList, setConditions } from './write-membership';

const fields = { parts: z.array(name).min(1), modules: z.array(name).min(1), member };
/** `all` also holds the components of each assembly, since a module lists them beside the assembly. */
function resolve(workspace: Workspace, command: z.output<z.ZodObject<typeof fields>>) {
  const whole = scopeOf(workspace, command.member);
  const scope = scopeAround(whole, resolveModulePart(whole, command.parts[0]!));
  const parts = unique(command.parts.map((each) => resolveModulePart(scope, each)));
  const all = new Set(parts);
  for (const part of all) {
    const structure = structureOf(part);
    if (isModule(structure)) refuse(`"${part.name}" is a module itself`);
    for (const component of subComponentsOf(part)) all.add(component);
  }
  return { parts, all: [...all], modules: unique(command.modules.map((each) => resolveModule(scope, each))) };
}

/** The splices, terminals, seals, plugs and accessories of the parts follow, and so do their contact points. */
export function changeModules(tx: Transaction, parts: Part[], work: () => void): void {
  const own = new Set(parts);
  const dependants = parts.flatMap(dependantsOf).filter((each) => !own.has(each));
  withFollowingParts(tx, dependants, work);
  separateMixed(tx, unique(parts.flatMap(ownEndsOf).flatMap(contactPointsOf)));
}

/** `ends` are the parts that the wire ends in. */
export function reportMissingEnds(tx: Transaction, wire: Part, ends = ownEndsOf(wire).flatMap(partsAt)): void {
  const missing = unique(ends).filter((each) => !isPresentWhenever(each, wire));
  if (missing.length > 0)
    tx.notify(`Wire "${wire.name}" ends in ${quotedNames(missing)}, which not all of its modules have.`);
}

export const joinModules = defineCommand({
  schema: z.strictObject({ op: z.literal('joinModules'), ...fields }),
  label: 'Join modules',
  run(tx, workspace, command) {
    const { parts, all, modules } = resolve(workspace, command);
    changeModules(tx, all, () => modules.forEach((module) => joinList(tx, module, all)));
    for (const part of parts) reportMissingEnds(tx, part);
  },
});

export const leaveModules = defineCommand({
  schema: z.strictObject({ op: z.literal('leaveModules'), ...fields }),
  label: 'Leave modules',
  run(tx, workspace, command) {
    const { parts, all, modules } = resolve(workspace, command);
    const listedBefore = parts.filter((part) => !isInNoModule(part));
    changeModules(tx, all, () => {
      for (const module of modules)
        if (!leaveList(tx, module, all))
          refuse(
            `VEC ${module.file.version} allows no empty module: put another part into "${structureName(module)}" first`,
          );
    });
    const carried = parts.filter((part) =>
      assembliesOf(part)
        .flatMap(modulesOf)
        .some((each) => modules.includes(each)),
    );
    if (carried.length > 0) tx.notify(`Still there as part of an assembly: ${quotedNames(carried)}.`);
    const loose = listedBefore.filter(isInNoModule);
    if (loose.length > 0) tx.notify(`Now in no module, so no longer left out with one: ${quotedNames(loose)}.`);
  },
});

export const completeModules = defineCommand({
  schema: z.strictObject({ op: z.literal('completeModules'), part: name, member }),
  label: 'Join the modules of what it serves',
  run(tx, workspace, command) {
    const part = resolveModulePart(scopeOf(workspace, command.member), command.part);
    const served = [...servedBy(part).values()];
    if (served.length === 0) refuse(`"${part.name}" holds no wire and belongs to no part`);
    const { lists, conditions } = withAny(served);
    changeModules(tx, [part], () => {
      const isConditional = conditionsOf(part).length > 0 || !hasMembership(part);
      for (const list of lists) joinList(tx, list, [part]);
      if (isConditional) setConditions(tx, part, conditions[0] ? unique([...conditionsOf(part), ...conditions]) : []);
    });
  },
});
