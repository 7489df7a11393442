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
type Housing = Vec<V.ConnectorHousingSpecification>;
type Point = Vec<V.SegmentConnectionPoint>;
/** Where in the housing the wire goes. */
export type Goal = Vec<V.Cavity> | Vec<V.AbstractSlot>;

/** One term of a cut length. */
export interface Term {
  kind: 'cavity' | 'slot' | 'average' | 'cap' | 'component' | 'reception' | 'cutBack' | 'none' | 'missing';
  label: string;
  mm: number | undefined;
  part?: Part;
  /** Why `mm` is unknown. */
  obstacle?: string;
}

export function statedTerm(kind: Term['kind'], label: string, part: Part, value: Vec<V.NumericalValue>): Term {
  const mm = lengthMm(value);
  return { kind, label, part, mm, obstacle: mm === undefined ? `an add-on of "${part.name}" is no length` : undefined };
}

/** Before VEC 1.2 an add-on has no type. */
export const isForProduction = (addOn: Vec<V.CavityAddOn | V.WireReceptionAddOn>): boolean =>
  (addOn.text('Type') ?? 'Production').toLowerCase() === 'production';

/** The role's own specification first. */
export function housingsOf(workspace: Workspace, role: HousingRole): Housing[] {
  const own = role.ref('ConnectorHousingSpecification')?.as('ConnectorHousingSpecification');
  const part = partOf(role)!;
  const described = (version: Vec<V.PartVersion> | undefined): Housing[] =>
    specificationsOf(workspace, version, 'ConnectorHousingSpecification');
  // A component has a housing for each of its connectors.
  const isAlone =
    role.parent === part && part.children('Role').filter((each) => each.is('ConnectorHousingRole')).length === 1;
  const others = [...described(partVersionOf(part)), ...(own?.refs('DescribedPart') ?? []).flatMap(described)];
  const isSole = (housing: Housing): boolean => unique(others).filter(({ file }) => file === housing.file).length === 1;
  return unique(present([own, ...others.filter((each) => isAlone || isSole(each) || each.name === own?.name)]));
}

const slotNumber = (goal: Goal): string | undefined => goal.closest('AbstractSlot')?.text('SlotNumber');

/** The same cavity or slot in another description of the housing. XML ids are local to a file, so numbers decide. */
function twinIn(housing: Housing, goal: Goal): Goal | undefined {
  if (goal.closest('ConnectorHousingSpecification') === housing) return goal;
  const cavity = goal.as('Cavity');
  const alike: Goal[] = housing.children('Slot').flatMap((slot): Goal[] => {
    if (!cavity) return slot.is('ModularSlot') ? [slot] : [];
    const cavities = slot.as('Slot')?.children('Cavity') ?? [];
    return cavities.filter((each) => each.text('CavityNumber') === cavity.text('CavityNumber'));
  });
  const inSlot = alike.filter((each) => slotNumber(each) === slotNumber(goal));
  const found = inSlot.length > 0 ? inSlot : alike.filter((each) => !slotNumber(each) || !slotNumber(goal));
  return found.length === 1 ? found[0] : undefined;
}

function addOnAt(point: Point, goal: Goal): Vec<V.NumericalValue> | undefined {
  const addOn =
    point.children('CavityAddOns').find((each) => each.ref('Cavity') === goal && isForProduction(each)) ??
    point.children('ModularSlotAddOns').find((each) => each.ref('Slot') === goal);
  return (addOn as Vec<V.CavityAddOn> | undefined)?.child('WireAddOn');
}

/** The points through which the wire may enter: by where its route ends, and then by what each point reaches. */
function pointsInUse(role: HousingRole, housing: Housing, goal: Goal, at: Position | undefined): Point[] {
  const locations = pointLocationsOf(partOf(role)!);
  const ownPoints = role.ref('ConnectorHousingSpecification')?.children('SegmentConnectionPoint') ?? [];
  const isIn = (point: Point, some: Vec<V.Location>[]): boolean => {
    const placing =
      (ownPoints.find(({ name }) => name === point.name) ?? point).ref('PlacementPoint') ?? point.ref('PlacementPoint');
    const placed = some.flatMap((location) => location.refs('PlacedPlacementPoints'));
    return !!placing && placed.some((each) => (each.ref('PlacementPoint') ?? each).name === placing.name);
  };
  const here = locations.filter((location) => {
    const position = positionOf(location);
    return at && position && samePosition(position, at);
  });
  const all = housing.children('SegmentConnectionPoint');
  const placed = all.filter((point) => isIn(point, here.length > 0 ? here : locations));
  const open = placed.length > 0 ? placed : all.filter((point) => !isIn(point, locations));
  const reaching = open.filter(
    (point) => addOnAt(point, goal) ?? point.refs('ReachableCavities').some((each) => each === goal),
  );
  return reaching.length > 0 ? reaching : open;
}

function labelOf(goal: Goal): string {
  const cavity = goal.as('Cavity');
  return present(cavity ? ['Cavity', cavity.text('CavityNumber')] : ['Slot', slotNumber(goal)]).join(' ');
}

function ownTerm(role: HousingRole, housing: Housing, asked: Goal, at: Position | undefined): Term | undefined {
  const goal = twinIn(housing, asked);
  if (!goal) return undefined;
  const [part, kind, label] = [partOf(role)!, goal.is('Cavity') ? 'cavity' : 'slot', labelOf(goal)] as const;
  const points = pointsInUse(role, housing, goal, at);
  const values = points.map((point) => addOnAt(point, goal));
  if (present(values).length === 0) {
    // VEC 1.1.1 has it on the cavity.
    const value = goal.as('Cavity')?.child('WireAddOn');
    return value && statedTerm(kind, label, part, value);
  }
  const names = points.map(({ name }) => name).join(' or ');
  if (values.every((value) => value && lengthMm(value) === lengthMm(values[0])))
    return statedTerm(kind, `${label} from ${names}`, part, values[0]!);
  const obstacle = `the placement of "${part.name}" does not say whether the wire enters at ${names}`;
  return { kind, label, part, mm: undefined, obstacle };
}

/** The add-on of the cavity or modular slot, else the housing's average. */
export function housingTerm(
  workspace: Workspace,
  role: HousingRole,
  goal: Goal | undefined,
  at: Position | undefined,
): Term {
  const [part, housings] = [partOf(role)!, housingsOf(workspace, role)];
  const [own] = present(housings.map((housing) => goal && ownTerm(role, housing, goal, at)));
  if (own) return own;
  const [average] = present(housings.map((housing) => housing.child('AverageWireLengthAddOn')));
  if (average) return statedTerm('average', 'Housing average', part, average);
  const label = goal ? labelOf(goal) : 'Cavity';
  return { kind: 'missing', label, part, mm: undefined, obstacle: `no add-on is stated for "${part.name}"` };
}
