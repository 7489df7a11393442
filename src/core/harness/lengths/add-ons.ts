// What a wire needs beyond its route at one end. docs/production.md has the rules.
import { minBy, present, sum, sumIfKnown, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { lengthMm, roundOff } from '../../model/units';
import { ofClass, type Vec } from '../../model/vec';
import type { Workspace } from '../../package/workspace';
import { specificationsOf } from '../parts/master-data';
import {
  ownSpecificationsOf,
  partOf,
  partVersionOf,
  placedParts,
  placementsOf,
  spliceRoleOf,
  type Part,
} from '../parts/parts';
import { accessoriesOf } from '../placements/placeable-parts';
import type { Position } from '../topology/positions';
import { chosenCavitiesOf, chosenContactPointsOf } from '../variants/chosen-contacts';
import { isFree, type WireEnd } from '../wires/wires';
import {
  housingTerm,
  isForProduction,
  statedTerm,
  type CavityOrSlot,
  type HousingRole,
  type LengthTerm,
} from './housing-add-ons';

export function totalOf(terms: readonly LengthTerm[]): number | undefined {
  const total = sumIfKnown(terms.map((term) => term.mm));
  return total && roundOff(total);
}

/**
 * The item with the greatest length, because a wire must reach in every variant. An unknown length counts as the
 * greatest.
 */
export const longest = <T>(items: readonly T[], lengthOf: (item: T) => number | undefined): T | undefined =>
  minBy(items, (item) => -(lengthOf(item) ?? Infinity));

function capAddOn(workspace: Workspace, part: Part): Vec<V.NumericalValue> | undefined {
  const roles = ofClass(part.children('Role'), 'ConnectorHousingCapRole');
  const caps = [
    ...present(roles.map((role) => role.ref('ConnectorHousingCapSpecification'))),
    ...ofClass(ownSpecificationsOf(part), 'ConnectorHousingCapSpecification'),
    ...specificationsOf(workspace, partVersionOf(part), 'ConnectorHousingCapSpecification'),
  ];
  return present(caps.map((cap) => cap.child('WireAddOn')))[0];
}

/** Several caps on one housing are halves or variants, so they do not add up. */
function capTerms(workspace: Workspace, role: HousingRole): LengthTerm[] {
  const housing = partOf(role)!;
  const related = unique([
    housing,
    ...accessoriesOf(housing),
    ...ofClass(housing.refs('ReferenceElement'), 'OccurrenceOrUsage'),
    ...ofClass(role.children('SlotReference'), 'SlotReference').flatMap((slot) => slot.refs('UsedSupplementaryParts')),
    ...placementsOf(housing).flatMap(placedParts),
  ]);
  const terms = related.flatMap((part) => {
    const value = capAddOn(workspace, part);
    return value ? statedTerm('cap', 'Cap', part, value) : [];
  });
  return present([longest(terms, (term) => term.mm)]);
}

/**
 * The terms from the bundle inwards: through each modular connector that holds the housing, then through the housing.
 */
function termsTo(
  workspace: Workspace,
  role: HousingRole,
  target: CavityOrSlot | undefined,
  at: Position | undefined,
  inner: HousingRole[] = [],
): LengthTerm[] {
  const alternatives = role.usedBy('ModularSlotReference', 'UsedInserts').flatMap((slot) => {
    const modular = slot.closest('ConnectorHousingRole');
    const isCycle = !modular || modular === role || inner.includes(modular);
    return isCycle ? [] : [termsTo(workspace, modular, slot.ref('ReferencedSlot'), at, [...inner, role])];
  });
  const outer = longest(alternatives, totalOf) ?? [];
  const own = housingTerm(workspace, role, target, at);
  // A modular connector's average is that of all its wires, so it covers an insert that states nothing.
  const isCovered = own.kind === 'missing' && outer.findLast(({ kind }) => kind !== 'cap')?.kind === 'average';
  const caps = capTerms(workspace, role).filter(
    (cap) => !outer.some(({ kind, part }) => kind === 'cap' && part === cap.part),
  );
  return [...outer, ...caps, ...(isCovered ? [] : [own])];
}

/** The add-on from a component's own connection point to one of its housings. */
function componentTerms(role: HousingRole): LengthTerm[] {
  const housing = role.parent?.as('HousingComponentReference')?.ref('HousingComponent');
  const points = ofClass(housing?.subtree() ?? [], 'SegmentConnectionPointHC');
  const values = present(points.map((point) => point.child('WireAddOn')));
  const value = longest(values, lengthMm);
  return value ? [statedTerm('component', 'Component', partOf(role)!, value)] : [];
}

/**
 * The add-on of the wire reception that holds the end. If the file names no reception, the terminal's longest counts.
 */
export function receptionTerm(workspace: Workspace, end: WireEnd): LengthTerm | undefined {
  const named = end
    .usedBy('WireMountingDetail', 'ReferencedWireEnd')
    .flatMap((detail) => detail.ref('ContactedWireReception')?.ref('WireReception')?.name ?? []);
  const terms = terminalsAt(end).flatMap((role) => {
    const part = partOf(role)!;
    const others =
      role.parent === part ? specificationsOf(workspace, partVersionOf(part), 'TerminalSpecification') : [];
    const described = present([role.ref('TerminalSpecification'), ...others]).map((terminal) =>
      terminal
        .children('WireReception')
        .filter(({ name }) => named.length === 0 || named.includes(name))
        .flatMap((each) => each.ref('WireReceptionSpecification')?.children('AddOns').filter(isForProduction) ?? [])
        .flatMap((addOn) => addOn.children('WireAddOn')),
    );
    const values = described.find((each) => each.length > 0) ?? [];
    return values.map((value) => statedTerm('reception', 'Wire reception', part, value));
  });
  return longest(terms, (term) => term.mm);
}

const terminalsAt = (end: WireEnd): Vec<V.TerminalRole>[] =>
  present(chosenContactPointsOf(end).map((point) => point.ref('MountedTerminal'))).filter(partOf);

/** A ring terminal or a splice is crimped on where it is placed, and needs no housing. */
const needsNoHousing = (role: Vec<V.TerminalRole>): boolean =>
  role.is('RingTerminalRole') ||
  !!role.ref('TerminalSpecification')?.is('RingTerminalSpecification') ||
  !!spliceRoleOf(partOf(role)!);

function statedAddOnsAt(workspace: Workspace, end: WireEnd | undefined, at: Position | undefined): LengthTerm[] {
  if (!end || isFree(end)) return [{ kind: 'none', label: 'Free end', mm: 0, source: 'assumed' }];
  const alternatives = chosenCavitiesOf(end).flatMap((cavity) => {
    const role = cavity.closest('ConnectorHousingRole');
    return role && partOf(role)
      ? [[...componentTerms(role), ...termsTo(workspace, role, cavity.ref('ReferencedCavity'), at)]]
      : [];
  });
  const terminals = terminalsAt(end);
  // A shield that ends on a connector's shell is in no cavity, but has to reach through the housing all the same.
  const shells =
    alternatives.length > 0
      ? []
      : terminals.flatMap((role) => ofClass(partOf(role)!.children('Role'), 'ConnectorHousingRole'));
  alternatives.push(...shells.map((role) => termsTo(workspace, role, undefined, at)));
  const housed = longest(alternatives, (terms) => totalOf(withRules(workspace, terms)));
  // KBL gives a ring terminal a dummy housing, whose missing add-on must not make the length unknown.
  if (housed && !(terminals.some(needsNoHousing) && housed.every(({ kind }) => kind === 'missing'))) return housed;
  const part = partOf(terminals[0]);
  if (!part)
    return [
      {
        kind: 'missing',
        label: 'Contact',
        mm: undefined,
        rule: 'terminalAddOnMm',
        obstacle: 'an end has a contact point with no cavity or terminal',
      },
    ];
  const [label, rule] = spliceRoleOf(part)
    ? (['Splice', 'spliceAddOnMm'] as const)
    : (['Terminal', 'terminalAddOnMm'] as const);
  return [receptionTerm(workspace, end) ?? { kind: 'none', label, part, mm: 0, rule, source: 'assumed' }];
}

/** A rule is for a whole end, so it counts once where a modular connector and its insert both state nothing. */
function withRules({ rules }: Workspace, terms: readonly LengthTerm[]): LengthTerm[] {
  const last = terms.findLast(({ rule }) => rule);
  const mm = last?.rule && rules[last.rule];
  if (mm === undefined) return [...terms];
  return terms.flatMap((term): LengthTerm[] =>
    term === last ? [{ ...term, mm, source: 'rule', obstacle: undefined }] : term.rule ? [] : [term],
  );
}

/** The add-ons at one end of a wire. `at` is where the wire's route ends on that side. */
export const addOnsAt = (workspace: Workspace, end: WireEnd | undefined, at: Position | undefined): LengthTerm[] =>
  withRules(workspace, statedAddOnsAt(workspace, end, at));

/** What the file itself states of these terms. */
export const statedTotalOf = (terms: readonly LengthTerm[]): number =>
  sum(terms.map(({ mm = 0, source }) => (source ? 0 : mm)));
