import { readFileSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { BEETLE_KBL, SAMPLE, sharedPath } from '../support/fixtures/equipment';
import { BASIC, harnessXml } from '../support/fixtures/fixture';
import { straightXml } from '../support/preview';
import { skipWithout, test } from './support/application';
import { drag, drawn, fact, find, inspector } from './support/drawing';
import { drawing, status } from './support/steps';

const view = (page) => page.getByRole('application', { name: '3D view' });
const notes = (page) => page.getByRole('region', { name: 'Notes on the 3D view' });
const heading = (page) => inspector(page).getByRole('heading', { level: 2 });
const frames = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

/** Counts at WebGL itself: the calls that each picture took, and the buffers that are alive. */
function watchWebGl(page) {
  return page.evaluate(() => {
    const seen = (window.seen = { pictures: [], buffers: 0 });
    const after = (name, count) => {
      const real = WebGL2RenderingContext.prototype[name];
      WebGL2RenderingContext.prototype[name] = function (...args) {
        seen.context = this;
        count();
        return real.apply(this, args);
      };
    };
    after('clear', () => seen.pictures.push(0));
    after('createBuffer', () => seen.buffers++);
    after('deleteBuffer', () => seen.buffers--);
    for (const name of ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced'])
      after(name, () => seen.pictures[seen.pictures.length - 1]++);
  });
}
async function pictures(page) {
  await frames(page);
  await expect(view(page)).toHaveAttribute('aria-busy', 'false', { timeout: 20_000 });
  return page.evaluate(() => window.seen.pictures);
}

async function middleOf(page) {
  const { x, y, width, height } = await view(page).boundingBox();
  return { x: x + width / 2, y: y + height / 2, width, height };
}

/** By the glTF 2.0 specification: a header, a chunk of JSON and a chunk of data. */
function readGlb(path) {
  const bytes = readFileSync(path);
  expect([bytes.toString('latin1', 0, 4), bytes.readUInt32LE(4), bytes.readUInt32LE(8)]).toEqual([
    'glTF',
    2,
    bytes.length,
  ]);
  const end = 20 + bytes.readUInt32LE(12);
  const json = JSON.parse(bytes.toString('utf8', 20, end));
  const pointsOf = (name) => {
    const { attributes } = json.meshes[json.nodes.find((node) => node.name === name).mesh].primitives[0];
    const { bufferView, count, byteOffset = 0 } = json.accessors[attributes.POSITION];
    const start = end + 8 + json.bufferViews[bufferView].byteOffset + byteOffset;
    return Array.from({ length: count }, (_, i) => [0, 4, 8].map((at) => bytes.readFloatLE(start + 12 * i + at)));
  };
  return { ...json, pointsOf };
}

async function expectDrawnSparinglyAndReleased({ page, menu }) {
  await page.getByRole('combobox', { name: 'Colour by' }).selectOption('Bend radius');
  await expect(page.getByRole('list', { name: '3D legend' })).toContainText('Bend radius, mm');

  const counts = await pictures(page);
  expect(counts.at(-1)).toBeGreaterThan(0);
  expect(Math.max(...counts)).toBeLessThan(30);
  await page.waitForTimeout(300);
  expect(await pictures(page)).toEqual(counts);
  await view(page).press('=');
  expect(await pictures(page)).toHaveLength(counts.length + 1);

  await menu('closeFile');
  await expect(view(page)).toBeHidden();
  expect(await page.evaluate(() => [window.seen.buffers, window.seen.context.isContextLost()])).toEqual([0, true]);
}

test('the sample takes few calls to draw, is drawn only when something changes, and is let go of', async ({
  start,
}) => {
  const { page, menu } = await start(SAMPLE);
  await drawing(page).waitFor();
  await watchWebGl(page);
  await page.keyboard.press('3');
  await find(page, 'W37');
  await expect(heading(page)).toHaveText('W37');
  await expectDrawnSparinglyAndReleased({ page, menu });
});

test('the Beetle takes few calls to draw, is drawn only when something changes, and is let go of', async ({
  start,
}) => {
  skipWithout(BEETLE_KBL);
  const { page, menu } = await start(sharedPath(BEETLE_KBL));
  await drawing(page).waitFor();
  await watchWebGl(page);
  await page.keyboard.press('3');
  await expect(notes(page)).toHaveText(/^\d+ segments bent too tightly/);
  await expect(notes(page)).not.toContainText(/off in length|3D data/);
  await find(page, '114');
  await expect(heading(page)).toHaveText('114');
  await expectDrawnSparinglyAndReleased({ page, menu });
});

test('picking shares the selection, edits show at once, and both exports read back', async ({ start }, info) => {
  const [file, glb, png] = ['line.vec', 'line.glb', 'line.png'].map((name) => info.outputPath(name));
  writeFileSync(file, straightXml());
  const { page, menu, answerDialog } = await start(file);
  await page.getByRole('button', { name: '3D', exact: true }).click();
  await view(page).press('8');
  await expect(drawing(page)).toBeHidden();

  // From above, the middle of the picture is at 500 mm, where T1 covers S2.
  const middle = await middleOf(page);
  await page.mouse.move(middle.x, middle.y);
  await expect(page.getByRole('tooltip')).toContainText('T1');
  await page.mouse.click(middle.x, middle.y);
  await expect(heading(page)).toHaveText('T1');
  await page.mouse.click(middle.x, middle.y);
  await expect(heading(page)).toHaveText('S2');
  await expect(fact(page, '3D curve')).toContainText('600 mm');
  await page.mouse.move(middle.x + 1, middle.y);
  await expect(page.getByRole('tooltip')).toContainText('W1');

  const length = inspector(page).getByLabel('Length, mm');
  await length.fill('550');
  await length.press('Enter');
  await expect(notes(page)).toContainText('1 curve more than 1 mm off in length');
  await expect(inspector(page)).toContainText("The nodes are 600 mm apart, more than the segment's 550 mm.");
  await menu('undo');
  await expect(notes(page)).toBeEmpty();

  await view(page).press('Escape');
  await answerDialog(png);
  await menu('exportPng');
  await expect(status(page)).toHaveText('Exported line.png');
  const shown = await middleOf(page);
  const image = await page.evaluate(
    async (base64) => {
      const read = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (each) => each.charCodeAt(0))]));
      const { width, height } = read;
      const pen = new OffscreenCanvas(width, height).getContext('2d');
      pen.drawImage(read, 0, 0);
      const greenAt = (y) => pen.getImageData(Math.floor(width / 2), Math.floor(y), 1, 1).data[1];
      return { width, tape: greenAt(height / 2), paper: greenAt(height / 4) };
    },
    readFileSync(png, 'base64'),
  );
  expect(image).toMatchObject({ width: 2 * Math.round(shown.width), paper: 0xfd });
  // The lamp changes the protection's green of 0xb8 only a little.
  expect(Math.abs(image.tape - 0xb8)).toBeLessThan(25);

  await answerDialog(glb);
  await menu('exportGltf');
  await expect(status(page)).toHaveText('Exported line.glb');
  const { nodes, pointsOf } = readGlb(glb);
  expect(
    nodes
      .map(({ name }) => name)
      .sort()
      .join(' '),
  ).toBe('A B C F1 Harness S1 S2 T1 T2 X1 X2');
  const range = (axis) => [Math.min, Math.max].map((most) => most(...pointsOf('T2').map((point) => point[axis])));
  expect([range(0), range(2)]).toEqual([
    [200, 300],
    [expect.closeTo(-2.4, 4), expect.closeTo(2.4, 4)],
  ]);
  // Millimetres with z up become metres with y up; the matrix is listed by columns.
  expect(nodes.find(({ name }) => name === 'Harness').matrix).toEqual(
    [0.001, 0, 0, 0, 0, 0, -0.001, 0, 0, 0.001, 0, 0, 0, 0, 0, 1].map((value) => expect.closeTo(value, 9)),
  );

  // Turning is no click, and in two panes the zoom goes to the one in use.
  await find(page, 'X1');
  await drag(page, shown, { x: shown.x + 60, y: shown.y - 60 });
  await expect(heading(page)).toHaveText('X1');
  await page.keyboard.press('4');
  await expect(drawing(page)).toBeVisible();
  await frames(page);
  const zoom2d = async () => (await drawn(page)).zoom;
  const before = await zoom2d();
  await view(page).press('=');
  expect(await zoom2d()).toBe(before);
  await drawing(page).press('=');
  await expect.poll(zoom2d).toBeCloseTo(1.5 * before, 6);
});

