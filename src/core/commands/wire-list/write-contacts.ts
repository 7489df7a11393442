// Puts a list's wire ends into their cavities and splices, with their terminals and seals.
import { draft } from '../../document/draft';
import { connectorOf, plugsIn } from '../../harness/connectors/cavities';
import { mountingsHolding } from '../../harness/connectors/contacts';
import { areCoreAndShield, siblingPointsOf, type ContactPoint } from '../../harness/connectors/terminal-poles';
import { kindOf, roleOf, spliceRoleOf, type Part } from '../../harness/parts/parts';
import { differInVariants } from '../../harness/variants/memberships';
import {
  contactPointsOf,
  endsAtContactPoint,
  partsAt,
  wireEndsIn,
  wireOf,
  type WireEnd,
} from '../../harness/wires/wires';
import { getOrCreate, groupBy, unique } from '../../lists';
import { forEachTask, type Task } from '../../task';
import { listed } from '../../wording';
import { cavityReference, contactPointsIn, type ContactHolder } from '../connectors/contact-holder';
import { fittingMasterOf, fittingNameIn, inheritVariants } from '../connectors/fittings';
import { mountSeal, mountTerminal } from '../connectors/mount-fittings';
import { contactPointName, extractWireEnd, insertWireEnd } from '../connectors/mounting';
import { unmount } from '../connectors/wire-mountings';
import { containerFor } from '../containers';
import { freeNamesIn } from '../naming';
import type { MasterData } from '../parts/definition';
import { occurrenceDraft } from '../parts/occurrence';
import { attach, detach } from '../splices/contacts';
import { cavitiesAtEnd, cavitiesFor } from './pins';
import type { EndPart, EndTarget } from './plan-ends';
import { END_FITTINGS, fittingsOf, type EndFitting, type EndPlan } from './plan-row';
import type { Writing } from './write-end-parts';

export interface PlannedEnd extends EndPlan {
  end: WireEnd;
}

export function disconnect({ tx }: Writing, end: WireEnd): void {
  for (const cavity of cavitiesAtEnd(end)) extractWireEnd(tx, { part: connectorOf(cavity), cavity }, end);
  for (const part of partsAt(end)) {
    if (kindOf(part) === 'splice') detach(tx, part, end);
    else if (roleOf(part, 'TerminalRole')) extractWireEnd(tx, { part }, end);
  }
}

function holderOf(part: Part, target: EndTarget): ContactHolder {
  const [cavity] = target.owner.kind === 'connector' ? cavitiesFor(part, target) : [];
  return cavity ? { part: connectorOf(cavity), cavity } : { part };
}

/**
 * A contact that has wires already is joined by the usual steps. The others are written in one go, since those steps
 * read all contacts of the file each time.
 */
export function* connectTask(writing: Writing, ends: readonly PlannedEnd[], parts: ReadonlyMap<EndPart, Part>): Task {
  const { tx, document } = writing;
  const groups = [...groupBy(ends, ({ target }) => target!.key).values()].map((group) => {
    const target = group[0]!.target!;
    const holder = holderOf(parts.get(target.owner)!, target);
    const isSplice = target.owner.kind === 'splice';
    const isInUse = isSplice ? !!target.owner.part : contactPointsIn(holder).length > 0;
    return { holder, isSplice, isInUse, own: group.map(({ end }) => end) };
  });
  const nameFor = freeNamesIn(document.file, 'ContactPoint');
  const neighbours = groups.slice(0, 20).flatMap(({ holder }) => wireEndsIn(holder.part).flatMap(contactPointsOf));
  const container = groups[0] && containerFor(tx, 'ContactingSpecification', document, neighbours);
  const doubles: string[] = [];
  yield* forEachTask(
    groups.filter(({ isInUse }) => !isInUse),
    ({ holder, own }) => {
      const { part, cavity } = holder;
      const isCoax = !!cavity && own.some((a) => own.some((b) => areCoreAndShield(wireOf(a), wireOf(b))));
      const isApart = own.length > 1 && (isCoax || differInVariants(own));
      if (cavity && own.length > 1 && !isApart) doubles.push(`${part.name}.${cavity.name}`);
      const EquippedCavityRef = cavity && (cavity.reference ?? cavityReference(tx, cavity));
      for (const ReferencedWireEnd of isApart ? own : [own]) {
        const point = draft('ContactPoint', {
          Identification: nameFor(contactPointName(holder)),
          MountedTerminal: cavity ? undefined : (spliceRoleOf(part) ?? roleOf(part, 'TerminalRole')),
          CavityMounting: cavity && draft('CavityMounting', { EquippedCavityRef, ReplacedPlug: plugsIn(cavity) }),
          WireMounting: draft('WireMounting', { ReferencedWireEnd }),
        });
        tx.add(container!, 'ContactPoint', point);
      }
    },
  );
  if (doubles.length > 0) tx.notify(`Double crimps, with several wires in one cavity: ${listed(doubles, 20)}.`);
  yield* forEachTask(
    groups.filter(({ isInUse }) => isInUse),
    ({ holder, isSplice, own }) => {
      for (const end of own) {
        if (isSplice) attach(tx, holder.part, end);
        else insertWireEnd(tx, holder, end);
      }
    },
  );
}

