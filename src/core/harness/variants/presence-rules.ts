// When each element is part of a 100% harness, as a rule over modules and variant configurations.
import { memoUntilEdit } from '../../cache';
import { present, unique } from '../../lists';
import { ofClass, type Vec } from '../../model/vec';
import { partOf, placedParts, placementsOf, spliceRoleOf, type Part } from '../parts/parts';
import { splicePartWithBody } from '../parts/parts-on-node';
import { positionOf } from '../topology/positions';
import { spanWalk } from '../topology/spans';
import { endsOf, segmentsAt, type Segment } from '../topology/topology';
import { endsAtContactPoint, wireEndsIn, wireOf, type Routing } from '../wires/wires';
import { conditionsOf } from './conditions';
import type { Option } from './options';
import { assembliesOf, isModule, listModules, listsOf, modulesOf, structureOf } from './structures';

/** Nothing is ever negated: choosing more takes nothing away. */
export type Rule = Option | { readonly needs: 'all' | 'any'; readonly of: readonly Rule[] };

export const ALWAYS: Rule = { needs: 'all', of: [] };

export function allOf(rules: readonly Rule[]): Rule {
  const of = unique(rules).filter((rule) => rule !== ALWAYS);
  return of.length > 1 ? { needs: 'all', of } : (of[0] ?? ALWAYS);
}

/** Where there is nothing to depend on, nothing is asked. */
function anyOf(rules: readonly Rule[]): Rule {
  const of = unique(rules);
  return of.includes(ALWAYS) ? ALWAYS : of.length > 1 ? { needs: 'any', of } : (of[0] ?? ALWAYS);
}

const following = (elements: readonly Vec<unknown>[]): Rule => anyOf(elements.map(ruleOf));

const statedRule = (element: Vec<unknown>): Rule =>
  element.is('ConfigurableElement') ? anyOf(conditionsOf(element)) : ALWAYS;

function groundOf(part: Part): Vec<unknown>[] {
  return placementsOf(part).flatMap((placement): Vec<unknown>[] => {
    if (placement.is('OnWayPlacement')) return spanWalk(placement)?.steps.map((step) => step.segment) ?? [];
    const positions = placement.as('OnPointPlacement')?.children('Location').map(positionOf) ?? [];
    return present(positions).map((position) => position.node ?? position.segment);
  });
}

/** What a part that nothing lists is there for: its wires, else the part that it belongs to, else its place. */
function purposeOf(part: Part): Vec<unknown>[] {
  const roles = part.children('Role');
  if (roles.some((role) => role.is('WireRole'))) return [];
  const sealed = roles
    .flatMap((role) => role.usedBy('WireMounting', 'MountedCavitySeal'))
    .flatMap((mounting) => mounting.refs('ReferencedWireEnd'));
  const served = [[...wireEndsIn(part), ...sealed], part.refs('ReferenceElement')];
  return served.find((each) => each.length > 0) ?? groundOf(part);
}

function partRule(part: Part): Rule {
  const own = structureOf(part);
  if (isModule(own)) return own;
  const stated = statedRule(part);
  const modules = [...modulesOf(part), ...listsOf(part).map(ruleOf)];
  const assemblies = assembliesOf(part).map(ruleOf);
  // An assembly that is always there says less than a module that names the component.
  const owners = [...modules, ...assemblies.filter((rule) => modules.length === 0 || rule !== ALWAYS)];
  return owners.length > 0 || stated !== ALWAYS ? allOf([anyOf(owners), stated]) : following(purposeOf(part));
}

/** What a routing asks beyond its wire: its own condition, and those of its segments. */
export const courseRule = (routing: Routing): Rule =>
  allOf([routing, ...(routing.child('Path')?.refs('Segment') ?? [])].map(statedRule));

function routingRule(routing: Routing): Rule {
  const routed = routing.refs('RoutedElement');
  const wires = routed.flatMap((each) => each.usedBy('WireElementReference', 'Connection'));
  return allOf([courseRule(routing), following(routed), following(wires)]);
}

const routingsThrough = (segment: Segment): Routing[] =>
  ofClass(present(segment.usedBy('Path', 'Segment').map((path) => path.parent)), 'Routing');

const emptyRules = memoUntilEdit((): Map<Segment, Rule> => new Map());

/** Segments with no wire go together with the wired ones that they hang on. */
function emptyRule(segment: Segment): Rule {
  const known = emptyRules(segment.file);
  if (known.has(segment)) return known.get(segment)!;
  const [empty, wired] = [new Set([segment]), new Set<Segment>()];
  for (const each of empty)
    for (const next of present(endsOf(each)).flatMap(segmentsAt))
      if (!empty.has(next)) (routingsThrough(next).length > 0 ? wired : empty).add(next);
  const rule = following([...wired]);
  for (const each of empty) known.set(each, rule);
  return rule;
}

function segmentRule(segment: Segment): Rule {
  const splice = splicePartWithBody(segment);
  const points = splice && spliceRoleOf(splice)?.usedBy('ContactPoint', 'MountedTerminal');
  const isWired = points?.some((point) => endsAtContactPoint(point).length > 0);
  const users = [...routingsThrough(segment), ...(splice && isWired ? [splice] : [])];
  if (users.length > 0) return following(users);
  // A stated condition is the file's own word on a segment that no wire speaks for.
  return statedRule(segment) === ALWAYS ? emptyRule(segment) : ALWAYS;
}

function dependence(element: Vec<unknown>): Rule {
  if (element.is('Routing')) return routingRule(element);
  if (element.is('TopologySegment')) return segmentRule(element);
  if (element.is('TopologyNode')) return following(segmentsAt(element));
  if (element.is('ModuleList')) return anyOf(listModules(element));
  if (element.is('Placement')) return following(placedParts(element));
  if (element.is('ContactPoint'))
    return allOf([following(endsAtContactPoint(element).map(wireOf)), following(element.refs('MountedTerminal'))]);
  if (element.is('Dimension')) {
    const anchors = [...element.refs('DimensionAnchor'), ...element.refs('ReferenceAnchor')];
    return allOf([...anchors, ...(spanWalk(element)?.steps.map((step) => step.segment) ?? [])].map(ruleOf));
  }
  const module = element.as('PartStructureSpecification');
  if (isModule(module)) return module;
  const { parent } = element;
  return parent && (partOf(parent) || !parent.is('Specification')) ? ruleOf(parent) : ALWAYS;
}

const rules = memoUntilEdit((): Map<Vec<unknown>, Rule> => new Map());

/** The same whatever is chosen. */
export function ruleOf(element: Vec<unknown>): Rule {
  const known = rules(element.file);
  let rule = known.get(element);
  if (rule) return rule;
  // Ends the search where parts contain each other.
  known.set(element, ALWAYS);
  rule = element.is('OccurrenceOrUsage') ? partRule(element) : allOf([statedRule(element), dependence(element)]);
  known.set(element, rule);
  return rule;
}
