import * as z from 'zod';
import { draft, type Draft } from '../../document/draft';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { placementsOf, roleOf, type Part } from '../../harness/parts/parts';
import { onPointOf } from '../../harness/placements/placeable-parts';
import { meansCentre, possiblePoints } from '../../harness/topology/measurement-points';
import { elementAt, positionOf, type Position } from '../../harness/topology/positions';
import { positionOfPoint } from '../../harness/topology/spans';
import { listedSegments, walkLengthMm } from '../../harness/topology/walks';
import { present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { inUnit } from '../../model/units';
import { ofClass, type Vec } from '../../model/vec';
import { quotedList } from '../../wording';
import { defineCommand, location, member, name, tolerance } from '../command';
import { placementsNear } from '../containers';
import { newName } from '../naming';
import { resolvePart, scopeOf, type Scope } from '../resolve';
import { resolvePath, via } from '../topology/resolve-path';
import { lengthDraft, lengthUnitOf } from '../values';
import { partLocationDraft, resolvePartLocation } from './locations';
import { changeDimension } from './set-dimension';

const anchor = z.union(
  [location, z.strictObject({ part: name, point: name.optional() })],
  'expected a location, or {"part": NAME, "point": NAME}',
);

interface Anchor {
  position: Position;
  /** An element of the file, or the placeholder by which the dimension's draft refers to `ownLocation`. */
  target: Vec<V.DimensionAnchor> | string;
  ownLocation?: Draft<V.Location>;
}

type Role = Vec<V.PlaceableElementRole>;

const isCentre = (point: string | undefined): boolean => point === 'centre' || point === 'center';

/** The part's measurement point of that name. A protection gets one for its centre, which no location marks. */
function measurementPointFor(tx: Transaction, part: Part, role: Role, point: string | undefined) {
  const specification = role.ref('PlaceableElementSpecification');
  const points = specification?.children('MeasurementPoint') ?? [];
  const named = points.find((each) => each.name === point);
  if (named || !isCentre(point)) return named;
  const centre = points.find((each) => meansCentre(each.name));
  if (centre || !specification || onPointOf(part)) return centre;
  tx.notify(`The master data of "${part.name}" now has a measurement point "centre", for the dimension to end at.`);
  return tx.add(specification, 'MeasurementPoint', draft('MeasurementPoint', { Identification: 'centre' }));
}

function anchorOnMeasurementPoint(
  tx: Transaction,
  part: Part,
  role: Role,
  MeasurementPoint: Vec<V.MeasurementPoint>,
): Anchor {
  const target =
    role.children('MeasurementPointReference').find((each) => each.ref('MeasurementPoint') === MeasurementPoint) ??
    tx.add(
      role,
      'MeasurementPointReference',
      draft('MeasurementPointReference', { Identification: MeasurementPoint.name, MeasurementPoint }),
    );
  const [onProtection] = possiblePoints(target);
  const position = onProtection ? positionOfPoint(onProtection) : positionOf(onPointOf(part)?.child('Location'));
  return { position: position ?? refuse(`the place of "${part.name}" cannot be found`), target };
}

/** `point` is a measurement point, a placement point, a location, or "start", "centre" or "end" of a protection. */
function anchorOnPart(tx: Transaction, part: Part, point: string | undefined): Anchor {
  const locations = ofClass(
    placementsOf(part).flatMap((each) => each.subtree()),
    'Location',
  );
  if (locations.length === 0) refuse(`"${part.name}" is not placed`);
  const role = roleOf(part, 'PlaceableElementRole')!;
  const measurementPoint = measurementPointFor(tx, part, role, point);
  if (measurementPoint) return anchorOnMeasurementPoint(tx, part, role, measurementPoint);
  const namesOf = (each: Vec<V.Location>): (string | undefined)[] => [
    { StartLocation: 'start', EndLocation: 'end' }[each.field] ?? each.name,
    each.id,
    ...each.refs('PlacedPlacementPoints').map((reference) => reference.ref('PlacementPoint')?.name),
  ];
  const isWholePart = point === undefined || (isCentre(point) && locations.length === 1);
  const matches = locations.filter((each) => isWholePart || namesOf(each).includes(point));
  if (matches.length !== 1) {
    const choices = unique([
      ...locations.map((each) => namesOf(each)[0]),
      ...(onPointOf(part) ? [] : ['centre']),
      ...(role.ref('PlaceableElementSpecification')?.children('MeasurementPoint') ?? []).map((each) => each.name),
    ]);
    refuse(`"point" must name one point of "${part.name}": ${quotedList(present(choices))}`);
  }
  const position = positionOf(matches[0]) ?? refuse(`the place of "${part.name}" cannot be found`);
  return { position, target: matches[0]! };
}

function resolveAnchor(tx: Transaction, scope: Scope, input: z.output<typeof anchor>, label: string): Anchor {
  if ('part' in input) return anchorOnPart(tx, resolvePart(scope, input.part), input.point);
  const partLocation = resolvePartLocation(scope, input);
  const target = `#${label}`;
  return {
    position: partLocation.position,
    target,
    ownLocation: { ...partLocationDraft(tx, partLocation.position.node?.name ?? label, partLocation), copies: target },
  };
}

export const addDimension = defineCommand({
  schema: z.strictObject({
    op: z.literal('addDimension'),
    name: name.optional(),
    from: anchor,
    to: anchor,
    via,
    /** With a value, the dimension is fixed rather than calculated. */
    valueMm: z.number().nonnegative().optional(),
    tolerance: tolerance.optional(),
    member,
  }),
  label: 'Add dimension',
  run(tx, workspace, command) {
    const scope = scopeOf(workspace, command.member);
    const [from, to] = [resolveAnchor(tx, scope, command.from, 'From'), resolveAnchor(tx, scope, command.to, 'To')];
    const walk = resolvePath(scope, from.position, to.position, command.via);
    const near = elementAt(from.position);
    const { file } = near;
    const valueMm =
      command.valueMm ??
      walkLengthMm(walk) ??
      refuse('a segment on the way has no length, so only a fixed "valueMm" is possible');
    const unit = lengthUnitOf(tx, file);
    const value = file.schema.classNamed('Dimension')!.fields.has('DimensionValue')
      ? { DimensionValue: lengthDraft(tx, file, valueMm) }
      : { ValueComponent: inUnit(valueMm, unit), ValueCalculated: command.valueMm === undefined, UnitComponent: unit };
    const made = draft('Dimension', {
      Identification: newName(file, 'Dimension', command.name, 'D'),
      ...value,
      ReferenceAnchor: from.target,
      DimensionAnchor: to.target,
      DefinedLocations: [from, to].flatMap((each) => each.ownLocation ?? []),
      Path: draft('Path', { Segment: listedSegments(walk) }),
    });
    changeDimension(tx, tx.add(placementsNear(tx, near), 'Dimension', made), command);
  },
});
