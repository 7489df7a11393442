// KBL needs a connector to attach wires to, so files that come from it give a splice or a ring terminal twice.
import { kindOf, partVersionOf, roleOf, type Part } from '../../harness/parts/parts';
import { wireEndsIn } from '../../harness/wires/wires';
import { pushTo } from '../../lists';
import { ofClass } from '../../model/vec';
import { partKey } from '../../package/package-index';
import { forEachTask, type Task } from '../../task';

function numberOf(part: Part): string | undefined {
  const version = partVersionOf(part);
  return version?.text('PartNumber') ? partKey(version) : undefined;
}

/** A splice holds its wires itself, so its crimp is a terminal without any. */
const isCrimp = (part: Part): boolean => kindOf(part) === 'terminal' && wireEndsIn(part).length === 0;

export const crimpsOf = (part: Part): Part[] =>
  kindOf(part) !== 'splice'
    ? []
    : [
        ...part.usedBy('OccurrenceOrUsage', 'ReferenceElement'),
        ...ofClass(part.refs('ReferenceElement'), 'OccurrenceOrUsage'),
      ].filter(isCrimp);

/** Of a splice and its crimp, the one with a number counts. Two different numbers are two things to order. */
function doublesAt(splice: Part, crimps: readonly Part[]): Part[] {
  const number = numberOf(splice);
  const same = crimps.filter((crimp) => (numberOf(crimp) ?? number) === number);
  return number || same.length === crimps.length ? same : [splice, ...same];
}

/** Pairs off parts of one number that nothing links: a splice with a crimp, and a terminal with a housing. */
function doublesAmong(same: readonly Part[]): Part[] {
  const splices = same.filter((part) => kindOf(part) === 'splice' && crimpsOf(part).length === 0);
  const crimps = splices.length > 0 ? same.filter(isCrimp).slice(0, splices.length) : [];
  const terminals = same.filter((part) => roleOf(part, 'TerminalRole') && !roleOf(part, 'ConnectorHousingRole'));
  const housings = same.filter((part) => roleOf(part, 'ConnectorHousingRole') && !roleOf(part, 'TerminalRole'));
  // A wired splice is complete, so a wired housing of its number is another splice.
  const hasEmptyHousing = housings.some((part) => wireEndsIn(part).length === 0);
  const bare = terminals.filter((part) => hasEmptyHousing || kindOf(part) !== 'splice');
  return [...crimps, ...housings.slice(0, Math.max(0, bare.length - crimps.length))];
}

/** Those of the parts that only repeat another of them. */
export function* doublesTask(parts: readonly Part[]): Task<Set<Part>> {
  const [counted, doubles] = [new Set(parts), new Set<Part>()];
  yield* forEachTask(parts, (part) => {
    const crimps = crimpsOf(part).filter((crimp) => counted.has(crimp));
    if (crimps.length > 0) for (const each of doublesAt(part, crimps)) doubles.add(each);
  });
  const byNumber = new Map<string, Part[]>();
  yield* forEachTask(parts, (part) => {
    const number = numberOf(part);
    if (number && !doubles.has(part)) pushTo(byNumber, number, part);
  });
  yield* forEachTask(byNumber.values(), (same) => doublesAmong(same).forEach((part) => doubles.add(part)));
  return doubles;
}
