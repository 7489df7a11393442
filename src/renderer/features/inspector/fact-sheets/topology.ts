// The fact sheets of a segment, a node and a dimension.
import { placedParts } from '../../../../core/harness/parts/parts';
import { partsOnNode } from '../../../../core/harness/parts/parts-on-node';
import { measuredMm, partOfAnchor, type Dimension } from '../../../../core/harness/placements/dimensions';
import {
  defaultTolerance,
  toleranceOf,
  toleranceText,
  type ToleranceType,
} from '../../../../core/harness/placements/tolerances';
import { spliceWithBody } from '../../../../core/harness/splices/splices';
import { matchedNodes, matchingPointIdOf } from '../../../../core/harness/topology/matching-points';
import { statedNodeOf, positionOf, type Position } from '../../../../core/harness/topology/positions';
import { spanEnds, spanWalk } from '../../../../core/harness/topology/spans';
import {
  topologyOf,
  statedEndsOf,
  governingLength,
  segmentLengthMm,
  segmentsAt,
  type Node,
  type Segment,
} from '../../../../core/harness/topology/topology';
import { stretchesOf } from '../../../../core/harness/topology/walks';
import { present } from '../../../../core/lists';
import type * as V from '../../../../core/model/classes.generated';
import { lengthMm } from '../../../../core/model/units';
import type { Vec } from '../../../../core/model/vec';
import { mm } from '../../../../core/wording';
import { sortedByName, type Fact, type FactValue, type FactSheet } from './fact-sheet';

function describePosition(position: Position | undefined): FactValue[] {
  if (!position) return ['a place that cannot be found'];
  if (position.node) return [statedNodeOf(position)];
  return [`${mm(position.offsetMm)} from `, statedEndsOf(position.segment)[0] ?? 'the start', ' on ', position.segment];
}

function toleranceFact(
  { file }: Vec<unknown>,
  type: ToleranceType,
  valueMm: number | undefined,
  value?: Vec<V.NumericalValue>,
): string | undefined {
  const [own, byDefault] = [toleranceOf(value), defaultTolerance(file, type, valueMm)];
  return own ? `${toleranceText(own)} mm` : byDefault && `${toleranceText(byDefault)} mm (default)`;
}

export function dimensionSheet(dimension: Dimension): FactSheet {
  const ends = spanEnds(dimension);
  const anchors = [dimension.ref('ReferenceAnchor'), dimension.ref('DimensionAnchor')].map((anchor, i): Fact => {
    const [label, part] = [i === 0 ? 'From' : 'To', partOfAnchor(anchor)];
    const point = anchor?.is('MeasurementPointReference') ? `, point ${anchor.name}` : '';
    return part ? [label, part, `${point}: `, ...describePosition(ends[i])] : [label, ...describePosition(ends[i])];
  });
  return {
    facts: [...anchors, ['Measures', mm(measuredMm(dimension))]],
    lists: [{ title: 'Along', elements: spanWalk(dimension)?.steps.map((step) => step.segment) ?? [] }],
  };
}

export function segmentSheet(segment: Segment): FactSheet {
  const [start, end] = statedEndsOf(segment);
  const stated = segment
    .children('LengthInformation')
    .map((each): Fact => [each.text('Classification') ?? 'Stated', mm(lengthMm(each.child('Length')), 3)]);
  const covers = (placement: Vec<V.OnWayPlacement>): boolean => {
    const walk = spanWalk(placement);
    return !!walk && stretchesOf(walk).some((each) => each.segment === segment && each.fromMm !== each.toMm);
  };
  const inside = segment
    .usedBy('SegmentLocation', 'ReferencedSegment')
    .filter((location) => positionOf(location)?.segment);
  const placements = [
    ...present(inside.map((each) => each.parent?.as('OnPointPlacement'))),
    ...segment.file.all('OnWayPlacement').filter(covers),
  ];
  return {
    facts: [
      // The length itself is in the field above.
      ...(stated.length > 1 ? stated : stated.map(([classification]): Fact => ['Kind of length', classification])),
      ['Tolerance', toleranceFact(segment, 'SegmentLengths', segmentLengthMm(segment), governingLength(segment))],
      ['Start node', start ?? 'missing'],
      ['End node', end ?? 'missing'],
      ['Body of', spliceWithBody(segment)?.part],
    ],
    lists: [{ title: 'On it', elements: sortedByName(placements.flatMap(placedParts)) }],
  };
}

export function nodeSheet(node: Node): FactSheet {
  const lists = [
    { title: 'On it', elements: sortedByName(partsOnNode(node)) },
    { title: 'Segments', elements: segmentsAt(node) },
  ];
  const matched = matchedNodes(node).filter((each) => each !== node);
  const facts: Fact[] = [
    ['Type', node.text('NodeType')],
    ['Matching point', matchingPointIdOf(node)],
    ['One node with', ...matched.flatMap((each, i) => [i > 0 ? ', ' : '', each, ' in ', topologyOf(each)]).slice(1)],
  ];
  return { facts, lists };
}
