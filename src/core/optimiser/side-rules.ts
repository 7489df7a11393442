// The rules for a splice's sides depend on the wires' routes, so they give no ranges, and are judged at each position.
import { limitFaultsOf, limitsSides, type LimitFault, type SpliceRules } from '../harness/splices/splice-limits';
import { getOrCreate } from '../lists';
import type { SpliceArrangement } from './arrangement';
import type { OptimiserSplice } from './input';
import { hasTwoSides, sideFaultsIn } from './limit-faults';
import type { SplicePosition } from './unsplit-segments';

export class SideRules {
  private readonly statedFaults = new Map<OptimiserSplice, LimitFault[]>();

  constructor(
    private readonly arrangement: SpliceArrangement,
    private readonly rules: SpliceRules,
  ) {}

  /** Whether the sides that the splice's wires take can rule out a position. */
  applyTo(splice: OptimiserSplice): boolean {
    return splice.areaRanges.some(Boolean) || (limitsSides(this.rules) && hasTwoSides(splice));
  }

  statedFaultsOf(splice: OptimiserSplice): LimitFault[] {
    const { workspace } = this.arrangement.input;
    return getOrCreate(this.statedFaults, splice, ({ inFile }) => limitFaultsOf(workspace, inFile, this.rules));
  }

  /**
   * Whether the receptions' area ranges and the limits on sides hold for the splice and its partners. A splice is not
   * judged while a partner is off the harness.
   */
  holdFor(splice: OptimiserSplice): boolean {
    const { arrangement, rules } = this;
    // A splice that stays keeps its sides, unless it has no body: then they follow its wires' routes.
    const maySidesChange = (each: OptimiserSplice): boolean =>
      arrangement.hasMoved(each) ||
      (each !== splice && !each.bodyMm && !!each.original && this.statedFaultsOf(each).length === 0);
    return [splice, ...arrangement.partnersOf(splice)].every(
      (each) =>
        !(this.applyTo(each) && maySidesChange(each) && arrangement.hasKnownSides(each)) ||
        ((!each.areaRanges.some(Boolean) || !!arrangement.orientationOf(each)) &&
          sideFaultsIn(arrangement, each, rules).length === 0),
    );
  }

  /** `holdFor` for the splice at that position. The splice is then put back. */
  holdAt(splice: OptimiserSplice, position: SplicePosition): boolean {
    return this.arrangement.withSpliceAt(splice, position, () => this.holdFor(splice));
  }
}
