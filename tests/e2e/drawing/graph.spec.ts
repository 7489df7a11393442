import { writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { BEETLE_KBL, SAMPLE, sharedPath } from '../../support/fixtures/equipment';
import { BASIC, harnessXml } from '../../support/fixtures/fixture';
import { zonedXml } from '../../support/fixtures/zones';
import { skipWithout, test } from '../support/application';
import {
  between,
  drag,
  drawn,
  drawnNode,
  drawnPart,
  hasColour,
  drawnSegment,
  fact,
  find,
  inspector,
  pointOn,
} from '../support/drawing';
import { drawing, status } from '../support/steps';

const selectedInGraph = async (page) => {
  const { nodes, segments } = await drawn(page);
  return [...nodes, ...segments].flatMap(({ name, isSelected }) => (isSelected ? name : [])).sort();
};
const selectedInStore = (page) =>
  page.evaluate(() => {
    const { _s: stores } = document.querySelector('#app').__vue_app__.config.globalProperties.$pinia;
    return stores
      .get('selection')
      .elements.map(({ name }) => name)
      .sort();
  });
async function expectSelected(page, names) {
  await expect.poll(() => selectedInStore(page)).toEqual(names);
  expect(await selectedInGraph(page)).toEqual(names);
}
const click = (page, { x, y }) => page.mouse.click(x, y);
const rounded = ({ x, y }) => [Math.round(x), Math.round(y)];
const expectAt = (point, x, y) => expect(Math.hypot(point.x - x, point.y - y)).toBeLessThan(1.5);

async function withShift(page, work) {
  await page.keyboard.down('Shift');
  await work();
  await page.keyboard.up('Shift');
}

async function openBasic(start, info) {
  writeFileSync(info.outputPath('a.vec'), harnessXml({ segments: BASIC.segments }));
  const app = await start(info.outputPath('a.vec'));
  await drawing(app.page).waitFor();
  return app;
}

test("cytoscape holds the Beetle's 184 nodes and 183 segments, and nothing else", async ({ start }) => {
  skipWithout(BEETLE_KBL);
  const { page } = await start(sharedPath(BEETLE_KBL));
  await drawing(page).waitFor();
  const { nodes, segments } = await drawn(page);
  expect([nodes.length, segments.length]).toEqual([184, 183]);
  expect([...nodes, ...segments].filter(({ name }) => !name)).toEqual([]);
});

test('an edit patches the graph by id, and undo patches it back', async ({ start }, info) => {
  const { page, menu } = await openBasic(start, info);
  const spot = await pointOn(page, 'S2', 0.5);
  const isOld = () =>
    page.evaluate(() => {
      const { cy } = document.querySelector('.board')._cyreg;
      const elements = cy.elements().map((each) => [each.id(), !!each.scratch('seen')]);
      cy.elements().scratch('seen', true);
      return elements;
    });
  expect(await isOld()).toHaveLength(6 + 5);

  await menu('splitTool');
  await expect(status(page)).toContainText('Point at a segment');
  await click(page, spot);
  await expect.poll(async () => (await drawn(page)).segments.length).toBe(6);
  // The new node, the new segment, and S2, which has a new end.
  expect((await isOld()).filter(([, old]) => !old)).toHaveLength(3);
  await menu('undo');
  await expect.poll(async () => (await drawn(page)).segments.length).toBe(5);
  expect((await isOld()).filter(([, old]) => !old)).toEqual([['S2', false]]);
});

test("cytoscape's selection and the window's are one", async ({ start }, info) => {
  const { page } = await openBasic(start, info);
  await find(page, 'S3');
  await expectSelected(page, ['S3']);

  const [a, b] = [await drawnNode(page, 'A'), await drawnNode(page, 'B')];
  await page.mouse.move(...rounded(between(a, b, 0.3)));
  await expect(page.getByRole('tooltip')).toContainText('S1');
  await click(page, between(a, b, 0.3));
  await expectSelected(page, ['S1']);
  await withShift(page, () => click(page, b));
  await expectSelected(page, ['B', 'S1']);
  await withShift(page, () => click(page, between(a, b, 0.3)));
  await expectSelected(page, ['B']);

  const board = await page.locator('.board').boundingBox();
  await click(page, { x: board.x + board.width / 2, y: board.y + 12 });
  await expectSelected(page, []);
  const corner = (pick, margin) => ({ x: pick(a.x, b.x) + margin, y: pick(a.y, b.y) + margin });
  await withShift(page, () => drag(page, corner(Math.min, -15), corner(Math.max, 15)));
  await expectSelected(page, ['A', 'B', 'S1']);
  await page.keyboard.press('Escape');
  await expectSelected(page, []);
});

test('a node is dragged in cytoscape as one edit, and Escape puts it back', async ({ start }, info) => {
  const { page, menu } = await openBasic(start, info);
  const [a, b] = [await drawnNode(page, 'A'), await drawnNode(page, 'B')];
  await page.mouse.move(a.x, a.y);
  await page.mouse.down();
  await page.mouse.move(a.x + 10, a.y + 60, { steps: 4 });
  expectAt(await drawnNode(page, 'A'), a.x + 10, a.y + 60);
  await page.keyboard.press('Escape');
  await page.mouse.move(a.x + 20, a.y + 70);
  await page.mouse.up();
  expectAt(await drawnNode(page, 'A'), a.x, a.y);
  await expect(page.getByText('unsaved changes')).toHaveCount(0);

  await drag(page, a, { x: a.x, y: a.y + 50 });
  await expect(status(page)).toHaveText('Done: Move on drawing');
  expectAt(await drawnNode(page, 'A'), a.x, a.y + 50);
  expectAt(await drawnNode(page, 'B'), b.x, b.y);
  await menu('undo');
  await expect.poll(async () => rounded(await drawnNode(page, 'A'))).toEqual(rounded(a));
});

test('the nodes of a matching point lie on one spot, move together and link each other', async ({ start }, info) => {
  writeFileSync(info.outputPath('zones.vec'), zonedXml());
  const { page } = await start(info.outputPath('zones.vec'));
  await drawing(page).waitFor();
  const { nodes, segments } = await drawn(page);
  expect([nodes.length, segments.length]).toEqual([9, 6]);
  const spot = await drawnNode(page, 'G');
  await drag(page, spot, { x: spot.x + 30, y: spot.y + 50 });
  await expect(status(page)).toHaveText('Done: Move on drawing');
  for (const name of ['G', 'G2']) expectAt(await drawnNode(page, name), spot.x + 30, spot.y + 50);
  await find(page, 'G2');
  await expect(fact(page, 'Matching point')).toHaveText('J1');
  await expect(fact(page, 'One node with')).toHaveText('G in topology');
});

test('a bend is added, dragged and removed, and the length stays', async ({ start }) => {
  const { page, menu } = await start(SAMPLE);
  await drawing(page).waitFor();
  const middle = await pointOn(page, 'S7', 0.5);
  const line = async () => (await drawnSegment(page, 'S7')).line;
  const bendCount = () => expect.poll(async () => (await line()).length - 2);

  await drag(page, middle, { x: middle.x + 30, y: middle.y + 30 });
  await bendCount().toBe(1);
  expectAt((await line())[1], middle.x + 30, middle.y + 30);
  await drag(page, (await line())[1], { x: middle.x - 35, y: middle.y - 25 });
  await expect.poll(async () => (await line())[1].x).toBeLessThan(middle.x);
  expectAt((await line())[1], middle.x - 35, middle.y - 25);
  await expect(inspector(page).getByLabel('Length, mm')).toHaveValue('180');

  await page.mouse.dblclick(...rounded((await line())[1]));
  await bendCount().toBe(0);
  await menu('undo');
  await bendCount().toBe(1);
  await drag(page, (await line())[1], middle);
  await bendCount().toBe(0);

  for (const count of [1, 2]) {
    await menu('addBend');
    await bendCount().toBe(count);
  }
  await menu('removeBends');
  await bendCount().toBe(0);
});

test('of a large harness, the graph holds what is near the view or under the pointer', async ({ start }, info) => {
  const segments = {};
  for (let i = 0; i < 500; i++) {
    segments[`T${i}`] = [`N${i}`, `N${i + 1}`, 100];
    segments[`B${i}`] = [`N${i}`, `E${i}`, 4000];
  }
  writeFileSync(info.outputPath('comb.vec'), harnessXml({ segments }));
  const { page, menu } = await start(info.outputPath('comb.vec'));
  await expect(fact(page, 'Segments')).toHaveText('1000');
  await expect(drawing(page)).toHaveAttribute('aria-busy', 'false');
  await find(page, 'T250');
  await expect.poll(() => selectedInGraph(page)).toEqual(['T250']);
  expect((await drawn(page)).segments.length).toBeLessThan(400);

  await menu('fit');
  await expect.poll(async () => (await drawn(page)).segments.length).toBe(0);
  const onBranch = await page.evaluate(() => {
    const { _s: stores } = document.querySelector('#app').__vue_app__.config.globalProperties.$pinia;
    const board = document.querySelector('.board');
    const [{ cy }, { left, top }] = [board._cyreg, board.getBoundingClientRect()];
    const [, [[x1, y1], [x2, y2]]] = [...stores.get('drawing').scene.layout.lines].find(
      ([{ name }]) => name === 'B100',
    );
    return { x: left + cy.pan().x + ((x1 + x2) / 2) * cy.zoom(), y: top + cy.pan().y + ((y1 + y2) / 2) * cy.zoom() };
  });
  await click(page, onBranch);
  // At this distance, its neighbours are less than a pixel away.
  await expect.poll(() => selectedInStore(page)).toEqual([expect.stringMatching(/^[BENT](9\d|10\d)$/)]);
});

test('a clip follows its segment while a node is dragged', async ({ start }) => {
  const { page } = await start(SAMPLE);
  await drawing(page).waitFor();
  const clip = await drawnPart(page, 'F2');
  // F2 lies halfway between N4 and N5, so it moves half as far as one of them.
  const node = await drawnNode(page, 'N5');
  await page.mouse.move(node.x, node.y);
  await page.mouse.down();
  await page.mouse.move(node.x, node.y + 60, { steps: 4 });
  const places = [clip, { x: clip.x, y: clip.y + 30 }];
  await expect.poll(() => hasColour(page, 'above', 'fixing', places)).toEqual([false, true]);
  await page.keyboard.press('Escape');
  await expect.poll(() => hasColour(page, 'above', 'fixing', places)).toEqual([true, false]);
  await page.mouse.up();
});

test('a segment from a node to itself, and a node that repeats an id, are drawn and can be selected', async ({
  start,
}, info) => {
  const xml = harnessXml({ segments: { S1: ['A', 'B', 400], S2: ['B', 'C', 400], RING: ['C', 'C', 900] } });
  const repeated = '<TopologyNode id="B"><Identification>B2</Identification></TopologyNode>';
  writeFileSync(info.outputPath('odd.vec'), xml.replace('<TopologySegment', `${repeated}<TopologySegment`));
  const { page } = await start(info.outputPath('odd.vec'));
  await drawing(page).waitFor();
  const { nodes, segments, rings } = await drawn(page);
  expect([nodes.length, segments.length, rings.length]).toEqual([4, 3, 1]);
  const [[farthest]] = rings.map((line) => line.slice(line.length >> 1));
  expect(await hasColour(page, 'below', 'bundle', [farthest])).toEqual([true]);
  await click(page, farthest);
  await expectSelected(page, ['RING']);
});
