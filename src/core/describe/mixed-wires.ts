// Warns when a sum over the 150% harness counts wires that no single harness has together.
import { bundleOf } from '../harness/bundles/bundles';
import type { Splice } from '../harness/splices/splices';
import { withInnerSegments } from '../harness/topology/mappings';
import type { Segment } from '../harness/topology/topology';
import { canCoexist, hasChoice, isPresentWhenever } from '../harness/variants/presence';
import { presenceRuleOf } from '../harness/variants/presence-rules';
import { routingsOf, routingsThrough, wireName, type Wire } from '../harness/wires/wires';
import { groupBy } from '../lists';
import type { Vec } from '../model/vec';
import type { Workspace } from '../package/workspace';

interface WireUse {
  wire: Wire;
  /** The element whose presence decides whether the wire is at this place. */
  element: Vec<unknown>;
}

function mixNote(all: WireUse[], sumName: string): string | undefined {
  const uses = [...groupBy(all, ({ element }) => presenceRuleOf(element)).values()].map(([first]) => first!);
  const findPair = (test: (a: Vec<unknown>, b: Vec<unknown>) => boolean): string | undefined => {
    for (const [i, a] of uses.entries()) {
      const b = uses.slice(i + 1).find(({ wire, element }) => wire !== a.wire && test(a.element, element));
      if (b) return `${wireName(a.wire)} and ${wireName(b.wire)}`;
    }
    return undefined;
  };
  const exclusive = findPair((a, b) => !canCoexist(a, b));
  if (exclusive) return `${sumName} sums wires that exclude each other, such as ${exclusive}.`;
  const independent = findPair((a, b) => !isPresentWhenever(a, b) && !isPresentWhenever(b, a));
  return (
    independent &&
    `${sumName} sums wires of different modules or variants, such as ${independent}, which may exclude each other.`
  );
}

/** Returns nothing while modules are chosen, because the choice's conflicts then say the same. */
export function bundleMixNote(workspace: Workspace, segment: Segment): string | undefined {
  if (hasChoice(segment.file)) return undefined;
  const here = new Set(routingsThrough(withInnerSegments(segment)));
  const wires = bundleOf(workspace, segment).strands.flatMap(({ cable }) => cable.wires);
  const uses = wires.flatMap((wire) =>
    routingsOf(wire).flatMap((routing) => (here.has(routing) ? { wire, element: routing } : [])),
  );
  return mixNote(uses, 'This bundle');
}

export function spliceMixNote({ part, contacts }: Splice): string | undefined {
  const uses = contacts.map(({ wire }) => ({ wire, element: wire }));
  return hasChoice(part.file) ? undefined : mixNote(uses, 'This splice');
}
