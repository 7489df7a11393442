// The sentences that tell the user what a splice's move brings.
import { present } from '../lists';
import { mm, mm2, quotedList, quotedNames } from '../wording';
import type { SpliceArrangement } from './arrangement';
import type { OptimiserSplice } from './input';
import { sameSplicePosition } from './unsplit-segments';
import { ASSUMED_AREA_MM2, type OptimiserWire } from './wires';

export function notesOnMove(
  before: SpliceArrangement,
  after: SpliceArrangement,
  splice: OptimiserSplice,
  isOneSided: boolean,
): string[] {
  const { wireEnds, stub, original } = splice;
  const to = after.positionOf(splice)!;
  const noteOnWires = (test: (wire: OptimiserWire) => boolean, words: string): string | undefined => {
    const names = wireEnds.filter(({ wire }) => test(wire)).map(({ wire }) => wire.name);
    return names.length > 0 ? `${words}: ${quotedList(names)}.` : undefined;
  };
  const isRouted = (wire: OptimiserWire): boolean => after.lengthOf(wire) !== undefined;
  const partners = after.partnersOf(splice).filter((each) => after.hasMoved(each));
  const overshot = after.overshotPartners(splice).map(({ inFile }) => inFile.name);
  const lostStub = stub && to.segment !== stub.segment ? stub : undefined;
  const unplaced = lostStub?.protections.map(({ name }) => name) ?? [];
  return present([
    sameSplicePosition(to, original) ? 'Only its wires or sides change.' : undefined,
    isOneSided ? 'All its wires leave on one side, so an end splice would do.' : undefined,
    partners[0] && `It is wired to ${quotedNames(partners.map(({ inFile }) => inFile))}, and shares the saving.`,
    overshot[0] && `Its wire runs past ${quotedList(overshot)}, whose sides stay, and turns back.`,
    lostStub &&
      `Its stub of ${mm(lostStub.segment.lengthMm, 1)} goes${unplaced[0] ? `, and ${quotedList(unplaced)} is no longer placed` : ''}.`,
    noteOnWires((wire) => before.hasDetour(wire), 'Gives up a detour'),
    noteOnWires((wire) => isRouted(wire) && !wire.areaMm2, `No cross-section, so counted as ${mm2(ASSUMED_AREA_MM2)}`),
    noteOnWires(
      (wire) => !!original && isRouted(wire) && wire.routings.some(({ lengthMm }) => lengthMm === undefined),
      'No route so far, so compared with the shortest',
    ),
    noteOnWires((wire) => !isRouted(wire), 'Not counted, because the far end is not placed'),
  ]);
}
