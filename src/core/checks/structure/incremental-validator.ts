import type { VecFile } from '../../model/vec';
import { forEachTask, runTask, type Task } from '../../task';
import type { Problem } from '../rule';
import {
  EVERYTHING,
  ID,
  isKnownElement,
  REFERENCES,
  checkedElementAt,
  type ElementRule,
  type Fault,
} from './element-rule';
import { elementLabel } from './wording';

interface ElementFaults {
  faults: Fault[];
  /** The faults with the element's name in front, and the rows that the name was read from. */
  named?: { problems: Problem[]; sources: number[] };
}

/** Holds the structure faults of one file. After an edit, it checks again only what the edit can have changed. */
export class IncrementalValidator {
  private readonly faultsByRule: Map<ElementRule, Map<number, ElementFaults>>;
  /** The rows checked so far, by their id. Every element whose id is repeated is among them. */
  private readonly checkedRowsById = new Map<string, Set<number>>();
  private stamp = 0;

  /** `rowsToRecheck` gives the aspects to check for each row, in the file as it was opened. */
  constructor(
    private readonly file: VecFile,
    rules: readonly ElementRule[],
    private readonly rowsToRecheck: Map<number, number>,
  ) {
    this.faultsByRule = new Map(rules.map((rule) => [rule, new Map<number, ElementFaults>()]));
  }

  /** The task may be abandoned at any pause, without losing what it has checked. */
  *validateTask(rule: ElementRule): Task {
    if (this.stamp !== this.file.tree.editCount) this.scheduleChangedRows();
    for (const [row, aspects] of this.rowsToRecheck) {
      this.checkRow(row, aspects);
      this.rowsToRecheck.delete(row);
      yield;
    }
    yield* forEachTask(
      this.faultsByRule.get(rule)!,
      ([row, each]) => (each.named ??= this.addElementName(row, each.faults)),
    );
  }

  problemsOf(rule: ElementRule): Problem[] {
    runTask(this.validateTask(rule));
    return [...this.faultsByRule.get(rule)!].sort(([a], [b]) => a - b).flatMap(([, entry]) => entry.named!.problems);
  }

  private addElementName(row: number, faults: Fault[]): NonNullable<ElementFaults['named']> {
    const [element, sources] = [this.file.at(row), [] as number[]];
    const label = elementLabel(element, sources);
    return { problems: faults.map((fault) => ({ ...fault, element, message: `${label}: ${fault.message}` })), sources };
  }

  private scheduleRecheck(row: number, aspects: number): void {
    if (row >= 0) this.rowsToRecheck.set(row, (this.rowsToRecheck.get(row) ?? 0) | aspects);
  }

  private scheduleChangedRows(): void {
    const { file } = this;
    const { tree } = file;
    const { edited, moved } = tree.changesSince(this.stamp);
    this.stamp = tree.editCount;
    for (const row of edited) this.scheduleRecheck(isKnownElement(file, row) ? row : tree.parent(row), EVERYTHING);

    const ids = new Set<string>();
    const rows = new Set(moved);
    for (const row of rows) {
      this.scheduleRecheck(row, EVERYTHING);
      const id = tree.id(row);
      if (id) ids.add(id);
      for (const child of tree.children(row)) rows.add(child);
    }
    for (const id of ids) {
      for (const row of file.referencesTo(id)) this.scheduleRecheck(tree.parent(row), REFERENCES);
      for (const row of this.checkedRowsById.get(id) ?? []) this.scheduleRecheck(row, ID);
    }

    for (const [{ dependsOnOtherElements, aspect }, byRow] of this.faultsByRule) {
      for (const [row, entry] of byRow) {
        if (entry.named?.sources.some((source) => this.rowsToRecheck.has(source))) entry.named = undefined;
        if (dependsOnOtherElements) this.scheduleRecheck(row, aspect);
      }
    }
  }

  private checkRow(row: number, aspects: number): void {
    const { file } = this;
    if (!isKnownElement(file, row)) return;
    const checked = file.tree.isAttached(row) ? checkedElementAt(file, row) : undefined;
    const id = aspects & ID ? checked?.element.id : undefined;
    if (id) this.checkedRowsById.set(id, (this.checkedRowsById.get(id) ?? new Set<number>()).add(row));
    for (const [rule, byRow] of this.faultsByRule) {
      if (checked && !(rule.aspect & aspects)) continue;
      const found = checked ? [...rule.faultsOf(checked)] : [];
      if (found.length > 0) byRow.set(row, { faults: found });
      else byRow.delete(row);
    }
  }
}
