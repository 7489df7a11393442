// How much of a wire, tube or tape one use of it takes.
import { piecesByCore, spannedMm } from '../../harness/lengths/cut-cores';
import { cableCutOf, isCutWithCable, statedWireLengthMm } from '../../harness/lengths/cut-length';
import { kindOf, partTypeOf, placementsOf, PROTECTION_KINDS, roleOf, type Part } from '../../harness/parts/parts';
import { coveredMm, onWaysOf } from '../../harness/placements/on-way-placements';
import { routedLengthMm } from '../../harness/routes/routes';
import { isPresent } from '../../harness/variants/presence';
import { cableOfPart } from '../../harness/wires/cables';
import { isWrapper, type Wire } from '../../harness/wires/wires';
import { present, sumIfKnown } from '../../lists';
import { lengthMm } from '../../model/units';
import type { Workspace } from '../../package/workspace';
import type { LengthBasis } from '../../results';
import { woundMm } from './winding';

/** Where a length in the bill of materials can come from. */
export const LENGTH_BASES: LengthBasis[] = ['cut', 'material', 'winding', 'covered', 'stated', 'routed'];

/** A length and where it comes from. Either both are known, or neither. */
export interface Amount {
  mm?: number;
  basis?: LengthBasis;
}

/** Files write 0 for a length that they do not know. */
const positive = (mm: number | undefined): number | undefined => (mm !== undefined && mm > 0 ? mm : undefined);

function firstKnown(sources: [LengthBasis, () => number | undefined][]): Amount {
  for (const [basis, measure] of sources) {
    const mm = positive(measure());
    if (mm) return { mm, basis };
  }
  return {};
}

function statedOf(wire: Wire): number | undefined {
  const others = wire.children('WireLength').map((each) => lengthMm(each.child('LengthValue')));
  return [statedWireLengthMm(wire, 'Production'), statedWireLengthMm(wire, 'DMU'), ...others].find(positive);
}

/** A cable is as long as its sheath or its longest core. A core that was cut for a splice counts from end to end. */
function longestOf(wires: readonly Wire[], measure: (wire: Wire) => number | undefined): number | undefined {
  const lengths = (some: readonly Wire[]) => piecesByCore(some).map((pieces) => spannedMm(pieces, measure));
  const isKnown =
    lengths(wires.filter(isWrapper)).some(positive) ||
    wires.every((wire) => isCutWithCable(wire) || measure(wire) !== undefined);
  return isKnown ? Math.max(0, ...present(lengths(wires))) : undefined;
}

function wireAmount(workspace: Workspace, part: Part): Amount {
  const { wires } = cableOfPart(part);
  return firstKnown([
    ['cut', () => wires[0] && cableCutOf(workspace, wires[0]).cutMm],
    ['stated', () => longestOf(wires, statedOf)],
    ['routed', () => longestOf(wires, routedLengthMm)],
  ]);
}

function protectionAmount(workspace: Workspace, part: Part): Amount | undefined {
  const role = roleOf(part, 'WireProtectionRole');
  const onWays = onWaysOf(part).filter(isPresent);
  const amount = firstKnown([
    [
      'material',
      () =>
        role
          ?.children('MaterialLength')
          .map((each) => lengthMm(each.child('LengthValue')))
          .find(positive),
    ],
    ['winding', () => woundMm(workspace, part, onWays)],
    ['covered', () => sumIfKnown(onWays.map(coveredMm))],
    ['stated', () => lengthMm(role?.child('ProtectionLength'))],
  ]);
  // A protection placed on a point, such as a cap of shrinkable tube, comes ready cut and is counted in pieces.
  const isPiece = !amount.mm && kindOf(part) !== 'tape' && onWaysOf(part).length === 0 && placementsOf(part).length > 0;
  return isPiece ? undefined : amount;
}

function ownAmount(workspace: Workspace, part: Part): Amount | undefined {
  const type = partTypeOf(part) ?? '';
  if (roleOf(part, 'WireRole') || type === 'Wire') return wireAmount(workspace, part);
  const isProtection =
    /^(WireProtection|Tape|Tube|ShrinkableTube|CorrugatedPipe)$/.test(type) ||
    (roleOf(part, 'WireProtectionRole') && /^(Other|Stripe|)$/.test(type));
  const isByLength = isProtection && [...PROTECTION_KINDS, 'other'].includes(kindOf(part));
  return isByLength ? protectionAmount(workspace, part) : undefined;
}

/**
 * Returns undefined for a part that is counted in pieces. A part without a length takes that of the usage it realises.
 */
export function amountOf(workspace: Workspace, part: Part): Amount | undefined {
  const own = ownAmount(workspace, part);
  const usage = own && !own.mm ? part.as('PartOccurrence')?.ref('RealizedPartUsage') : undefined;
  return (usage && ownAmount(workspace, usage)) ?? own;
}
