// Which wire ends a splice holds, and in which reception.
import { draft } from '../../document/draft';
import { removeWithUses } from '../../document/removal';
import type { Transaction } from '../../document/transaction';
import { wiresAt, type ContactPoint } from '../../harness/connectors/terminal-poles';
import { type Part } from '../../harness/parts/parts';
import { contactingOf, readSplice, type Splice } from '../../harness/splices/splices';
import { partsServing } from '../../harness/variants/dependants';
import { differInVariants } from '../../harness/variants/memberships';
import { canCoexist, isPresentWhenever } from '../../harness/variants/presence';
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
import { counted } from '../../wording';
import { detailsOf, mount, release, unmount } from '../connectors/wire-mountings';
import { containerFor } from '../containers';
import { freeName } from '../naming';
import { withFollowingParts } from '../variants/follow';
import { copyContactPoint, separateEnds, separateMixed } from '../variants/separate-contacts';

/**
 * The wire joins each predefined variant that always has it. Where it is only an option, that variant gets a twin with
 * the wire. Returns how many variants hold it.
 */
function joinVariants(tx: Transaction, variants: readonly ContactPoint[], end: WireEnd): number {
  const wire = wireOf(end);
  const certain = variants.filter((point) => wiresAt(point).some((each) => isPresentWhenever(wire, each)));
  const hasTwins = variants.flatMap(endsAtContactPoint).some((each) => !differInVariants([each, end]));
  const optional = variants.filter(
    (point) =>
      !hasTwins && !certain.includes(point) && [point, ...wiresAt(point)].every((each) => canCoexist(each, wire)),
  );
  const points = [...certain, ...optional.map((point) => copyContactPoint(tx, point))];
  for (const point of points) mount(tx, point, end);
  return points.length;
}

function addToContacts(tx: Transaction, splice: Splice, end: WireEnd): void {
  const { part, contactPoints, contacts, role, name } = splice;
  const contacting = contactingOf(splice);
  if (contacting === 'perVariant') {
    const count = joinVariants(tx, contactPoints, end);
    const which =
      count === contactPoints.length && readSplice(part)!.contactPoints.length === count
        ? `all ${count} variants`
        : counted(count, 'variant');
    if (count > 0) return tx.notify(`Wire "${wireName(wireOf(end))}" joins ${which} of splice "${name}".`);
  } else if (differInVariants([end, ...contacts.map((contact) => contact.end)])) {
    for (const point of contactPoints) separateEnds(tx, point);
  } else if (contacting === 'single' && contactPoints[0]) return mount(tx, contactPoints[0], end);

  const neighbours = [...contactPoints, ...wireEndsOf(wireOf(end)).flatMap(contactPointsOf)];
  const point = draft('ContactPoint', {
    Identification: freeName(part.file, ['ContactPoint'], name),
    MountedTerminal: role,
  });
  mount(tx, tx.add(containerFor(tx, 'ContactingSpecification', part, neighbours), 'ContactPoint', point), end);
}

/**
 * Adds a free wire end, following the pattern of the splice's contact points. Once its wires differ in modules or
 * conditions, each end has its own point, as the splice guideline asks.
 */
export function attach(tx: Transaction, part: Part, end: WireEnd): void {
  withFollowingParts(tx, [part], () => addToContacts(tx, readSplice(part)!, end));
}

function mountingsOf({ contactPoints }: Splice, end: WireEnd): Vec<V.WireMounting>[] {
  const mountings = end.usedBy('WireMounting', 'ReferencedWireEnd');
  return mountings.filter((mounting) => contactPoints.includes(mounting.parent as Vec<V.ContactPoint>));
}

export function setReception(
  tx: Transaction,
  part: Part,
  end: WireEnd,
  reception: Vec<V.WireReceptionReference>,
): void {
  const isWanted = (detail: Vec<V.WireMountingDetail>): boolean => detail.ref('ContactedWireReception') === reception;
  separateMixed(tx, contactPointsOf(end));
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
  const points = readSplice(part)!.contactPoints.filter((point) => endsAtContactPoint(point).includes(end));
  withFollowingParts(tx, partsServing(end), () => {
    for (const point of points) {
      unmount(tx, point, end);
      if (endsAtContactPoint(point).length === 0) removeWithUses(tx, point);
    }
  });
}
