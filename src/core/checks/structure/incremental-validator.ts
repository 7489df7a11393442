import type { VecFile } from '../../model/vec';
import { forEachTask, runTask, type Task } from '../../task';
import type { Problem } from '../rule';
import { placeOf } from './place';
import { EVERYTHING, ID, isSubject, REFERENCES, subjectAt, type ElementRule, type Fault } from './subject';

interface Verdict {
  faults: Fault[];
  /** With the element's name in front, which was read from the rows in `sources`. */
  worded?: { problems: Problem[]; sources: number[] };
}

/** The structure faults of one file. After an edit, only what the edit can have changed is judged again. */
export class Survey {
  private readonly verdicts: Map<ElementRule, Map<number, Verdict>>;
  /** The judged elements of each id. Every element whose id is repeated is among them. */
  private readonly judgedById = new Map<string, Set<number>>();
  private stamp = 0;

  /** `doubts` are the aspects to judge, by row, in the file as it was opened. */
  constructor(
    private readonly file: VecFile,
    rules: readonly ElementRule[],
    private readonly doubts: Map<number, number>,
  ) {
    this.verdicts = new Map(rules.map((rule) => [rule, new Map<number, Verdict>()]));
  }

  /** It may be left at any step, and keeps what it has judged. */
  *judging(rule: ElementRule): Task {
    if (this.stamp !== this.file.tree.stamp) this.doubtChanges();
    for (const [row, aspects] of this.doubts) {
      this.judge(row, aspects);
      this.doubts.delete(row);
      yield;
    }
    yield* forEachTask(this.verdicts.get(rule)!, ([row, each]) => (each.worded ??= this.worded(row, each.faults)));
  }

  problemsOf(rule: ElementRule): Problem[] {
    runTask(this.judging(rule));
    return [...this.verdicts.get(rule)!].sort(([a], [b]) => a - b).flatMap(([, verdict]) => verdict.worded!.problems);
  }

  private worded(row: number, faults: Fault[]): NonNullable<Verdict['worded']> {
    const [element, sources] = [this.file.at(row), [] as number[]];
    const place = placeOf(element, sources);
    return { problems: faults.map((fault) => ({ ...fault, element, message: `${place}: ${fault.message}` })), sources };
  }

  private doubt(row: number, aspects: number): void {
    if (row >= 0) this.doubts.set(row, (this.doubts.get(row) ?? 0) | aspects);
  }

  private doubtChanges(): void {
    const { file } = this;
    const { tree } = file;
    const { edited, moved } = tree.changesSince(this.stamp);
    this.stamp = tree.stamp;
    for (const row of edited) this.doubt(isSubject(file, row) ? row : tree.parent(row), EVERYTHING);

    const ids = new Set<string>();
    const rows = new Set(moved);
    for (const row of rows) {
      this.doubt(row, EVERYTHING);
      const id = tree.id(row);
      if (id) ids.add(id);
      for (const child of tree.children(row)) rows.add(child);
    }
    for (const id of ids) {
      for (const row of file.referencesTo(id)) this.doubt(tree.parent(row), REFERENCES);
      for (const row of this.judgedById.get(id) ?? []) this.doubt(row, ID);
    }

    for (const [{ isVolatile, aspect }, byRow] of this.verdicts) {
      for (const [row, verdict] of byRow) {
        if (verdict.worded?.sources.some((source) => this.doubts.has(source))) verdict.worded = undefined;
        if (isVolatile) this.doubt(row, aspect);
      }
    }
  }

  private judge(row: number, aspects: number): void {
    const { file } = this;
    if (!isSubject(file, row)) return;
    const subject = file.tree.isAttached(row) ? subjectAt(file, row) : undefined;
    const id = aspects & ID ? subject?.element.id : undefined;
    if (id) this.judgedById.set(id, (this.judgedById.get(id) ?? new Set<number>()).add(row));
    for (const [rule, byRow] of this.verdicts) {
      if (subject && !(rule.aspect & aspects)) continue;
      const found = subject ? [...rule.faultsOf(subject)] : [];
      if (found.length > 0) byRow.set(row, { faults: found });
      else byRow.delete(row);
    }
  }
}
