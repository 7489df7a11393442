// Lists that several rules go through, cached until the next edit.
import { memoUntilEdit } from '../../../cache';
import { wireElementsOf } from '../../../harness/lengths/cut-length';
import { splicesOf } from '../../../harness/splices/splices';
import { isWrapper, type Wire } from '../../../harness/wires/wires';
import type { VecFile } from '../../../model/vec';

export const splicesIn = memoUntilEdit(splicesOf);

/** Includes sheaths and twists, which `wiresIn` leaves out. */
export const wireElementsIn = memoUntilEdit(wireElementsOf);
export const wiresIn = (file: VecFile): Wire[] => wireElementsIn(file).filter((wire) => !isWrapper(wire));

/** A wiring diagram or a catalogue has no topology, so its parts are not reported as unplaced or unrouted. */
export const hasTopology = (file: VecFile): boolean => file.all('TopologyNode').length > 0;
