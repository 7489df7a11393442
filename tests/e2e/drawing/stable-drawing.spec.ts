// The drawing stays where it is through edits, undo, saving, closing and crashes.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { readState } from '../../../src/main/journal-folder';
import { BASIC, harnessXml } from '../../support/fixtures/fixture';
import { test } from '../support/application';
import { drag, fact, find, pointOfPart, pointOn } from '../support/drawing';
import { click, pointOfNode, status, typeAt } from '../support/steps';

/** The layout that is shown, and its points by the names of their nodes. */
const shown = (page) =>
  page.evaluate(() => {
    const drawing = document.querySelector('#app').__vue_app__.config.globalProperties.$pinia._s.get('drawing');
    const points = [...(drawing?.scene?.layout.points ?? [])].map(([node, point]) => [node.name, [...point]]);
    return { mode: drawing?.mode, points: Object.fromEntries(points) };
  });
const expectShown = (page, wanted) => expect.poll(() => shown(page)).toEqual(wanted);
const nodeCount = async (page) => Object.keys((await shown(page)).points).length;

async function showLayout({ page, menu }, mode) {
  await menu(`${mode}Layout`);
  await expect.poll(async () => (await shown(page)).mode).toBe(mode);
}

/** The layouts are stored once the frame that shows them is painted. */
const painted = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

async function started(start, path) {
  const window = await start(path);
  await expect.poll(() => nodeCount(window.page)).toBeGreaterThan(0);
  await painted(window.page);
  return window;
}

function written(info, name, harness = BASIC) {
  writeFileSync(info.outputPath(name), harnessXml(harness));
  return info.outputPath(name);
}

async function reopen({ page, menu, answerDialog }, path, answer?) {
  await painted(page);
  await menu('closeFile');
  if (answer) await page.getByRole('alertdialog').getByRole('button', { name: answer }).click();
  await expect.poll(() => nodeCount(page)).toBe(0);
  await answerDialog(path);
  await menu('open');
  await expect.poll(() => nodeCount(page)).toBeGreaterThan(0);
  await painted(page);
}

/** Draws 400 mm from the middle of S2, to the right and downwards. Returns the step from its start to its end. */
async function drawBranch(page) {
  const before = await shown(page);
  const from = await pointOn(page, 'S2', 0.5);
  await page.keyboard.press('b');
  await click(page, from);
  await typeAt(page, { x: from.x + 90, y: from.y + 90 }, '400');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Escape');
  await expect.poll(() => nodeCount(page)).toBe(Object.keys(before.points).length + 2);
  const { points } = await shown(page);
  expect(points).toMatchObject(before.points);
  const [joint, tip] = Object.keys(points)
    .filter((name) => !before.points[name])
    .map((name) => points[name])
    .sort((a, b) => a[1] - b[1]);
  expect(joint[1]).toBeCloseTo(points.B[1], 6);
  return [tip[0] - joint[0], tip[1] - joint[1]];
}

test('a 400 mm branch goes where it is drawn, writes no geometry, and is there after a restart', async ({
  start,
}, info) => {
  const path = written(info, 'a.vec');
  const first = await started(start, path);
  const { page, menu } = first;
  const schematic = await shown(page);
  await showLayout({ page, menu }, 'trueLength');
  const before = await shown(page);
  // 400 sin 45° is 282.843.
  expect(await drawBranch(page)).toEqual([expect.closeTo(282.843, 3), expect.closeTo(282.843, 3)]);
  const after = await shown(page);
  await showLayout({ page, menu }, 'schematic');
  const schematicAfter = await shown(page);
  expect(schematicAfter.points).toMatchObject(schematic.points);
  await menu('undo');
  await expectShown(page, schematic);
  await menu('trueLengthLayout');
  await expectShown(page, before);
  await menu('redo');
  await expectShown(page, after);
  await menu('save');
  await expect(status(page)).toHaveText('Saved a.vec');
  expect(readFileSync(path, 'utf8')).not.toContain('Geometry');
  await first.stop();

  const second = await started(start, path);
  await expectShown(second.page, after);
  await second.menu('schematicLayout');
  await expectShown(second.page, schematicAfter);
  expect(await second.title()).toMatch(/^a.vec/);
});

test('a moved splice moves nothing else, also after Save as and reopening', async ({ start }, info) => {
  const [path, copy] = [written(info, 'a.vec'), info.outputPath('b.vec')];
  const window = await started(start, path);
  const { page, menu } = window;
  const before = await shown(page);
  const target = await pointOn(page, 'S1', 0.5);
  await find(page, 'S2');
  await page.keyboard.type('s300');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Place', exact: true }).click();
  await page.keyboard.press('Escape');
  await drag(page, await pointOfPart(page, 'SP1'), target);
  await expect(fact(page, 'Centre')).toContainText(/mm from [AB]/);
  const after = await shown(page);
  expect(after.points).toMatchObject(before.points);
  const added = Object.keys(after.points).filter((name) => !before.points[name]);
  const isOnS1 = (name) =>
    (after.points[name][0] - before.points.A[0]) * (after.points[name][0] - before.points.B[0]) < 0;
  expect(added.map(isOnS1)).toEqual([true, true]);

  await window.answerDialog(copy);
  await menu('saveAs');
  await expect(status(page)).toHaveText('Saved b.vec');
  await reopen(window, copy);
  await expectShown(page, after);
  await reopen(window, path);
  await expectShown(page, before);
});

