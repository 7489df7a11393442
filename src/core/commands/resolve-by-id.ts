import { refuse } from '../errors';
import type { Classes } from '../model/classes.generated';
import type { ClassName, Vec } from '../model/vec';
import { find, type Scope } from './resolve';

/** By its XML id alone: the names of locations and paths repeat, and hundreds of repairs may run in a row. */
export function resolveById<C extends ClassName>(scope: Scope, className: C, id: string): Vec<Classes[C]> {
  const found = scope.files.flatMap((file) => file.byId(id)?.as(className) ?? []);
  return find(scope, className, id, found) ?? refuse(`no ${className} has the XML id "${id}"`);
}
