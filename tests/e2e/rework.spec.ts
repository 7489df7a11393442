import { writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { caseText } from '../support/cases';
import { BASIC, harnessXml } from '../support/fixtures/fixture';
import { test } from './support/application';
import { drag, find, inspector, pointOfPart, pointOn } from './support/drawing';
import { click, drawing, pointOfNode, saveAs, status, typeAt } from './support/steps';

async function startOn(start, info, harness) {
  writeFileSync(info.outputPath('given.vec'), harnessXml(harness));
  return start(info.outputPath('given.vec'));
}

test('a branch is turned and mirrored, nodes are selected together, merged, joined and renamed', async ({
  start,
}, info) => {
  const app = await startOn(start, info, { segments: { ...BASIC.segments, S6: ['D', 'G', 150] } });
  const { page } = app;
  // The first drag stores the layout, and neither it nor its undo moves the camera.
  await find(page, 'F');
  await page.keyboard.press('z');
  const grip = await pointOfNode(page, 'F');
  await drag(page, grip, { x: grip.x + 40, y: grip.y + 30 });
  await expect(status(page)).toHaveText('Done: Move on drawing');
  expect(await pointOfNode(page, 'F')).toEqual({
    x: expect.closeTo(grip.x + 40, 0),
    y: expect.closeTo(grip.y + 30, 0),
  });
  await page.keyboard.press('Control+Z');
  await expect(status(page)).toHaveText('Undone: Move on drawing');
  expect(await pointOfNode(page, 'F')).toEqual({ x: expect.closeTo(grip.x, 0), y: expect.closeTo(grip.y, 0) });

  await find(page, 'S4');
  for (const key of ['[', '[', 'i']) await page.keyboard.press(key);
  await expect(status(page)).toHaveText('Done: Turn branch');
  const turned = await saveAs(app, info.outputPath('saved.vec'));
  // It stood square to the trunk, and has turned by twice 15°.
  const [x, y] = turned.drawnAt('E').map((value, i) => Math.abs(value - turned.drawnAt('B')[i]));
  expect(Math.atan2(x, y)).toBeCloseTo(Math.PI / 6, 5);

  await find(page, 'D');
  await page.keyboard.press('j');
  await find(page, 'A');
  await page.keyboard.press('F2');
  await expect(page.getByLabel('Name', { exact: true })).toBeFocused();
  await page.keyboard.type('Root\n');
  // Else finding E might pan F away from where it was seen.
  await app.menu('fit');
  const [f, e] = [await pointOfNode(page, 'F'), await pointOfNode(page, 'E')];
  await page.keyboard.down('Shift');
  await drag(page, { x: f.x - 15, y: f.y - 15 }, { x: f.x + 15, y: f.y + 15 });
  await expect(inspector(page)).toContainText('2 selected');
  await expect(page.getByRole('button', { name: 'Merge into F' })).toBeVisible();
  await click(page, e);
  await expect(inspector(page).getByRole('heading', { name: 'F', exact: true })).toBeVisible();
  await click(page, e);
  await page.keyboard.up('Shift');
  await page.getByRole('button', { name: 'Merge into E' }).click();

  const saved = await saveAs(app, info.outputPath('saved.vec'));
  expect(saved.segments()).toEqual({
    S1: ['Root', 'B', 400],
    S2: ['B', 'C', 1000],
    S3: ['C', 'G', 450],
    S4: ['B', 'E', 200],
    S5: ['E', 'C', 250],
  });
});

test('a bracket on two segments is dimensioned to its bolt, a distance is measured, and layers are reordered', async ({
  start,
}, info) => {
  const app = await startOn(start, info, { segments: BASIC.segments, protections: { T1: ['B', 'C'] } });
  const { page } = app;
  const [onS1, onS2, onS4] = [
    await pointOn(page, 'S1', 0.5),
    await pointOn(page, 'S2', 0.5),
    await pointOn(page, 'S4', 0.5),
  ];
  const [a, d] = [await pointOfNode(page, 'A'), await pointOfNode(page, 'D')];

  await page.keyboard.press('p');
  await page.getByLabel('Part', { exact: true }).selectOption('fixing');
  await page.getByLabel('Held at').fill('P, Q');
  await page.getByLabel('Measured at').fill('Bolt');
  await drawing(page).focus();
  await typeAt(page, onS1, '200');
  await typeAt(page, onS4, '100');
  await page.keyboard.press('d');
  await click(page, a);
  await click(page, onS4);
  await page.getByLabel('F1 at').selectOption('Bolt');
  await page.getByLabel('Fixed at').fill('200');
  await page.getByRole('button', { name: 'Place', exact: true }).click();

  await page.getByRole('button', { name: 'Measure' }).click();
  await click(page, a);
  await click(page, d);
  await expect(page.getByRole('status', { name: 'Length' })).toHaveText('Along the harness: 1700 mm');

  await page.keyboard.press('t');
  await typeAt(page, onS2, '300');
  await click(page, d);
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Move inwards' }).click();

  await pointOfPart(page, 'F1');
  await page.getByLabel('P, mm').fill('210');
  await page.keyboard.press('Enter');
  await find(page, 'D1');
  await expect(inspector(page).getByRole('alert')).toHaveText(
    'It says 200 mm, but the distance is 210 mm. ' +
      'The file does not say where on its part the measurement point lies, so Problems does not list this.',
  );

  const { placesOf, all, ref, named } = await saveAs(app, info.outputPath('saved.vec'));
  expect(placesOf('F1')).toEqual([
    ['S1', 210],
    ['S4', 100],
  ]);
  expect(all('Dimension').map((each) => ref(each, 'DimensionAnchor').name)).toEqual(['Bolt']);
  expect(['T1', 'T2'].map((name) => ref(named('OnWayPlacement', name), 'IsOnTopOf')?.name)).toEqual(['T2', undefined]);
});

test('a sleeve is placed and moved at the length of its part, and dimensioned to its centre', async ({
  start,
}, info) => {
  writeFileSync(info.outputPath('given.vec'), caseText('end-sleeve/in.vec'));
  const app = await start(info.outputPath('given.vec'));
  const { page } = app;
  const [n1, middle, centre] = [
    await pointOfNode(page, 'N1'),
    await pointOn(page, 'S1', 0.5),
    await pointOn(page, 'S1', 0.425),
  ];

  await page.keyboard.press('t');
  const part = page.getByLabel('Part', { exact: true });
  await part.selectOption((await part.getByRole('option', { name: /^TUBE/ }).getAttribute('value'))!);
  await expect(page.getByLabel("Keep the part's length of 50 mm")).toBeChecked();
  await drawing(page).focus();
  await typeAt(page, middle, '200');
  await click(page, middle);
  await page.keyboard.press('Escape');
  await page.getByLabel('Start, mm').fill('400');
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('End, mm')).toHaveValue('450');

  await drawing(page).focus();
  await page.keyboard.press('d');
  await click(page, n1);
  await click(page, centre);
  await page.keyboard.press('Escape');

  const { all, ref, amount } = await saveAs(app, info.outputPath('saved.vec'));
  expect(all('Dimension').map((each) => [ref(each, 'DimensionAnchor').name, amount(each)])).toEqual([['centre', 425]]);
});

test('unrouted wires are listed with their reason and routed, a special one stays, and a part is taken off', async ({
  start,
}, info) => {
  const wires = { W1: { from: 'X1', to: 'X2' }, W2: { from: 'X1' }, W3: { from: 'X1', to: 'X3', path: 'S1 S2 S2 S4' } };
  const app = await startOn(start, info, { ...BASIC, wires });
  const { page } = app;
  await find(page, 'W3');
  await page.getByLabel('Specially routed').check();
  await find(page, 'X4');
  await page.getByRole('button', { name: 'Take off' }).click();
  await page.getByRole('tab', { name: 'Parts' }).click();
  const rows = page.getByRole('listbox', { name: 'Parts' }).getByRole('option');
  await expect(rows).toHaveText([/Not yet placed/, /X4/, /Not routed/, /W1\s*can be routed/, /W2\s*an end is free/]);
  await app.menu('routeAll');
  await expect(rows).toHaveCount(4);

  const saved = await saveAs(app, info.outputPath('saved.vec'));
  expect([...['W1', 'W2', 'W3'].map(saved.routes), saved.placesOf('X4')]).toEqual([
    ['S1 S2 S3'],
    [],
    ['S1 S2 S2 S4'],
    [],
  ]);
});
