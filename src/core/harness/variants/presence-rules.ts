// When each element is part of a 100% harness, as a rule over modules and variant configurations.
import { memoUntilEdit } from '../../cache';
import { inWholeHarness } from '../../cache/whole-harness';
import { present, unique } from '../../lists';
import type { Vec } from '../../model/vec';
import { partOf, placedParts, placementsOf, spliceRoleOf, type Part } from '../parts/parts';
import { splicePartWithBody } from '../parts/parts-on-node';
import { withInnerSegments } from '../topology/mappings';
import { positionOf } from '../topology/positions';
import { spanWalk } from '../topology/spans';
import { endsOf, segmentsAt, type Node, type Segment } from '../topology/topology';
import { endsAtContactPoint, routingsThrough, wireEndsIn, wireOf, type Routing } from '../wires/wires';
import { conditionsOf } from './conditions';
import type { Option } from './options';
import { assembliesOf, isModule, modulesInList, moduleListsOf, modulesOf, structureOf } from './structures';

/** A rule has no negation of its own. That is inside the expressions of its variant configurations. */
export type PresenceRule = Option | CompoundRule;

export interface CompoundRule {
  readonly needs: 'all' | 'any';
  readonly of: readonly PresenceRule[];
}

export const ALWAYS: PresenceRule = { needs: 'all', of: [] };

export function allOf(rules: readonly PresenceRule[]): PresenceRule {
  const of = unique(rules).filter((rule) => rule !== ALWAYS);
  return of.length > 1 ? { needs: 'all', of } : (of[0] ?? ALWAYS);
}

/** An empty list gives `ALWAYS`: an element that depends on nothing is always present. */
export function anyOf(rules: readonly PresenceRule[]): PresenceRule {
  const of = unique(rules);
  return of.includes(ALWAYS) ? ALWAYS : of.length > 1 ? { needs: 'any', of } : (of[0] ?? ALWAYS);
}

const withAnyOf = (elements: readonly Vec<unknown>[]): PresenceRule => anyOf(elements.map(presenceRuleOf));

const statedRule = (element: Vec<unknown>): PresenceRule =>
  element.is('ConfigurableElement') ? anyOf(conditionsOf(element)) : ALWAYS;

export function topologyUnder(part: Part): (Node | Segment)[] {
  return placementsOf(part).flatMap((placement): (Node | Segment)[] => {
    if (placement.is('OnWayPlacement')) return spanWalk(placement)?.steps.map((step) => step.segment) ?? [];
    const positions = placement.as('OnPointPlacement')?.children('Location').map(positionOf) ?? [];
    return present(positions).map((position) => position.node ?? position.segment);
  });
}

/**
 * The elements that a part depends on if no module or assembly lists it. These are its wires, or else the part that it
 * belongs to, or else the nodes and segments that it is placed on.
 */
function elementsServedBy(part: Part): Vec<unknown>[] {
  const roles = part.children('Role');
  if (roles.some((role) => role.is('WireRole'))) return [];
  const sealed = roles
    .flatMap((role) => role.usedBy('WireMounting', 'MountedCavitySeal'))
    .flatMap((mounting) => mounting.refs('ReferencedWireEnd'));
  const served = [[...wireEndsIn(part), ...sealed], part.refs('ReferenceElement')];
  return served.find((each) => each.length > 0) ?? topologyUnder(part);
}

function partRule(part: Part): PresenceRule {
  const own = structureOf(part);
  if (isModule(own)) return own;
  const stated = statedRule(part);
  const modules = [...modulesOf(part), ...moduleListsOf(part).map(presenceRuleOf)];
  const assemblies = assembliesOf(part).map(presenceRuleOf);
  // If a module lists the part, an assembly that is always present must not make the part always present too.
  const owners = [...modules, ...assemblies.filter((rule) => modules.length === 0 || rule !== ALWAYS)];
  return owners.length > 0 || stated !== ALWAYS ? allOf([anyOf(owners), stated]) : withAnyOf(elementsServedBy(part));
}

