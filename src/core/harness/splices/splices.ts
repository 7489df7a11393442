import { memoByElement, memoByFile } from '../../cache';
import { isMadeByVecLoom } from '../../document/fragments';
import { present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { ofClass, type Vec, type VecFile } from '../../model/vec';
import type { Workspace } from '../../package/workspace';
import type { SpliceKind } from '../../results';
import { forEachTask, type Task } from '../../task';
import { arePredefinedVariants } from '../connectors/variant-contacts';
import { specificationsOf } from '../parts/master-data';
import { isSpliceRole, isTemplate, partOf, partVersionOf, placementsOf, spliceRoleOf, type Part } from '../parts/parts';
import { bodyBetween, nodesUnder, partsOnNode, splicePartWithBody } from '../parts/parts-on-node';
import { positionOf, positionOn, type Position } from '../topology/positions';
import { endsOf, extentOf, type Node, type Segment } from '../topology/topology';
import { endsAtContactPoint, wireOf, type Wire, type WireEnd } from '../wires/wires';
import { overallLengthIn } from './splice-parts';

/** The names that VecLoom gives to the receptions that it writes. */
export const DEFAULT_RECEPTION_NAMES = { inline: ['Left', 'Right'], end: ['End'] };

export interface Reception {
  name: string;
  reference: Vec<V.WireReceptionReference>;
  /** Set only where the placement has a location for this very reception. */
  location: Vec<V.Location> | undefined;
  node: Node | undefined;
}

export interface Contact {
  end: WireEnd;
  wire: Wire;
  /** Undefined where the file leaves the side open. */
  reception: Reception | undefined;
}

/** A snapshot of a splice. Read the splice again after an edit. */
export interface Splice {
  name: string;
  part: Part;
  role: Vec<V.TerminalRole>;
  kind: SpliceKind | undefined;
  receptions: Reception[];
  contactPoints: Vec<V.ContactPoint>[];
  contacts: Contact[];
  placement: Vec<V.OnPointPlacement> | undefined;
  locations: Vec<V.Location>[];
  /** The nodes that it is placed on. */
  nodes: Node[];
  /** The segment between its two nodes. */
  body: Segment | undefined;
  /** Whether two of its receptions have a location each. */
  oriented: boolean;
  centre: Position | undefined;
}

export function statedKind(role: Vec<V.TerminalRole>): SpliceKind | undefined {
  const type = role.as('SpliceTerminalRole')?.text('SpliceType') ?? '';
  return /inline|parallel/i.test(type) ? 'inline' : /^end/i.test(type) ? 'end' : undefined;
}

export function readSplice(part: Part): Splice | undefined {
  const role = spliceRoleOf(part);
  if (!role) return undefined;
  const [placement] = ofClass(placementsOf(part), 'OnPointPlacement');
  const locations = placement?.children('Location') ?? [];

  const receptions = role.children('WireReceptionReference').map((reference): Reception => {
    const reception = reference.ref('WireReception');
    const point = reception?.ref('PlacementPoint');
    const location = locations.find((each) =>
      each.refs('PlacedPlacementPoints').some((placed) => point && placed.ref('PlacementPoint') === point),
    );
    const node = positionOf(location ?? (locations.length === 1 ? locations[0] : undefined))?.node;
    return { name: reference.text('Identification') ?? reception?.name ?? reference.id, reference, location, node };
  });

  const contactPoints = role.usedBy('ContactPoint', 'MountedTerminal');
  const contacts = unique(contactPoints.flatMap(endsAtContactPoint)).map((end): Contact => {
    const sides = end
      .usedBy('WireMountingDetail', 'ReferencedWireEnd')
      .map((each) => each.ref('ContactedWireReception'));
    const reception =
      receptions.length === 1 ? receptions[0] : receptions.find((each) => sides.includes(each.reference));
    return { end, wire: wireOf(end), reception };
  });

  const nodes = nodesUnder(part);
  const body = bodyBetween(nodes);
  // Receptions that VecLoom added to a shared part for one splice say nothing about the others.
  const stated = role
    .ref('TerminalSpecification')
    ?.children('WireReception')
    .filter((each) => !isMadeByVecLoom(each));
  const sides = Math.max(receptions.length, stated?.length ?? 0);
  return {
    name: part.name,
    part,
    role,
    kind: statedKind(role) ?? (sides > 1 || body ? 'inline' : sides === 1 ? 'end' : undefined),
    receptions,
    contactPoints,
    contacts,
    placement,
    locations,
    nodes,
    body,
    oriented: unique(present(receptions.map((reception) => reception.location))).length > 1,
    centre: body ? positionOn(body, extentOf(body) / 2) : positionOf(locations[0]),
  };
}

const splicePartOf = memoByElement((role: Vec<V.TerminalRole>) => (isSpliceRole(role) ? partOf(role) : undefined));

export const splicePartsOf = memoByFile((file: VecFile): readonly Part[] => {
  // A plain TerminalRole is a splice's role where its specification is a splice's.
  const hasSpliceSpecification = file.all('SpliceTerminalSpecification').length > 0;
  const roles = hasSpliceSpecification ? file.all('TerminalRole') : file.all('SpliceTerminalRole');
  return unique(present(roles.map(splicePartOf))).filter((part) => spliceRoleOf(part) && !isTemplate(part));
});

/** Fills the caches that the first call of `splicesOf` would fill without a pause. */
export function* preloadSplicesTask(file: VecFile): Task {
  yield* forEachTask(file.all('TerminalRole'), splicePartOf);
  yield* forEachTask(splicePartsOf(file), readSplice);
}

export function splicesOf(file: VecFile): Splice[] {
  return present(splicePartsOf(file).map(readSplice));
}

export function splicesOnNode(node: Node | undefined): Splice[] {
  return node ? present(partsOnNode(node).map(readSplice)) : [];
}

export function spliceWithBody(segment: Segment): Splice | undefined {
  const part = splicePartWithBody(segment);
  return part && readSplice(part);
}

/** The two sides of an inline splice: by their names where those say it, else in the file's order. */
export function leftAndRight<T extends { name: string }>(receptions: readonly T[]): [T | undefined, T | undefined] {
  const right = receptions.find(({ name }) => /^(right|rechts|r)$/i.test(name));
  const left =
    receptions.find(({ name }) => /^(left|links|l)$/i.test(name)) ?? receptions.find((each) => each !== right);
  return [left, right ?? receptions.find((each) => each !== left)];
}

/** Which of the splice guideline's three patterns the contact points follow. */
export function contactingOf({ contactPoints }: Splice): 'single' | 'perVariant' | 'perWireEnd' {
  if (contactPoints.length <= 1) return 'single';
  return arePredefinedVariants(contactPoints) ? 'perVariant' : 'perWireEnd';
}

/** Whether its left side is at the end of its body, not at the start. */
export function isFlipped({ oriented, body, receptions }: Splice): boolean {
  return oriented && !!body && leftAndRight(receptions)[0]?.node === endsOf(body)[1];
}

const DEFAULT_BODY_MM = 20;

/** The OverallLength of the splice's part, from any file of the package. */
export function overallLengthOf(workspace: Workspace, { part, role }: Splice): number | undefined {
  const described = specificationsOf(workspace, partVersionOf(part), 'TerminalSpecification');
  return overallLengthIn(present([role.ref('TerminalSpecification'), ...described]));
}

export function bodyLengthOf(workspace: Workspace, splice: Splice | undefined): number {
  if (splice?.body) return extentOf(splice.body);
  return (splice && overallLengthOf(workspace, splice)) ?? DEFAULT_BODY_MM;
}