test('without WebGL a message appears and the rest works; without 3D data the harness is labelled flat', async ({
  start,
}, info) => {
  const [file, glb] = ['flat.vec', 'flat.glb'].map((name) => info.outputPath(name));
  writeFileSync(file, harnessXml(BASIC));
  const { page, menu, answerDialog } = await start(file);
  await drawing(page).waitFor();
  await page.evaluate(() => {
    const real = HTMLCanvasElement.prototype.getContext;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind.startsWith('webgl') ? null : real.call(this, kind, ...rest);
    };
  });
  await menu('show3d');
  await expect(page.getByRole('alert')).toContainText('The 3D view needs WebGL 2');
  await expect(notes(page)).toHaveText('No 3D data: shown flat, true to length');
  await page.keyboard.press('f');

  await answerDialog(glb);
  await menu('exportGltf');
  await expect(status(page)).toHaveText('Exported flat.glb');
  expect(
    readGlb(glb)
      .pointsOf('S2')
      .every(([, , z]) => Math.abs(z) < 5),
  ).toBe(true);

  // A tool brings the drawing back for as long as it is in hand.
  await find(page, 'S2');
  await menu('splitTool');
  await drawing(page).press('Enter');
  await expect(status(page)).not.toHaveText('Exported flat.glb');
  await page.keyboard.press('Escape');
  await expect(status(page)).toHaveText('Done: Split segment');
  await expect(drawing(page)).toBeHidden();
});