test('Lay out again is undone like an edit, leaves the file alone, and outlasts discarded edits', async ({
  start,
}, info) => {
  const path = written(info, 'a.vec');
  const window = await started(start, path);
  const { page, menu, title } = window;
  const [x, y] = await drawBranch(page);
  expect(x).toBeCloseTo(y, 3);
  await menu('save');
  await expect(status(page)).toHaveText('Saved a.vec');
  const drawn = await shown(page);

  await menu('layOutAgain');
  await expect(status(page)).toHaveText('Done: Lay out again');
  const fresh = await shown(page);
  expect(fresh).not.toEqual(drawn);
  expect(await title()).toMatch(/^a.vec/);
  await menu('undo');
  await expectShown(page, drawn);
  await menu('redo');
  await expectShown(page, fresh);
  await menu('undo');
  await expectShown(page, drawn);

  await find(page, 'S1');
  await page.getByLabel('Length, mm').fill('900');
  await page.keyboard.press('Enter');
  await expect.poll(() => shown(page)).not.toEqual(drawn);
  await reopen(window, path, "Don't save");
  await expectShown(page, drawn);

  // This file has the same name, ids and topology, and differs in one wire's cross-section.
  const changed = readFileSync(path, 'utf8').replace('>0.75<', '>0.85<');
  writeFileSync(path, changed);
  await reopen(window, path);
  await expectShown(page, fresh);
});

test("undoing the first drag returns to the automatic layout, and the file's drawing is laid out again as an edit", async ({
  start,
}, info) => {
  const { page, menu } = await started(start, written(info, 'a.vec', { segments: BASIC.segments }));
  await showLayout({ page, menu }, 'trueLength');
  const automatic = await shown(page);
  const from = await pointOfNode(page, 'E');
  await drag(page, from, { x: from.x + 60, y: from.y + 20 });
  await expect.poll(async () => (await shown(page)).mode).toBe('file');
  const dragged = await shown(page);

  await menu('layOutAgain');
  await expect(status(page)).toHaveText('Done: Lay out again');
  const { mode, points } = await shown(page);
  expect([mode, Math.hypot(points.E[0] - points.B[0], points.E[1] - points.B[1])]).toEqual([
    'file',
    expect.closeTo(200, 3),
  ]);
  await menu('undo');
  await expectShown(page, dragged);
  await menu('undo');
  await expectShown(page, automatic);
});

test('damaged layouts on the computer are ignored', async ({ start }, info) => {
  const path = written(info, 'a.vec');
  const window = await started(start, path);
  const before = await shown(window.page);
  const damages = ['nonsense', 'tooFewPoints', 'notANumber', 'newerVersion'];
  for (const damage of damages) {
    const damaged = await window.page.evaluate(async (how) => {
      const result = (request) => new Promise((done) => (request.onsuccess = () => done(request.result)));
      const entries = (await result(indexedDB.open('layouts')))
        .transaction('layouts', 'readwrite')
        .objectStore('layouts');
      const key = (await result(entries.getAllKeys())).find((each) => each.startsWith('saved'));
      const value = await result(entries.get(key));
      const layout = value.topologies[0].layouts.schematic;
      layout.points = how === 'tooFewPoints' ? new Float64Array(2) : layout.points.fill(how === 'notANumber' ? NaN : 7);
      if (how === 'newerVersion') value.version = 2;
      entries.put('nonsense', 'index');
      return result(entries.put(how === 'nonsense' ? [how] : value, key));
    }, damage);
    expect(damaged).toMatch(/^saved/);
    await reopen(window, path);
    await expectShown(window.page, before);
  }
});

test('the computer keeps only the 200 layouts that were written last', async ({ start }, info) => {
  const { page, menu } = await started(start, written(info, 'a.vec'));
  const keysAfterAdding = (count) =>
    page.evaluate(async (length) => {
      const result = (request) => new Promise((done) => (request.onsuccess = () => done(request.result)));
      const entries = (await result(indexedDB.open('layouts')))
        .transaction('layouts', 'readwrite')
        .objectStore('layouts');
      const index = Array.from({ length }, (_, i) => [`old ${i}`, 10]);
      for (const [key] of index) entries.put({}, key);
      if (length > 0) entries.put(index, 'index');
      return result(entries.getAllKeys());
    }, count);
  await keysAfterAdding(250);
  await menu('trueLengthLayout');
  const newest = Array.from({ length: 199 }, (_, i) => `old ${i}`).sort();
  await expect.poll(() => keysAfterAdding(0)).toEqual(['index', ...newest, expect.stringMatching(/^saved/)]);
});

test('work that is restored after a crash has its drawing', async ({ start, runtime }, info) => {
  const first = await started(start, written(info, 'a.vec'));
  await first.menu('trueLengthLayout');
  await drawBranch(first.page);
  const drawn = await shown(first.page);
  const hasKey = (database, store, prefix) =>
    first.page.evaluate(
      async (names) => {
        const result = (request) => new Promise((done) => (request.onsuccess = () => done(request.result)));
        const entries = (await result(indexedDB.open(names.database)))
          .transaction(names.store)
          .objectStore(names.store);
        return (await result(entries.getAllKeys())).some((key) => key.startsWith(names.prefix));
      },
      { database, store, prefix },
    );
  const journals = info.outputPath('profile/journals');
  const isJournalled = async () =>
    runtime === 'Electron'
      ? !!(await readState(`${journals}/${readdirSync(journals)[0]}`))
      : hasKey('keyval-store', 'keyval', 'journal');
  await expect.poll(isJournalled).toBe(true);
  await expect.poll(() => hasKey('layouts', 'layouts', 'unsaved')).toBe(true);
  // A browser's journal outlasts closing the browser.
  await (first.kill ?? first.close)();

  const { page } = await start();
  await page.getByRole('group', { name: 'a.vec' }).getByRole('button', { name: 'Restore' }).click();
  await expectShown(page, drawn);
});
