// Packs every bundle of a harness in a worker. The inspector has its own, so that it never waits behind hundreds.
import { packCircles, type Packing } from '../../../core/geometry/packing';
import type { Pack } from '../../../core/reports/report';
import PackingWorker from '../bundles/packing-worker?worker';

/** Up to this many circles have an exact answer, which takes no time. */
const INSTANT = 3;

/** They go by their diameters, so an edit repacks only the bundles that it changes. */
export class Packings {
  private readonly found = new Map<string, Packing>();

  readonly pack: Pack = (diameters) =>
    diameters.length <= INSTANT ? packCircles(diameters) : this.found.get(diameters.join());

  missing(all: readonly number[][]): number[][] {
    const open = all.filter((diameters) => diameters.length > INSTANT && !this.pack(diameters));
    return [...new Map(open.map((diameters) => [diameters.join(), diameters])).values()];
  }

  /** Ends early, keeping what it has found, once `goOn` says no. */
  async seek(all: readonly number[][], goOn: (done: number, of: number) => boolean): Promise<void> {
    const missing = this.missing(all);
    if (missing.length === 0) return;
    const worker = new PackingWorker();
    const ask = (diameters: number[]): Promise<Packing> =>
      new Promise((done, fail) => {
        worker.onmessage = ({ data }: MessageEvent<Packing>) => done(data);
        worker.onerror = ({ message }) => fail(new Error(message || 'the worker that packs bundles did not start'));
        worker.postMessage(diameters);
      });
    try {
      for (const [i, diameters] of missing.entries()) {
        if (!goOn(i, missing.length)) return;
        if (!this.pack(diameters)) this.found.set(diameters.join(), await ask(diameters));
      }
    } finally {
      worker.terminate();
    }
  }
}

const kept = new WeakMap<object, Packings>();

/** They last as long as the workspace. */
export function packingsOf(workspace: object): Packings {
  if (!kept.has(workspace)) kept.set(workspace, new Packings());
  return kept.get(workspace)!;
}
