// The terminals and seals that the wired cavities of a connector call for.
import { groupBy, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import type { Vec } from '../../model/vec';
import type { Part } from '../parts/parts';
import { canCoexist } from '../variants/presence';
import { isWrapper, wireOf, type Wire } from '../wires/wires';
import { cavitiesIn, hasBuiltInTerminal, type Cavity } from './cavities';
import { bridgeOf } from './contacts';
import { wireSetsIn } from './crimps';
import { isSealable } from './fit';
import { isShield, poleOf, sealsAt, terminalAt, wiresAt, type ContactPoint, type Terminal } from './terminal-poles';

/** Which wires get a seal: those in housings that are known to be sealed, all that can have one, or none. */
export type SealScope = 'sealed' | 'all' | 'none';

export type FittingNeed = {
  cavity: Cavity;
  /** The wires that it holds together, in each vehicle. */
  wireSets: Wire[][];
  isSealed: boolean;
  /** Why ranges cannot decide on a part. */
  obstacle?: string;
} & (
  | { fitting: 'terminal'; points: ContactPoint[]; fitted: Terminal | undefined }
  | { fitting: 'seal'; mounting: Vec<V.WireMounting>; fitted: Vec<V.CavitySealRole> | undefined }
);

const mountingsOf = (points: readonly ContactPoint[]) => points.flatMap((point) => point.children('WireMounting'));

/** Whether each wire in the slot has a seal of its own. KBL cannot state that, so seals that are there show it too. */
function takesSingleSeals(slot: readonly Cavity[], scope: SealScope): boolean {
  const [state, type] = [slot[0]!.role.text('SealState'), slot[0]!.cavity.closest('Slot')?.text('SealingType')];
  const seals = slot.flatMap((each) => each.contactPoints).flatMap(sealsAt);
  const hasMat = seals.some((seal) => seal.ref('CavitySealSpecification')?.is('MultiCavitySealSpecification'));
  if (state === 'Unsealed' || type === 'Moulded' || type === 'MultiSealing' || hasMat) return false;
  return scope === 'all' || state === 'Sealed' || type === 'SingleSealing' || seals.length > 0;
}

/** Contact points without a terminal share a new one, unless their wires are never in one vehicle. */
function sharingATerminal(points: readonly ContactPoint[]): ContactPoint[][] {
  const meet = (a: ContactPoint, b: ContactPoint): boolean =>
    wiresAt(a).some((ours) => wiresAt(b).some((theirs) => canCoexist(ours, theirs)));
  let groups: ContactPoint[][] = [];
  for (const point of points) {
    const met = groups.filter((group) => group.some((other) => meet(point, other)));
    groups = [...groups.filter((group) => !met.includes(group)), [...met.flat(), point]];
  }
  return groups;
}

function contactsIn(cavity: Cavity): ContactPoint[][] {
  const wired = cavity.contactPoints.filter((point) => wiresAt(point).length > 0);
  return [...groupBy(wired, terminalAt)].flatMap(([terminal, points]) =>
    terminal ? [points] : sharingATerminal(points),
  );
}

const conductorSetsIn = (mountings: Vec<V.WireMounting>[]): Wire[][] =>
  wireSetsIn(mountings).map((set) => set.filter((wire) => !isWrapper(wire) || isShield(wire)));

function needsOf(cavity: Cavity, points: ContactPoint[], isSealed: boolean, scope: SealScope): FittingNeed[] {
  const wireSets = conductorSetsIn(mountingsOf(points));
  const coax = points.some(poleOf) ? 'a contact with several potentials is chosen by hand' : undefined;
  const terminal: FittingNeed = {
    fitting: 'terminal',
    cavity,
    points,
    wireSets,
    isSealed,
    fitted: terminalAt(points[0]!),
    obstacle: coax ?? (points.some(bridgeOf) ? 'a bridge is chosen by hand' : undefined),
  };
  const seals = (isSealed && scope !== 'none' ? mountingsOf(points) : []).map((mounting): FittingNeed => {
    const own = mounting.refs('ReferencedWireEnd').map(wireOf);
    const together = wireSets.filter((set) => set.some((wire) => own.includes(wire)));
    const isDouble = together.some((set) => set.length > 1);
    return {
      fitting: 'seal',
      cavity,
      mounting,
      wireSets: isDouble ? together : conductorSetsIn([mounting]),
      isSealed,
      fitted: mounting.ref('MountedCavitySeal') ?? (isDouble ? points.flatMap(sealsAt)[0] : undefined),
      obstacle: coax ?? (isDouble ? 'one seal does not close round several wires' : undefined),
    };
  });
  return hasBuiltInTerminal(cavity) ? seals : [terminal, ...seals];
}

/** Lists those that are fitted already too. It does not look into the connector's inserts. */
export function fittingNeedsOf(connector: Part, scope: SealScope): FittingNeed[] {
  const seen = new Set<ContactPoint>();
  return [...groupBy(cavitiesIn(connector), ({ cavity }) => cavity.parent).values()].flatMap((slot) => {
    const isSlotSealed = takesSingleSeals(slot, scope);
    return slot.flatMap((cavity) =>
      contactsIn(cavity).flatMap((points) => {
        // A bridge is in several cavities.
        if (points.every((point) => seen.has(point))) return [];
        for (const point of points) seen.add(point);
        return needsOf(cavity, points, isSlotSealed && isSealable(cavity.cavity), scope);
      }),
    );
  });
}

export const wiresOfNeed = ({ wireSets }: FittingNeed): Wire[] => unique(wireSets.flat());
