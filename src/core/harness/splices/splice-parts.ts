// The part numbers that a splice can have, and what their master data says.
import { present } from '../../lists';
import type * as V from '../../model/classes.generated';
import { lengthMm } from '../../model/units';
import { ofClass, type Vec } from '../../model/vec';
import type { Workspace } from '../../package/workspace';
import type { SpliceKind } from '../../results';
import { catalogueOf, type CataloguePart } from '../parts/catalogue';

export function hasReceptionsFor(specification: Vec<V.TerminalSpecification>, kind: SpliceKind): boolean {
  const count = specification.children('WireReception').length;
  return count === 0 || (kind === 'end') === (count === 1);
}

/** A part that states no receptions in any file serves as either kind. */
export function isMadeFor(part: CataloguePart, kind: SpliceKind): boolean {
  const stated = ofClass(part.specifications, 'TerminalSpecification').filter((each) => each.child('WireReception'));
  return part.kind === 'splice' && (stated.length === 0 || stated.some((each) => hasReceptionsFor(each, kind)));
}

/** The splice parts of the package and of the libraries that are made for that kind. */
export const spliceParts = (workspace: Workspace, kind: SpliceKind): CataloguePart[] =>
  catalogueOf(workspace).filter((part) => isMadeFor(part, kind));

/** The first OverallLength that is stated. Files write 0 for a length that they do not know. */
export function overallLengthIn(specifications: readonly Vec<unknown>[]): number | undefined {
  const terminals = ofClass(specifications, 'TerminalSpecification');
  return present(terminals.map((each) => lengthMm(each.child('OverallLength')))).find((length) => length > 0);
}
