// The 3D view on a machine without a graphics card, and when the graphics are taken away.
import { writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { SAMPLE } from '../support/fixtures/equipment';
import { straightXml } from '../support/preview';
import { chromiumTest, electronTest, startElectron, test } from './support/application';
import { serve, startChromium } from './support/chromium';
import { whyMissing } from './support/runtimes';
import { drawing } from './support/steps';

const view = (page) => page.getByRole('application', { name: '3D view' });

/** The colour in the middle of the 3D view, once that is drawn. */
async function middleColour(page) {
  await expect(view(page)).toHaveAttribute('aria-busy', 'false', { timeout: 20_000 });
  return view(page).evaluate((canvas) => {
    const pen = new OffscreenCanvas(1, 1).getContext('2d');
    pen.drawImage(canvas, -Math.floor(canvas.width / 2), -Math.floor(canvas.height / 2));
    return [...pen.getImageData(0, 0, 1, 1).data.slice(0, 3)];
  });
}

/** A straight harness from above, so that the protection T1 is in the middle. */
async function openStraight(start, info) {
  const file = info.outputPath('line.vec');
  writeFileSync(file, straightXml());
  const started = await start(file);
  await drawing(started.page).waitFor();
  await started.page.evaluate(() => {
    const real = HTMLCanvasElement.prototype.getContext;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      const context = real.call(this, kind, ...rest);
      if (kind === 'webgl2') window.graphics = context.getExtension('WEBGL_lose_context');
      return context;
    };
  });
  await started.menu('show3d');
  await view(started.page).press('8');
  return started;
}

const swatch = (page, legend, label) =>
  page
    .getByRole('list', { name: legend, exact: true })
    .getByRole('listitem')
    .filter({ hasText: label })
    .locator('i')
    .evaluate((each) => getComputedStyle(each).backgroundColor.match(/\d+/g).map(Number));

/** The lamp makes a surface a little lighter or darker, but does not change its hue. */
async function expectSleeveInMiddle(page) {
  await expect(async () => {
    const [lit, sleeve] = [await middleColour(page), await swatch(page, '3D legend', 'protection')];
    expect(Math.max(...lit.map((value, i) => Math.abs(value - sleeve[i])))).toBeLessThan(25);
  }).toPass({ timeout: 30_000 });
}

test('a protection has one colour in both legends and on the lit model, in both themes', async ({ start }, info) => {
  const { page, menu } = await openStraight(start, info);
  await page.keyboard.press('4');
  const seen = [];
  while (seen.length < 2) {
    await expectSleeveInMiddle(page);
    for (const label of ['Bundle', 'protection', 'Connector', 'Fixing'])
      expect(await swatch(page, '3D legend', label)).toEqual(await swatch(page, 'Legend', label));
    seen.push(await swatch(page, 'Legend', 'protection'));
    await menu('toggleTheme');
  }
  expect(seen[0]).not.toEqual(seen[1]);
});

test('a lost context is explained, and the picture returns with it or on request', async ({ start }, info) => {
  const { page, menu } = await openStraight(start, info);
  await expectSleeveInMiddle(page);
  const restorers = [
    () => page.evaluate(() => window.graphics.restoreContext()),
    () => page.getByRole('button', { name: 'Try again' }).click(),
  ];
  for (const restore of restorers) {
    await page.evaluate(() => window.graphics.loseContext());
    await expect(page.getByRole('alert')).toContainText('The 3D view has stopped');
    // The other theme's colour shows that the picture is new.
    await menu('toggleTheme');
    await restore();
    await expect(page.getByRole('alert')).toBeHidden();
    await view(page).press('8');
    await expectSleeveInMiddle(page);
  }
});

electronTest('the desktop application draws in software without a graphics card', async ({ runtime }, info) => {
  info.skip(!!whyMissing(runtime), whyMissing(runtime));
  let started;
  try {
    await openStraight(
      async (file) => (started = await startElectron(info.outputPath(), file, ['--disable-gpu'])),
      info,
    );
    await expectSleeveInMiddle(started.page);
    // Older releases of Electron fall back without the switch, so the picture alone does not show that it is set.
    expect(await started.app.evaluate(({ app }) => app.commandLine.hasSwitch('enable-unsafe-swiftshader'))).toBe(true);
  } finally {
    await started?.stop();
  }
});

chromiumTest('a browser that will not draw in software says what to do', async ({ runtime }, info) => {
  info.skip(!!whyMissing(runtime), whyMissing(runtime));
  const server = await serve(info.outputPath());
  // Headless Chromium draws in software of its own accord, which a window on a desktop does not.
  const { page, menu, stop } = await startChromium(info.outputPath(), server.address, SAMPLE, {
    ignoreDefaultArgs: ['--enable-unsafe-swiftshader'],
    args: ['--disable-gpu', '--disable-software-rasterizer'],
  });
  try {
    await menu('show3d');
    await expect(page.getByRole('alert')).toContainText(
      /needs WebGL 2.*desktop application.*--enable-unsafe-swiftshader/,
    );
    await page.getByRole('button', { name: 'Try again' }).click();
    await expect(page.getByRole('alert')).toContainText('needs WebGL 2');
    await menu('show2d');
    await expect(drawing(page)).toBeVisible();
  } finally {
    await stop();
    server.stop();
  }
});
