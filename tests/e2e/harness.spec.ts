import { writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { BASIC, harnessXml } from '../support/fixtures/fixture';
import { partsLibrary } from '../support/fixtures/parts-library';
import { test } from './support/application';
import { drag, drawn, drawnSegment, fact, find, pointOfPart, pointOn } from './support/drawing';
import { click, drawing, pointOfNode, saveAs, status, typeAt } from './support/steps';

test('builds a small harness from nothing by mouse and keyboard, and saves a valid file', async ({ start }, info) => {
  const app = await start();
  const { page } = app;
  await page.getByRole('button', { name: 'New harness' }).click();
  const { x, y } = await drawing(page).boundingBox();
  const at = (dx, dy) => ({ x: x + 90 + dx, y: y + 260 + dy });

  // A new drawing shows one pixel for each millimetre.
  await page.keyboard.press('b');
  await click(page, at(0, 0));
  await typeAt(page, at(200, 2), '400');
  await typeAt(page, at(500, -100), '150');
  await page.keyboard.press('Escape');
  await typeAt(page, at(150, 0), '120');
  await typeAt(page, at(120, 100), '180');
  await page.keyboard.press('Escape');

  await page.keyboard.press('p');
  for (const tip of [at(0, 0), at(506, -106), at(120, 180)]) await click(page, tip);
  await page.getByLabel('Part', { exact: true }).selectOption('grommet');
  await page.getByLabel('Tolerance').fill('+5/-0');
  await drawing(page).focus();
  await typeAt(page, at(60, 0), 'e50');

  await page.getByRole('button', { name: 'Clips' }).click();
  await click(page, at(120, 0));
  await click(page, at(400, 0));
  await page.getByLabel('Spacing').fill('100');
  await page.getByLabel('First at').fill('40');
  await expect(page.getByRole('status', { name: 'Length' })).toHaveText('Along the harness: 280 mm, 3 clips');
  await page.keyboard.press('Enter');

  await page.getByRole('button', { name: 'Protect' }).click();
  await typeAt(page, at(300, 0), '200');
  await typeAt(page, at(450, -50), '60');

  await page.keyboard.press('w');
  for (const far of [at(514, -114), at(120, 191)]) {
    await click(page, at(-11, 0));
    await click(page, far);
    await page.keyboard.press('Enter');
  }

  await page.keyboard.press('d');
  await click(page, at(0, 0));
  await click(page, at(260, 0));
  await page.keyboard.press('Escape');
  await click(page, at(30, 0));
  await page.getByLabel('Length, mm').fill('170');
  await page.keyboard.press('Enter');
  await drag(page, at(400, 0), at(420, 40));

  const saved = await saveAs(app, info.outputPath('saved.vec'));
  expect(saved.segments()).toEqual({
    S1: ['N1', 'N5', 170],
    'S1.2': ['N5', 'N2', 280],
    S2: ['N2', 'N3', 150],
    S3: ['N5', 'N4', 180],
  });
  expect(['X1', 'X2', 'X3', 'G1', 'F1', 'F2', 'F3', 'T1'].map(saved.placesOf)).toEqual([
    ['N1'],
    ['N3'],
    ['N4'],
    [['S1', 50, 'end']],
    [['S1.2', 40]],
    [['S1.2', 140]],
    [['S1.2', 240]],
    [
      ['S1.2', 200],
      ['S2', 60],
    ],
  ]);
  expect(['W1', 'W2'].map((wire) => [saved.holders(wire), saved.wireLength(wire)])).toEqual([
    [['X1', 'X2'], 600],
    [['X1', 'X3'], 350],
  ]);
  expect(saved.all('Dimension').map(saved.amount)).toEqual([170 + 140]);
  const [first, dragged] = ['N1', 'N2'].map(saved.drawnAt);
  expect(dragged.map((value, i) => Math.round(value - first[i]))).toEqual([420, -40]);
  expect(saved.faults()).toEqual([]);
});

test('reworks a harness: a library part, sliding, a choice of path, mandatory segments and a delete', async ({
  start,
}, info) => {
  const [path, library] = ['looped.vec', 'clips.vec'].map((name) => info.outputPath(name));
  const segments = { ...BASIC.segments, S6: ['B', 'G', 700], S7: ['G', 'E', 600] };
  writeFileSync(path, harnessXml({ ...BASIC, segments, fixings: { Spare: null } }));
  writeFileSync(library, partsLibrary());
  const app = await start(path);
  const { page } = app;
  const [onS1, onS2, onS3] = [
    await pointOn(page, 'S1', 0.5),
    await pointOn(page, 'S2', 0.5),
    await pointOn(page, 'S3', 0.5),
  ];
  const nodeE = await pointOfNode(page, 'E');
  await find(page, 'S7');
  const onS7 = (await drawnSegment(page, 'S7')).line.find((_, i, all) => i === all.length >> 1);

  await app.answerDialog(library);
  await app.menu('addLibrary');
  const row = async (name) => {
    const box = await page.getByRole('listbox', { name: 'Parts' }).getByText(name, { exact: true }).boundingBox();
    return { x: box.x + 5, y: box.y + 5 };
  };
  await drag(page, await row('Spare'), onS3);
  await drag(page, await row('CLIP'), onS1);
  await page.keyboard.press('Escape');
  await page.getByRole('tab', { name: 'Harness' }).click();
  await drag(page, await pointOfPart(page, 'F1'), onS2);
  await page.getByLabel('Offset, mm').fill('333');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'TIE-L optional' }).click();

  await page.getByRole('button', { name: 'Protect' }).click();
  await typeAt(page, onS1, '300');
  await click(page, nodeE);
  await expect(page.getByRole('radio')).toHaveCount(2);
  await page.getByRole('radio', { name: /1400 mm/ }).check();
  await page.getByRole('button', { name: 'Place', exact: true }).click();
  await page.keyboard.press('Escape');
  await expect(fact(page, 'Covers')).toHaveText('1400 mm');
  await drag(page, (await drawn(page)).sleeves[0].line[0], onS3);
  await expect(status(page)).toHaveText('Done: Move part');
  await page.keyboard.press('Control+Z');

  await find(page, 'W5');
  await page.getByRole('button', { name: 'Click segments' }).click();
  await click(page, onS7);
  await expect(fact(page, 'Routed length')).toHaveText('1700 mm');
  await page.keyboard.press('Escape');

  await find(page, 'S4');
  await page.keyboard.press('Delete');
  await expect(page.getByRole('alertdialog')).toContainText('1 wire re-routed: W2.');
  await page.keyboard.press('Enter');

  await app.menu('defaultTolerances');
  const table = page.getByRole('region', { name: 'Wire lengths' });
  await table.getByRole('button', { name: 'Range' }).click();
  await table.getByLabel('Tolerance').fill('+10/-0');
  await page.getByRole('button', { name: 'Apply' }).click();
  await find(page, 'W2');
  await page
    .getByLabel(/^Average add-on/)
    .first()
    .fill('0');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('row', { name: 'Default tolerance' })).toContainText('+10/−0 mm');

  const saved = await saveAs(app, info.outputPath('saved.vec'));
  expect([saved.placesOf('F1'), saved.placesOf('Spare')[0][0], saved.all('CableTieRole').length]).toEqual([
    [['S2', 333]],
    'S3',
    2,
  ]);
  expect([saved.pathOf(saved.named('OnWayPlacement', 'T1')), saved.routes('W5'), saved.wireLength('W2')]).toEqual([
    'S1 S6 S7',
    ['S1 S6 S7'],
    2550,
  ]);
});

