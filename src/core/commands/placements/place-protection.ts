import * as z from 'zod';
import { changedDraft, draft } from '../../document/draft';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { placementsOf } from '../../harness/parts/parts';
import {
  onWaysOf,
  overlappingPlacements,
  placementsUnder,
  type OnWay,
} from '../../harness/placements/on-way-placements';
import { elementAt } from '../../harness/topology/positions';
import { spanWalk } from '../../harness/topology/spans';
import { listedSegments } from '../../harness/topology/walks';
import { defineCommand, member, name, partLocation } from '../command';
import { placementsNear } from '../containers';
import { withDependentUpdates } from '../dependent-updates';
import { knownOrNewPart, type WantedPart } from '../parts/choice';
import { partChoice } from '../parts/definition';
import { placeableRoleOf } from '../parts/occurrence';
import { unplacePart } from '../parts/removal';
import { findUnique, scopeOf } from '../resolve';
import { setPath } from '../topology/paths';
import { resolvePath, via } from '../topology/resolve-path';
import { moveLocation, partLocationDraft, resolvePartLocation } from './locations';
import { reportFixedLength } from './protection-lengths';
import { setTapeOverlap } from './tape-overlap';

const PROTECTION: WantedPart = {
  defaultType: 'protection',
  noun: 'a wire protection',
  fits: (kind) => !['splice', 'wire', 'connector'].includes(kind),
};

/** Puts the placement on top of those that it newly overlaps, unless the file already says which lies on which. */
function layOnTop(tx: Transaction, placement: OnWay, before: readonly OnWay[]): void {
  const newlyOverlapped = overlappingPlacements(placement).filter(
    (other) => !before.includes(other) && !placementsUnder(other).has(placement),
  );
  const outermost = newlyOverlapped.filter(
    (other) => !newlyOverlapped.some((above) => above !== other && placementsUnder(above).has(other)),
  );
  for (const other of outermost) if (!placementsUnder(placement).has(other)) tx.include(placement, 'IsOnTopOf', other);
}

export const placeProtection = defineCommand({
  schema: z.strictObject({
    op: z.literal('placeProtection'),
    name,
    from: partLocation,
    to: partLocation,
    via,
    /** For a part that covers several stretches, the one placement to move. */
    placement: name.optional(),
    part: partChoice.optional(),
    /** For a tape that is placed for the first time. */
    overlapPercent: z.number().min(0).lt(100).optional(),
    member,
  }),
  label: 'Place protection',
  run(tx, workspace, command) {
    const scope = scopeOf(workspace, command.member);
    const [from, to] = [resolvePartLocation(scope, command.from), resolvePartLocation(scope, command.to)];
    const near = elementAt(from.position);
    const { part } = knownOrNewPart(tx, scope, near, command, PROTECTION);
    const placements = onWaysOf(part);
    const old =
      command.placement === undefined
        ? placements[0]
        : (findUnique(scope, 'placement', command.placement, placements) ??
          refuse(`"${part.name}" has no placement "${command.placement}"`));
    if (command.overlapPercent !== undefined) {
      if (old) refuse(`"${part.name}" is placed already, so "overlapPercent" cannot be given`);
      setTapeOverlap(tx, part, command.overlapPercent);
    }
    const role = placeableRoleOf(tx, part, 'OnWay', !!old);
    const Segment = listedSegments(resolvePath(scope, from.position, to.position, command.via, old && spanWalk(old)));
    if (!old) {
      if (placementsOf(part).length > 0) unplacePart(tx, part);
      const ends = {
        StartLocation: partLocationDraft(tx, 'Start', from),
        EndLocation: partLocationDraft(tx, 'End', to),
      };
      const made = draft('OnWayPlacement', {
        Identification: part.name,
        PlacedElement: role,
        Path: draft('Path', { Segment }),
      });
      const placement = tx.add(placementsNear(tx, near), 'Placement', changedDraft(made, ends));
      reportFixedLength(tx, placement);
      return layOnTop(tx, placement, []);
    }
    const before = overlappingPlacements(old);
    withDependentUpdates(tx, part.file, {}, () => {
      if (command.placement === undefined && placements.length > 1) {
        tx.notify(`"${part.name}" was placed in ${placements.length} stretches, and now covers only the new one.`);
        unplacePart(tx, part, placements.slice(1));
      }
      for (const [field, target] of [
        ['StartLocation', from],
        ['EndLocation', to],
      ] as const) {
        const location = old.child(field);
        if (location) moveLocation(tx, location, part.name, target);
        else tx.add(old, field, partLocationDraft(tx, field.replace('Location', ''), target));
      }
      setPath(tx, old, Segment);
    });
    layOnTop(tx, old, before);
  },
});
