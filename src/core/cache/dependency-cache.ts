// Answers that outlast edits. Each remembers what it read, and is worked out again only once some of that has changed.
import type { VecClass } from '../model/schema';

// What can be read has a slot: the whole file, the choice, a class, an id, or an element with its values. Some share one.
const [ANYTHING, CHOICE] = [0, 1];
const [FIRST_CLASS, CLASS_SLOTS] = [2, 2046];
const [FIRST_ID, ID_SLOTS] = [2048, 1 << 18];
const FIRST_ROW = FIRST_ID + ID_SLOTS;

function hashOf(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 65_599) + text.charCodeAt(i)) | 0;
  return (hash ^ (hash >>> 15)) >>> 0;
}

/** The slot after it is for the id's uses. */
export const idSlot = (id: string): number => FIRST_ID + ((hashOf(id) << 1) & (ID_SLOTS - 1));
const classSlot = (name: string): number => FIRST_CLASS + (hashOf(name) % CLASS_SLOTS);

const lineageSlots = new Map<VecClass, number[]>();

export interface Answer<T = unknown, R = unknown> {
  find(subject: T): R;
  readonly subject: T;
  value: R;
  read: (number | Answer)[];
  /** When it was last known to hold; -1 before it is first worked out. */
  holdsAt: number;
  changedAt: number;
  /** Whether it asked which modules are chosen. If not, it holds under any choice. */
  isByChoice: boolean;
}

export const newAnswer = <T, R>(find: (subject: T) => R, subject: T): Answer<T, R> => {
  return { find, subject, value: undefined as R, read: [], holdsAt: -1, changedAt: -1, isByChoice: false };
};

const isSame = (a: unknown, b: unknown): boolean =>
  Object.is(a, b) ||
  (Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((each, i) => each === b[i]));

/** What the answer that is being worked out has read so far, and whose it is. */
let reading: (number | Answer)[] | undefined;
let reader: DependencyCache | undefined;

/** One for each file. */
export class DependencyCache {
  /** Counts the edits. */
  now = 0;
  /** When each slot last changed. It is made at the first edit. */
  private changes = new Int32Array(0);

  readsAnything(): void {
    reading?.push(ANYTHING);
  }

  readsChoice(): void {
    if (reading && reading[reading.length - 1] !== CHOICE) reading.push(CHOICE);
  }

  readsRow(row: number): void {
    if (reading) this.note(reading, FIRST_ROW + row);
  }

  readsId(id: string): void {
    if (reading) this.note(reading, idSlot(id));
  }

  /** Gives when it last changed. */
  readsSlot(slot: number): number {
    if (reading) this.note(reading, slot);
    return this.now && this.changes[slot]!;
  }

  readsUses(id: string): void {
    if (reading) this.note(reading, idSlot(id) + 1);
  }

  /** Gives when an element of the class last came or went. */
  readsClass(name: string): number {
    return this.readsSlot(classSlot(name));
  }

  private note(read: (number | Answer)[], what: number | Answer): void {
    // Another file's edits go unnoticed, so what reads one lasts no longer than a memo.
    if (reader !== this) read.push(ANYTHING, CHOICE);
    else if (read[read.length - 1] !== what) read.push(what);
  }

  /** Starts the account of one edit. */
  beginsEdit(rows: number): void {
    if (this.changes.length < FIRST_ROW + rows) {
      const grown = new Int32Array(FIRST_ROW + rows + 65_536);
      grown.set(this.changes);
      this.changes = grown;
    }
    this.changes[ANYTHING] = ++this.now;
  }

  changesRow(row: number): void {
    this.changes[FIRST_ROW + row] = this.now;
  }

  changesId(id: string): void {
    this.changes[idSlot(id)] = this.now;
  }

  changesUses(id: string): void {
    this.changes[idSlot(id) + 1] = this.now;
  }

  changesClass(vecClass: VecClass): void {
    if (!lineageSlots.has(vecClass)) lineageSlots.set(vecClass, [...vecClass.lineage].map(classSlot));
    for (const slot of lineageSlots.get(vecClass)!) this.changes[slot] = this.now;
  }

  valueOf<T, R>(answer: Answer<T, R>): R {
    if (reading) this.note(reading, answer);
    if (answer.holdsAt !== this.now) this.renew(answer);
    return answer.value;
  }

  private holds({ read, holdsAt }: Answer): boolean {
    // In the order of reading, so that an answer is not asked about an element that it no longer reaches.
    for (const each of read) {
      if (typeof each !== 'number' && each.holdsAt !== this.now) this.renew(each);
      if ((typeof each === 'number' ? this.changes[each]! : each.changedAt) > holdsAt) return false;
    }
    return holdsAt >= 0;
  }

  private renew<T, R>(answer: Answer<T, R>): void {
    if (!this.holds(answer)) {
      const outerReading = reading;
      const outerReader = reader;
      const read: Answer['read'] = (reading = []);
      // eslint-disable-next-line @typescript-eslint/no-this-alias -- Reads of every file come to the one that is asking.
      reader = this;
      try {
        const value = answer.find(answer.subject);
        const isByChoice = read.some((each) => (typeof each === 'number' ? each === CHOICE : each.isByChoice));
        if (answer.holdsAt < 0 || isByChoice !== answer.isByChoice || !isSame(value, answer.value)) {
          answer.value = value;
          answer.changedAt = this.now;
        }
        answer.isByChoice = isByChoice;
        answer.read = read;
      } finally {
        reading = outerReading;
        reader = outerReader;
      }
    }
    answer.holdsAt = this.now;
  }
}
