// Which parts can take each other's place.
import { FIXED_KINDS, kindOf, PROTECTION_KINDS, roleOf, type Part, type PartKind } from './parts';

/** The kinds of part that can replace one of this kind, its own first. */
export function kindsReplacing(kind: PartKind): PartKind[] {
  const family = [FIXED_KINDS, PROTECTION_KINDS].find((kinds) => kinds.includes(kind)) ?? [];
  return [kind, ...family.filter((each) => each !== kind)];
}

/** The components of a module or an assembly would not follow a new part number. */
export const isReplaceable = (part: Part): boolean =>
  kindOf(part) !== 'module' && !roleOf(part, 'PartWithSubComponentsRole')?.refIds('SubComponent').length;
