// `npm run bench [DATA_FOLDER] [core] [scale] [window] [tour]`. Each figure comes from a new process, as a first time does.
import { execFileSync, execSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'vite';
import { median } from './measure';
import { benchScale, writeVehicles } from './scale';
import { unroutedHarness } from './unrouted-harness';
import { windowFigures, type Figure } from './window';
import { openingFigures } from './window-opening';
import { tourFigures } from './window-tour';

const RUNS = 5;
const PARTS = ['core', 'scale', 'window', 'tour'];
const { positionals } = parseArgs({ allowPositionals: true });
const data = resolve(positionals.find((each) => !PARTS.includes(each)) ?? '../shared/data');
const asked = positionals.filter((each) => PARTS.includes(each));
const wants = (part: string): boolean => asked.length === 0 || asked.includes(part);

function benchCore(cases: string): void {
  const run = (name?: string): unknown => {
    const input = name === '2,000 segments' ? unroutedHarness(2000, 2000) : '';
    return JSON.parse(execFileSync(process.execPath, [cases, data, name ?? ''], { encoding: 'utf8', input }));
  };
  for (const name of run() as string[]) {
    const runs = Array.from({ length: RUNS }, () => run(name) as Record<string, number>);
    for (const label of Object.keys(runs[0]!))
      console.log(`${name}: ${label}: ${median(runs.map((each) => each[label]!)).toFixed(0)} ms`);
  }
}

function print(figures: Figure[]): void {
  for (const { label, value, unit } of figures)
    console.log(`${label}: ${value.toFixed(unit === 'MB' ? 1 : 0)} ${unit}`);
}

if (wants('scale') && spawnSync('xmllint', ['--version']).error)
  throw new Error('the scale part needs xmllint, which Debian has in libxml2-utils');

const folder = mkdtempSync(join(tmpdir(), 'vecloom-bench-'));
try {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
  execSync('npm run --silent build', { stdio: 'inherit' });
  // Bundled as the product is: running TypeScript directly is slower.
  const output = { entryFileNames: 'cases.mjs' };
  const bundle = { ssr: 'bench/cases.ts', outDir: folder, emptyOutDir: false, rolldownOptions: { output } };
  await build({ configFile: false, logLevel: 'error', ssr: { noExternal: true }, build: bundle });
  const cases = join(folder, 'cases.mjs');

  if (wants('core')) benchCore(cases);
  const vehicles = PARTS.slice(1).some(wants) ? writeVehicles(data, folder) : [];
  for (const path of wants('scale') ? vehicles : []) {
    console.log(`${basename(path)}, ${(statSync(path).size / 1e6).toFixed(0)} MB`);
    await benchScale(data, path, cases);
  }
  if (wants('window')) {
    print(await windowFigures(join(data, 'vec/beetle-main.vec')));
    const browser = process.env.VECLOOM_CHROMIUM;
    if (browser)
      print(await windowFigures(join(data, 'vec/beetle-main.vec'), { rounds: 0, withSpace: false, browser }));
    print(await windowFigures(vehicles[1]!, { rounds: 0, repeats: 5, withSpace: false }));
    print(await openingFigures(vehicles[1]!));
  }
  if (wants('tour')) print(await tourFigures(vehicles[2]!));
} finally {
  rmSync(folder, { recursive: true });
}