/** A seal belongs to a wire mounting, so an end gets its own where the others in its crimp are to have another seal. */
function separateSeals({ tx }: Writing, ends: readonly PlannedEnd[]): void {
  const seals = new Map(ends.map(({ end, seal }) => [end, seal]));
  for (const { end, seal } of ends.filter((each) => each.seal)) {
    for (const point of contactPointsOf(end)) {
      const sharing = mountingsHolding(point, end).flatMap((mounting) => mounting.refs('ReferencedWireEnd'));
      if (sharing.every((each) => seals.get(each) === seal)) continue;
      unmount(tx, point, end);
      tx.add(point, 'WireMounting', draft('WireMounting', { ReferencedWireEnd: end }));
    }
  }
}

/** Returns the terminals and seals that it has added to contacts that had none. */
export function* fitTask(writing: Writing, ends: readonly PlannedEnd[]): Task<Part[]> {
  const { tx, workspace, document, stock } = writing;
  const nameFor = freeNamesIn(document.file, 'OccurrenceOrUsage');
  const masters = new Map<string, MasterData>();
  const added: Part[] = [];
  const terminals = new Map(ends.map(({ end, terminal }) => [end, terminal]));
  const isToHave = (point: ContactPoint, partNumber: string): boolean =>
    endsAtContactPoint(point).every((end) => (terminals.get(end) ?? partNumber) === partNumber);
  function fit(end: WireEnd, fitting: EndFitting, partNumber: string): void {
    const [[cavity], [old]] = [cavitiesAtEnd(end), fittingsOf(end, fitting)];
    if (!cavity || old?.as('PartOccurrence')?.ref('Part')?.text('PartNumber') === partNumber) return;
    const connector = connectorOf(cavity);
    const master = getOrCreate(masters, `${fitting} ${partNumber}`, () =>
      fittingMasterOf(tx, workspace, connector, fitting, { partNumber }),
    );
    const part = stock.addPart(occurrenceDraft(nameFor(fittingNameIn({ part: connector, cavity }, fitting)), master));
    if (old) inheritVariants(tx, old, part);
    else added.push(part);
    const points = contactPointsOf(end);
    if (fitting === 'seal') {
      for (const mounting of points.flatMap((point) => mountingsHolding(point, end)))
        mountSeal(tx, mounting, roleOf(part, 'CavitySealRole'));
      return;
    }
    const sharing = unique(points.flatMap(siblingPointsOf));
    const served = sharing.filter((each) => points.includes(each) || isToHave(each, partNumber));
    mountTerminal(tx, served, roleOf(part, 'TerminalRole'));
  }
  separateSeals(writing, ends);
  yield* forEachTask(ends, (planned) => {
    for (const fitting of END_FITTINGS) if (planned[fitting]) fit(planned.end, fitting, planned[fitting]);
  });
  return added;
}
