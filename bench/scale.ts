// Vehicle-sized files, beside xmllint and libxmljs2.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { measure, median, type Run } from './measure';
import { vehicle } from './vehicle';

const VECLOOM = resolve('bin/vecloom.cjs');
const LIBXMLJS = `require(${JSON.stringify(resolve('tests/reference/node_modules/libxmljs2'))}).parseXml(require('fs').readFileSync(process.argv[1]), { huge: true })`;

/** The VEC file has schema errors and no curves. The converted KBL is valid, and has curves and splices. */
export function writeVehicles(data: string, folder: string): string[] {
  const converted = join(folder, 'converted.vec');
  execFileSync(process.execPath, [VECLOOM, 'convert', join(data, 'kbl/beetle-main.kbl'), converted], {
    stdio: 'ignore',
  });
  const sources = { vec: join(data, 'vec/beetle-main.vec'), kbl: converted };
  return (['3 vec', '30 vec', '30 kbl'] as const).map((name) => {
    const [copies, source] = name.split(' ') as [string, 'vec' | 'kbl'];
    const path = join(folder, `${copies}-beetles-from-${source}.vec`);
    writeFileSync(path, vehicle(readFileSync(sources[source]), Number(copies)));
    return path;
  });
}

export async function benchScale(data: string, path: string, cases: string): Promise<void> {
  const node = process.execPath;
  const schema = join(data, '../schemas/vec_2.1.0.xsd');
  const programs: [label: string, runs: number, program: string, ...args: string[]][] = [
    ['xmllint --noout', 5, 'xmllint', '--noout', path],
    ['vecloom info', 5, node, VECLOOM, 'info', path],
    ['libxmljs2, parsing', 1, node, '-e', LIBXMLJS, path],
    ['xmllint --schema', 1, 'xmllint', '--noout', '--schema', schema, path],
    ['vecloom check', 1, node, VECLOOM, 'check', path],
    ['vecloom, saving after one edit', 3, node, cases, path, 'save'],
  ];
  // By turns, so that a busy moment falls on all alike.
  const results = programs.map((): Run[] => []);
  for (let turn = 0; turn < 5; turn++)
    for (const [i, [, runs, program, ...args]] of programs.entries())
      if (turn < runs) results[i]!.push(await measure(program, ...args));
  programs.forEach(([label, , , ...args], i) => {
    const own = (run: Run): number =>
      args.includes(cases) ? (JSON.parse(run.output) as { save: number }).save : run.ms;
    const [ms, mb] = [median(results[i]!.map(own)), median(results[i]!.map(({ peakMb }) => peakMb))];
    console.log(`  ${label}: ${ms.toFixed(0)} ms, ${mb.toFixed(0)} MB`);
  });
}
