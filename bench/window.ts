// Drives the real window, which must be built and have a display. Times are taken in the page.
import { _electron, type Page } from '@playwright/test';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { median } from './measure';
import { PROBE } from './window-probe';

export interface Figure {
  label: string;
  value: number;
  unit: 'ms' | 'MB' | '';
}

export interface WindowOptions {
  /** How often the file is opened and closed to watch the heap; 0 leaves that out. */
  rounds?: number;
  /** Whether the 3D view is measured too. Without a graphics card, each frame of a vehicle takes many seconds. */
  withSpace?: boolean;
  /** Wraps each phase, for instance in a profile. */
  around?(phase: string, work: () => Promise<void>, page: Page): Promise<void>;
}

type Timing = { ms: number; longestMs: number };

const PROJECT = fileURLToPath(new URL('..', import.meta.url));
const REPEATS = 5;
const segment = 'TopologySegment_Segment_116';
/** They fit the Beetle's main harness, and so the vehicle. */
const EDITS: Record<string, (run: number) => object> = {
  'change a length': (run) => ({ op: 'setSegmentLength', segment, lengthMm: 1500 + run }),
  'place a clip': (run) => ({ op: 'placeFixing', name: 'Bench clip', at: { segment, offsetMm: 300 + run } }),
  'place a splice': (run) => ({ op: 'placeSplice', name: 'Bench splice', at: { segment, offsetMm: 500 + run } }),
};

/** `path` is `beetle-main.vec` or a vehicle that is made of it. */
export async function windowFigures(
  path: string,
  { rounds = 20, withSpace = true, around }: WindowOptions = {},
): Promise<Figure[]> {
  const folder = mkdtempSync(join(tmpdir(), 'vecloom-bench-'));
  const executablePath = createRequire(import.meta.url)('electron') as string;
  const app = await _electron.launch({ executablePath, args: [PROJECT, `--user-data-dir=${folder}`] });
  const page = await app.firstWindow();
  const errors: string[] = [];
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  const figures: Figure[] = [];
  const note = (label: string, value: number, unit: Figure['unit'] = 'ms'): void =>
    void figures.push({ label: `${basename(path)} in the window: ${label}`, value, unit });
  const probe = (call: string, argument?: unknown): Promise<Timing> =>
    page.evaluate(`probe.${call}(${JSON.stringify(argument) ?? ''})`);
  const phase = (name: string, work: () => Promise<void>) => (around ? around(name, work, page) : work());

  async function repeated(name: string, once: (run: number) => Promise<Timing>): Promise<void> {
    await phase(name, async () => {
      const runs: Timing[] = [];
      for (let run = 0; run < REPEATS; run++) runs.push(await once(run));
      note(`${name}, until on screen`, median(runs.map(({ ms }) => ms)));
      note(`${name}, longest task`, Math.max(...runs.map(({ longestMs }) => longestMs)));
    });
  }

  async function edited(command: object): Promise<Timing> {
    const timing = await probe('edit', command);
    await probe('act', 'undo');
    return timing;
  }

  try {
    await page.getByRole('button', { name: 'New harness' }).waitFor();
    await page.evaluate(PROBE);
    await app.evaluate(
      ({ dialog }, filePaths) => {
        dialog.showOpenDialog = () => Promise.resolve({ canceled: false, filePaths });
      },
      [path],
    );
    await phase('open', async () => {
      const { ms, longestMs } = await probe('open');
      note('open, until drawn', ms);
      note('open, longest task', longestMs);
    });
    await phase('check', async () => {
      const { ms, longestMs } = await probe('checked');
      note('then until checked', ms);
      note('checking, longest task', longestMs);
    });
    await repeated('zoom', (run) => probe('act', run < 3 ? 'zoomIn' : 'zoomOut'));
    await repeated('find', (run) => probe('find', `Segment_11${run}`));
    await repeated('select', (run) => probe('select', `TopologySegment_Segment_11${run}`));
    await probe('find', '');
    await repeated('take the splice tool', async () => {
      const timing = await probe('act', 'spliceTool');
      await page.keyboard.press('Escape');
      return timing;
    });
    for (const [name, commandOf] of Object.entries(EDITS)) await repeated(name, (run) => edited(commandOf(run)));
    await phase('check again', async () => note('checking again, longest task', (await probe('checked')).longestMs));

    if (withSpace) {
      await phase('3D', async () => note('show in 3D, longest task', (await probe('showSpace')).longestMs));
      await repeated('place a clip in 3D', (run) => edited(EDITS['place a clip']!(run)));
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
    if (rounds > 0) note('closed files still in memory', await page.evaluate('probe.kept()'), '');
    if (errors.length > 0) throw new Error(errors.join('\n'));
    return figures;
  } finally {
    const exited = new Promise((done) => app.process().once('exit', done));
    app.evaluate(({ app: self }) => self.exit()).catch(() => undefined);
    await exited;
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
