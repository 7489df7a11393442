// Decides in which row a difference is reported. A placement's goes to its part, and a routing's or a contact's to the
// wire.
import { isSpliceTerminal } from '../harness/connectors/terminal-poles';
import { splicesOnNode, spliceWithBody } from '../harness/splices/splices';
import { segmentsAt } from '../harness/topology/topology';
import { present, unique } from '../lists';
import { subjectField } from './classes';
import { recordOf, subtreeOf } from './graph';
import type { GraphItem } from './item';
import type { Pairing } from './pairing';

const targetsIn = (item: GraphItem, field: string): GraphItem[] =>
  subtreeOf(item).flatMap(({ links }) => links.get(field) ?? []);

export class Subjects {
  private readonly known = new Map<GraphItem, GraphItem[]>();

  constructor(private readonly pairing: Pairing) {}

  /** The items in whose rows a difference in this item is reported. */
  of(item: GraphItem): GraphItem[] {
    let found = this.known.get(item);
    if (!found) {
      // The entry is set first, so that a cycle of links in a faulty file ends here.
      this.known.set(item, [item]);
      const owners = unique(this.ownersOf(item).flatMap((owner) => this.of(owner)));
      this.known.set(item, (found = owners.length > 0 ? owners : [item]));
    }
    return found;
  }

  /** The items that report this item's differences. The list is empty if the item has a row of its own. */
  private ownersOf(item: GraphItem): GraphItem[] {
    const { element, type, parent, links } = item;
    const isNew = (each: GraphItem | undefined): boolean => !this.pairing.partnerOf(each);
    if (!parent) return [];
    if (type === 'WireElementReference') {
      const isCore = parent.children.filter((each) => each.type === type).length > 1;
      return isCore && !(isNew(item) && isNew(recordOf(item))) ? [] : [parent];
    }
    if (type === 'TopologyNode' || type === 'TopologySegment') {
      const partner = this.pairing.partnerOf(item);
      const others = partner && this.splicesOwning(partner);
      return this.splicesOwning(item).filter((splice) => !others || others.includes(this.pairing.partnerOf(splice)!));
    }
    if (type === 'ContactPoint') {
      const splices = links
        .get('MountedTerminal')
        ?.filter(({ element: role }) => role.is('TerminalRole') && isSpliceTerminal(role));
      const ends = targetsIn(item, 'ReferencedWireEnd');
      return splices?.length ? splices : ends.length > 0 ? ends : targetsIn(item, 'EquippedCavityRef');
    }
    if (links.has('ReferencedWireEnd') && type.startsWith('WireMounting')) return links.get('ReferencedWireEnd')!;
    if (type === 'DocumentVersion') {
      // A new part's master data is reported with the part.
      const parts = links.get('ReferencedPart') ?? [];
      return isNew(item) && parts.length === 1 && item.values.get('DocumentType')?.[0]?.key === 'PartMaster'
        ? parts.filter(isNew)
        : [];
    }
    if (element.as('Specification')) {
      const users = item.in.filter(({ label }) => label === 'PartOrUsageRelatedSpecification').map(({ to }) => to);
      const described = isNew(item)
        ? (links.get('DescribedPart') ?? (users.length === 1 ? users : [])).filter(isNew)
        : [];
      return isNew(item) && isNew(parent) ? [parent] : described.slice(0, 1);
    }
    const about = links.get(subjectField(element) ?? '');
    if (about && type === 'Routing') {
      const wires = about.flatMap((routed) =>
        routed.in.filter(({ label, to }) => label === 'Connection' && to.type === 'WireElementReference'),
      );
      return wires.length > 0 ? wires.map(({ to }) => to) : about;
    }
    // A zone assignment or a mapping is reported with its target only if the target is new too.
    if (about && (!/^(ZoneAssignment|ExternalMapping)$/.test(type) || about.every(isNew))) return about;
    return item.isRecord ? [] : [parent];
  }

  /** A splice's body and the nodes at its ends are added, removed and moved with the splice. */
  private splicesOwning(item: GraphItem): GraphItem[] {
    const [node, segment] = [item.element.as('TopologyNode'), item.element.as('TopologySegment')];
    const splices = segment
      ? present([spliceWithBody(segment)])
      : splicesOnNode(node).filter(({ body }) => body && segmentsAt(node!).length <= 2);
    const graph = this.pairing.graphs[this.pairing.sideOf(item)];
    return present(splices.map(({ part }) => graph.of.get(part)));
  }
}
