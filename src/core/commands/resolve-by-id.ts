import { refuse } from '../errors';
import type { Classes } from '../model/classes.generated';
import type { ClassName, Vec } from '../model/vec';
import { findUnique, type Scope } from './resolve';

/**
 * Finds an element by its XML id alone. Names of locations and paths repeat, and a search by name would be too slow for
 * hundreds of repairs in a row.
 */
export function resolveById<C extends ClassName>(scope: Scope, className: C, id: string): Vec<Classes[C]> {
  const found = scope.files.flatMap((file) => file.byId(id)?.as(className) ?? []);
  return findUnique(scope, className, id, found) ?? refuse(`no ${className} has the XML id "${id}"`);
}
