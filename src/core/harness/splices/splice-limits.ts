// What a splice must keep to so that it can be made. The checks, the optimiser and the window's warnings all judge here.
import { minBy, present, sumIfKnown } from '../../lists';
import type { Workspace } from '../../package/workspace';
import { figure, mm, mm2 } from '../../wording';
import { isNoLength, isShorterThan, shortestRouteMm } from '../routes/short-routes';
import { wireName, type WireEnd } from '../wires/wires';
import { coexistingEnds } from './coexisting-ends';
import { sidesOf } from './splice-sides';
import type { Splice } from './splices';

/** A limit that is not set is not judged. */
export interface SpliceLimits {
  /** The most wires on one side of a splice. */
  maxWiresPerSide?: number;
  /** The largest ratio between the total cross-sections of an inline splice's two sides. */
  maxSideRatio?: number;
  /** The largest ratio between the cross-sections of a splice's thickest and thinnest wire. */
  maxWireRatio?: number;
  /** The shortest routed length of a wire. */
  minWireLengthMm?: number;
}

export interface SpliceRules extends SpliceLimits {
  /** Whether an inline splice must have a wire on each side. */
  bothSides?: boolean;
}

export interface LimitFault {
  rule: keyof SpliceRules;
  /** The end of a sentence about the splice. */
  text: string;
}

export interface LimitedWire {
  end: WireEnd;
  areaMm2: number | undefined;
}

/** The wires of each side. An end splice has one side. */
export type WiresBySide = readonly (readonly LimitedWire[])[];

const exceeds = (ratio: number, limit: number): boolean => ratio > limit + 1e-9;
const ratioText = (ratio: number, limit: number): string =>
  `(${ratio < Infinity ? `${figure(ratio)}:1, ` : ''}the limit is ${figure(limit)}:1)`;

/** The pair of areas that differ most, if they differ by more than the limit. Each pair has the larger area first. */
function worstPair(areas: readonly (readonly [number, number])[], limit: number) {
  const worst = minBy(areas, ([large, small]) => small / large);
  return worst && exceeds(worst[0] / worst[1], limit) ? worst : undefined;
}

function wireCountFault(vehicles: readonly WiresBySide[], limit: number): LimitFault | undefined {
  const most = Math.max(0, ...vehicles.map((sides) => Math.max(0, ...sides.map((wires) => wires.length))));
  if (most <= limit) return undefined;
  return { rule: 'maxWiresPerSide', text: `has ${most} wires on one side (the limit is ${limit})` };
}

/** A vehicle with a wire of unknown area is not judged. */
function sideRatioFault(vehicles: readonly WiresBySide[], limit: number): LimitFault | undefined {
  const areas = vehicles.flatMap((sides) => {
    const [a, b] = sides.map((wires) => sumIfKnown(wires.map(({ areaMm2 }) => areaMm2 || undefined)));
    return a === undefined || b === undefined ? [] : [[Math.max(a, b), Math.min(a, b)] as const];
  });
  const [large, small = 0] = worstPair(areas, limit) ?? [];
  if (!large) return undefined;
  const other = small ? mm2(small) : 'no wire';
  return {
    rule: 'maxSideRatio',
    text: `has ${mm2(large)} on one side and ${other} on the other ${ratioText(large / small, limit)}`,
  };
}

/** How wires on these sides would break the rules. Wires that are never in one vehicle do not count together. */
export function sideFaults(splice: Splice, sides: WiresBySide, rules: SpliceRules): LimitFault[] {
  if (!limitsSides(rules)) return [];
  const { maxWiresPerSide, maxSideRatio, bothSides } = rules;
  const vehicles = coexistingEnds(splice).map((ends) => sides.map((wires) => wires.filter(({ end }) => ends.has(end))));
  // A vehicle with a single wire in the splice has nothing to balance.
  const inline = sides.length === 2 ? vehicles.filter((each) => each.flat().length > 1) : [];
  const hasEmptySide = (each: WiresBySide): boolean => each.filter((wires) => wires.length > 0).length === 1;
  const isOneSided = sides.length === 2 && hasEmptySide(sides);
  return present<LimitFault>([
    bothSides && (isOneSided || inline.some(hasEmptySide))
      ? { rule: 'bothSides', text: `has all its wires on one side${isOneSided ? '' : ' in some variant'}` }
      : undefined,
    maxWiresPerSide ? wireCountFault(vehicles, maxWiresPerSide) : undefined,
    maxSideRatio ? sideRatioFault(inline, maxSideRatio) : undefined,
  ]);
}

export const limitsSides = ({ maxWiresPerSide, maxSideRatio, bothSides }: SpliceRules): boolean =>
  !!(maxWiresPerSide ?? maxSideRatio ?? bothSides);

export function wireRatioFault(
  splice: Splice,
  wires: readonly LimitedWire[],
  { maxWireRatio }: SpliceLimits,
): LimitFault | undefined {
  if (!maxWireRatio) return undefined;
  const extremes = coexistingEnds(splice).flatMap((ends) => {
    const areas = wires.flatMap(({ end, areaMm2 }) => (areaMm2 && ends.has(end) ? [areaMm2] : []));
    return areas.length > 1 ? [[Math.max(...areas), Math.min(...areas)] as const] : [];
  });
  const worst = worstPair(extremes, maxWireRatio);
  if (!worst) return undefined;
  const [thick, thin] = worst;
  return {
    rule: 'maxWireRatio',
    text: `joins a wire of ${mm2(thick)} with one of ${mm2(thin)} ${ratioText(thick / thin, maxWireRatio)}`,
  };
}

/** A wire of no length is a fault even if no limit is set. */
export function wireLengthFault(
  wires: readonly { name: string; lengthMm: number | undefined }[],
  { minWireLengthMm }: SpliceLimits,
): LimitFault | undefined {
  const { name, lengthMm } = minBy(wires, (each) => each.lengthMm ?? Infinity) ?? {};
  if (isNoLength(lengthMm)) return { rule: 'minWireLengthMm', text: `leaves wire "${name}" with no length` };
  if (!isShorterThan(lengthMm, minWireLengthMm)) return undefined;
  return {
    rule: 'minWireLengthMm',
    text: `leaves wire "${name}" only ${mm(lengthMm)} long (the limit is ${mm(minWireLengthMm)})`,
  };
}

/** How the sides and the cross-sections that the splice has in the file break the rules. */
export function limitFaultsOf(workspace: Workspace, splice: Splice, rules: SpliceRules): LimitFault[] {
  if (!limitsSides(rules) && !rules.maxWireRatio) return [];
  const all = sidesOf(workspace, splice);
  const known = all.filter(({ reception, isDerived }) => !!reception || isDerived || splice.kind === 'end');
  // A wire whose side is open may yet balance the sides.
  const isOpen = all.some((side) => !known.includes(side) && side.wires.length > 0);
  const sides = known.map(({ wires }) => wires);
  // The routes show nothing of an inline splice's empty side.
  if (splice.kind === 'inline' && known.length === 1 && known[0]!.isDerived) sides.push([]);
  const wires = all.flatMap((side) => side.wires);
  return present([
    ...sideFaults(splice, sides, isOpen ? { maxWiresPerSide: rules.maxWiresPerSide } : rules),
    wireRatioFault(splice, wires, rules),
  ]);
}

/** How the routes that the splice's wires have in the file break the limit. */
export function lengthFaultOf({ contacts }: Splice, limits: SpliceLimits): LimitFault | undefined {
  const wires = contacts.map(({ wire }) => ({ name: wireName(wire), lengthMm: shortestRouteMm(wire) }));
  return wireLengthFault(wires, limits);
}
