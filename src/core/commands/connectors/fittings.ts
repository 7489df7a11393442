// Terminals, seals and plugs: each is an occurrence of its own, made for a contact and removed with it.
import type * as z from 'zod';
import { copyOf, draft } from '../../document/draft';
import { isOurs } from '../../document/fragments';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { fittingName } from '../../harness/connectors/cavity-rows';
import { canBe, FITTINGS, type Fitting } from '../../harness/parts/fittings';
import { partOf, partVersionOf, roleOf, type Part, type PartSpecification } from '../../harness/parts/parts';
import type * as V from '../../model/classes.generated';
import { ofClass, type Vec } from '../../model/vec';
import { partKey } from '../../package/package-index';
import type { Workspace } from '../../package/workspace';
import { documentOf, shareMemberships } from '../containers';
import { freeName } from '../naming';
import { partChoice, type Master } from '../parts/definition';
import { addPartNumber, findNumber, masterIn } from '../parts/master';
import { addOccurrence } from '../parts/occurrence';
import { removePart } from '../parts/removal';
import { joinModulesOf } from '../splices/contacts';
import { fittingNoun, orphanOf } from './orphans';
import type { Socket } from './sockets';

/** A known part number, a new one, or none. */
export const fittingChoice = partChoice.pick({ partNumber: true, company: true, version: true, description: true });
export type FittingChoice = z.output<typeof fittingChoice>;

type RoleOf<F extends Fitting> = Vec<V.Classes[(typeof FITTINGS)[F]['role']]>;

function masterOf(tx: Transaction, workspace: Workspace, near: Part, fitting: Fitting, choice: FittingChoice): Master {
  const { primaryType, specification } = FITTINGS[fitting];
  const { partNumber } = choice;
  const harness = documentOf(near);
  const specify = (document: Vec<V.DocumentVersion>, DescribedPart?: Vec<V.PartVersion>): PartSpecification =>
    tx.add(
      document,
      'Specification',
      draft(specification, { Identification: partNumber ?? primaryType, DescribedPart }),
    );
  if (partNumber === undefined) {
    const shared = ofClass(harness.children('Specification'), specification).find(
      (each) => isOurs(each) && each.name === primaryType && !each.ref('DescribedPart'),
    );
    return { version: undefined, type: primaryType, specifications: [shared ?? specify(harness)] };
  }
  const known = findNumber(workspace, choice);
  if (!known) {
    tx.notify(`Part number "${partNumber}" is new, and is now a ${fitting}.`);
    const { version, document } = addPartNumber(tx, near.file, { ...choice, partNumber }, { primaryType }, harness);
    return { version, type: primaryType, specifications: [specify(document, version)] };
  }
  if (!canBe(fitting, known)) refuse(`part "${partNumber}" is no ${fitting} for a cavity`);
  if (choice.description) refuse(`part "${partNumber}" exists already, so "description" cannot be given`);
  const master = masterIn(tx, near.file, known);
  const own = ofClass(master.specifications, specification)[0] ?? specify(harness, master.version);
  return { ...master, specifications: [own] };
}

export function isChosen(workspace: Workspace, role: Vec<unknown> | undefined, choice: FittingChoice): boolean {
  const version = partOf(role) && partVersionOf(partOf(role)!);
  const known = choice.partNumber === undefined ? undefined : findNumber(workspace, choice);
  return !!version && !!known && partKey(version) === partKey(known.versions[0]!);
}

/** It is in the modules and variants of the part that it replaces; else in the modules of those that it serves. */
export function addFitting<F extends Fitting>(
  tx: Transaction,
  workspace: Workspace,
  { part, cavity }: Socket,
  [fitting, choice]: [F, FittingChoice],
  old: Vec<unknown> | undefined,
  served: readonly Part[],
): RoleOf<F> {
  const name = freeName(part.file, ['OccurrenceOrUsage'], [part.name, cavity?.name, fitting].filter(Boolean).join('-'));
  const made = addOccurrence(tx, part, name, masterOf(tx, workspace, part, fitting, choice), choice);
  const before = old?.parent?.as('OccurrenceOrUsage');
  if (before) inherit(tx, before, made);
  else for (const each of served) joinModulesOf(tx, each, made);
  return roleOf(made, FITTINGS[fitting].role) as RoleOf<F>;
}

export function inherit(tx: Transaction, old: Part, made: Part): void {
  shareMemberships(tx, old, made);
  tx.setIds(made, 'ConfigInfo', old.refIds('ConfigInfo'));
  for (const each of old.children('ConfigurationConstraint')) tx.add(made, 'ConfigurationConstraint', copyOf(each));
}

export function removeIfOrphaned(tx: Transaction, role: Vec<unknown> | undefined, isQuiet = false): void {
  const part = orphanOf(role);
  if (!role || !part) return;
  if (!isQuiet) tx.notify(`${fittingNoun(role)} "${fittingName(part)}" is removed with its contact.`);
  removePart(tx, part);
}
