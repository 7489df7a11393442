// The changes between two VEC files.
import { memoUntilEdit } from '../cache';
import { readSplice } from '../harness/splices/splices';
import { getOrCreate, present, unique } from '../lists';
import type { VecFile } from '../model/vec';
import { mapTask, type Task } from '../task';
import { both, mapBoth, type BeforeAfter, type Change, type ComparedSide } from './change';
import { MEMBERSHIPS } from './classes';
import { differencesOf, splitOf, oneSidedDifferences, type Difference } from './differences';
import { entriesOf, type ChangeRow } from './entries';
import { buildGraphTask, recordOf, type Graph } from './graph';
import type { GraphItem } from './item';
import { matchTask } from './match';
import { kindWord, nameOf, ownName } from './naming';
import { SIDES, type Pairing } from './pairing';
import { movedMm, positionOnRunText, followSameCourse } from './places';
import { textSides } from './rounding';
import { MatchedRuns } from './runs';
import { Subjects } from './subjects';
import { isMove, summaryOf, type FieldEntry } from './summary';
import { PLACE_DECIMALS } from './value';

export interface FileComparison {
  files: BeforeAfter<VecFile>;
  changes: Change[];
  runs: MatchedRuns;
}

/** Sorts differences into rows, one for each thing in the harness that has changed. */
class Rows {
  readonly all = new Map<GraphItem, ChangeRow>();
  private readonly subjects: Subjects;

  constructor(
    private readonly pairing: Pairing,
    private readonly runs: MatchedRuns,
  ) {
    this.subjects = new Subjects(pairing);
  }

  add(difference: Difference): void {
    const { items, field, targets, values } = difference;
    const item = (items[1] ?? items[0])!;
    if (targets && items[0] && items[1] && (MEMBERSHIPS.has(field) || field === 'MandatorySegment')) {
      // A new part is reported in its own row, and not in its module's. Splitting a segment does not change its wires.
      const isInBothFiles = (target: GraphItem): boolean =>
        !!this.pairing.partnerOf(target) ||
        (field === 'MandatorySegment' && !this.runs.placeOf(target.element)?.run.partner);
      for (const target of MEMBERSHIPS.has(field) ? targets.flat() : [])
        if (!isInBothFiles(target))
          for (const subject of this.subjects.of(target)) this.rowOf(subject).owners.push(nameOf(recordOf(item)));
      if (!targets.flat().some(isInBothFiles)) return;
      difference = {
        ...difference,
        values: both((side) => values[side].filter((_, i) => isInBothFiles(targets[side][i]!))),
      };
    }
    const about =
      field === 'ReferencedWireEnd' && targets ? targets.flat() : (this.cableWithNewPart(difference) ?? present(items));
    const rows = unique(about.flatMap((each) => this.subjects.of(each)).map((subject) => this.rowOf(subject)));
    for (const row of rows) row.differences.push(difference);
  }

  /** A cable with a new part number points to that part's cores. This is reported for the cable, not for each core. */
  private cableWithNewPart({ items: [a, b], field }: Difference): GraphItem[] | undefined {
    if (!a || !b || field !== 'ReferencedWireElement') return undefined;
    const [old, now] = [a, b].map((item) => recordOf(item).links.get('Part')?.[0]);
    return this.pairing.partnerOf(old) === now ? undefined : [recordOf(b)];
  }

  private rowOf(subject: GraphItem): ChangeRow {
    const partner = this.pairing.partnerOf(subject);
    const items: ChangeRow['items'] = this.pairing.sideOf(subject) ? [partner, subject] : [subject, partner];
    return getOrCreate(this.all, items[0] ?? subject, () => ({ items, differences: [], owners: [] }));
  }
}

/**
 * Whether an item that only one file has needs no report. It may be a specification that only holds other new items, or
 * a path that only spells out the course that was already implied.
 */
function isRedundant(pairing: Pairing, runs: MatchedRuns, item: GraphItem, side: ComparedSide): boolean {
  const isBare = item.links.size === 0 && [...item.values.keys()].every((field) => field === 'Identification');
  if (item.element.as('Specification'))
    return isBare && item.children.length > 0 && item.children.every((child) => child.isRecord);
  const owner = item.type === 'Path' && item.values.size === 0 ? pairing.partnerOf(item.parent) : undefined;
  if (!owner || owner.children.some(({ type }) => type === 'Path')) return false;
  const sides: Parameters<typeof followSameCourse>[1][] = [
    [item.parent!.element, item.element],
    [owner.element, undefined],
  ];
  return followSameCourse(runs, ...(side ? sides.reverse() : sides));
}

/** Reports the two ends of a splice's body as one place. Swapping the ends is a flip, and not a move. */
function withSplicePlace(runs: MatchedRuns, { items }: ChangeRow, entries: FieldEntry[]): FieldEntry[] {
  const splices = mapBoth(items, (item) =>
    item?.element.is('OccurrenceOrUsage') ? readSplice(item.element) : undefined,
  );
  const [a, b] = splices;
  const others = entries.filter(({ name }) => name !== 'Place');
  if (others.length === entries.length || splices.every((splice) => !splice?.body)) return entries;
  if (
    a?.body &&
    b?.body &&
    a.nodes.every((node) => b.nodes.some((other) => movedMm(runs, { node }, { node: other }) === 0))
  ) {
    const [before, after] = mapBoth([a, b], ({ receptions }) =>
      receptions
        .map(({ name, node }) => `${name} at ${node?.name}`)
        .sort()
        .join(', '),
    );
    return [{ name: 'Sides', before, after }, ...others];
  }
  const places = textSides((decimals = PLACE_DECIMALS) =>
    mapBoth(splices, (splice) => (splice?.centre ? positionOnRunText(runs, splice.centre, decimals) : null)),
  );
  const moved = a?.centre && b?.centre && movedMm(runs, a.centre, b.centre);
  return moved === 0 ? entries : [{ name: 'Place', ...places, movedMm: moved }, ...others];
}

function changeOf(runs: MatchedRuns, row: ChangeRow): Change {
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
    fields: entries.map(({ name, before, after, unit, rounded }) => ({
      name,
      before,
      after,
      ...(unit ? { unit } : {}),
      ...(rounded && { rounded }),
    })),
    elements: [a?.element, b?.element],
    isMoved: entries.some(isMove),
  };
}

const graphHolder = memoUntilEdit((): { graph?: Graph } => ({}));

/** A file's graph is cached until the file is edited. */
function* cachedGraphTask(file: VecFile): Task<Graph> {
  return (graphHolder(file).graph ??= yield* buildGraphTask(file));
}

export function* compareFilesTask(files: BeforeAfter<VecFile>): Task<FileComparison> {
  const pairing = yield* matchTask([yield* cachedGraphTask(files[0]), yield* cachedGraphTask(files[1])]);
  const runs = yield* MatchedRuns.createTask(pairing);
  const rows = new Rows(pairing, runs);
  for (const side of SIDES)
    for (const item of pairing.graphs[side].items) {
      const partner = pairing.partnerOf(item);
      if (partner ? side === 1 : isRedundant(pairing, runs, item, side)) continue;
      const split =
        !partner && item.type === 'TopologySegment' ? splitOf(runs, side ? [undefined, item] : [item, undefined]) : [];
      const found = partner
        ? differencesOf(pairing, runs, item, partner)
        : [...split, ...oneSidedDifferences(item, side)];
      for (const difference of found) rows.add(difference);
      yield;
    }
  return { files, runs, changes: yield* mapTask(rows.all.values(), (row) => changeOf(runs, row), 1) };
}
