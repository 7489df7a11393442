import { draft } from '../../document/draft';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import type { Vector2 } from '../../geometry/vector';
import type { Node, Topology } from '../../harness/topology/topology';
import { listed } from '../../wording';
import { containerFor } from '../containers';
import { blockFor, drawNode, fitBoundingBox } from '../geometry/sheet';
import { newName } from '../naming';
import { findUnique, type Scope } from '../resolve';

/** The named topology. Without a name, it is the only topology, or a new one if there is none. */
export function resolveTopology(tx: Transaction, scope: Scope, wanted: string | undefined): Topology {
  const all = scope.files.flatMap((file) => file.all('TopologySpecification'));
  if (wanted !== undefined)
    return findUnique(scope, 'topology', wanted, all) ?? refuse(`there is no topology "${wanted}"`);
  if (all.length > 1) refuse(`"topology" must name one of ${listed(all.map((each) => each.id))}`);
  if (all[0]) return all[0];
  const documents = scope.files.flatMap((file) => file.all('DocumentVersion'));
  const harness =
    documents.find((each) => each.text('DocumentType') === 'HarnessDescription') ??
    (documents.length === 1 ? documents[0] : undefined);
  return containerFor(
    tx,
    'TopologySpecification',
    harness ?? refuse('there is no harness document to hold a topology'),
  );
}

export function createNode(
  tx: Transaction,
  topology: Topology,
  given: string | undefined,
  at?: Vector2,
  near: Node[] = [],
): Node {
  const block = at && blockFor(tx, topology, near);
  const Identification = newName(topology.file, 'TopologyNode', given, 'N');
  const node = tx.add(topology, 'TopologyNode', draft('TopologyNode', { Identification }));
  if (block) {
    drawNode(tx, block, node, at);
    fitBoundingBox(tx, node);
  }
  return node;
}
