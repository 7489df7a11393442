// Lists that several rules go through, read once for each revision.
import { memoUntilEdit } from '../../../cache';
import { wireElementsOf } from '../../../harness/lengths/cut-length';
import { splicesOf } from '../../../harness/splices/splices';
import { isWrapper, type Wire } from '../../../harness/wires/wires';
import type { VecFile } from '../../../model/vec';

export const splicesIn = memoUntilEdit(splicesOf);

/** Sheaths and twists too. */
export const wireElementsIn = memoUntilEdit(wireElementsOf);
export const wiresIn = (file: VecFile): Wire[] => wireElementsIn(file).filter((wire) => !isWrapper(wire));

/** A wiring diagram or a catalogue has none, and is not unfinished for that. */
export const hasTopology = (file: VecFile): boolean => file.all('TopologyNode').length > 0;
