import type { Vec, VecFile } from '../../model/vec';
import { isUnreadable, type Condition } from './formulas';

/** The variant configurations that some element depends on. */
export function usedConditions(file: VecFile): Condition[] {
  const constrains = (owner: Vec<unknown>): boolean =>
    !owner.parent?.is('ConfigurationConstraintSpecification') || owner.refIds('ConstrainedElements').length > 0;
  return file.all('VariantConfiguration').filter((each) => each.uses().some(({ owner }) => constrains(owner)));
}

export const unreadableConditions = (file: VecFile): Condition[] => usedConditions(file).filter(isUnreadable);
