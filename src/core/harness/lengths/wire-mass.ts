// What a wire weighs at its cut length. The masses of a cable's elements add up to the cable's.
import { roundOff } from '../../model/units';
import type { Workspace } from '../../package/workspace';
import type { MassBasis } from '../../results';
import { isPresent } from '../variants/presence';
import { cableGramsPerMm, copperGramsPerMm, statedCopperGramsPerMm } from '../wires/conductor-mass';
import { conductorsOf } from '../wires/wire-facts';
import { isWrapper, elementSpecificationOf, siblingsOf, type Wire } from '../wires/wires';
import { cableCutOf } from './cut-length';

export interface WireMass {
  massG: number | undefined;
  /** `cable` means that another element of the cable has the mass of all of them. */
  basis: MassBasis | undefined;
  copperG: number | undefined;
}

/** The element that stands for the whole cable: its sheath or twist, or else its first core. */
function leadOf(wire: Wire): Wire {
  const elements = siblingsOf(wire).filter(isPresent);
  const wrappers = elements.filter(isWrapper);
  const isOutermost = (each: Wire): boolean => !each.ref('ReferencedWireElement')?.parent?.is('WireElement');
  return wrappers.find(isOutermost) ?? wrappers[0] ?? elements[0] ?? wire;
}

const times = (gramsPerMm: number | undefined, mm: number | undefined): number | undefined =>
  gramsPerMm === undefined || mm === undefined ? undefined : roundOff(gramsPerMm * mm, 6);

const isFiller = (workspace: Workspace, wire: Wire): boolean =>
  !!elementSpecificationOf(wire)?.ref('FillerSpecification') && conductorsOf(workspace, wire).length === 0;

/** False for a sheath, a filler, or a core whose cable states all its copper. Such a row leaves no gap in a total. */
export function hasOwnCopper(workspace: Workspace, wire: Wire): boolean {
  if (statedCopperGramsPerMm(workspace, wire)) return leadOf(wire) === wire;
  return !isWrapper(wire) && !isFiller(workspace, wire);
}

/** `cutMm` is the element's own cut length. */
export function wireMassOf(workspace: Workspace, wire: Wire, cutMm: number | undefined): WireMass {
  const isLead = leadOf(wire) === wire;
  const cableMm = isLead && !isWrapper(wire) && siblingsOf(wire).length > 1 ? cableCutOf(workspace, wire).cutMm : cutMm;
  const cableCopper = statedCopperGramsPerMm(workspace, wire);
  const copper = cableCopper ? times(cableCopper, cableMm) : times(copperGramsPerMm(workspace, wire), cutMm);
  const copperG = hasOwnCopper(workspace, wire) ? copper : undefined;
  if (!isLead) return { massG: undefined, basis: 'cable', copperG };
  const whole = cableGramsPerMm(workspace, wire);
  const massG = times(whole?.grams, cableMm);
  return { massG, basis: massG === undefined ? undefined : whole?.basis, copperG };
}