/** What a routing needs apart from its wire: its own condition, and the conditions of its segments. */
export const pathRule = (routing: Routing): PresenceRule =>
  allOf([routing, ...(routing.child('Path')?.refs('Segment') ?? [])].map(statedRule));

function routingRule(routing: Routing): PresenceRule {
  const routed = routing.refs('RoutedElement');
  const wires = routed.flatMap((each) => each.usedBy('WireElementReference', 'Connection'));
  return allOf([pathRule(routing), withAnyOf(routed), withAnyOf(wires)]);
}

const routingsOn = (segment: Segment): Routing[] => routingsThrough(withInnerSegments(segment));

const unwiredRulesIn = memoUntilEdit((): Map<Segment, PresenceRule> => new Map());

/** A group of connected segments without wires is present if any wired segment next to it is. */
function unwiredSegmentRule(segment: Segment): PresenceRule {
  const known = unwiredRulesIn(segment.file);
  const cached = known.get(segment);
  if (cached) return cached;
  const [unwired, wired] = [new Set([segment]), new Set<Segment>()];
  for (const each of unwired)
    for (const next of present(endsOf(each)).flatMap(segmentsAt))
      if (!unwired.has(next)) (routingsOn(next).length > 0 ? wired : unwired).add(next);
  const rule = withAnyOf([...wired]);
  for (const each of unwired) known.set(each, rule);
  return rule;
}

function segmentRule(segment: Segment): PresenceRule {
  const splice = splicePartWithBody(segment);
  const points = splice && spliceRoleOf(splice)?.usedBy('ContactPoint', 'MountedTerminal');
  const isWired = points?.some((point) => endsAtContactPoint(point).length > 0);
  const users = [...routingsOn(segment), ...(splice && isWired ? [splice] : [])];
  if (users.length > 0) return withAnyOf(users);
  // A segment that has no wires but states a condition depends on that condition alone.
  return statedRule(segment) === ALWAYS ? unwiredSegmentRule(segment) : ALWAYS;
}

function impliedRule(element: Vec<unknown>): PresenceRule {
  if (element.is('Routing')) return routingRule(element);
  if (element.is('TopologySegment')) return segmentRule(element);
  if (element.is('TopologyNode')) return withAnyOf(segmentsAt(element));
  if (element.is('ModuleList')) return anyOf(modulesInList(element));
  if (element.is('Placement')) return withAnyOf(placedParts(element));
  if (element.is('ContactPoint'))
    return allOf([withAnyOf(endsAtContactPoint(element).map(wireOf)), withAnyOf(element.refs('MountedTerminal'))]);
  if (element.is('Dimension')) {
    const anchors = [...element.refs('DimensionAnchor'), ...element.refs('ReferenceAnchor')];
    return allOf([...anchors, ...(spanWalk(element)?.steps.map((step) => step.segment) ?? [])].map(presenceRuleOf));
  }
  const module = element.as('PartStructureSpecification');
  if (isModule(module)) return module;
  const { parent } = element;
  return parent && (partOf(parent) || !parent.is('Specification')) ? presenceRuleOf(parent) : ALWAYS;
}

const rulesIn = memoUntilEdit((): Map<Vec<unknown>, PresenceRule> => new Map());

/** The rule that says when the element is present. It does not depend on the current choice. */
export function presenceRuleOf(element: Vec<unknown>): PresenceRule {
  const known = inWholeHarness(() => rulesIn(element.file));
  let rule = known.get(element);
  if (rule) return rule;
  // This provisional rule ends the recursion if parts contain each other.
  known.set(element, ALWAYS);
  rule = element.is('OccurrenceOrUsage') ? partRule(element) : allOf([statedRule(element), impliedRule(element)]);
  known.set(element, rule);
  return rule;
}
