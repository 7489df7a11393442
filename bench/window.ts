// Drives the real window, which must be built and have a display. Times are taken in the page.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Page } from '@playwright/test';
import { routesThrough } from '../src/core/drawing/sites';
import { extentOf } from '../src/core/harness/topology/topology';
import { VecFile } from '../src/core/model/vec';
import { median } from './measure';
import { withWindow, type Timing } from './window-start';

export interface Figure {
  label: string;
  value: number;
  unit: 'ms' | 'MB' | '';
}

export interface WindowOptions {
  /** How often the file is opened and closed to watch the heap; 0 leaves that out. */
  rounds?: number;
  repeats?: number;
  /** Whether the 3D view is measured too. */
  withSpace?: boolean;
  /** The path of a Chromium to run in, in place of Electron. */
  browser?: string;
  /** Wraps each phase, for instance in a profile. */
  around?(phase: string, work: () => Promise<void>, page: Page): Promise<void>;
}

/** The pause before an edit. No user makes the next edit sooner. */
const PAUSE_MS = 300;

interface EditedSegment {
  segment: string;
  lengthMm: number;
}

const EDITS: Record<string, (site: EditedSegment) => object> = {
  'change a length': ({ segment, lengthMm }) => ({ op: 'setSegmentLength', segment, lengthMm: lengthMm + 25 }),
  'place a clip': ({ segment, lengthMm }) => ({
    op: 'placeFixing',
    name: 'Bench clip',
    at: { segment, offsetMm: lengthMm / 3 },
  }),
  'place a splice': ({ segment, lengthMm }) => ({
    op: 'placeSplice',
    name: 'Bench splice',
    at: { segment, offsetMm: lengthMm / 3 },
  }),
};

/** Picks segments over 100 mm, evenly spread from the one with the fewest routes to the one with the most. */
function segmentsToEdit(path: string, count: number): EditedSegment[] {
  const all = new VecFile(readFileSync(path)).all('TopologySegment').filter((each) => extentOf(each) > 100);
  all.sort((a, b) => routesThrough(a) - routesThrough(b));
  return Array.from({ length: count }, (_, i) => {
    const segment = all[Math.round((i * (all.length - 1)) / (count - 1))]!;
    return { segment: segment.id, lengthMm: extentOf(segment) };
  });
}

/** `path` is `beetle-main.vec` or a vehicle that is made of it. */
export async function windowFigures(
  path: string,
  { rounds = 20, repeats = 11, withSpace = true, browser, around }: WindowOptions = {},
): Promise<Figure[]> {
  const figures: Figure[] = [];
  const note = (label: string, value: number, unit: Figure['unit'] = 'ms'): void =>
    void figures.push({ label: `${basename(path)} in ${browser ? 'Chromium' : 'the window'}: ${label}`, value, unit });

  const sites = segmentsToEdit(path, repeats);
  await withWindow(path, browser, async ({ page, probe }) => {
    const phase = (name: string, work: () => Promise<void>) => (around ? around(name, work, page) : work());

    async function repeated(name: string, once: (run: number) => Promise<Timing>): Promise<void> {
      await phase(name, async () => {
        const runs: Timing[] = [];
        for (let run = 0; run < repeats; run++) runs.push(await once(run));
        note(`${name}, until on screen`, median(runs.map(({ ms }) => ms)));
        note(`${name}, the slowest`, Math.max(...runs.map(({ ms }) => ms)));
        note(`${name}, until all has followed`, median(runs.map(({ idleMs }) => idleMs)));
        note(`${name}, longest task`, Math.max(...runs.map(({ longestMs }) => longestMs)));
      });
    }

    async function edited(name: string, site: EditedSegment): Promise<Timing> {
      await probe('select', site.segment);
      await probe('act', 'fit');
      await probe('checked');
      await page.waitForTimeout(PAUSE_MS);
      const timing = await probe('edit', EDITS[name]!(site));
      await probe('act', 'undo');
      return timing;
    }

    await phase('open', async () => {
      const { ms, idleMs, longestMs } = await probe('open');
      note('open, until drawn', ms);
      note('open, until all has followed', idleMs);
      note('open, longest task', longestMs);
    });
    await phase('check', async () => {
      const { ms, longestMs } = await probe('checked');
      note('then until checked', ms);
      note('checking, longest task', longestMs);
    });
    await repeated('zoom', (run) => probe('act', run % 6 < 3 ? 'zoomIn' : 'zoomOut'));
    await repeated('find', (run) => probe('find', `Segment_11${run % 10}`));
    await repeated('select', (run) => probe('select', `TopologySegment_Segment_11${run % 10}`));
    await probe('find', '');
    await repeated('take the splice tool', async () => {
      const timing = await probe('act', 'spliceTool');
      await page.keyboard.press('Escape');
      return timing;
    });
    for (const name of Object.keys(EDITS)) {
      await repeated(name, (run) => edited(name, sites[run]!));
      await repeated(`${name} in the thickest bundle`, () => edited(name, sites.at(-1)!));
    }
    await phase('check again', async () => note('checking again, longest task', (await probe('checked')).longestMs));

    if (withSpace) {
      await phase('3D', async () => note('show in 3D, longest task', (await probe('showSpace')).longestMs));
      await repeated('place a clip in 3D', (run) => edited('place a clip', sites[run]!));
      await probe('act', 'showBoth');
      await repeated('place a clip, with 3D beside it', (run) => edited('place a clip', sites[run]!));
      await probe('act', 'show2d');
    }

    const session = await page.context().newCDPSession(page);
    for (let round = 1; round <= rounds; round++) {
      if (round > 1) await probe('open');
      await probe('act', 'closeFile');
      if (![1, rounds >> 1, rounds].includes(round)) continue;
      await session.send('HeapProfiler.collectGarbage');
      const { usedSize } = await session.send('Runtime.getHeapUsage');
      note(`heap after opening and closing ${round} ×`, usedSize / 1e6, 'MB');
    }
    if (rounds > 0) note('closed files still in memory', await page.evaluate('probe.filesInMemory()'), '');
  });
  return figures;
}
