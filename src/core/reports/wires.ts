import { cutLengthOf, statedMm, wireElementsOf } from '../harness/cut-length';
import { partOf } from '../harness/parts';
import { defaultTolerance } from '../harness/tolerances';
import { cavitiesOf, outerEndsOf, partsAt, type WireEnd } from '../harness/wires';
import { lengthMm } from '../model/units';
import type { Workspace } from '../package/workspace';

export interface WireRow {
  name: string;
  element: string;
  from: string | null;
  to: string | null;
  routedMm: number | null;
  addOnMm: number | null;
  cutMm: number | null;
  /** The DMU length, else the first that the file states. */
  statedMm: number | null;
  productionMm: number | null;
  fromCavity: string | null;
  toCavity: string | null;
  /** The default tolerance of the cut length. */
  lowerMm: number | null;
  upperMm: number | null;
  /** Why `cutMm` is null. */
  unknown: string | null;
}

const holderOf = (end: WireEnd | undefined): string | null => (end && partsAt(end)[0]?.name) ?? null;

function cavityOf(end: WireEnd | undefined): string | null {
  const cavity = end && cavitiesOf(end)[0];
  return cavity?.ref('ReferencedCavity')?.text('CavityNumber') ?? cavity?.text('Identification') ?? null;
}

export function wireReport(workspace: Workspace): WireRow[] {
  return workspace.files.flatMap(wireElementsOf).map((wire) => {
    const { routedMm, addOnMm, cutMm, obstacles } = cutLengthOf(workspace, wire);
    const [first, last] = outerEndsOf(wire);
    const tolerance = defaultTolerance(wire.file, 'WireLengths', cutMm);
    return {
      name: partOf(wire)!.name,
      element: wire.text('Identification') ?? wire.ref('ReferencedWireElement')?.name ?? wire.id,
      from: holderOf(first),
      to: holderOf(last),
      routedMm: routedMm ?? null,
      addOnMm: addOnMm ?? null,
      cutMm: cutMm ?? null,
      statedMm: statedMm(wire, 'DMU') ?? lengthMm(wire.child('WireLength')?.child('LengthValue')) ?? null,
      productionMm: statedMm(wire, 'Production') ?? null,
      fromCavity: cavityOf(first),
      toCavity: cavityOf(last),
      lowerMm: tolerance?.lowerMm ?? null,
      upperMm: tolerance?.upperMm ?? null,
      unknown: obstacles.join('; ') || null,
    };
  });
}
