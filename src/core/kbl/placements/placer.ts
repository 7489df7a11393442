// Converts the placements. This runs first, because parts and roles need to know how they are placed.
import { draft, type Draft } from '../../document/draft';
import { groupBy, present, pushTo, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { idOf, enclosingOccurrence, type Conversion } from '../conversion';
import { isSplice, nameOf, ringTerminalOf, spliceOfTerminal } from '../identity';
import { partSpecificationFields } from '../parts/parts';
import { placedSidesOf } from '../parts/splice-sides';
import type { Kbl } from '../source/source';
import { segmentIds } from '../topology/topology';
import { aliasesOf, propertiesOf, property } from '../values';
import { locationAt, samePosition, positionOn, type KblPosition } from './positions';
import { centreOfRun, protectionRunsOf } from './protection-runs';

/** One statement in the KBL that something is at a position. */
interface StatedPosition {
  /** An occurrence, or a component box's connector. */
  placed: Kbl;
  position: KblPosition;
  assignment?: Kbl;
}

/** A placement point of a part that has several locations. */
interface PartPoint {
  name: string;
  /** The housing or box connector whose cavities are reached through this point. */
  housing?: Kbl;
  cavities: Kbl[];
}

/** A location, or the centre of a protection, at which a dimension can end. */
export interface Anchor {
  id: string;
  position: KblPosition;
  /** The protection, if this is its centre. */
  centreOf?: Kbl;
}

const PLACEABLE = ['Connector_housing', 'Component_box', 'Fixing', 'Wire_protection'];
const CENTRE = { Identification: 'centre' };

export class Placer {
  readonly placements: Draft<V.Placement>[] = [];
  private readonly types = new Map<Kbl, string[]>();
  private readonly points = new Map<Kbl, PartPoint[]>();
  private readonly pointsInUse = new Map<Kbl, PartPoint[]>();
  private readonly anchors = new Map<Kbl, Anchor[]>();
  /** The protections whose centres are dimensioned. */
  private readonly measuredAtCentre = new Set<Kbl>();

  constructor(private readonly c: Conversion) {
    this.placeOnNodesAndSegments();
    this.placeProtections();
  }

  private placeOnNodesAndSegments(): void {
    const { c } = this;
    const segments = c.root.children('Segment');
    const onNodes = c.root
      .children('Node')
      .flatMap((node) =>
        node
          .refs('Referenced_components')
          .flatMap((placed): StatedPosition[] =>
            enclosingOccurrence(placed)
              ? [{ placed, position: { node } }]
              : (node.countLoss('Referenced_components') ?? []),
          ),
      );
    const onSegments = segments
      .flatMap((segment) => segment.children('Fixing_assignment'))
      .flatMap((assignment): StatedPosition[] => {
        const [placed, position] = [
          assignment.ref('Fixing'),
          positionOn(c, assignment.parent!, assignment, 'Location', 'Absolute_location'),
        ];
        assignment.isCarried = !!enclosingOccurrence(placed) && !!position;
        return placed && position && assignment.isCarried ? [{ placed, position, assignment }] : [];
      });
    const all = [...onSegments, ...onNodes];
    const ownerOf = ({ placed, position }: StatedPosition): Kbl => {
      // A splice is placed where its terminal is, unless the splice has a position of its own elsewhere.
      const splice = spliceOfTerminal(c, placed);
      const own = splice ? all.filter((stated) => stated.placed === splice) : [];
      if (splice && (own.length === 0 || own.some((stated) => samePosition(stated.position, position)))) return splice;
      return ringTerminalOf(placed) ?? enclosingOccurrence(placed)!;
    };
    for (const [occurrence, statements] of groupBy(all, ownerOf)) this.placeOnPoints(occurrence, statements);
  }

  private placeProtections(): void {
    const { c } = this;
    const segments = c.root.children('Segment');
    const areas = groupBy(
      segments.flatMap((segment) => segment.children('Protection_area')),
      (area) => area.peekRef('Associated_protection'),
    );
    const runs = [...areas].flatMap(([occurrence, own]) =>
      occurrence
        ? protectionRunsOf(c, own).map((run, i, all) => ({
            occurrence,
            run,
            suffix: all.length > 1 ? `-${i + 1}` : '',
          }))
        : [],
    );
    const placementIds = new Map(
      runs.flatMap(({ run }) => run.areas.map((area) => [area, idOf('OnWayPlacement', run.areas[0]!)])),
    );
    for (const { occurrence, run, suffix } of runs) {
      const id = c.carry('OnWayPlacement', run.areas[0]!);
      const below = run.areas.flatMap((area) =>
        area.refs('Is_on_top_of').map((other) => placementIds.get(other) ?? area.countLoss('Is_on_top_of')),
      );
      const CustomProperty = run.areas.flatMap((area) => {
        // Reading the reference marks it as carried.
        area.ref('Associated_protection');
        // The direction is relative to the area's own segment, so the property names that segment.
        const direction = area.keptAsText('Taping_direction');
        return [
          ...property('Taping_direction', direction && `${area.parent!.peek('Id')}: ${direction}`),
          ...propertiesOf(area, 'Gradient'),
        ];
      });
      const extent = {
        StartLocation: locationAt(run.from, { Identification: 'Start' }, `${id}..start`),
        EndLocation: locationAt(run.to, { Identification: 'End' }, `${id}..end`),
        Path: draft('Path', { Segment: segmentIds(run.segments) }),
      };
      pushTo(this.anchors, occurrence, { id: extent.StartLocation.id!, position: run.from });
      pushTo(this.anchors, occurrence, { id: extent.EndLocation.id!, position: run.to });
      const centre = centreOfRun(c, run);
      if (centre && occurrence.peekRef('Part'))
        pushTo(this.anchors, occurrence, {
          id: idOf('MeasurementPointReference', occurrence),
          position: centre,
          centreOf: occurrence,
        });
      const IsOnTopOf = unique(present(below)).filter((other) => other !== id);
      this.placements.push(
        draft(
          'OnWayPlacement',
          { ...this.startPlacement(occurrence, 'OnWay', suffix), ...extent, IsOnTopOf, CustomProperty },
          id,
        ),
      );
    }
  }

  /** Records that the occurrence has a placement of that type, and returns the fields that all placements have. */
  private startPlacement(occurrence: Kbl, type: string, suffix = '') {
    pushTo(this.types, occurrence, type);
    return { Identification: nameOf(occurrence) + suffix, PlacedElement: idOf('PlaceableElementRole', occurrence) };
  }

  /**
   * The part's placement point for one of several locations. Occurrences share a point if it leads to the same
   * cavities.
   */
  private pointFor(occurrence: Kbl, { placed, position }: StatedPosition, index: number): PartPoint | undefined {
    const part = occurrence.peekRef('Part');
    if (!part) return undefined;
    if (isSplice(occurrence)) return this.pointOfSide(occurrence, part, position);
    const housing = placed.peekRef('Part');
    const listed = (position.node?.refs('Referenced_cavities') ?? []).filter(
      (cavity) => cavity.parent?.parent === placed,
    );
    const isBoxConnector = placed.tag === 'Component_box_connectors';
    const all = isBoxConnector ? placed.children('Slots').flatMap((slot) => slot.children('Cavities')) : [];
    const cavities = present((listed.length > 0 ? listed : all).map((cavity) => cavity.peekRef('Part')));
    const inUse = this.pointsInUse.get(occurrence) ?? [];
    const fits = (point: PartPoint): boolean =>
      !inUse.includes(point) && point.cavities.map(({ key }) => key).join() === cavities.map(({ key }) => key).join();
    const known = this.points.get(part)?.find(fits);
    const point = known ?? { name: String(Math.max(this.points.get(part)?.length ?? 0, index) + 1), housing, cavities };
    if (!known) pushTo(this.points, part, point);
    pushTo(this.pointsInUse, occurrence, point);
    return point;
  }

  /** A splice has a placement point for each side, and none if the file does not say where its sides are. */
  private pointOfSide(splice: Kbl, part: Kbl, { node }: KblPosition): PartPoint | undefined {
    const side = placedSidesOf(this.c, splice).find((each) => each.node === node);
    if (!side) return undefined;
    // Reading the list marks it as carried.
    side.node.refs('Referenced_cavities');
    const point = { name: side.name, cavities: [] };
    if (!this.points.get(part)?.some(({ name }) => name === side.name)) pushTo(this.points, part, point);
    pushTo(this.pointsInUse, splice, point);
    return point;
  }

  private placeOnPoints(occurrence: Kbl, statements: readonly StatedPosition[]): void {
    const isSame = (a: StatedPosition, b: StatedPosition): boolean =>
      samePosition(a.position, b.position) && (a.placed === b.placed || occurrence.tag !== 'Component_box_occurrence');
    const distinct = statements.filter((stated, i) => statements.findIndex((other) => isSame(stated, other)) === i);
    const Location = distinct.map((stated, i) => {
      const id = idOf('Location', occurrence, String(i + 1));
      const same = statements.filter((other) => isSame(stated, other));
      for (const each of unique(present(same.flatMap(({ placed, assignment }) => [assignment, placed, occurrence]))))
        pushTo(this.anchors, each, { id, position: stated.position });
      const assignments = present(same.map(({ assignment }) => assignment));
      for (const each of assignments) for (const field of ['Orientation', 'Alias_id']) each.markAsText(field);
      const CustomProperty = assignments.flatMap((assignment) => [
        ...property('Orientation', assignment.numbers('Orientation').join(' ')),
        ...aliasesOf(this.c, assignment).flatMap(({ values }) =>
          property('Alias_id', values.IdentificationValue as string),
        ),
        ...propertiesOf(assignment),
      ]);
      const point = distinct.length > 1 ? this.pointFor(occurrence, stated, i) : undefined;
      // With one location, every cavity is reached from it, so the list of cavities counts as carried.
      if (!point) stated.position.node?.refs('Referenced_cavities');
      const Identification =
        stated.assignment?.text('Id') ?? point?.name ?? (distinct.length > 1 ? `${i + 1}` : nameOf(occurrence));
      return locationAt(
        stated.position,
        {
          Identification,
          CustomProperty,
          PlacedPlacementPoints: point && [idOf('PlacementPointReference', occurrence, point.name)],
        },
        id,
      );
    });
    this.placements.push(draft('OnPointPlacement', { ...this.startPlacement(occurrence, 'OnPoint'), Location }));
  }

  /** The locations of an occurrence or a fixing assignment. */
  anchorsOf(element: Kbl): Anchor[] {
    return this.anchors.get(element) ?? this.anchors.get(ringTerminalOf(element) ?? element) ?? [];
  }

  /** The id by which a dimension ends at the anchor. Call this before the roles and specifications are made. */
  refer({ id, centreOf }: Anchor): string {
    if (centreOf) this.measuredAtCentre.add(centreOf);
    return id;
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
    const hasCentre = this.c.occurrencesOf(part).some((occurrence) => this.measuredAtCentre.has(occurrence));
    const values = {
      ...partSpecificationFields(this.c, part, 'Placeable'),
      ValidPlacementTypes: this.typesOf(part),
      MeasurementPoint: hasCentre ? draft('MeasurementPoint', CENTRE, idOf('MeasurementPoint', part)) : undefined,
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
      MeasurementPointReference: this.measuredAtCentre.has(occurrence)
        ? draft(
            'MeasurementPointReference',
            { ...CENTRE, MeasurementPoint: idOf('MeasurementPoint', part) },
            idOf('MeasurementPointReference', occurrence),
          )
        : undefined,
      PlacementPointReference,
    };
    return draft('PlaceableElementRole', values, idOf('PlaceableElementRole', occurrence));
  }
}
