// The sentences that tell the user what a splice's move brings, or why the splice stays.
import { present } from '../lists';
import { listed, mm, mm2 } from '../wording';
import { AllowedRanges, type OptimiserRules } from './allowed-ranges';
import type { SpliceArrangement } from './arrangement';
import { candidatesFor } from './candidates';
import type { OptimiserSplice } from './input';
import { sameSplicePosition, type UnsplitSegment } from './unsplit-segments';
import { ASSUMED_AREA_MM2, type OptimiserWire } from './wires';

const quoted = (names: string[]): string => listed(names.map((name) => `"${name}"`));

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
    return names.length > 0 ? `${words}: ${quoted(names)}.` : undefined;
  };
  const isRouted = (wire: OptimiserWire): boolean => after.lengthOf(wire) !== undefined;
  const partners = after.partnersOf(splice).filter((each) => after.hasMoved(each));
  const overshot = after.overshotPartners(splice).map(({ inFile }) => inFile.name);
  const lostStub = stub && to.segment !== stub.segment ? stub : undefined;
  const unplaced = lostStub?.protections.map(({ name }) => name) ?? [];
  return present([
    sameSplicePosition(to, original) ? 'Only its wires or sides change.' : undefined,
    isOneSided ? 'All its wires leave on one side, so an end splice would do.' : undefined,
    partners[0] && `It is wired to ${quoted(partners.map(({ inFile }) => inFile.name))}, and shares the saving.`,
    overshot[0] && `Its wire runs past ${quoted(overshot)}, whose sides stay, and turns back.`,
    lostStub &&
      `Its stub of ${mm(lostStub.segment.lengthMm, 1)} goes${unplaced[0] ? `, and ${quoted(unplaced)} is no longer placed` : ''}.`,
    noteOnWires((wire) => before.hasDetour(wire), 'Gives up a detour'),
    noteOnWires((wire) => isRouted(wire) && !wire.areaMm2, `No cross-section, so counted as ${mm2(ASSUMED_AREA_MM2)}`),
    noteOnWires(
      (wire) => !!original && isRouted(wire) && wire.routings.some(({ lengthMm }) => lengthMm === undefined),
      'No route so far, so compared with the shortest',
    ),
    noteOnWires((wire) => !isRouted(wire), 'Not counted, because the far end is not placed'),
  ]);
}

/** A segment in which the receptions' area ranges would hold if there were no clearance to keep. */
function segmentWithoutClearance(
  after: SpliceArrangement,
  splice: OptimiserSplice,
  rules: OptimiserRules,
): UnsplitSegment | undefined {
  for (const { position } of candidatesFor(after, new AllowedRanges(after, { ...rules, clearanceMm: 0 }), splice, {})) {
    after.put(splice, position);
    const fits = after.keepsAreaRanges(splice);
    after.put(splice, splice.original);
    if (fits) return position.segment;
  }
  return undefined;
}

export function whyItStays(
  after: SpliceArrangement,
  allowed: AllowedRanges,
  rules: OptimiserRules,
  splice: OptimiserSplice,
  isLocked: boolean,
  fault: string | undefined,
): string {
  const leadsNowhere = !splice.wireEnds.some((end) => after.isFarEndPlaced(end));
  const reason = isLocked
    ? 'it is locked'
    : (splice.obstacle ?? (leadsNowhere && 'none of its wires leads to a known place'));
  if (reason) return `It stays, because ${reason}.`;
  if (!fault) return 'No allowed spot needs less copper.';
  const [candidate] = candidatesFor(after, allowed, splice, {});
  const lack = candidate
    ? 'no free spot keeps the wires of each side within the range of its reception'
    : 'no spot that its wires reach keeps the clearance, is not excluded and is in all its variants';
  const tight = candidate && segmentWithoutClearance(after, splice, rules);
  const hint = tight ? ` With less clearance it would fit in "${tight.survivor.name}".` : '';
  return `${splice.original ? `It ${fault}, but stays` : 'It cannot be placed'}: ${lack}.${hint}`;
}
