// The modules that a form gives to the part that it creates.
import { NO_MEMBERSHIP, modulesBringing, type Membership } from '../../../core/harness/variants/memberships';
import { isInForce } from '../../../core/harness/variants/presence';
import { modulesIn, type Structure } from '../../../core/harness/variants/structures';
import type { VecFile } from '../../../core/model/vec';

/**
 * The modules that the choice gives a new part, or undefined while none is chosen. A whole vehicle may be chosen, so
 * they are narrowed to those that the part's neighbours have.
 */
export function chosenModulesFor(file: VecFile, neighbours = NO_MEMBERSHIP): Structure[] | undefined {
  const chosen = modulesIn(file).filter(isInForce);
  const near = modulesBringing(neighbours).filter((each) => chosen.includes(each));
  return [near, chosen].find((each) => each.length > 0);
}

export const idsOf = (modules: readonly Structure[] | undefined): string[] | undefined => modules?.map(({ id }) => id);

/** What a new part joins unless the user changes it. */
export function proposalFor(file: VecFile, neighbours: Membership | undefined): Membership | undefined {
  const lists = chosenModulesFor(file, neighbours);
  return lists ? { lists, conditions: [] } : neighbours;
}
