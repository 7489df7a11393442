// Keeps a splice, terminal, seal, plug or accessory in the modules and conditions of what it serves.
import { isMadeByVecLoom } from '../../document/fragments';
import type { Transaction } from '../../document/transaction';
import type { Part } from '../../harness/parts/parts';
import { conditionsOf } from '../../harness/variants/conditions';
import { dependantsOf, followsServed, isHousing, servedBy } from '../../harness/variants/dependants';
import { haveSameItems, isHarness, listsLacking, membershipOf, withAny } from '../../harness/variants/memberships';
import { unique } from '../../lists';
import { joinList, leaveList, setConditions, statableConditions } from './write-membership';

/** Only the difference is written, so whatever else the file states about the part stays. */
function follow(tx: Transaction, part: Part, before: ReturnType<typeof servedBy>): void {
  const after = servedBy(part);
  // An empty connector is still a part of its modules.
  if (after.size === 0 && isHousing(part)) return;
  const [old, next] = [withAny([...before.values()]), withAny([...after.values()])];
  const own = membershipOf(part);
  const gained = [...after].flatMap(([served, { lists }]) => {
    const earlier = before.get(served);
    if (!earlier) return lists;
    // A part that lacked this wire's modules before is brought by others, on purpose.
    return listsLacking(own, earlier).length > 0 ? [] : lists.filter((list) => !earlier.lists.includes(list));
  });
  for (const list of unique(gained)) if (!own.lists.includes(list)) joinList(tx, list, [part]);
  for (const list of old.lists) if (!next.lists.includes(list) && !isHarness(list)) leaveList(tx, list, [part]);
  const followed = haveSameItems(conditionsOf(part), statableConditions(part, old.conditions));
  if (followed || (before.size === 0 && isMadeByVecLoom(part))) setConditions(tx, part, next.conditions);
}

/** Runs `work`, which changes what the parts serve or its modules. The parts and their own dependants then follow. */
export function withFollowingParts(tx: Transaction, parts: readonly Part[], work: () => void): void {
  const following = new Set(parts.filter(followsServed));
  for (const part of following) for (const each of dependantsOf(part).filter(followsServed)) following.add(each);
  const before = [...following].map((part) => [part, servedBy(part)] as const);
  work();
  for (const [part, served] of before) if (part.exists) follow(tx, part, served);
}
