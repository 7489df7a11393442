// A fitting is a terminal, a seal or a plug. Each is an occurrence of its own, made for a contact and removed with it.
import type * as z from 'zod';
import { copyOf, draft } from '../../document/draft';
import { isMadeByVecLoom } from '../../document/fragments';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { fittingName } from '../../harness/connectors/cavity-rows';
import type { CataloguePart } from '../../harness/parts/catalogue';
import { canServeAs, FITTINGS, type Fitting } from '../../harness/parts/fittings';
import { partOf, partVersionOf, roleOf, type Part, type PartSpecification } from '../../harness/parts/parts';
import { membershipOf, withAny } from '../../harness/variants/memberships';
import type * as V from '../../model/classes.generated';
import { ofClass, type Vec } from '../../model/vec';
import { partKey } from '../../package/package-index';
import type { Workspace } from '../../package/workspace';
import { documentOf, shareMemberships } from '../containers';
import { freeName } from '../naming';
import { partChoice, type MasterData } from '../parts/definition';
import { addPartNumber, findByPartNumber, masterIn } from '../parts/master';
import { addOccurrence } from '../parts/occurrence';
import { removePart } from '../parts/removal';
import { enrol } from '../variants/write-membership';
import type { ContactHolder } from './contact-holder';
import { fittingNoun, orphanOf } from './orphans';

/** Chooses a fitting by a known part number, by a new one, or by none. */
export const fittingChoice = partChoice.pick({ partNumber: true, company: true, version: true, description: true });
export type FittingChoice = z.output<typeof fittingChoice>;

type RoleOf<F extends Fitting> = Vec<V.Classes[(typeof FITTINGS)[F]['role']]>;

export function fittingMasterOf(
  tx: Transaction,
  workspace: Workspace,
  near: Part,
  fitting: Fitting,
  choice: FittingChoice,
): MasterData {
  const { primaryType, specification } = FITTINGS[fitting];
  const { partNumber } = choice;
  const harness = documentOf(near);
  const addSpecification = (document: Vec<V.DocumentVersion>, DescribedPart?: Vec<V.PartVersion>): PartSpecification =>
    tx.add(
      document,
      'Specification',
      draft(specification, { Identification: partNumber ?? primaryType, DescribedPart }),
    );
  if (partNumber === undefined) {
    const shared = ofClass(harness.children('Specification'), specification).find(
      (each) => isMadeByVecLoom(each) && each.name === primaryType && !each.ref('DescribedPart'),
    );
    return { version: undefined, type: primaryType, specifications: [shared ?? addSpecification(harness)] };
  }
  const known = findByPartNumber(workspace, choice);
  if (!known) {
    tx.notify(`Part number "${partNumber}" is new, and is now a ${fitting}.`);
    const { version, document } = addPartNumber(tx, near.file, { ...choice, partNumber }, { primaryType }, harness);
    return { version, type: primaryType, specifications: [addSpecification(document, version)] };
  }
  if (!canServeAs(fitting, known)) refuse(`part "${partNumber}" is no ${fitting} for a cavity`);
  if (choice.description) refuse(`part "${partNumber}" exists already, so "description" cannot be given`);
  return knownFittingMaster(tx, near, fitting, known);
}

/** Imports the part into `near`'s file if need be, and adds the specification that its role must refer to. */
export function knownFittingMaster(tx: Transaction, near: Part, fitting: Fitting, known: CataloguePart): MasterData {
  const { specification } = FITTINGS[fitting];
  const master = masterIn(tx, near.file, known);
  const values = { Identification: known.partNumber, DescribedPart: master.version };
  const own =
    ofClass(master.specifications, specification)[0] ??
    tx.add(documentOf(near), 'Specification', draft(specification, values));
  return { ...master, specifications: [own] };
}

export const fittingNameIn = ({ part, cavity }: ContactHolder, fitting: Fitting): string =>
  [part.name, cavity?.name, fitting].filter(Boolean).join('-');

/** Whether the fitting with this role already is the part that `choice` names. */
export function isChosenFitting(workspace: Workspace, role: Vec<unknown> | undefined, choice: FittingChoice): boolean {
  const part = partOf(role);
  const version = part && partVersionOf(part);
  const known = choice.partNumber === undefined ? undefined : findByPartNumber(workspace, choice);
  return !!version && !!known && partKey(version) === partKey(known.versions[0]!);
}

/**
 * The new fitting takes the modules and variants of `old`, which it replaces. Without one, it joins the modules of the
 * `served` parts.
 */
export function addFitting<F extends Fitting>(
  tx: Transaction,
  workspace: Workspace,
  { part, cavity }: ContactHolder,
  [fitting, choice]: [F, FittingChoice],
  old: Vec<unknown> | undefined,
  served: readonly Part[],
): RoleOf<F> {
  const name = freeName(part.file, ['OccurrenceOrUsage'], fittingNameIn({ part, cavity }, fitting));
  const made = addOccurrence(tx, part, name, fittingMasterOf(tx, workspace, part, fitting, choice), choice);
  const replaced = old?.parent?.as('OccurrenceOrUsage');
  if (replaced) inheritVariants(tx, replaced, made);
  else enrol(tx, [[made, withAny(served.map(membershipOf))]]);
  return roleOf(made, FITTINGS[fitting].role) as RoleOf<F>;
}

/** Gives a new part the modules and variant conditions of the part that it replaces. */
export function inheritVariants(tx: Transaction, old: Part, made: Part): void {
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
