// What the uses of a part weigh, and how much copper their wires hold.
import { piecesByCore } from '../../harness/lengths/cut-cores';
import { cutLengthOf } from '../../harness/lengths/cut-length';
import { hasOwnCopper, wireMassOf } from '../../harness/lengths/wire-mass';
import { specificationsOf } from '../../harness/parts/master-data';
import { ownSpecificationsOf, partTypeOf, partVersionOf, type Part } from '../../harness/parts/parts';
import { fixedLengthOf } from '../../harness/placements/fixed-lengths';
import { cableOfPart } from '../../harness/wires/cables';
import { cableGramsPerMm, statedGrams, statedGramsPerMm } from '../../harness/wires/conductor-mass';
import type { Wire } from '../../harness/wires/wires';
import { groupBy, sumIfKnown } from '../../lists';
import { roundOff } from '../../model/units';
import { ofClass } from '../../model/vec';
import type { Workspace } from '../../package/workspace';
import { amountOf } from './lengths';
import type { Use } from './uses';

export interface Masses {
  massG: number | undefined;
  copperG: number | undefined;
  isEstimated: boolean;
}

const times = (a: number | undefined, b: number | undefined): number | undefined =>
  a === undefined || b === undefined ? undefined : a * b;

/** A core whose own cut length is unknown is taken to be as long as its cable. */
function copperOf(workspace: Workspace, wires: readonly Wire[], cableMm: number | undefined): number | undefined {
  const copperAt = (wire: Wire, mm: number | undefined) => wireMassOf(workspace, wire, mm).copperG;
  const cores = piecesByCore(wires.filter((wire) => hasOwnCopper(workspace, wire))).map((pieces) => {
    const own =
      wires.length > 1 ? pieces.map((piece) => copperAt(piece, cutLengthOf(workspace, piece).cutMm)) : [undefined];
    return sumIfKnown(own) ?? copperAt(pieces[0]!, cableMm);
  });
  return cores.length > 0 ? sumIfKnown(cores) : undefined;
}

/** The uses must be alike, so that the first tells what a piece or a millimetre of any of them weighs. */
function massesOfAlike(workspace: Workspace, uses: readonly Use[]): Masses {
  const { part, amount } = uses[0]!;
  const lengthMm = sumIfKnown(uses.map((use) => use.amount?.mm));
  const { wires } = cableOfPart(part);
  if (wires[0]) {
    const perMm = cableGramsPerMm(workspace, wires[0]);
    const copperG = copperOf(workspace, wires, lengthMm);
    return { massG: times(perMm?.grams, lengthMm), copperG, isEstimated: perMm?.basis === 'estimated' };
  }
  const stated = [
    ...ofClass(ownSpecificationsOf(part), 'GeneralTechnicalPartSpecification'),
    ...specificationsOf(workspace, partVersionOf(part), 'GeneralTechnicalPartSpecification'),
  ].flatMap((each) => each.children('MassInformation'));
  // A sleeve that comes in one length may state its mass for a piece.
  const perPiece = !amount || fixedLengthOf(part) ? times(statedGrams(stated), uses.length) : undefined;
  const copperIn = (inside: Part) => {
    const own = cableOfPart(inside).wires;
    return own.length > 0 ? copperOf(workspace, own, amountOf(workspace, inside)?.mm) : 0;
  };
  return {
    massG: perPiece ?? times(statedGramsPerMm(stated), lengthMm),
    copperG:
      partTypeOf(part) === 'Wire' ? undefined : sumIfKnown(uses.flatMap(({ contents }) => contents.map(copperIn))),
    isEstimated: false,
  };
}

/** Single wires are alike if they are of one element of the master data. A cable's cores have lengths of their own. */
function likenessOf({ part }: Use): unknown {
  const [wire, second] = cableOfPart(part).wires;
  return (wire ? !second && wire.ref('ReferencedWireElement') : partVersionOf(part)) || part;
}

export function massesOf(workspace: Workspace, uses: readonly Use[]): Masses {
  const all = [...groupBy(uses, likenessOf).values()].map((alike) => massesOfAlike(workspace, alike));
  const total = (key: 'massG' | 'copperG'): number | undefined => {
    const grams = sumIfKnown(all.map((each) => each[key]));
    return grams && roundOff(grams, 6);
  };
  return { massG: total('massG'), copperG: total('copperG'), isEstimated: all.some((each) => each.isEstimated) };
}
