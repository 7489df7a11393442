// Packs every bundle of a harness in a worker. The inspector has a worker of its own, so that it never waits behind
// hundreds of bundles.
import { memoize } from '../../../core/cache';
import { packCircles, type Packing } from '../../../core/geometry/packing';
import type { Workspace } from '../../../core/package/workspace';
import type { CirclePacker } from '../../../core/reports/report';
import PackingWorker from '../bundles/packing-worker?worker';
import { MAX_INSTANT_CIRCLES } from '../bundles/use-packing';

/** Packings are cached by their diameters, so after an edit only the bundles that it changed are packed again. */
class PackingCache {
  private readonly found = new Map<string, Packing>();

  readonly pack: CirclePacker = (diameters) =>
    diameters.length <= MAX_INSTANT_CIRCLES ? packCircles(diameters) : this.found.get(diameters.join());

  missing(all: readonly number[][]): number[][] {
    const unpacked = all.filter((diameters) => diameters.length > MAX_INSTANT_CIRCLES && !this.pack(diameters));
    return [...new Map(unpacked.map((diameters) => [diameters.join(), diameters])).values()];
  }

  /** Stops as soon as `shouldContinue` returns false. The packings found until then stay cached. */
  async packMissing(all: readonly number[][], shouldContinue: (done: number, total: number) => boolean): Promise<void> {
    const missing = this.missing(all);
    if (missing.length === 0) return;
    const worker = new PackingWorker();
    const packInWorker = (diameters: number[]): Promise<Packing> =>
      new Promise((done, fail) => {
        worker.onmessage = ({ data }: MessageEvent<Packing>) => done(data);
        worker.onerror = ({ message }) => fail(new Error(message || 'the worker that packs bundles did not start'));
        worker.postMessage(diameters);
      });
    try {
      for (const [i, diameters] of missing.entries()) {
        if (!shouldContinue(i, missing.length)) return;
        if (!this.pack(diameters)) this.found.set(diameters.join(), await packInWorker(diameters));
      }
    } finally {
      worker.terminate();
    }
  }
}

export const packingsOf = memoize<Workspace, [], PackingCache>(() => new PackingCache());
