// How the inspector names and selects what lies in a bundle.
import type { Strand } from '../../../core/harness/bundles/strands';
import type { Cable } from '../../../core/harness/wires/cables';
import { isWrapper } from '../../../core/harness/wires/wires';
import type { Vec } from '../../../core/model/vec';
import { mm } from '../../../core/wording';

/** A single wire is selected as the wire, and a multi-core as the part. */
export function elementOf({ part, wires }: Cable): Vec<unknown> {
  const [first] = wires;
  return first && wires.length === 1 ? first : part;
}

export function diameterText(diameterMm: number | undefined, isEstimated = false): string {
  return diameterMm === undefined ? 'Ø unknown' : `${isEstimated ? '≈' : 'Ø'} ${mm(diameterMm)}`;
}

export function coresText({ cable, wires, elements: pieces }: Strand): string | undefined {
  const countCores = (list: Cable['wires']): number => list.filter((wire) => !isWrapper(wire)).length;
  const total = countCores(cable.wires);
  return total > 1 ? `${pieces ? `${countCores(wires)} of ` : ''}${total} conductors` : undefined;
}
