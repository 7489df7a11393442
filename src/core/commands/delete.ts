import * as z from 'zod';
import type { Transaction } from '../document/transaction';
import { refuse } from '../errors';
import { partOf, placedParts } from '../harness/parts/parts';
import { readSplice, spliceWithBody } from '../harness/splices/splices';
import { geometriesOf, geometryNodesOf } from '../harness/topology/geometry-elements';
import { matchedNodes, matchingPointIdOf } from '../harness/topology/matching-points';
import { positionOf } from '../harness/topology/positions';
import { spanWalk } from '../harness/topology/spans';
import { endsOf, segmentsAt, type Node, type Segment } from '../harness/topology/topology';
import { routingsThrough, wireName, wiresRoutedBy } from '../harness/wires/wires';
import { groupBy, present, unique } from '../lists';
import { ofClass, type Vec, type VecFile } from '../model/vec';
import { listed, quotedNames } from '../wording';
import { defineCommand, member, name } from './command';
import { withDependentUpdates } from './dependent-updates';
import { removeGeometryNode, removeGeometrySegment } from './geometry/split-and-join';
import { removeViewItems } from './geometry/view-items';
import { removeAndReport, removePart, removePlacement } from './parts/removal';
import { resolveElement, scopeOf } from './resolve';
import { removeSplice } from './splices/delete-splice';
import { isDescription } from './topology/join';
import { relocate } from './topology/locations';
import { removeMappingsOnto } from './topology/mappings';

const PLACING_FIELDS = ['Segment', 'ReferencedNode', 'ReferencedSegment'];

function unplaceAllOn(tx: Transaction, file: VecFile, gone: ReadonlySet<Vec<unknown> | undefined>): void {
  const bodies = ofClass(present([...gone]), 'TopologySegment').flatMap(
    (segment) => spliceWithBody(segment)?.placement ?? [],
  );
  const referring = new Set(
    present([...gone]).flatMap((each) =>
      each
        .uses()
        .filter(({ field }) => PLACING_FIELDS.includes(field))
        .map(({ owner }) => owner.closest('Placement')),
    ),
  );
  const placements = file.all('Placement').filter((placement) => {
    const onWay = placement.as('OnWayPlacement');
    const covered = (onWay && spanWalk(onWay)?.steps.map((step) => step.segment)) ?? [];
    return (
      (bodies as Vec<unknown>[]).includes(placement) ||
      referring.has(placement) ||
      covered.some((each) => gone.has(each))
    );
  });
  const parts = unique(placements.flatMap(placedParts));
  if (parts.length > 0) tx.notify(`No longer placed: ${quotedNames(parts, 20)}.`);
  for (const placement of placements) removePlacement(tx, placement);
  for (const part of parts) removeViewItems(tx, part);
}

function removeTopology(tx: Transaction, file: VecFile, named: readonly Node[], asked: readonly Segment[]): void {
  const nodes = unique(named.flatMap(matchedNodes));
  const segments = unique([...asked, ...nodes.flatMap(segmentsAt)]);
  const special = routingsThrough(segments)
    .filter((routing) => routing.flag('SpecialRouted'))
    .flatMap(wiresRoutedBy);
  if (special.length > 0)
    refuse(`specially routed wires run there, and are never re-routed: ${listed(special.map(wireName))}`);
  const attached = segments.filter((segment) => !asked.includes(segment));
  if (attached.length > 0)
    tx.notify(`Deleted with the node: ${attached.length > 1 ? 'segments' : 'segment'} ${quotedNames(attached, 20)}.`);
  for (const [id, matched] of groupBy(nodes.filter(matchingPointIdOf), matchingPointIdOf))
    tx.notify(
      `The matching point "${id}" was deleted, with ${matched.length > 1 ? 'nodes' : 'node'} ${quotedNames(matched, 20)}.`,
    );
  // A matching point stays even without segments, because another topology connects there.
  const neighbours = unique(present(segments.flatMap(endsOf))).filter(
    (node) => !nodes.includes(node) && !matchingPointIdOf(node),
  );

  const removeNode = (node: Node): void => {
    for (const geometryNode of geometryNodesOf(node)) removeGeometryNode(tx, geometryNode);
    removeAndReport(tx, node);
  };
  withDependentUpdates(tx, file, { segments }, () => {
    // A location at the very end of a segment really lies on the node, and stays with the node.
    for (const location of segments.flatMap((segment) => segment.usedBy('SegmentLocation', 'ReferencedSegment'))) {
      const position = positionOf(location);
      if (position?.node && !location.closest('Zone')) relocate(tx, location, position);
    }
    removeMappingsOnto(tx, segments);
    unplaceAllOn(tx, file, new Set([...nodes, ...segments]));
    for (const segment of segments) {
      for (const routing of segment.usedBy('Routing', 'MandatorySegment'))
        tx.notify(
          `"${segment.name}" is no longer mandatory for ${listed(wiresRoutedBy(routing).map((wire) => `wire "${wireName(wire)}"`))}.`,
        );
      for (const geometry of geometriesOf(segment)) removeGeometrySegment(tx, geometry);
      removeAndReport(tx, segment);
    }
    nodes.forEach(removeNode);
  });
  // A node that is left with no segment and nothing on it was only that segment's end.
  for (const node of neighbours) if (node.uses().every(({ field }) => isDescription(field))) removeNode(node);
}

export const deleteElements = defineCommand({
  schema: z.strictObject({ op: z.literal('delete'), elements: z.array(name).min(1), member }),
  label: 'Delete',
  run(tx, workspace, command) {
    const scope = scopeOf(workspace, command.member);
    const all = unique(command.elements.map((each) => resolveElement(scope, each)));
    const [core] = ofClass(all, 'WireElementReference').filter((wire) => !all.includes(partOf(wire)!));
    if (core)
      refuse(`wire "${wireName(core)}" is a core of "${partOf(core)?.name}"; only the whole cable can be deleted`);

    for (const [file, elements] of groupBy(all, (element) => element.file)) {
      for (const dimension of ofClass(elements, 'Dimension')) removeAndReport(tx, dimension);
      const parts = ofClass(elements, 'OccurrenceOrUsage');
      for (const part of parts.filter((each) => !readSplice(each))) if (part.exists) removePart(tx, part);
      const [nodes, segments] = [ofClass(elements, 'TopologyNode'), ofClass(elements, 'TopologySegment')];
      // Removing a splice joins the segments beside it, so the segments to delete must go first.
      if (nodes.length + segments.length > 0) removeTopology(tx, file, nodes, segments);
      for (const part of parts) if (part.exists) removeSplice(tx, readSplice(part)!);
    }
  },
});
