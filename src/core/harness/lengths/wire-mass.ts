// What a wire weighs at its cut length. The masses of a cable's elements add up to the cable's.
import { roundOff } from '../../model/units';
import type { Workspace } from '../../package/workspace';
import type { MassBasis } from '../../results';
import { isPresent } from '../variants/presence';
import { cableGramsPerMm, copperGramsPerMm, statedCopperGramsPerMm } from '../wires/conductor-mass';
import { conductorsOf } from '../wires/wire-facts';
import { isWrapper, elementSpecificationOf, siblingsOf, type Wire } from '../wires/wires';
import { cableCutOf, cutLengthOf } from './cut-length';

export interface WireMass {
  massG: number | undefined;
  /** `cable` means that another element of the cable has the mass of all of them. */
  basis: MassBasis | undefined;
  copperG: number | undefined;
  /** False where the element has no copper of its own, so that its lack leaves no gap in a total. */
  hasOwnCopper: boolean;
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

/** A caller that knows the wire's cut length passes it, so that it is not worked out twice. */
export function wireMassOf(workspace: Workspace, wire: Wire, { cutMm } = cutLengthOf(workspace, wire)): WireMass {
  const isLead = leadOf(wire) === wire;
  const cableMm = isLead && siblingsOf(wire).length > 1 ? cableCutOf(workspace, wire).cutMm : cutMm;
  const whole = isLead ? cableGramsPerMm(workspace, wire) : undefined;
  const massG = times(whole?.grams, cableMm);
  const mass = { massG, basis: !isLead ? ('cable' as const) : massG === undefined ? undefined : whole?.basis };
  const cableCopper = statedCopperGramsPerMm(workspace, wire);
  if (cableCopper) return { ...mass, copperG: isLead ? times(cableCopper, cableMm) : undefined, hasOwnCopper: isLead };
  const hasOwnCopper = !isWrapper(wire) && !isFiller(workspace, wire);
  return { ...mass, copperG: hasOwnCopper ? times(copperGramsPerMm(workspace, wire), cutMm) : undefined, hasOwnCopper };
}
