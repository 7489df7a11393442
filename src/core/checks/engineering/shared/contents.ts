// Lists that several rules go through, cached until the next edit.
import { memoUntilEdit } from '../../../cache';
import { wireElementsOf } from '../../../harness/lengths/cut-length';
import { splicesOf } from '../../../harness/splices/splices';
import { boughtAssembliesIn } from '../../../harness/variants/bought-assemblies';
import { subComponentsOf } from '../../../harness/variants/structures';
import { cableOfPart } from '../../../harness/wires/cables';
import { piecesOf } from '../../../harness/wires/cut-pieces';
import { isWrapper, type Wire } from '../../../harness/wires/wires';
import type { VecFile } from '../../../model/vec';

export const splicesIn = memoUntilEdit(splicesOf);

/** Includes sheaths and twists, which `wiresIn` leaves out. */
export const wireElementsIn = memoUntilEdit(wireElementsOf);
export const wiresIn = (file: VecFile): Wire[] => wireElementsIn(file).filter((wire) => !isWrapper(wire));

/** Each wire of a bought assembly once, with the pieces that it is cut into. */
export const boughtWiresIn = memoUntilEdit((file: VecFile) =>
  boughtAssembliesIn(file).flatMap((assembly) =>
    subComponentsOf(assembly)
      .flatMap((part) => cableOfPart(part).wires)
      .filter((wire) => piecesOf(wire)[0] === wire)
      .map((wire) => ({ assembly, pieces: piecesOf(wire) })),
  ),
);

/** A wiring diagram or a catalogue has no topology, so its parts are not reported as unplaced or unrouted. */
export const hasTopology = (file: VecFile): boolean => file.all('TopologyNode').length > 0;
