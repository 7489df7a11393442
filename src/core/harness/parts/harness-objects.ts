// A harness object is a node, segment, part, wire or dimension. This file finds those that any element is about.
import { unique } from '../../lists';
import { ownersOf } from '../../model/address';
import { referencesFrom } from '../../model/value-text';
import type { Vec } from '../../model/vec';
import { placedParts } from './parts';

const OBJECT_CLASSES = [
  'TopologyNode',
  'TopologySegment',
  'OccurrenceOrUsage',
  'WireElementReference',
  'Dimension',
] as const;

export const isHarnessObject = (element: Vec<unknown>): boolean =>
  OBJECT_CLASSES.some((className) => element.is(className));

const selfAndOwners = (element: Vec<unknown>): Vec<unknown>[] => [element, ...ownersOf(element).reverse()];
const enclosingObjectOf = (element: Vec<unknown>): Vec<unknown> | undefined =>
  selfAndOwners(element).find(isHarnessObject);

/** These elements contain or serve so much that they are about no object in particular. */
const isGeneral = (element: Vec<unknown>): boolean =>
  (['VecContent', 'DocumentVersion', 'Unit'] as const).some((className) => element.as(className));

const targetsOf = (element: Vec<unknown>): Vec<unknown>[] => referencesFrom(element).map(({ target }) => target);

/** The object that contains the element, or else the objects that the element or its nearest owner refers to. */
export function directHarnessObjectsOf(element: Vec<unknown>): Vec<unknown>[] {
  const [enclosing, placement, routing] = [
    enclosingObjectOf(element),
    element.closest('Placement'),
    element.closest('Routing'),
  ];
  if (enclosing) return [enclosing];
  const routed = routing?.ref('RoutedElement');
  const wires = routed && (isHarnessObject(routed) ? [routed] : routed.usedBy('WireElementReference', 'Connection'));
  const named = placement ? placedParts(placement) : (wires ?? []);
  if (named.length > 0) return unique<Vec<unknown>>(named);
  for (const owner of selfAndOwners(element)) {
    if (isGeneral(owner) || owner.as('Specification')) break;
    const found = owner
      .subtree()
      .flatMap(targetsOf)
      .flatMap((target) => enclosingObjectOf(target) ?? []);
    if (found.length > 0) return unique(found);
  }
  return [];
}

/** Master data and points in space refer to no harness object, so they are about the objects that use them. */
export function harnessObjectsOf(element: Vec<unknown>): Vec<unknown>[] {
  const direct = directHarnessObjectsOf(element);
  if (direct.length > 0) return direct;
  for (const owner of selfAndOwners(element)) {
    if (isGeneral(owner)) break;
    const described = owner.as('PartOrUsageRelatedSpecification')?.refs('DescribedPart') ?? [];
    const users = unique([owner, ...described].flatMap((each) => each.uses().map((use) => use.owner)));
    const found = users.flatMap(directHarnessObjectsOf);
    if (found.length > 0) return unique(found);
  }
  return [];
}
