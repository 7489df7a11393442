import { present, sum } from '../../lists';
import { roundOff } from '../../model/units';
import { partOf } from '../parts/parts';
import { cableOfPart } from '../wires/cables';
import { piecesOf } from '../wires/cut-pieces';
import { siblingsOf, valueMmOf, wholeLengthsOf, dmuLengthMm, type Wire } from '../wires/wires';
import { gapMm } from './cut-cores';

/** Files write 0 for a length that they do not know. */
function statedMm(wire: Wire): number | undefined {
  const all = wholeLengthsOf(wire).map(valueMmOf);
  return present([dmuLengthMm(wire), ...all]).find((length) => length > 0);
}

/** The stated lengths of the pieces with the splice bodies between them. A piece that has none yet is in the one before. */
export function statedSpanMm(pieces: readonly Wire[], measure = dmuLengthMm): number {
  const lengths = pieces.map((piece, i) => {
    const length = measure(piece);
    return length !== undefined && i > 0 ? length + gapMm(pieces[i - 1]!, piece) : length;
  });
  return roundOff(sum(present(lengths)));
}

/** The same wire in the assembly's master data. */
export function templateOf(wire: Wire): Wire | undefined {
  const template = partOf(wire)?.as('PartOccurrence')?.ref('InstanciatedOccurrence');
  const element = wire.ref('ReferencedWireElement');
  return template && cableOfPart(template).wires.find((each) => each.ref('ReferencedWireElement') === element);
}

/**
 * How long a wire of a bought assembly is, with all the pieces that it is cut into. The harness's own figure comes
 * before the master data's, because a lead may be trimmed when it is built in.
 */
export function boughtLengthMm(wire: Wire): number | undefined {
  const template = templateOf(wire);
  return statedSpanMm(piecesOf(wire), statedMm) || (template && statedMm(template));
}

/** The longest that an element of the wire's bought cable is. */
export const boughtCableMm = (wire: Wire): number | undefined =>
  Math.max(0, ...present(siblingsOf(wire).map(boughtLengthMm))) || undefined;

/** The length of this one piece of a bought wire. An uncut element that states none is as long as its cable. */
export const boughtPieceMm = (wire: Wire): number | undefined =>
  piecesOf(wire).length > 1 ? statedMm(wire) : (boughtLengthMm(wire) ?? boughtCableMm(wire));
