// The bookkeeping behind `memoByElement` and `memoUntilEdit`; see `index.ts`.
import { isWholeHarness } from './whole-harness';

// Everything that a computation can read has a numbered slot, which holds the edit that last changed it. Classes and
// ids are hashed into their slots. A collision costs a needless recomputation, never a stale result.
const [ANYTHING, CHOICE] = [0, 1];
const [FIRST_CLASS, CLASS_SLOTS] = [2, 2046];
const [FIRST_ID, ID_SLOTS] = [2048, 1 << 18];
const FIRST_ROW = FIRST_ID + ID_SLOTS;

function hashOf(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 65_599) + text.charCodeAt(i)) | 0;
  return (hash ^ (hash >>> 15)) >>> 0;
}

/** The slot for the element with this id. The next slot is for the references to it. */
export const idSlot = (id: string): number => FIRST_ID + ((hashOf(id) << 1) & (ID_SLOTS - 1));
const classSlot = (name: string): number => FIRST_CLASS + (hashOf(name) % CLASS_SLOTS);

const lineageSlots = new Map<ReadonlySet<string>, number[]>();

/** A slot, or another cached result. */
type Dependency = number | CacheEntry;

export interface CacheEntry<T = unknown, R = unknown> {
  compute(input: T): R;
  readonly input: T;
  value: R;
  dependencies: Dependency[];
  /** The edit count at which the value was last known to be right; -1 before it is first computed. */
  validAt: number;
  /** The edit count at which the value last came out different. */
  changedAt: number;
  /** Whether the computation asked which modules are chosen. If not, its value is right under any choice. */
  dependsOnChoice: boolean;
}

export const newEntry = <T, R>(compute: (input: T) => R, input: T): CacheEntry<T, R> => {
  return {
    compute,
    input,
    value: undefined as R,
    dependencies: [],
    validAt: -1,
    changedAt: -1,
    dependsOnChoice: false,
  };
};

const isSame = (a: unknown, b: unknown): boolean =>
  Object.is(a, b) ||
  (Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((each, i) => each === b[i]));

/** What the running computation has read so far, and the cache that will keep its result. */
let recording: Dependency[] | undefined;
let recorder: DependencyCache | undefined;

/** Each file has one. The file calls `reads…` whenever it is read, and `changes…` whenever it is edited. */
export class DependencyCache {
  editCount = 0;
  /** For each slot, the edit count at which it last changed. It is allocated at the first edit. */
  private changes = new Int32Array(0);
  private hasChoice = false;
  /** Results that any edit drops. Those under a choice of modules are apart, so that an edit never gets one. */
  private readonly untilEditResults = new Map<object, unknown>();
  private readonly untilChoiceResults = new Map<object, unknown>();

  /** Whether the file is now seen through a choice of modules. Asking does not make a result depend on the choice. */
  get isUnderChoice(): boolean {
    return this.hasChoice && !isWholeHarness();
  }

  readsChoice(): void {
    if (recording && recording[recording.length - 1] !== CHOICE) recording.push(CHOICE);
  }

  readsRow(row: number): void {
    if (recording) this.record(recording, FIRST_ROW + row);
  }

  readsId(id: string): void {
    if (recording) this.record(recording, idSlot(id));
  }

  /** Returns the edit count at which the slot last changed. */
  readsSlot(slot: number): number {
    if (recording) this.record(recording, slot);
    return this.editCount && this.changes[slot]!;
  }

  readsUses(id: string): void {
    if (recording) this.record(recording, idSlot(id) + 1);
  }

  /** Returns the edit count at which an element of the class was last added or removed. */
  readsClass(name: string): number {
    return this.readsSlot(classSlot(name));
  }

  private record(dependencies: Dependency[], read: Dependency): void {
    // Edits of another file are not tracked here, so a result that reads one is kept only until the next edit or choice.
    if (recorder !== this) dependencies.push(ANYTHING, CHOICE);
    else if (dependencies[dependencies.length - 1] !== read) dependencies.push(read);
  }

  /** To be called before the `changes…` calls of each edit, with the number of rows that the file has. */
  beginsEdit(rows: number): void {
    if (this.changes.length < FIRST_ROW + rows) {
      const grown = new Int32Array(FIRST_ROW + rows + 65_536);
      grown.set(this.changes);
      this.changes = grown;
    }
    this.changes[ANYTHING] = ++this.editCount;
    if (this.untilEditResults.size > 0) this.untilEditResults.clear();
  }

  /** To be called after each edit too, since an edit can delete what was chosen. */
  changesChoice(hasChoice: boolean): void {
    this.hasChoice = hasChoice;
    if (this.untilChoiceResults.size > 0) this.untilChoiceResults.clear();
  }

  changesRow(row: number): void {
    this.changes[FIRST_ROW + row] = this.editCount;
  }

  changesId(id: string): void {
    this.changes[idSlot(id)] = this.editCount;
  }

  changesUses(id: string): void {
    this.changes[idSlot(id) + 1] = this.editCount;
  }

  /** `lineage` names the class of an added or removed element, and all of its base classes. */
  changesClass(lineage: ReadonlySet<string>): void {
    if (!lineageSlots.has(lineage)) lineageSlots.set(lineage, [...lineage].map(classSlot));
    for (const slot of lineageSlots.get(lineage)!) this.changes[slot] = this.editCount;
  }

  /** The result of `compute`, kept until the next edit or choice. It counts as having read the whole file. */
  untilEdit<T, R>(compute: (input: T) => R, input: T): R {
    recording?.push(ANYTHING, CHOICE);
    const results = this.isUnderChoice ? this.untilChoiceResults : this.untilEditResults;
    const known = results.get(compute);
    if (known !== undefined) return known as R;
    const result = compute(input);
    results.set(compute, result);
    return result;
  }

  /** The entry's value, computed again only if one of its dependencies has changed. */
  valueOf<T, R>(entry: CacheEntry<T, R>): R {
    if (recording) this.record(recording, entry);
    if (entry.validAt !== this.editCount) this.refresh(entry);
    return entry.value;
  }

  private isValid({ dependencies, validAt }: CacheEntry): boolean {
    // They are checked in the order of reading, so that nothing is computed for an element that is no longer reached.
    for (const each of dependencies) {
      if (typeof each !== 'number' && each.validAt !== this.editCount) this.refresh(each);
      if ((typeof each === 'number' ? this.changes[each]! : each.changedAt) > validAt) return false;
    }
    return validAt >= 0;
  }

  private refresh<T, R>(entry: CacheEntry<T, R>): void {
    if (!this.isValid(entry)) {
      const outerRecording = recording;
      const outerRecorder = recorder;
      const dependencies: Dependency[] = (recording = []);
      // eslint-disable-next-line @typescript-eslint/no-this-alias -- The caches of other files must see who is recording.
      recorder = this;
      try {
        const value = entry.compute(entry.input);
        const dependsOnChoice = dependencies.some((each) =>
          typeof each === 'number' ? each === CHOICE : each.dependsOnChoice,
        );
        if (entry.validAt < 0 || dependsOnChoice !== entry.dependsOnChoice || !isSame(value, entry.value)) {
          entry.value = value;
          entry.changedAt = this.editCount;
        }
        entry.dependsOnChoice = dependsOnChoice;
        entry.dependencies = dependencies;
      } finally {
        recording = outerRecording;
        recorder = outerRecorder;
      }
    }
    entry.validAt = this.editCount;
  }
}
