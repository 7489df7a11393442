// Which parts are counted by length, and how much of a wire one use of it takes.
import { piecesByCore, spannedMm } from '../../harness/lengths/cut-cores';
import { cableCutOf, isCutWithCable, knownLengthMm } from '../../harness/lengths/cut-length';
import { staleDmuOf, wholeRouteMm } from '../../harness/lengths/dmu-length';
import { kindOf, partTypeOf, PROTECTION_KINDS, roleOf, type Part } from '../../harness/parts/parts';
import { routedLengthMm } from '../../harness/routes/routes';
import { LENGTH_SLACK_MM } from '../../harness/topology/length-tolerances';
import { cableOfPart } from '../../harness/wires/cables';
import { isWrapper, routingsOf, valueMmOf, wholeLengthsOf, type Wire } from '../../harness/wires/wires';
import { present } from '../../lists';
import type { Workspace } from '../../package/workspace';
import { difference, positive, type Amount } from './amount';
import { protectionAmount } from './protections';

/** Whether the DMU length is right for the wire's longest routing, but the chosen harness has a shorter one. */
function isDmuOfOtherVariant(wire: Wire): boolean {
  const chosenMm = routingsOf(wire).length > 1 && routedLengthMm(wire);
  return !!chosenMm && chosenMm < (wholeRouteMm(wire) ?? 0) && !staleDmuOf(wire);
}

/** A Production length that is shorter than the route is out of date. */
function statedOf(wire: Wire): number | undefined {
  const productionMm = knownLengthMm(wire, 'Production');
  const isStale = !!productionMm && productionMm < (routedLengthMm(wire) ?? 0) - LENGTH_SLACK_MM;
  const others = isStale ? [] : wholeLengthsOf(wire).map(valueMmOf);
  const dmuMm = knownLengthMm(wire, 'DMU');
  const fallbacks = dmuMm && isDmuOfOtherVariant(wire) ? [] : [dmuMm, ...others];
  return [isStale ? undefined : productionMm, ...fallbacks].find(positive);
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
  const cut = wires[0] && cableCutOf(workspace, wires[0]);
  const remarks = cut?.notes.length
    ? [{ text: 'See the cut list', detail: cut.notes.join(' ').replace(/\.$/, '') }]
    : [];
  if (cut?.cutMm) return { mm: cut.cutMm, basis: 'cut', remarks };
  const [statedMm, routedMm] = [positive(longestOf(wires, statedOf)), positive(longestOf(wires, routedLengthMm))];
  if (statedMm)
    return { mm: statedMm, basis: 'stated', remarks: [...remarks, ...difference(statedMm, routedMm, 'routed')] };
  return routedMm ? { mm: routedMm, basis: 'routed', remarks } : {};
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
  const ofUsage = usage && ownAmount(workspace, usage);
  return ofUsage?.mm === undefined ? own : ofUsage;
}
