// Tells the user when an edit of any kind has made a bought assembly into something that its supplier does not deliver.
import type { Transaction } from '../../document/transaction';
import { partOf, partVersionOf, type Part } from '../../harness/parts/parts';
import { assemblyLabel, boughtAssemblyOf, isBought } from '../../harness/variants/bought-assemblies';
import { subComponentsOf } from '../../harness/variants/structures';
import { cableOfPart } from '../../harness/wires/cables';
import { cavitiesOf, contactPointsOf, wireEndsOf, type WireEnd } from '../../harness/wires/wires';
import { present, unique } from '../../lists';
import { lengthMm } from '../../model/units';
import { ofClass, type Vec, type VecFile } from '../../model/vec';
import { listed } from '../../wording';
import type { ContentEdit } from '../../xml/tree';
import { fittingsAt } from '../connectors/orphans';

/** For each component's id, its name and a text that changes when the component does. */
type Contents = Map<string, { name: string; state: string }>;

function contentsOf(assembly: Part): Contents {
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
}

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

/** The parts whose own content or whose wires' contacts the edit changes. */
function partsTouchedBy(file: VecFile, { element, removed, inserted }: ContentEdit): (Part | undefined)[] {
  const edited = file.at(element);
  if (!edited.closest('ContactingSpecification')) return [partOf(edited)];
  const pieces = [...removed, ...inserted];
  const rows = pieces.filter((piece) => typeof piece === 'number');
  const elements = present([edited.closest('ContactPoint'), ...rows.map((row) => file.at(row))]);
  const mountings = ofClass(
    elements.flatMap((each) => each.subtree()),
    'WireMounting',
  );
  const ids = [
    ...mountings.flatMap((mounting) => mounting.refIds('ReferencedWireEnd')),
    ...pieces.flatMap((piece) => (typeof piece === 'string' ? (piece.match(/\S+/g) ?? []) : [])),
  ];
  return ids.map((id) => partOf(file.byId(id)));
}

/** Call this at the end of an edit. */
export function reportAlteredAssemblies(tx: Transaction): void {
  const steps = tx.steps.filter(({ edit }) => edit);
  const touched = unique(present(steps.flatMap(({ file, edit }) => partsTouchedBy(file!, edit!))));
  const assemblies = unique(
    touched.flatMap((part) =>
      part.exists ? present([isBought(part) ? part : undefined, boughtAssemblyOf(part)]) : [],
    ),
  );
  if (assemblies.length === 0) return;
  // Few edits get here, so stepping back for a look costs less than reading all assemblies before every edit.
  const after = assemblies.map(contentsOf);
  for (const step of steps.toReversed()) step.revert();
  const before = assemblies.map((assembly) => (assembly.exists ? contentsOf(assembly) : undefined));
  for (const step of steps) step.apply();
  assemblies.forEach((assembly, i) => {
    const changes = before[i] ? changesBetween(before[i], after[i]!) : [];
    if (changes.length > 0) reportAltered(tx, assembly, changes.join(' and '));
  });
}
