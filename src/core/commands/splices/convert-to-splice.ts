import * as z from 'zod';
import { changedDraft, movedDraft, retypedDraft } from '../../document/draft';
import { removeWithUses } from '../../document/removal';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { placementsOf, spliceRoleOf, type Part } from '../../harness/parts/parts';
import { impliedNodeOf, placedPositionsOf, routesOf } from '../../harness/routes/routes';
import {
  contactPointsOfRole,
  contactRolesOf,
  obstacleToConverting,
  otherUsesOf,
  specificationOfRole,
  terminalsIn,
  wiredCavitiesOf,
  type ContactRole,
} from '../../harness/splices/likely-splices';
import { readSplice } from '../../harness/splices/splices';
import type { Node } from '../../harness/topology/topology';
import { wireEndsIn, wireOf, type WireEnd } from '../../harness/wires/wires';
import { present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { ofClass, type Vec } from '../../model/vec';
import type { Workspace } from '../../package/workspace';
import { forEachTask } from '../../task';
import { listed } from '../../wording';
import { defineLongCommand, member, name } from '../command';
import { resolveParts, scopeOf } from '../resolve';
import { locationDraft } from '../topology/locations';
import { setReception } from './contacts';
import { retireSpecification, spliceSpecificationFor } from './converted-master-data';
import { addPlacement, writePlacement } from './placement';
import { ensureReceptions } from './roles';
import { spliceNodesOf } from './splice-nodes';

type SpliceSpecification = Vec<V.SpliceTerminalSpecification>;

/** The fields of a role, slot, cavity or mounting that only tie them together, or that go over to the splice's role. */
const CARRIED_FIELD =
  /^(Identification|CustomProperty|ComponentPort|ConnectorHousingSpecification|(Slot|Cavity)Reference|Referenced(Slot|Cavity)|EquippedCavityRef)$/;

function notifyOfChanges(tx: Transaction, part: Part, role: ContactRole, mountings: readonly Vec<unknown>[]): void {
  const spliceFields = part.file.schema.classNamed('SpliceTerminalRole')!.fields;
  const holders = [
    role,
    ...ofClass(role.subtree(), 'AbstractSlotReference'),
    ...ofClass(role.subtree(), 'CavityReference'),
  ];
  const dropped = [...holders, ...mountings].flatMap((element) =>
    [...element.vecClass!.fields.keys()].filter(
      (field) =>
        element.rowsOf(field).length > 0 &&
        !CARRIED_FIELD.test(field) &&
        !(element === role && spliceFields.has(field)),
    ),
  );
  if (dropped.length > 0) tx.notify(`"${part.name}" lost what a splice cannot have: ${listed(unique(dropped))}.`);
  const cavities = wiredCavitiesOf(role).length;
  if (cavities > 1) tx.notify(`The wires in the ${cavities} cavities of "${part.name}" are now joined.`);
  if (
    specificationOfRole(role)!
      .subtree()
      .some((each) => each.is('CavityAddOn') || each.rowsOf('AverageWireLengthAddOn').length > 0)
  )
    tx.notify(`The add-ons of the housing no longer count for the wires in "${part.name}". Check their cut lengths.`);
  if (part.as('PartOccurrence')?.ref('InstanciatedOccurrence'))
    tx.notify(`"${part.name}" belongs to an assembly, whose own description still has it as it was.`);
}

/** Points a terminal's reception references to the copies of their receptions. */
function relinkReceptions(tx: Transaction, role: Vec<V.TerminalRole>, specification: SpliceSpecification): void {
  for (const field of ['WireReception', 'TerminalReception'] as const) {
    for (const reference of role.children(`${field}Reference`) as Vec<unknown>[]) {
      const old = role.file.byId(reference.refIds(field)[0] ?? '');
      const copy = old && specification.children(field)[old.parent!.rowsOf(field).indexOf(old.row)];
      if (copy) tx.setIds(reference, field, [copy.id]);
    }
  }
}

/** The new role has the old one's id, and takes over what was said of its slots and cavities. */
function replaceRole(
  tx: Transaction,
  role: ContactRole,
  specification: SpliceSpecification,
): Vec<V.SpliceTerminalRole> {
  const cavities = ofClass(role.subtree(), 'CavityReference');
  const holders: Vec<V.ExtendableElement>[] = [
    role,
    ...ofClass(role.subtree(), 'AbstractSlotReference'),
    ...cavities,
    ...cavities.flatMap((cavity) => cavity.usedBy('CavityMounting', 'EquippedCavityRef')),
  ];
  const CustomProperty = unique(holders).flatMap((each) =>
    each.children('CustomProperty').map((own) => movedDraft(own)),
  );
  const ports = unique(cavities.flatMap((cavity) => cavity.refs('ComponentPort')));
  const retyped = changedDraft(retypedDraft(role.file, movedDraft<unknown>(role), 'SpliceTerminalRole'), {
    TerminalSpecification: specification,
    CustomProperty,
    ...(ports[0] && { ComponentPort: ports[0] }),
  });
  if (ports.length > 1)
    tx.notify(`"${role.parent!.name}" keeps only the first of its ${ports.length} component ports.`);
  const isLost = (target: Vec<unknown>): boolean => target !== role && !!target.closest('AbstractSlotReference');
  for (const { owner, field, target } of otherUsesOf(role).filter(({ target }) => isLost(target))) {
    tx.include(owner, field, role);
    tx.substitute(owner, field, target, []);
  }
  for (const mounting of unique(cavities.flatMap((cavity) => cavity.usedBy('CavityMounting', 'EquippedCavityRef'))))
    removeWithUses(tx, mounting);
  for (const integrated of cavities.flatMap((cavity) => ofClass(cavity.subtree(), 'WireReceptionReference')))
    removeWithUses(tx, integrated);
  const spliceRole = tx.replace(role, retyped);
  relinkReceptions(tx, spliceRole, specification);
  return spliceRole;
}

/** The one node at which the part's wires are known to end. */
function nodeOfWires(part: Part): Node | undefined {
  const isKnown = wireEndsIn(part).some((end) => routesOf(wireOf(end)).some(({ assumed }) => !assumed));
  return isKnown ? impliedNodeOf(part) : undefined;
}

function placeOnNode(tx: Transaction, part: Part, node: Node | undefined): void {
  if (node) {
    tx.add(addPlacement(tx, part, node), 'Location', locationDraft(tx, part.name, { node }));
    tx.notify("Each new splice that had no place now sits on the node where its wires' routes end.");
  } else if (part.file.all('TopologyNode').length > 0)
    tx.notify(`"${part.name}" is not placed, because its wires' routes do not show one node for it.`);
}

/** A connector with an outlet at each end of a segment becomes an oriented splice with that body. */
function keepOrientation(tx: Transaction, part: Part, outlets: ReadonlyMap<WireEnd, Node | undefined>): void {
  const splice = readSplice(part)!;
  if (!splice.body || splice.oriented || !present([...outlets.values()]).length) return;
  const spliceNodes = spliceNodesOf(splice);
  const points = ensureReceptions(tx, part, 'inline');
  writePlacement(tx, part, spliceNodes, points);
  for (const [end, node] of outlets) {
    const point = node && points[spliceNodes.nodes.indexOf(node)];
    if (point) setReception(tx, part, end, point.reference);
  }
}

function outletOf(end: WireEnd): Node | undefined {
  const [only, ...others] = placedPositionsOf(end);
  return others.length === 0 ? only?.node : undefined;
}

function convert(tx: Transaction, workspace: Workspace, part: Part): void {
  if (spliceRoleOf(part)) return tx.notify(`"${part.name}" is a splice already.`);
  const obstacle = obstacleToConverting(part);
  if (obstacle) refuse(`"${part.name}" cannot become a splice, because ${obstacle}`);
  const role = contactRolesOf(part)[0]!;
  const [old, points, terminals] = [specificationOfRole(role)!, contactPointsOfRole(role), terminalsIn(role)];
  const isPlaced = placementsOf(part).length > 0;
  const node = isPlaced ? undefined : nodeOfWires(part);
  const outlets = new Map(wireEndsIn(part).map((end) => [end, outletOf(end)]));
  notifyOfChanges(
    tx,
    part,
    role,
    points.flatMap((point) => point.children('CavityMounting')),
  );

  // A splice is its own terminal, so a crimp or sleeve in its cavity becomes a part that belongs to it.
  for (const terminal of terminals) {
    const details = contactRolesOf(terminal).flatMap((each) => ofClass(each.subtree(), 'WireReceptionReference'));
    for (const detail of details.flatMap((each) => each.usedBy('WireMountingDetail', 'ContactedWireReception')))
      if (points.includes(detail.closest('ContactPoint')!)) removeWithUses(tx, detail);
    if (terminal.supports('ReferenceElement')) tx.include(terminal, 'ReferenceElement', part);
    tx.notify(
      `Terminal "${terminal.name}" is now an accessory of splice "${part.name}", and no longer holds its wires.`,
    );
  }
  const specification = spliceSpecificationFor(tx, part, old);
  const spliceRole = replaceRole(tx, role, specification);
  for (const point of points) tx.link(point, 'MountedTerminal', spliceRole);
  if (isPlaced) keepOrientation(tx, part, outlets);
  else placeOnNode(tx, part, node);
  retireSpecification(tx, workspace, part, old, specification);
}

export const convertToSplice = defineLongCommand({
  schema: z.strictObject({ op: z.literal('convertToSplice'), parts: z.array(name).min(1, 'expected a part'), member }),
  label: 'Convert to splice',
  *task(tx, workspace, command) {
    // A connector that stands for a ring terminal often has that terminal's name. The wired one is meant.
    const parts = resolveParts(
      scopeOf(workspace, command.member),
      command.parts,
      (part) => wireEndsIn(part).length > 0,
    );
    yield* forEachTask(unique(parts), (part) => convert(tx, workspace, part), 1);
  },
});
