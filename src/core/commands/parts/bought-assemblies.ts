// Tells the user when an edit of any kind has made a bought assembly into something that its supplier does not deliver.
import { memoByElement } from '../../cache';
import { inWholeHarness } from '../../cache/whole-harness';
import type { Transaction } from '../../document/transaction';
import { partOf, partVersionOf, type Part } from '../../harness/parts/parts';
import { assemblyLabel, boughtAssembliesIn } from '../../harness/variants/bought-assemblies';
import { subComponentsOf } from '../../harness/variants/structures';
import { cableOfPart } from '../../harness/wires/cables';
import { cavitiesOf, contactPointsOf, wireEndsOf, type WireEnd } from '../../harness/wires/wires';
import { fittingsAt } from '../connectors/orphans';
import { lengthMm } from '../../model/units';
import { ofClass, type Vec } from '../../model/vec';
import type { Workspace } from '../../package/workspace';
import { listed } from '../../wording';

/** For each component's id, its name and a text that changes when the component does. */
type Contents = Map<string, { name: string; state: string }>;

const contentsOf = memoByElement((assembly: Part): Contents => {
  const components = subComponentsOf(assembly);
  // Plugging a lead's open end into one of the harness's own connectors leaves the lead as it is.
  const innerContactsOf = (end: WireEnd): string[] => {
    const holders = [...cavitiesOf(end), ...contactPointsOf(end).flatMap(fittingsAt)];
    const isOwn = (holder: Vec<unknown>): boolean => components.includes(partOf(holder)!);
    return (cavitiesOf(end).some(isOwn) ? holders : holders.filter(isOwn)).map(({ id }) => id);
  };
  const stateOf = (part: Part): unknown[] => [
    partVersionOf(part)?.id,
    ofClass(part.subtree(), 'NumericalValue')
      .filter((value) => !value.closest('WireEnd'))
      .map((value) => lengthMm(value) ?? value.text('ValueComponent')),
    cableOfPart(part).wires.map((wire) => wireEndsOf(wire).flatMap(innerContactsOf)),
  ];
  return new Map(components.map((part) => [part.id, { name: part.name, state: JSON.stringify(stateOf(part)) }]));
});

function changesBetween(before: Contents, after: Contents): string[] {
  const names = (contents: Contents, isMeant: (id: string) => boolean): string =>
    listed(
      [...contents].flatMap(([id, { name }]) => (isMeant(id) ? `"${name}"` : [])),
      5,
    );
  const changes = {
    adds: names(after, (id) => !before.has(id)),
    removes: names(before, (id) => !after.has(id)),
    changes: names(after, (id) => before.has(id) && before.get(id)!.state !== after.get(id)!.state),
  };
  return Object.entries(changes).flatMap(([verb, parts]) => (parts ? `${verb} ${parts}` : []));
}

export function reportAltered(tx: Transaction, assembly: Part, change: string): void {
  tx.notify(`This alters a bought part, the ${assemblyLabel(assembly)}: it ${change}.`);
}

/** Call this before an edit, and the function that it returns after the edit. */
export function watchBoughtAssemblies(tx: Transaction, { files }: Workspace): () => void {
  const assemblies = inWholeHarness(() =>
    files.flatMap(boughtAssembliesIn).map((assembly) => ({ assembly, before: contentsOf(assembly) })),
  );
  return () => {
    for (const { assembly, before } of assemblies) {
      const after = assembly.exists ? inWholeHarness(() => contentsOf(assembly)) : before;
      const changes = after === before ? [] : changesBetween(before, after);
      if (changes.length > 0) reportAltered(tx, assembly, changes.join(' and '));
    }
  };
}
