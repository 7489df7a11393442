import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { commandLine } from '../support/command-line';
import { readPdf } from '../support/drawings';
import { carXml } from '../support/fixtures/module-fixture';

const { folder, write, vecloom } = commandLine();
write('car.vec', carXml());

it('draws a variant on tiles', async () => {
  const { status, stderr } = vecloom(
    'draw',
    'car.vec',
    '-o',
    'car.pdf',
    '--modules',
    'BASE',
    '--board',
    '1000x700',
    '--paper',
    'A0',
  );
  expect([status, stderr]).toEqual([0, '']);
  const pages = await readPdf(new Uint8Array(readFileSync(join(folder, 'car.pdf'))));
  // The overview, the board, and the lists, for which A0 has no room beside it.
  expect(pages.map((page) => page.segments.length)).toEqual([3, 3, 0]);
});

it.each([
  [['-o', 'out.png'], 'end it in .svg, .pdf or .dxf'],
  [['-o', 'out.svg', '--board', 'large'], 'no size in mm'],
])('refuses %j', (flags, cause) => {
  const { status, stderr } = vecloom('draw', 'car.vec', ...flags);
  expect([status, existsSync(join(folder, flags[1]))]).toEqual([2, false]);
  expect(stderr).toContain(cause);
});
