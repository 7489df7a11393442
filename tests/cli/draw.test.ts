import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { commandLine } from '../support/command-line';
import { lengthOf, readPdf, readSvg } from '../support/drawings';
import { carXml } from '../support/fixtures/module-fixture';
import { CROSSING, drawnXml } from '../support/fixtures/sheet-fixture';

const { folder, read, write, vecloom } = commandLine();
write('car.vec', carXml());
write('drawn.vec', drawnXml(CROSSING));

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

const segmentsIn = (name) => readSvg(readFileSync(join(folder, name))).segments;

it("follows the file's drawing if asked to, and warns of collisions", () => {
  const { status, stderr } = vecloom('draw', 'drawn.vec', '-o', 'drawn.svg', '--layout', 'drawing');
  expect([status, stderr]).toEqual([0, 'vecloom: warning: Crossing without a joint: S3 with S4.\n']);
  const [[x0, y0], [x1, y1]] = segmentsIn('drawn.svg').find(({ name }) => name === 'S3')!.points;
  expect([x1 - x0, y1 - y0]).toEqual([expect.closeTo(0), expect.closeTo(400)]);
});

it('follows the first drawing of a file without 2D geometry', () => {
  expect(vecloom('draw', 'car.vec', '-o', 'car.svg', '--layout', 'drawing').status).toBe(0);
  const lengths = Object.fromEntries(
    segmentsIn('car.svg').map(({ name, points }) => [name, Math.round(lengthOf(points))]),
  );
  expect(lengths).toEqual({ S1: 400, S2: 1000, S3: 300, S4: 200, S5: 250 });
});

it('lays out automatically by default, whatever the file has drawn', () => {
  expect(vecloom('draw', 'drawn.vec', '-o', 'default.svg').stderr).toBe('');
  vecloom('draw', 'drawn.vec', '-o', 'automatic.svg', '--layout', 'automatic');
  expect(read('automatic.svg')).toBe(read('default.svg'));
  expect(read('default.svg')).not.toContain('collisions');
});

it.each([
  [['-o', 'out.svg', '--layout', 'neat'], 'drawing, automatic'],
  [['-o', 'out.svg', '--layout', 'drawing', '--board', '1000x700'], 'The automatic layout can bend it'],
  [['-o', 'out.png'], 'end it in .svg, .pdf or .dxf'],
  [['-o', 'out.svg', '--board', 'large'], 'no size in mm'],
])('refuses %j', (flags, cause) => {
  const { status, stderr } = vecloom('draw', 'car.vec', ...flags);
  expect([status, existsSync(join(folder, flags[1]))]).toEqual([2, false]);
  expect(stderr).toContain(cause);
});
