import * as z from 'zod';
import { changed, draft } from '../../document/draft';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { placementsOf } from '../../harness/parts/parts';
import { onWaysOf, overlapping, placementsUnder, type OnWay } from '../../harness/placements/layers';
import { elementAt } from '../../harness/topology/positions';
import { spanWalk } from '../../harness/topology/spans';
import { listedSegments } from '../../harness/topology/walks';
import { defineCommand, member, name, partLocation } from '../command';
import { placementsNear } from '../containers';
import { withDependentUpdates } from '../dependent-updates';
import { knownOrNewPart, type Wanted } from '../parts/choice';
import { partChoice } from '../parts/definition';
import { placeableRoleOf } from '../parts/occurrence';
import { unplacePart } from '../parts/removal';
import { find, scopeOf } from '../resolve';
import { setPath } from '../topology/paths';
import { resolveWay, via } from '../topology/resolve-path';
import { moveLocation, placeDraft, resolvePlace } from './locations';

const PROTECTION: Wanted = {
  usual: 'protection',
  noun: 'a wire protection',
  fits: (kind) => !['splice', 'wire', 'connector'].includes(kind),
};

/** It goes on top of what it newly overlaps, unless the file already says which lies on which. */
function layOnTop(tx: Transaction, placement: OnWay, before: readonly OnWay[]): void {
  const met = overlapping(placement).filter(
    (other) => !before.includes(other) && !placementsUnder(other).has(placement),
  );
  const outermost = met.filter((other) => !met.some((above) => above !== other && placementsUnder(above).has(other)));
  for (const other of outermost) if (!placementsUnder(placement).has(other)) tx.include(placement, 'IsOnTopOf', other);
}

export const placeProtection = defineCommand({
  schema: z.strictObject({
    op: z.literal('placeProtection'),
    name,
    from: partLocation,
    to: partLocation,
    via,
    /** Moves only this one of the stretches that a part covers. */
    placement: name.optional(),
    part: partChoice.optional(),
    member,
  }),
  label: 'Place protection',
  run(tx, workspace, command) {
    const scope = scopeOf(workspace, command.member);
    const [from, to] = [resolvePlace(scope, command.from), resolvePlace(scope, command.to)];
    const near = elementAt(from.position);
    const { part } = knownOrNewPart(tx, scope, near, command, PROTECTION);
    const own = onWaysOf(part);
    const old =
      command.placement === undefined
        ? own[0]
        : (find(scope, 'placement', command.placement, own) ??
          refuse(`"${part.name}" has no placement "${command.placement}"`));
    if (command.placement === undefined && own.length > 1) {
      tx.notify(`"${part.name}" was placed in ${own.length} stretches, and now covers only the new one.`);
      unplacePart(tx, part, own.slice(1));
    }
    const role = placeableRoleOf(tx, part, 'OnWay', !!old);
    const Segment = listedSegments(resolveWay(scope, from.position, to.position, command.via, old && spanWalk(old)));
    if (!old) {
      if (placementsOf(part).length > 0) unplacePart(tx, part);
      const ends = { StartLocation: placeDraft(tx, 'Start', from), EndLocation: placeDraft(tx, 'End', to) };
      const made = draft('OnWayPlacement', {
        Identification: part.name,
        PlacedElement: role,
        Path: draft('Path', { Segment }),
      });
      return layOnTop(tx, tx.add(placementsNear(tx, near), 'Placement', changed(made, ends)), []);
    }
    const before = overlapping(old);
    withDependentUpdates(tx, part.file, {}, () => {
      for (const [field, place] of [
        ['StartLocation', from],
        ['EndLocation', to],
      ] as const) {
        const location = old.child(field);
        if (location) moveLocation(tx, location, part.name, place);
        else tx.add(old, field, placeDraft(tx, field.replace('Location', ''), place));
      }
      setPath(tx, old, Segment);
    });
    layOnTop(tx, old, before);
  },
});
