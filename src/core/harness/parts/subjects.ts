// Which nodes, segments, parts, wires and dimensions any element of the file is about.
import { unique } from '../../lists';
import { ownersOf } from '../../model/address';
import type { Vec } from '../../model/vec';
import { placedParts } from './parts';

const SUBJECTS = ['TopologyNode', 'TopologySegment', 'OccurrenceOrUsage', 'WireElementReference', 'Dimension'] as const;

export const isSubject = (element: Vec<unknown>): boolean => SUBJECTS.some((className) => element.is(className));

const upFrom = (element: Vec<unknown>): Vec<unknown>[] => [element, ...ownersOf(element).reverse()];
const holderOf = (element: Vec<unknown>): Vec<unknown> | undefined => upFrom(element).find(isSubject);

/** These hold or serve so much that they are about nothing in particular. */
const isGeneral = (element: Vec<unknown>): boolean =>
  (['VecContent', 'DocumentVersion', 'Unit'] as const).some((className) => element.as(className));

function targetsOf(element: Vec<unknown>): Vec<unknown>[] {
  const fields = [...(element.vecClass?.fields.values() ?? [])].filter(({ kind }) => kind === 'reference');
  return fields.flatMap(({ name }) => element.refIds(name).flatMap((id) => element.file.byId(id) ?? []));
}

/** What it is a piece of, or else what it or its nearest owner points to. */
export function directSubjectsOf(element: Vec<unknown>): Vec<unknown>[] {
  const [holder, placement, routing] = [holderOf(element), element.closest('Placement'), element.closest('Routing')];
  if (holder) return [holder];
  const routed = routing?.ref('RoutedElement');
  const wires = routed && (isSubject(routed) ? [routed] : routed.usedBy('WireElementReference', 'Connection'));
  const named = placement ? placedParts(placement) : (wires ?? []);
  if (named.length > 0) return unique<Vec<unknown>>(named);
  for (const owner of upFrom(element)) {
    if (isGeneral(owner) || owner.as('Specification')) break;
    const found = owner
      .subtree()
      .flatMap(targetsOf)
      .flatMap((target) => holderOf(target) ?? []);
    if (found.length > 0) return unique(found);
  }
  return [];
}

/** Master data and points in space name nothing of the harness, so they are about what uses them. */
export function subjectsOf(element: Vec<unknown>): Vec<unknown>[] {
  const direct = directSubjectsOf(element);
  if (direct.length > 0) return direct;
  for (const owner of upFrom(element)) {
    if (isGeneral(owner)) break;
    const described = owner.as('PartOrUsageRelatedSpecification')?.refs('DescribedPart') ?? [];
    const users = unique([owner, ...described].flatMap((each) => each.uses().map((use) => use.owner)));
    const found = users.flatMap(directSubjectsOf);
    if (found.length > 0) return unique(found);
  }
  return [];
}
