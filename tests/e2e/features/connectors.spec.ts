import { rmSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { contactXml } from '../../support/fixtures/contact-fixture';
import { terminalLibrary } from '../../support/fixtures/terminal-library';
import { test } from '../support/application';
import { drawn, fact, find, hasColour, inspector } from '../support/drawing';
import { drawing } from '../support/steps';

const HARNESS = {
  connectors: {
    X1: { at: 'A', part: 4711, inserts: ['I1'] },
    I1: { part: 4712 },
    X2: { at: 'D' },
    X3: { at: 'E' },
    X4: { at: 'F' },
  },
  wires: { W1: { path: 'S1 S2 S3', dmu: 1700 }, W2: { path: 'S1 S4', dmu: 600 }, W3: {}, W4: {}, W5: {} },
  cables: ['K1'],
  parts: { C1: 'T2', C2: 'T1', C3: 'TB', GND: 'RT', B1: ['PL', 'X1:2'] },
  component: 'with housing',
  contacts: [
    { at: 'X1:1', ends: 'W1-0 W2-0', terminal: 'C1' },
    { at: 'X2:2 X2:3', ends: 'W1-1', terminal: 'C3' },
    { at: 'X3:1', ends: 'W2-1' },
    { at: 'X4:1', ends: 'W3-1' },
    { at: 'X2:1', ends: 'K1c-0', terminal: 'C2' },
    { at: 'X2:1', ends: 'K1s-0', terminal: 'C2' },
    { ends: 'W4-0', terminal: 'GND' },
  ],
  couplings: [['X2', 'ECU']],
};

test('contacts are read, traced and changed in the cavity table', async ({ start, runtime }, info) => {
  writeFileSync(info.outputPath('contacts.vec'), contactXml(HARNESS));
  const app = await start(info.outputPath('contacts.vec'));
  const { page } = app;
  const rows = (name) => page.getByRole('table', { name: `Cavities of ${name}` }).locator('tbody tr');
  const panel = page.getByRole('region', { name: 'Problems and tables' });
  const dialog = page.getByRole('alertdialog');
  const listed = (name) => inspector(page).getByRole('region', { name }).locator('.link');

  await find(page, 'X2');
  await inspector(page).getByRole('button', { name: 'Full table' }).click();
  await expect(rows('X2')).toHaveText([
    /^1K1c.*T1.*coax core.*ECU:1 pin Signal/,
    /^1K1s.*T1.*coax shield.*ECU:1 pin Shield/,
    /^2W1.*TB.*bridge to 3.*X1:1.*ECU:2 pin Supply/,
    /^3W1.*TB.*bridge to 2/,
    /^4empty/,
  ]);
  await rows('X2').getByRole('button', { name: 'ECU:1 pin Signal' }).click();
  await expect(rows('ECU').first()).toHaveText(/coax cavity.*Signal, Shield.*X2:1/);
  await find(page, 'GND');
  await expect(rows('GND')).toHaveText([/W4.*RT.*ring terminal.*free end/]);

  await find(page, 'W2');
  await drawing(page).press('g');
  await expect(listed('Wires on it')).toHaveText(['W1', 'W2']);
  await expect(listed('Contacts on it')).toHaveText(['ECU:2 pin Supply', 'X1:1', 'X2:2', 'X2:3', 'X3:1']);
  // The halo of a lit connector or splice lies under its symbol.
  const lit = await hasColour(page, 'below', 'route', (await drawn(page)).symbols);
  expect(lit.filter(Boolean).length).toBeGreaterThanOrEqual(3);

  await expect(rows('X1')).toHaveText([
    /W1.*multi-crimp/,
    /W2.*multi-crimp/,
    /^A\/2plugged.*PL/,
    /^B\/1empty.*I1/,
    /^B\/2/,
  ]);
  await panel.getByRole('button', { name: 'Change cavity B/1' }).click();
  await dialog.getByLabel('Wire', { exact: true }).selectOption({ label: 'W3 · from X4:1' });
  await dialog.getByLabel('Terminal', { exact: true }).selectOption({ label: 'New terminal…' });
  await dialog.getByLabel('Part number of the terminal').fill('PL');
  await dialog.getByRole('button', { name: 'Apply' }).click();
  await expect(dialog.getByRole('alert')).toHaveText('Part "PL" is no terminal for a cavity.');
  await dialog.getByLabel('Part number of the terminal').fill('T9');
  await dialog.getByLabel('Seal', { exact: true }).selectOption({ index: 2 });
  await dialog.getByRole('button', { name: 'Apply' }).click();
  await expect(rows('X1').nth(3)).toHaveText(/^B\/1W3.*T9.*SE.*X4:1/);

  await panel.getByLabel('Insert for slot B').selectOption({ index: 2 });
  await panel.getByRole('button', { name: 'Replace' }).click();
  await expect(rows('X1')).toHaveCount(6);

  await panel.getByRole('button', { name: 'Change cavity B/1, W3' }).click();
  await dialog.getByLabel('Move to', { exact: true }).selectOption({ label: 'X3' });
  await dialog.getByLabel('Cavity to move to').selectOption({ label: '2 · empty' });
  await dialog.getByRole('button', { name: 'Apply' }).click();
  await find(page, 'W3');
  await expect(fact(page, 'Routed length')).toHaveText('1450 mm');
  await expect(rows('X3').nth(1)).toHaveText(/^2W3.*T9.*SE/);

  await panel.getByRole('button', { name: 'Change cavity 2, W3' }).click();
  await dialog.getByRole('button', { name: 'Take out' }).click();
  await expect(rows('X3').nth(1)).toHaveText(/^2empty/);

  await test.step('a wire with a part number that exists ends in the ring terminal', async () => {
    await app.menu('wireTool');
    const form = page.getByRole('form', { name: 'Add wire' });
    for (const area of ['1.5', undefined]) {
      await form.getByLabel('From').selectOption({ label: 'X4' });
      await form.getByLabel('To', { exact: true }).selectOption({ label: 'GND' });
      await form.getByLabel('Part', { exact: true }).selectOption('wire');
      await form.getByLabel('Part number').fill('FLRY');
      if (area) await form.getByLabel('Area, mm²').fill(area);
      else await expect(form).toContainText('Uses the part FLRY · 1.5 mm²');
      await form.getByRole('button', { name: 'Add', exact: true }).click();
    }
    await form.getByRole('button', { name: 'Close' }).click();
  });

  const libraries = ['thin.vec', 'thick.vec'].map((name) => info.outputPath(name));
  await test.step('terminals come from libraries, and one choice settles the equal cases', async () => {
    writeFileSync(libraries[0], terminalLibrary({ THIN: { areas: [0.35, 0.75] } }));
    writeFileSync(libraries[1], terminalLibrary({ TIN: { areas: [1, 2.5] }, GOLD: { areas: [1, 2.5] } }));
    await app.answerDialog(...libraries);
    await app.menu('addLibrary');
    await expect(page.getByRole('listbox', { name: 'Parts' })).toBeVisible();
    await app.menu('chooseTerminals');
    const preview = page.getByRole('dialog', { name: 'Choose terminals and seals' });
    await expect(preview).toContainText('the wire alone decides');
    await preview
      .getByRole('row', { name: /1\.5 mm²/ })
      .getByRole('combobox')
      .selectOption({ label: 'TIN · 1 to 2.5 mm²' });
    await preview.getByRole('button', { name: 'Fit', exact: true }).click();
    await page.getByRole('tab', { name: 'Harness' }).click();
    await find(page, 'X4');
    await expect(rows('X4').filter({ hasText: /TIN.*GND/ })).toHaveCount(2);
    await find(page, 'X3');
    await expect(rows('X3').first()).toHaveText(/^1W2.*THIN/);
  });

  await test.step('the next start has the libraries, and names one that is gone', async () => {
    await app.stop();
    rmSync(libraries[0]);
    const next = await start(info.outputPath('contacts.vec'));
    // The browser keeps a copy.
    if (runtime === 'Electron') await expect(next.page.getByText('library thin.vec is not available')).toBeVisible();
    await next.page.getByRole('application').waitFor();
    await next.menu('showLibraries');
    const list = next.page.getByRole('list', { name: 'Libraries' });
    await list.getByRole('button', { name: 'Remove thin.vec' }).click();
    await expect(list.getByRole('listitem')).toHaveText([/thick\.vec.*2 part numbers/]);
  });
});
