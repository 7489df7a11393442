import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { kindOf, partVersionOf, type Part, type PartKind } from '../../harness/parts/parts';
import type { Vec } from '../../model/vec';
import { findAnyPart, scopeAround, type Scope } from '../resolve';
import { isOfType, type NewPartType, type PartChoice } from './definition';
import { createPart } from './occurrence';

export interface WantedPart {
  /** The type of a new part, unless the command gives one. */
  defaultType?: NewPartType;
  fits(kind: PartKind): boolean;
  /** Names the wanted kind in a refusal, such as "a fixing". */
  noun: string;
}

/** The part of that name in `near`'s file, or a new one. */
export function knownOrNewPart(
  tx: Transaction,
  scope: Scope,
  near: Vec<unknown>,
  command: { name: string; part?: PartChoice },
  { defaultType, fits, noun }: WantedPart,
): { part: Part; isNew: boolean } {
  const known = findAnyPart(scopeAround(scope, near), command.name, (part) => fits(kindOf(part)));
  if (!known && !defaultType && !command.part) refuse(`there is no part "${command.name}"; to create it, give "part"`);
  if (
    known &&
    command.part?.partNumber !== undefined &&
    command.part.partNumber !== partVersionOf(known)?.text('PartNumber')
  )
    refuse(`"${known.name}" exists already, as another part than "${command.part.partNumber}"`);
  if (known && command.part?.type && !isOfType(kindOf(known), command.part.type))
    refuse(`"${known.name}" exists already, and is no ${command.part.type}`);
  const part = known ?? createPart(tx, scope.workspace, near, command.name, command.part, defaultType);
  if (!fits(kindOf(part))) refuse(`"${part.name}" is not ${noun}, but of the kind "${kindOf(part)}"`);
  return { part, isNew: !known };
}