test('by keyboard alone, lengths typed in a row run on, and a value still in its field is saved', async ({
  start,
}, info) => {
  const app = await start();
  const { page } = app;
  await page.getByRole('button', { name: 'New harness' }).waitFor();
  await page.keyboard.press('Control+n');
  await drawing(page).waitFor();
  for (const keys of ['b', '\n', '200\n', '150\n']) await page.keyboard.type(keys);
  const [middle] = (await drawn(page)).segments.at(-1).line;
  await typeAt(page, { x: middle.x + 50, y: middle.y }, '100');
  for (const key of ['Escape', 'Escape']) await page.keyboard.press(key);
  await find(page, 'N1');
  await page.keyboard.type('t\n');
  await find(page, 'N3');
  await expect(drawing(page)).toBeFocused();
  await page.keyboard.press('Enter');
  await page.keyboard.press('Delete');
  await page.keyboard.press('Escape');
  await find(page, 'S1');
  await page.getByLabel('Length, mm').fill('250');

  const saved = await saveAs(app, info.outputPath('saved.vec'));
  expect(saved.segments()).toEqual({ S1: ['N1', 'N2', 250], S2: ['N2', 'N3', 150], S3: ['N3', 'N4', 100] });
  expect([saved.drawnAt('N4')[0] - saved.drawnAt('N1')[0], saved.placesOf('T1')]).toEqual([450, ['N1', 'N3']]);
});

test('in an automatic layout, each drag is stored and shown, and Esc cancels one', async ({ start }, info) => {
  const path = info.outputPath('plain.vec');
  writeFileSync(path, harnessXml(BASIC));
  const app = await start(path);
  const { page } = app;
  const lift = async (name) => {
    const from = await pointOfNode(page, name);
    await drag(page, from, { x: from.x, y: from.y - 60 });
  };
  await lift('B');
  await expect(page.getByRole('button', { name: "File's drawing" })).toHaveAttribute('aria-pressed', 'true');
  await lift('C');
  const from = await pointOfNode(page, 'B');
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x, from.y + 200, { steps: 3 });
  await page.keyboard.press('Escape');
  await page.mouse.up();

  const saved = await saveAs(app, info.outputPath('saved.vec'));
  const [a, b, c] = ['A', 'B', 'C'].map((node) => saved.drawnAt(node)[1]);
  expect([b > a + 1, c > a + 1, saved.segments()]).toEqual([true, true, BASIC.segments]);
});
