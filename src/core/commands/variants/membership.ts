// Parts join and leave modules.
import * as z from 'zod';
import { isInNoModule } from '../../describe/structure-tree';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { isTemplate, roleOf, type Part } from '../../harness/parts/parts';
import { isPresentWhenever } from '../../harness/variants/presence';
import {
  assembliesOf,
  billOf,
  isModule,
  modulesOf,
  rolesOf,
  structureName,
  structureOf,
  subComponentsOf,
  type Structure,
} from '../../harness/variants/structures';
import { partsAt, wireEndsOf } from '../../harness/wires/wires';
import { unique } from '../../lists';
import type { Workspace } from '../../package/workspace';
import { listed } from '../../wording';
import { defineCommand, member, name } from '../command';
import { scopeAround, scopeOf } from '../resolve';
import { resolveModulePart, resolveModule } from './resolve-modules';

const fields = { parts: z.array(name).min(1), modules: z.array(name).min(1), member };
const names = (parts: Part[]): string => listed(parts.map((part) => `"${part.name}"`));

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

function join(tx: Transaction, module: Structure, parts: Part[]): void {
  const roles = rolesOf(module);
  const extended = (ids: readonly string[]) => [...ids, ...parts.map(({ id }) => id).filter((id) => !ids.includes(id))];
  // A bill of material that lists master data must not get the harness's own parts.
  if (roles.length === 0 || !billOf(module).some(isTemplate)) {
    if (module.flag('DefinedAsEmpty')) tx.set(module, 'DefinedAsEmpty', undefined);
    tx.setIds(module, 'InBillOfMaterial', extended(module.refIds('InBillOfMaterial')));
  }
  for (const role of roles) tx.setIds(role, 'SubComponent', extended(role.refIds('SubComponent')));
}

function leave(tx: Transaction, module: Structure, parts: Part[]): void {
  const gone = new Set(parts.map(({ id }) => id));
  const rest = (ids: readonly string[]) => ids.filter((id) => !gone.has(id));
  for (const role of rolesOf(module)) {
    const [before, after] = [role.refIds('SubComponent'), rest(role.refIds('SubComponent'))];
    if (before.length > 0 && after.length === 0 && role.vecClass?.fields.get('SubComponent')?.required)
      refuse(
        `VEC ${module.file.version} allows no empty module: put another part into "${structureName(module)}" first`,
      );
    tx.setIds(role, 'SubComponent', after);
  }
  tx.setIds(module, 'InBillOfMaterial', rest(module.refIds('InBillOfMaterial')));
}

function reportMissingEnds(tx: Transaction, part: Part): void {
  const ends = (roleOf(part, 'WireRole')?.children('WireElementReference') ?? []).flatMap(wireEndsOf);
  const missing = unique(ends.flatMap(partsAt)).filter((each) => !isPresentWhenever(each, part));
  if (missing.length > 0)
    tx.notify(`Wire "${part.name}" ends in ${names(missing)}, which not all of its modules have.`);
}

export const joinModules = defineCommand({
  schema: z.strictObject({ op: z.literal('joinModules'), ...fields }),
  label: 'Join modules',
  run(tx, workspace, command) {
    const { parts, all, modules } = resolve(workspace, command);
    for (const module of modules) join(tx, module, all);
    for (const part of parts) reportMissingEnds(tx, part);
  },
});

export const leaveModules = defineCommand({
  schema: z.strictObject({ op: z.literal('leaveModules'), ...fields }),
  label: 'Leave modules',
  run(tx, workspace, command) {
    const { parts, all, modules } = resolve(workspace, command);
    const listedBefore = parts.filter((part) => !isInNoModule(part));
    for (const module of modules) leave(tx, module, all);
    const carried = parts.filter((part) =>
      assembliesOf(part)
        .flatMap(modulesOf)
        .some((each) => modules.includes(each)),
    );
    if (carried.length > 0) tx.notify(`Still there as part of an assembly: ${names(carried)}.`);
    const loose = listedBefore.filter(isInNoModule);
    if (loose.length > 0) tx.notify(`Now in no module, so no longer left out with one: ${names(loose)}.`);
  },
});
