// Where each occurrence is, and what its part and its role need for that. It runs first, so that they can ask.
import { draft, type Draft } from '../../document/draft';
import { groupBy, present, pushTo, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { idOf, occurrenceAround, type Conversion } from '../conversion';
import { nameOf, ringTerminalOf, spliceAround } from '../identity';
import { describing } from '../parts/parts';
import type { Kbl } from '../source/source';
import { segmentIds } from '../topology/topology';
import { aliasesOf, propertiesOf, property } from '../values';
import { runsOf } from './protection-runs';
import { locationAt, sameSpot, spotOn, type Spot } from './spots';

/** One statement that something is at a spot. */
interface Stand {
  /** An occurrence, or a component box's connector. */
  placed: Kbl;
  spot: Spot;
  assignment?: Kbl;
}

interface Point {
  name: string;
  /** The housing or box connector whose cavities are reached through it. */
  housing?: Kbl;
  cavities: Kbl[];
}

/** A location at which a dimension can end. */
export interface Anchor {
  id: string;
  spot: Spot;
}

const PLACEABLE = ['Connector_housing', 'Component_box', 'Fixing', 'Wire_protection'];

export class Placing {
  readonly placements: Draft<V.Placement>[] = [];
  private readonly types = new Map<Kbl, string[]>();
  private readonly points = new Map<Kbl, Point[]>();
  private readonly pointsInUse = new Map<Kbl, Point[]>();
  private readonly anchors = new Map<Kbl, Anchor[]>();

  constructor(private readonly c: Conversion) {
    const segments = c.root.children('Segment');
    const onNodes = c.root
      .children('Node')
      .flatMap((node) =>
        node
          .refs('Referenced_components')
          .flatMap((placed): Stand[] =>
            occurrenceAround(placed) ? [{ placed, spot: { node } }] : (node.lose('Referenced_components') ?? []),
          ),
      );
    const onSegments = segments
      .flatMap((segment) => segment.children('Fixing_assignment'))
      .flatMap((assignment): Stand[] => {
        const [placed, spot] = [
          assignment.ref('Fixing'),
          spotOn(c, assignment.parent!, assignment, 'Location', 'Absolute_location'),
        ];
        assignment.isTaken = !!occurrenceAround(placed) && !!spot;
        return assignment.isTaken ? [{ placed: placed!, spot: spot!, assignment }] : [];
      });
    const all = [...onSegments, ...onNodes];
    const ownerOf = ({ placed, spot }: Stand): Kbl => {
      // A terminal places its splice, unless the splice has a place of its own elsewhere.
      const splice = spliceAround(c, placed);
      const own = splice ? all.filter((stand) => stand.placed === splice) : [];
      if (splice && (own.length === 0 || own.some((stand) => sameSpot(stand.spot, spot)))) return splice;
      return ringTerminalOf(placed) ?? occurrenceAround(placed)!;
    };
    for (const [occurrence, stands] of groupBy(all, ownerOf)) this.placeOnPoints(occurrence, stands);

    const areas = groupBy(
      segments.flatMap((segment) => segment.children('Protection_area')),
      (area) => area.peekRef('Associated_protection'),
    );
    const runs = [...areas].flatMap(([occurrence, own]) =>
      occurrence
        ? runsOf(c, own).map((run, i, all) => ({ occurrence, run, suffix: all.length > 1 ? `-${i + 1}` : '' }))
        : [],
    );
    const placementIds = new Map(
      runs.flatMap(({ run }) => run.areas.map((area) => [area, idOf('OnWayPlacement', run.areas[0]!)])),
    );
    for (const { occurrence, run, suffix } of runs) {
      const id = c.carry('OnWayPlacement', run.areas[0]!);
      const below = run.areas.flatMap((area) =>
        area.refs('Is_on_top_of').map((other) => placementIds.get(other) ?? area.lose('Is_on_top_of')),
      );
      const CustomProperty = run.areas.flatMap((area) => {
        area.ref('Associated_protection');
        // It is relative to the area's own segment.
        const direction = area.text('Taping_direction');
        return [
          ...property('Taping_direction', direction && `${area.parent!.peek('Id')}: ${direction}`),
          ...propertiesOf(area, 'Gradient'),
        ];
      });
      const way = {
        StartLocation: locationAt(run.from, { Identification: 'Start' }, `${id}..start`),
        EndLocation: locationAt(run.to, { Identification: 'End' }, `${id}..end`),
        Path: draft('Path', { Segment: segmentIds(run.segments) }),
      };
      pushTo(this.anchors, occurrence, { id: way.StartLocation.id!, spot: run.from });
      pushTo(this.anchors, occurrence, { id: way.EndLocation.id!, spot: run.to });
      const IsOnTopOf = unique(present(below)).filter((other) => other !== id);
      this.placements.push(
        draft(
          'OnWayPlacement',
          { ...this.placing(occurrence, 'OnWay', suffix), ...way, IsOnTopOf, CustomProperty },
          id,
        ),
      );
    }
  }

  private placing(occurrence: Kbl, type: string, suffix = '') {
    pushTo(this.types, occurrence, type);
    return { Identification: nameOf(occurrence) + suffix, PlacedElement: idOf('PlaceableElementRole', occurrence) };
  }

  /** The part's point for one of several locations. Occurrences that use it in the same way share it. */
  private pointFor(occurrence: Kbl, { placed, spot }: Stand, index: number): Point | undefined {
    const part = occurrence.peekRef('Part');
    if (!part) return undefined;
    const housing = placed.peekRef('Part');
    const listed = (spot.node?.refs('Referenced_cavities') ?? []).filter((cavity) => cavity.parent?.parent === placed);
    const isBoxConnector = placed.tag === 'Component_box_connectors';
    const all = isBoxConnector ? placed.children('Slots').flatMap((slot) => slot.children('Cavities')) : [];
    const cavities = present((listed.length > 0 ? listed : all).map((cavity) => cavity.peekRef('Part')));
    const inUse = this.pointsInUse.get(occurrence) ?? [];
    const fits = (point: Point): boolean =>
      !inUse.includes(point) && point.cavities.map(({ key }) => key).join() === cavities.map(({ key }) => key).join();
    const known = this.points.get(part)?.find(fits);
    const point = known ?? { name: String(Math.max(this.points.get(part)?.length ?? 0, index) + 1), housing, cavities };
    if (!known) pushTo(this.points, part, point);
    pushTo(this.pointsInUse, occurrence, point);
    return point;
  }

  private placeOnPoints(occurrence: Kbl, stands: readonly Stand[]): void {
    const isSame = (a: Stand, b: Stand): boolean =>
      sameSpot(a.spot, b.spot) && (a.placed === b.placed || occurrence.tag !== 'Component_box_occurrence');
    const distinct = stands.filter((stand, i) => stands.findIndex((other) => isSame(stand, other)) === i);
    const Location = distinct.map((stand, i) => {
      const id = idOf('Location', occurrence, String(i + 1));
      const same = stands.filter((other) => isSame(stand, other));
      for (const each of unique(present(same.flatMap(({ placed, assignment }) => [assignment, placed, occurrence]))))
        pushTo(this.anchors, each, { id, spot: stand.spot });
      const CustomProperty = present(same.map(({ assignment }) => assignment)).flatMap((assignment) => [
        ...property('Orientation', assignment.numbers('Orientation').join(' ')),
        ...aliasesOf(this.c, assignment).flatMap(({ values }) =>
          property('Alias_id', values.IdentificationValue as string),
        ),
        ...propertiesOf(assignment),
      ]);
      const point = distinct.length > 1 ? this.pointFor(occurrence, stand, i) : undefined;
      // With one location, every cavity is reached from it.
      if (!point) stand.spot.node?.refs('Referenced_cavities');
      const Identification = stand.assignment?.text('Id') ?? point?.name ?? nameOf(occurrence);
      return locationAt(
        stand.spot,
        {
          Identification,
          CustomProperty,
          PlacedPlacementPoints: point && [idOf('PlacementPointReference', occurrence, point.name)],
        },
        id,
      );
    });
    this.placements.push(draft('OnPointPlacement', { ...this.placing(occurrence, 'OnPoint'), Location }));
  }

  /** The locations of an occurrence or a fixing assignment. */
  anchorsOf(element: Kbl): Anchor[] {
    return this.anchors.get(element) ?? this.anchors.get(ringTerminalOf(element) ?? element) ?? [];
  }

  private typesOf(part: Kbl): string[] {
    const used = this.c.occurrencesOf(part).flatMap((occurrence) => this.types.get(occurrence) ?? []);
    const isPlaceable = PLACEABLE.includes(part.tag) && !this.c.occurrencesOf(part).some(ringTerminalOf);
    return unique([...used, ...(isPlaceable ? [part.tag === 'Wire_protection' ? 'OnWay' : 'OnPoint'] : [])]).sort();
  }

  specificationsOf(part: Kbl): Draft<V.Specification>[] {
    const PlacementPoint = (this.points.get(part) ?? []).map(({ name }) =>
      draft('PlacementPoint', { Identification: name }, idOf('PlacementPoint', part, name)),
    );
    const values = {
      ...describing(this.c, part, 'Placeable'),
      ValidPlacementTypes: this.typesOf(part),
      PlacementPoint,
    };
    return values.ValidPlacementTypes.length > 0
      ? [draft('PlaceableElementSpecification', values, idOf('PlaceableElementSpecification', part))]
      : [];
  }

  /** `housing` is a connector housing, or one connector of a component box. */
  outletsOf(housing: Kbl): Draft<V.SegmentConnectionPoint>[] {
    const part = housing.tag === 'Connector_housing' ? housing : housing.parent!;
    return (this.points.get(part) ?? [])
      .filter((point) => point.housing === housing)
      .map(({ name, cavities }) =>
        draft('SegmentConnectionPoint', {
          Identification: name,
          PlacementPoint: idOf('PlacementPoint', part, name),
          ReachableCavities: cavities.map((cavity) => idOf('Cavity', cavity)),
        }),
      );
  }

  roleOf(occurrence: Kbl): Draft<V.Role> | undefined {
    const part = occurrence.peekRef('Part');
    if (!part || !this.types.has(occurrence)) return undefined;
    const PlacementPointReference = (this.pointsInUse.get(occurrence) ?? []).map(({ name }) =>
      draft(
        'PlacementPointReference',
        { Identification: name, PlacementPoint: idOf('PlacementPoint', part, name) },
        idOf('PlacementPointReference', occurrence, name),
      ),
    );
    const values = {
      PlaceableElementSpecification: idOf('PlaceableElementSpecification', part),
      PlacementPointReference,
    };
    return draft('PlaceableElementRole', values, idOf('PlaceableElementRole', occurrence));
  }
}
