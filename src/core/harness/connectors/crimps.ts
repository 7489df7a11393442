// The wires that a fitted terminal or seal holds at the same time, and the ranges that they must keep to.
import { groupBy, present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import type { Vec } from '../../model/vec';
import type { Workspace } from '../../package/workspace';
import { specificationsOf } from '../parts/master-data';
import { partOf, partVersionOf } from '../parts/parts';
import { largestSetsOf } from '../variants/coexisting-sets';
import { canCoexist } from '../variants/presence';
import { cavityReferencesAt, isWrapper, wireOf, type Wire, type WireEnd } from '../wires/wires';
import { receptionRanges, sealRanges, type WireRanges } from './fit';
import {
  contactPointsOn,
  isRingTerminal,
  isShield,
  poleOf,
  siblingPointsOf,
  wiresAt,
  type ContactPoint,
  type Terminal,
} from './terminal-poles';
import { arePredefinedVariants } from './variant-contacts';

/** Wires that one vehicle has together in one crimp or seal. */
export interface Crimp {
  point: ContactPoint;
  wires: Wire[];
  /** The wires must fit one of these. There are several if the file does not say which reception holds them. */
  ranges: WireRanges[];
}

interface HeldEnd {
  point: ContactPoint;
  mounting: Vec<V.WireMounting>;
  end: WireEnd;
}

const endsHeldBy = (mounting: Vec<V.WireMounting>): HeldEnd[] =>
  unique(mounting.refs('ReferencedWireEnd')).map((end) => ({
    point: mounting.closest('ContactPoint')!,
    mounting,
    end,
  }));

/** The mountings of one contact point are alternatives, and so may be the points of one terminal. */
function crimpsAmong(held: readonly HeldEnd[], ranges: WireRanges[]): Crimp[] {
  const arePointsAlternatives = arePredefinedVariants(unique(held.map(({ point }) => point)));
  const excludes = (a: HeldEnd, b: HeldEnd): boolean =>
    (a.point === b.point ? a.mounting !== b.mounting : arePointsAlternatives || !canCoexist(a.point, b.point)) ||
    !canCoexist(wireOf(a.end), wireOf(b.end));
  return (held.length > 0 ? largestSetsOf(held, excludes) : []).map((set) => ({
    point: set[0]!.point,
    wires: unique(set.map(({ end }) => end)).map(wireOf),
    ranges,
  }));
}

/** The wires that each vehicle has in these mountings of one terminal or seal. */
export const wireSetsIn = (mountings: readonly Vec<V.WireMounting>[]): Wire[][] =>
  crimpsAmong(mountings.flatMap(endsHeldBy), []).map(({ wires }) => wires);

/** Some tools mount one occurrence of a terminal or seal in many cavities. */
const byCavity = (held: readonly HeldEnd[]): HeldEnd[][] => [
  ...groupBy(held, ({ point }) => cavityReferencesAt(point)[0]).values(),
];

function receptionHolding({ mounting, end }: HeldEnd): Vec<V.WireReception> | undefined {
  const detail = mounting
    .children('WireMountingDetail')
    .find((each) => each.refIds('ReferencedWireEnd').includes(end.id));
  return detail?.ref('ContactedWireReception')?.ref('WireReception');
}

const hasLimit = ({ areaMm2, diameterMm, isForOneWire }: WireRanges): boolean =>
  !!(areaMm2 ?? diameterMm ?? isForOneWire);

/** The terminal's master data in all files of the package, its own first. */
export function terminalSpecificationsOf(workspace: Workspace, terminal: Terminal): Vec<V.TerminalSpecification>[] {
  const described = specificationsOf(workspace, partVersionOf(partOf(terminal)!), 'TerminalSpecification');
  // The part number of a terminal that is built into a housing is the housing's.
  return unique(present([terminal.ref('TerminalSpecification'), ...(terminal.field === 'Role' ? described : [])]));
}

export function sealSpecificationsOf(
  workspace: Workspace,
  seal: Vec<V.CavitySealRole>,
): Vec<V.CavitySealSpecification>[] {
  const described = specificationsOf(workspace, partVersionOf(partOf(seal)!), 'CavitySealSpecification');
  return unique(present([seal.ref('CavitySealSpecification'), ...described]));
}

/** The list is empty if the master data state no range. */
export function crimpsOfTerminal(workspace: Workspace, terminal: Terminal): Crimp[] {
  const described = terminalSpecificationsOf(workspace, terminal).map((each) => each.children('WireReception'));
  const receptions = described.find((own) => own.length > 0) ?? [];
  const rangesOf = (reception: Vec<V.WireReception>): WireRanges => {
    const isSame = (other: Vec<V.WireReception>, _i: number, all: unknown[]): boolean =>
      other.name === reception.name || (all.length === 1 && receptions.length === 1);
    return receptionRanges([reception, ...described.flatMap((own) => own.filter(isSame))]);
  };
  if (!receptions.map(rangesOf).some(hasLimit)) return [];

  const all = contactPointsOn(terminal).flatMap((point) => point.children('WireMounting').flatMap(endsHeldBy));
  const isRing = isRingTerminal(terminal);
  return (isRing ? [all] : byCavity(all)).flatMap((together) => {
    const conductors = together.filter(({ end }) => !isWrapper(wireOf(end)) || isShield(wireOf(end)));
    // A shielded contact with a single reception has its range for the core.
    const hasCore = !isRing && conductors.some(({ end }) => !isShield(wireOf(end)));
    const held = conductors.filter((each) => receptionHolding(each) ?? !(hasCore && isShield(wireOf(each.end))));
    // Where several receptions could hold the wires, nothing shows that they share one.
    const crimpKey = (each: HeldEnd): unknown =>
      receptions.length === 1 ? undefined : (receptionHolding(each) ?? poleOf(each.point)?.circuit ?? each.end);
    return [...groupBy(held, crimpKey).values()].flatMap((ends) => {
      const stated = receptionHolding(ends[0]!);
      return crimpsAmong(ends, (stated ? [stated] : receptions).map(rangesOf));
    });
  });
}

/** The list is empty if the master data state no range. */
export function crimpsOfSeal(workspace: Workspace, seal: Vec<V.CavitySealRole>): Crimp[] {
  const ranges = sealRanges(sealSpecificationsOf(workspace, seal));
  if (!hasLimit(ranges)) return [];
  const all = seal.usedBy('WireMounting', 'MountedCavitySeal').flatMap(endsHeldBy);
  // The seal of a shielded contact sits on the cable's sheath, and not on what ends in the contact.
  const onWires = byCavity(all).filter(
    (held) => !held.some(({ point }) => siblingPointsOf(point).flatMap(wiresAt).some(isShield) && !!poleOf(point)),
  );
  return onWires.flatMap((held) => crimpsAmong(held, [ranges]));
}
