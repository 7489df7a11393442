// What one connector housing adds to a wire, from whichever file of the package describes it.
import { present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { lengthMm } from '../../model/units';
import type { Vec } from '../../model/vec';
import type { Workspace } from '../../package/workspace';
import { specificationsOf } from '../parts/master-data';
import { partOf, partVersionOf, type Part } from '../parts/parts';
import { pointLocationsOf } from '../routes/routes';
import { positionOf, samePosition, type Position } from '../topology/positions';

export type HousingRole = Vec<V.ConnectorHousingRole>;
type HousingSpecification = Vec<V.ConnectorHousingSpecification>;
type ConnectionPoint = Vec<V.SegmentConnectionPoint>;
/** Where in the housing the wire goes. */
export type CavityOrSlot = Vec<V.Cavity> | Vec<V.AbstractSlot>;

export type AddOnRule = 'connectorAddOnMm' | 'terminalAddOnMm' | 'spliceAddOnMm';

/** One term of a cut length. */
export interface LengthTerm {
  kind: 'cavity' | 'slot' | 'average' | 'cap' | 'component' | 'reception' | 'cutBack' | 'none' | 'missing';
  label: string;
  mm: number | undefined;
  part?: Part;
  /** The reason why `mm` is unknown. */
  obstacle?: string;
  /** Set if the file does not state the term: the production rule that stands in for it. */
  rule?: AddOnRule;
  /** Where `mm` comes from, if not from the file: that rule, or the assumption that nothing is added. */
  source?: 'rule' | 'assumed';
}

export function statedTerm(
  kind: LengthTerm['kind'],
  label: string,
  part: Part,
  value: Vec<V.NumericalValue>,
): LengthTerm {
  const mm = lengthMm(value);
  return { kind, label, part, mm, obstacle: mm === undefined ? `an add-on of "${part.name}" is no length` : undefined };
}

/** Before VEC 1.2 an add-on has no type. */
export const isForProduction = (addOn: Vec<V.CavityAddOn | V.WireReceptionAddOn>): boolean =>
  (addOn.text('Type') ?? 'Production').toLowerCase() === 'production';

/** The specifications that describe the housing in any file of the package, the role's own first. */
export function housingSpecificationsOf(workspace: Workspace, role: HousingRole): HousingSpecification[] {
  const own = role.ref('ConnectorHousingSpecification')?.as('ConnectorHousingSpecification');
  const part = partOf(role)!;
  const described = (version: Vec<V.PartVersion> | undefined): HousingSpecification[] =>
    specificationsOf(workspace, version, 'ConnectorHousingSpecification');
  // A component has a housing for each of its connectors, so not every housing of its part number is this role's.
  const isOnlyHousing =
    role.parent === part && part.children('Role').filter((each) => each.is('ConnectorHousingRole')).length === 1;
  const others = [...described(partVersionOf(part)), ...(own?.refs('DescribedPart') ?? []).flatMap(described)];
  const isOnlyOneInItsFile = (housing: HousingSpecification): boolean =>
    unique(others).filter(({ file }) => file === housing.file).length === 1;
  return unique(
    present([own, ...others.filter((each) => isOnlyHousing || isOnlyOneInItsFile(each) || each.name === own?.name)]),
  );
}

const slotNumber = (target: CavityOrSlot): string | undefined => target.closest('AbstractSlot')?.text('SlotNumber');

/** The same cavity or slot in another description of the housing. XML ids are local to a file, so numbers decide. */
function sameCavityOrSlotIn(housing: HousingSpecification, target: CavityOrSlot): CavityOrSlot | undefined {
  if (target.closest('ConnectorHousingSpecification') === housing) return target;
  const cavity = target.as('Cavity');
  const alike: CavityOrSlot[] = housing.children('Slot').flatMap((slot): CavityOrSlot[] => {
    if (!cavity) return slot.is('ModularSlot') ? [slot] : [];
    const cavities = slot.as('Slot')?.children('Cavity') ?? [];
    return cavities.filter((each) => each.text('CavityNumber') === cavity.text('CavityNumber'));
  });
  const inSlot = alike.filter((each) => slotNumber(each) === slotNumber(target));
  const found = inSlot.length > 0 ? inSlot : alike.filter((each) => !slotNumber(each) || !slotNumber(target));
  return found.length === 1 ? found[0] : undefined;
}

function addOnAt(point: ConnectionPoint, target: CavityOrSlot): Vec<V.NumericalValue> | undefined {
  const addOn =
    point.children('CavityAddOns').find((each) => each.ref('Cavity') === target && isForProduction(each)) ??
    point.children('ModularSlotAddOns').find((each) => each.ref('Slot') === target);
  return (addOn as Vec<V.CavityAddOn> | undefined)?.child('WireAddOn');
}

/**
 * The connection points through which the wire may enter. They are narrowed down by where its route ends, and then by
 * which cavities each point reaches.
 */
function pointsInUse(
  role: HousingRole,
  housing: HousingSpecification,
  target: CavityOrSlot,
  at: Position | undefined,
): ConnectionPoint[] {
  const locations = pointLocationsOf(partOf(role)!);
  const ownPoints = role.ref('ConnectorHousingSpecification')?.children('SegmentConnectionPoint') ?? [];
  const isPlacedAt = (point: ConnectionPoint, some: Vec<V.Location>[]): boolean => {
    const placementPoint =
      (ownPoints.find(({ name }) => name === point.name) ?? point).ref('PlacementPoint') ?? point.ref('PlacementPoint');
    const placed = some.flatMap((location) => location.refs('PlacedPlacementPoints'));
    return !!placementPoint && placed.some((each) => (each.ref('PlacementPoint') ?? each).name === placementPoint.name);
  };
  const here = locations.filter((location) => {
    const position = positionOf(location);
    return at && position && samePosition(position, at);
  });
  const all = housing.children('SegmentConnectionPoint');
  const placed = all.filter((point) => isPlacedAt(point, here.length > 0 ? here : locations));
  const candidates = placed.length > 0 ? placed : all.filter((point) => !isPlacedAt(point, locations));
  const reaching = candidates.filter(
    (point) => addOnAt(point, target) ?? point.refs('ReachableCavities').some((each) => each === target),
  );
  return reaching.length > 0 ? reaching : candidates;
}

function labelOf(target: CavityOrSlot): string {
  const cavity = target.as('Cavity');
  return present(cavity ? ['Cavity', cavity.text('CavityNumber')] : ['Slot', slotNumber(target)]).join(' ');
}

function cavityOrSlotTerm(
  role: HousingRole,
  housing: HousingSpecification,
  asked: CavityOrSlot,
  at: Position | undefined,
): LengthTerm | undefined {
  const target = sameCavityOrSlotIn(housing, asked);
  if (!target) return undefined;
  const [part, kind, label] = [partOf(role)!, target.is('Cavity') ? 'cavity' : 'slot', labelOf(target)] as const;
  const points = pointsInUse(role, housing, target, at);
  const values = points.map((point) => addOnAt(point, target));
  if (present(values).length === 0) {
    // VEC 1.1.1 states the add-on on the cavity itself.
    const value = target.as('Cavity')?.child('WireAddOn');
    return value && statedTerm(kind, label, part, value);
  }
  const names = points.map(({ name }) => name).join(' or ');
  if (values.every((value) => value && lengthMm(value) === lengthMm(values[0])))
    return statedTerm(kind, `${label} from ${names}`, part, values[0]!);
  const obstacle = `the placement of "${part.name}" does not say whether the wire enters at ${names}`;
  return { kind, label, part, mm: undefined, obstacle };
}

/** The add-on of the cavity or modular slot, or else the housing's average. */
export function housingTerm(
  workspace: Workspace,
  role: HousingRole,
  target: CavityOrSlot | undefined,
  at: Position | undefined,
): LengthTerm {
  const [part, housings] = [partOf(role)!, housingSpecificationsOf(workspace, role)];
  const [own] = present(housings.map((housing) => target && cavityOrSlotTerm(role, housing, target, at)));
  if (own) return own;
  const [average] = present(housings.map((housing) => housing.child('AverageWireLengthAddOn')));
  if (average) return statedTerm('average', 'Housing average', part, average);
  const label = target ? labelOf(target) : 'Cavity';
  return {
    kind: 'missing',
    label,
    part,
    mm: undefined,
    rule: 'connectorAddOnMm',
    obstacle: `no add-on is stated for "${part.name}"`,
  };
}
