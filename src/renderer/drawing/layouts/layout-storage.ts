// Keeps layouts on this computer, in IndexedDB, which unlike localStorage has written them by the time of a crash.
// It is a stored format: see docs/storage.md. A drawing can always be laid out afresh, so no failure here is reported.
import { createStore, get, promisifyRequest, type UseStore } from 'idb-keyval';
import * as z from 'zod';
import { packedArrangement } from '../../../core/drawing/layout/packed-arrangement';
import { sum } from '../../../core/lists';

const MAX_ENTRIES = 200;
const MAX_BYTES = 32e6;
/** Opening a file waits no longer than this for its layouts. */
const READ_TIMEOUT_MS = 2000;
/** The key of the list of all other keys and their sizes, with the last written first. */
const INDEX = 'index';

const storedTopology = z.object({
  /** The topology's place among those of the workspace. */
  index: z.int().nonnegative(),
  /** The fingerprint of the graph that the layouts fit. */
  graph: z.string(),
  layouts: z.object({ file: packedArrangement, trueLength: packedArrangement, schematic: packedArrangement }).partial(),
});
const storedDrawing = z.object({
  version: z.literal(1),
  shown: z.object({
    topology: z.int().nonnegative().optional(),
    prefersFile: z.boolean(),
    automatic: z.enum(['trueLength', 'schematic']),
  }),
  topologies: z.array(storedTopology),
});
const storedIndex = z.array(z.tuple([z.string(), z.number().nonnegative()]));

export type StoredTopology = z.output<typeof storedTopology>;
export type StoredDrawing = z.output<typeof storedDrawing>;

let opened: UseStore | undefined;
const store = (): UseStore => (opened ??= createStore('layouts', 'layouts'));

function sizeOf({ topologies }: StoredDrawing): number {
  const layouts = topologies.flatMap((each) => Object.values(each.layouts));
  return sum(layouts.flatMap(({ points, bends }) => [points.byteLength, ...bends.map(([, each]) => each.byteLength)]));
}

export async function readDrawing(key: string): Promise<StoredDrawing | undefined> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    const read = get<unknown>(key, store());
    const late = new Promise((done) => (timer = setTimeout(done, READ_TIMEOUT_MS)));
    return storedDrawing.safeParse(await Promise.race([read, late])).data;
  } catch {
    return undefined;
  } finally {
    clearTimeout(timer);
  }
}

/** Also drops the entries that were written longest ago, if there are too many. */
export async function writeDrawing(key: string, drawing: StoredDrawing): Promise<void> {
  try {
    await store()('readwrite', (entries) => {
      entries.put(drawing, key);
      const [keys, index] = [entries.getAllKeys(), entries.get(INDEX)];
      index.onsuccess = () => {
        const others = (storedIndex.safeParse(index.result).data ?? []).filter(([other]) => other !== key);
        let total = sizeOf(drawing);
        const kept = new Map([
          [key, total],
          ...others.slice(0, MAX_ENTRIES - 1).filter(([, size]) => (total += size) <= MAX_BYTES),
        ]);
        for (const each of keys.result) if (!kept.has(each as string)) entries.delete(each);
        entries.put([...kept], INDEX);
      };
      return promisifyRequest(entries.transaction);
    });
  } catch {
    // The disk is full, or the browser allows no storage.
  }
}
