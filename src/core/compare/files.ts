// The changes between two VEC files.
import { memoUntilEdit } from '../cache';
import { readSplice } from '../harness/splices/splices';
import { present, unique } from '../lists';
import type { VecFile } from '../model/vec';
import { blocking, mapTask, type Task } from '../task';
import type { Change } from './change';
import { MEMBERSHIPS } from './classes';
import { differencesOf, splitOf, statementsOf, type Difference } from './differences';
import { entriesOf, type Row } from './entries';
import type { Item } from './item';
import { graphSteps, recordOf, type Graph } from './items';
import { matchSteps } from './match';
import { kindWord, nameOf, ownName } from './naming';
import { both, SIDES, type Both, type Pairing, type Side } from './pairing';
import { movedMm, spotOnRunText, takeSameWay } from './places';
import { Runs } from './runs';
import { Subjects } from './subjects';
import { isMove, summaryOf, type Entry } from './summary';

export interface FileComparison {
  files: Both<VecFile>;
  changes: Change[];
  runs: Runs;
}

class Rows {
  readonly all = new Map<Item, Row>();
  private readonly subjects: Subjects;

  constructor(
    private readonly pairing: Pairing,
    private readonly runs: Runs,
  ) {
    this.subjects = new Subjects(pairing);
  }

  add(difference: Difference): void {
    const { items, field, targets, values } = difference;
    const item = (items[1] ?? items[0])!;
    if (targets && items[0] && items[1] && (MEMBERSHIPS.has(field) || field === 'MandatorySegment')) {
      // A module that gains a new part has not changed for itself, nor has a wire whose segment is split.
      const stays = (target: Item): boolean =>
        !!this.pairing.partnerOf(target) ||
        (field === 'MandatorySegment' && !this.runs.placeOf(target.element)?.run.twin);
      for (const target of MEMBERSHIPS.has(field) ? targets.flat() : [])
        if (!stays(target))
          for (const subject of this.subjects.of(target)) this.rowOf(subject).owners.push(nameOf(recordOf(item)));
      if (!targets.flat().some(stays)) return;
      difference = { ...difference, values: both((side) => values[side].filter((_, i) => stays(targets[side][i]!))) };
    }
    const about =
      field === 'ReferencedWireEnd' && targets ? targets.flat() : (this.withNewPart(difference) ?? present(items));
    const rows = unique(about.flatMap((each) => this.subjects.of(each)).map((subject) => this.rowOf(subject)));
    for (const row of rows) row.differences.push(difference);
  }

  /** A cable with another part number points to that part's cores, which is no news of each core. */
  private withNewPart({ items: [a, b], field }: Difference): Item[] | undefined {
    if (!a || !b || field !== 'ReferencedWireElement') return undefined;
    const [old, now] = [a, b].map((item) => recordOf(item).links.get('Part')?.[0]);
    return this.pairing.partnerOf(old) === now ? undefined : [recordOf(b)];
  }

  private rowOf(subject: Item): Row {
    const partner = this.pairing.partnerOf(subject);
    const items: Row['items'] = this.pairing.sideOf(subject) ? [partner, subject] : [subject, partner];
    const key = items[0] ?? subject;
    if (!this.all.has(key)) this.all.set(key, { items, differences: [], owners: [] });
    return this.all.get(key)!;
  }
}

/** A list that was made to hold what is new, or a path that only spells out the way that was taken anyway. */
function saysNothing(pairing: Pairing, runs: Runs, item: Item, side: Side): boolean {
  const isBare = item.links.size === 0 && [...item.values.keys()].every((field) => field === 'Identification');
  if (item.element.as('Specification'))
    return isBare && item.children.length > 0 && item.children.every((child) => child.isRecord);
  const owner = item.type === 'Path' && item.values.size === 0 ? pairing.partnerOf(item.parent) : undefined;
  if (!owner || owner.children.some(({ type }) => type === 'Path')) return false;
  const sides: Parameters<typeof takeSameWay>[1][] = [
    [item.parent!.element, item.element],
    [owner.element, undefined],
  ];
  return takeSameWay(runs, ...(side ? sides.reverse() : sides));
}

/** The two ends of a splice's body make one place, and a flip is no move. */
function withSplicePlace(runs: Runs, { items }: Row, entries: Entry[]): Entry[] {
  const splices = items.map((item) => (item?.element.is('OccurrenceOrUsage') ? readSplice(item.element) : undefined));
  const [a, b] = splices;
  const others = entries.filter(({ name }) => name !== 'Place');
  if (others.length === entries.length || splices.every((splice) => !splice?.body)) return entries;
  if (
    a?.body &&
    b?.body &&
    a.nodes.every((node) => b.nodes.some((other) => movedMm(runs, { node }, { node: other }) === 0))
  ) {
    const [before, after] = [a, b].map(({ receptions }) =>
      receptions
        .map(({ name, node }) => `${name} at ${node?.name}`)
        .sort()
        .join(', '),
    );
    return [{ name: 'Sides', before: before!, after: after! }, ...others];
  }
  const [before, after] = splices.map((splice) => (splice?.centre ? spotOnRunText(runs, splice.centre) : null));
  const moved = a?.centre && b?.centre && movedMm(runs, a.centre, b.centre);
  return moved === 0 ? entries : [{ name: 'Place', before: before!, after: after!, movedMm: moved }, ...others];
}

function changeOf(runs: Runs, row: Row): Change {
  const [a, b] = row.items;
  const item = (b ?? a)!;
  const [change, kind] = [!a ? 'added' : !b ? 'removed' : 'changed', kindWord(item)] as const;
  const entries = withSplicePlace(runs, row, entriesOf(runs, row));
  return {
    change,
    type: item.element.vecClass!.name,
    kind,
    name: ownName(item),
    summary: summaryOf(change, kind, entries),
    fields: entries.map(({ name, before, after, unit }) => ({ name, before, after, ...(unit ? { unit } : {}) })),
    elements: [a?.element, b?.element],
    isMoved: entries.some(isMove),
  };
}

const graphHolder = memoUntilEdit((): { graph?: Graph } => ({}));

/** A file's graph lasts until it is edited. */
function* graphFor(file: VecFile): Task<Graph> {
  return (graphHolder(file).graph ??= yield* graphSteps(file));
}

export function* comparingFiles(files: Both<VecFile>): Task<FileComparison> {
  const pairing = yield* matchSteps([yield* graphFor(files[0]), yield* graphFor(files[1])]);
  const runs = yield* Runs.inSteps(pairing);
  const rows = new Rows(pairing, runs);
  for (const side of SIDES)
    for (const item of pairing.graphs[side].items) {
      const partner = pairing.partnerOf(item);
      if (partner ? side === 1 : saysNothing(pairing, runs, item, side)) continue;
      const split =
        !partner && item.type === 'TopologySegment' ? splitOf(runs, side ? [undefined, item] : [item, undefined]) : [];
      const found = partner ? differencesOf(pairing, runs, item, partner) : [...split, ...statementsOf(item, side)];
      for (const difference of found) rows.add(difference);
      yield;
    }
  return { files, runs, changes: yield* mapTask(rows.all.values(), (row) => changeOf(runs, row), 1) };
}

export const compareFiles = blocking(comparingFiles);
