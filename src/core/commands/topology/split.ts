import { copyOf, draft } from '../../document/draft';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { obstacleToSplit } from '../../harness/splices/splittable';
import { offsetFromStart, type SegmentPosition } from '../../harness/topology/positions';
import { EPSILON, topologyOf, type Node, type Segment } from '../../harness/topology/topology';
import { shareMemberships } from '../containers';
import { planGeometrySplit } from '../geometry/split-and-join';
import { freeName, numberedName } from '../naming';
import { knownLength } from '../resolve';
import { keepToleranceAsDimension, relocate } from './locations';
import { planMappingSplit } from './mappings';
import { planPathSplit } from './paths';
import { shareLengths } from './segment-lengths';
import { splitZones } from './zones';

export function checkSplittable(segment: Segment): void {
  const obstacle = obstacleToSplit(segment);
  if (obstacle) refuse(`segment "${segment.name}" cannot be split: ${obstacle}`);
}

/** The variant conditions that a segment states in itself, to give to a node that exists only with that segment. */
function copyOfConditions(segment: Segment) {
  return {
    ConfigInfo: segment.refIds('ConfigInfo'),
    ApplicationConstraint: segment.refIds('ApplicationConstraint'),
    ConfigurationConstraint: segment.children('ConfigurationConstraint').map((constraint) => copyOf(constraint)),
  };
}

/**
 * Adds a node inside a segment, and moves nothing. The segment keeps the part at its start, and `tail` is the rest.
 * Names that are taken get a number.
 */
export function split(
  tx: Transaction,
  { segment, offsetMm: atMm }: SegmentPosition,
  names: { node: string; tail: string },
): { node: Node; tail: Segment } {
  const { file } = segment;
  const length = knownLength(segment);
  const writePaths = planPathSplit(segment, atMm);
  const writeGeometry = planGeometrySplit(segment, atMm, length);
  const writeMappings = planMappingSplit(segment, atMm / length);
  const writeZones = splitZones(tx, segment, atMm);
  const locations = segment.usedBy('SegmentLocation', 'ReferencedSegment').map((location) => {
    const offsetMm =
      offsetFromStart(location, segment) ??
      refuse(
        `segment "${segment.name}" cannot be split: the offset of "${location.parent!.name}" on it cannot be read`,
      );
    if (Math.abs(offsetMm - atMm) <= EPSILON) keepToleranceAsDimension(tx, location);
    return { location, offsetMm };
  });

  const Identification = freeName(file, ['TopologyNode'], names.node);
  const node = tx.add(
    topologyOf(segment),
    'TopologyNode',
    draft('TopologyNode', { Identification, ...copyOfConditions(segment) }),
  );
  const name = freeName(file, ['TopologySegment'], names.tail);
  const tail = tx.addAfter(segment, copyOf(segment, { Identification: name, AliasId: undefined, StartNode: node }));
  shareLengths(tx, segment, tail, atMm / length);
  writeGeometry(tx, node, tail);
  tx.link(segment, 'EndNode', node);

  writePaths(tx, tail);
  writeMappings(tx, node, tail);
  writeZones(tail);
  for (const { location, offsetMm } of locations) {
    if (Math.abs(offsetMm - atMm) <= EPSILON) relocate(tx, location, { node });
    else relocate(tx, location, offsetMm < atMm ? { segment, offsetMm } : { segment: tail, offsetMm: offsetMm - atMm });
  }
  for (const routing of segment.usedBy('Routing', 'MandatorySegment')) {
    // A wire that ends inside the segment need not pass the half beyond.
    const passed = [segment, tail].filter((half) => routing.child('Path')?.refIds('Segment').includes(half.id));
    tx.substitute(routing, 'MandatorySegment', segment, passed.length > 0 ? passed : [segment, tail]);
  }
  for (const mapping of segment.usedBy('ExternalMapping', 'MappedElement')) {
    tx.addAfter(mapping, copyOf(mapping, { MappedElement: tail }));
  }
  shareMemberships(tx, segment, tail);
  shareMemberships(tx, segment, node);
  return { node, tail };
}

/** Splits the segment at a numbered node, for a branch to start from. */
export function splitAtNewNode(tx: Transaction, at: SegmentPosition): Node {
  checkSplittable(at.segment);
  return split(tx, at, { node: numberedName(at.segment.file, 'TopologyNode', 'N'), tail: at.segment.name }).node;
}
