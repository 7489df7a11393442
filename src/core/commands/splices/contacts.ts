// Which wire ends a splice holds, and in which reception.
import { draft } from '../../document/draft';
import { removeWithUses } from '../../document/removal';
import type { Transaction } from '../../document/transaction';
import { partOf, type Part } from '../../harness/parts/parts';
import { contactingOf, readSplice, type Splice } from '../../harness/splices/splices';
import {
  contactPointsOf,
  endsAtContactPoint,
  wireEndsOf,
  wireName,
  wireOf,
  type WireEnd,
} from '../../harness/wires/wires';
import type * as V from '../../model/classes.generated';
import type { Vec } from '../../model/vec';
import { containerFor, documentOf } from '../containers';
import { freeName } from '../naming';

export function mount(tx: Transaction, point: Vec<V.ContactPoint>, end: WireEnd): void {
  const [only, ...more] = point.children('WireMounting');
  if (only && more.length === 0) tx.include(only, 'ReferencedWireEnd', end);
  else tx.add(point, 'WireMounting', draft('WireMounting', { ReferencedWireEnd: end }));
}

/**
 * Adds `part` to the modules of `member`. A splice or terminal in no module would be missing from every built harness.
 */
export function joinModulesOf(tx: Transaction, member: Part, part: Part): void {
  for (const { owner, field } of member.uses()) {
    if (field !== 'InBillOfMaterial' && field !== 'SubComponent') continue;
    const structure = owner.as('PartWithSubComponentsRole')?.ref('PartStructureSpecification') ?? owner;
    // A bought-in assembly is described in a document of its own, and is not ours to add to.
    const isModule = structure.closest('DocumentVersion') === documentOf(part);
    if (isModule) tx.include(owner, field, part);
  }
}

/** Adds a free wire end, following the pattern of the splice's contact points. */
export function attach(tx: Transaction, part: Part, end: WireEnd): void {
  const splice = readSplice(part)!;
  const { contactPoints, role } = splice;
  const contacting = contactingOf(splice);
  if (contactPoints.length === 0 || contacting === 'perWireEnd') {
    const neighbours = [...contactPoints, ...wireEndsOf(wireOf(end)).flatMap(contactPointsOf)];
    const Identification = freeName(part.file, ['ContactPoint'], splice.name);
    const point = draft('ContactPoint', { Identification, MountedTerminal: role });
    mount(tx, tx.add(containerFor(tx, 'ContactingSpecification', part, neighbours), 'ContactPoint', point), end);
  } else {
    for (const point of contactPoints) mount(tx, point, end);
    if (contacting === 'perVariant') {
      tx.notify(
        `Wire "${wireName(wireOf(end))}" joins all ${contactPoints.length} variants of splice "${splice.name}".`,
      );
    }
  }
  joinModulesOf(tx, partOf(end)!, part);
}

function mountingsOf({ contactPoints }: Splice, end: WireEnd): Vec<V.WireMounting>[] {
  const mountings = end.usedBy('WireMounting', 'ReferencedWireEnd');
  return mountings.filter((mounting) => contactPoints.includes(mounting.parent as Vec<V.ContactPoint>));
}

/** Takes the end out of a mounting or its detail, and removes that element if no other end is left in it. */
export function release(tx: Transaction, holder: Vec<V.WireMounting | V.WireMountingDetail>, end: WireEnd): void {
  if (holder.refIds('ReferencedWireEnd').every((id) => id === end.id)) removeWithUses(tx, holder);
  else tx.substitute(holder, 'ReferencedWireEnd', end, []);
}

export const detailsOf = (mounting: Vec<V.WireMounting>, end: WireEnd): Vec<V.WireMountingDetail>[] =>
  mounting.children('WireMountingDetail').filter((detail) => detail.refs('ReferencedWireEnd').includes(end));

export function setReception(
  tx: Transaction,
  part: Part,
  end: WireEnd,
  reception: Vec<V.WireReceptionReference>,
): void {
  const isWanted = (detail: Vec<V.WireMountingDetail>): boolean => detail.ref('ContactedWireReception') === reception;
  for (const mounting of mountingsOf(readSplice(part)!, end)) {
    const own = detailsOf(mounting, end);
    for (const detail of own.filter((each) => !isWanted(each))) release(tx, detail, end);
    if (own.some(isWanted)) continue;
    const detail = mounting.children('WireMountingDetail').find(isWanted);
    const values = { ContactedWireReception: reception, ReferencedWireEnd: end };
    if (detail) tx.include(detail, 'ReferencedWireEnd', end);
    else tx.add(mounting, 'WireMountingDetail', draft('WireMountingDetail', values));
  }
}

export function detach(tx: Transaction, part: Part, end: WireEnd): void {
  const splice = readSplice(part)!;
  for (const mounting of mountingsOf(splice, end)) {
    const point = mounting.parent as Vec<V.ContactPoint>;
    for (const detail of detailsOf(mounting, end)) release(tx, detail, end);
    release(tx, mounting, end);
    if (endsAtContactPoint(point).length === 0) removeWithUses(tx, point);
  }
}
