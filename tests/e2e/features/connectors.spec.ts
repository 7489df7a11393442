import { rmSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { contactXml } from '../../support/fixtures/contact-fixture';
import { terminalLibrary } from '../../support/fixtures/terminal-library';
import { test } from '../support/application';
import { expectAccessible } from '../support/axe';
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
  const rows = (name) => page.getByRole('grid', { name: `Cavities of ${name}` }).locator('.body [role=row]');
  const panel = page.getByRole('region', { name: 'Problems and tables' });
  const dialog = page.getByRole('alertdialog');
  const listed = (name) => inspector(page).getByRole('region', { name }).locator('.link');

  await find(page, 'X2');
  await inspector(page).getByRole('button', { name: 'Full table' }).click();
  await expect(rows('X2')).toHaveText([
    /^\s*1\s*K1c.*T1.*coax core.*ECU:1 pin Signal/,
    /^\s*1\s*K1s.*T1.*coax shield.*ECU:1 pin Shield/,
    /^\s*2\s*W1.*X1:1.*TB.*bridge to 3.*ECU:2 pin Supply/,
    /^\s*3\s*W1.*TB.*bridge to 2/,
    /^\s*4\s*empty/,
  ]);
  await rows('X2').getByRole('button', { name: 'ECU:1 pin Signal' }).click();
  await expect(rows('ECU').first()).toHaveText(/coax cavity.*Signal, Shield.*X2:1/);
  await find(page, 'GND');
  await expect(rows('GND')).toHaveText([/W4.*free end.*RT.*ring terminal/]);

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
    /^\s*A\/2\s*plugged.*PL/,
    /^\s*B\/1\s*empty.*I1/,
    /^\s*B\/2\s*/,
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
  await expect(rows('X1').nth(3)).toHaveText(/^\s*B\/1\s*W3.*X4:1.*T9.*SE/);

  await panel.getByLabel('Insert for slot B').selectOption({ index: 2 });
  await panel.getByRole('button', { name: 'Replace' }).click();
  await expect(rows('X1')).toHaveCount(6);

  await panel.getByRole('button', { name: 'Change cavity B/1, W3' }).click();
  await dialog.getByLabel('Move to', { exact: true }).selectOption({ label: 'X3' });
  await dialog.getByLabel('Cavity to move to').selectOption({ label: '2 · empty' });
  await dialog.getByRole('button', { name: 'Apply' }).click();
  await find(page, 'W3');
  await expect(fact(page, 'Routed length')).toHaveText('1450 mm');
  await expect(rows('X3').nth(1)).toHaveText(/^\s*2\s*W3.*T9.*SE/);

  await panel.getByRole('button', { name: 'Change cavity 2, W3' }).click();
  await dialog.getByRole('button', { name: 'Take out' }).click();
  await expect(rows('X3').nth(1)).toHaveText(/^\s*2\s*empty/);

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
    await expect(rows('X4').filter({ hasText: /GND.*TIN/ })).toHaveCount(2);
    await find(page, 'X3');
    await expect(rows('X3').first()).toHaveText(/^\s*1\s*W2.*THIN/);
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

test('the wire table edits as a spreadsheet does, and several wires edit together', async ({ start }, info) => {
  writeFileSync(info.outputPath('contacts.vec'), contactXml(HARNESS));
  const { page, menu } = await start(info.outputPath('contacts.vec'));
  const table = page.getByRole('grid', { name: 'Wires' });
  const rows = table.locator('.body [role=row]');
  const cell = (wire, column) => rows.filter({ hasText: wire }).getByRole('gridcell').nth(column);
  const [PIN, AREA, COLOUR] = [2, 5, 6];
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  /** A text field stands in for the spreadsheet. Returns its text after the key. */
  async function inSpreadsheet(text, key) {
    const before = await page.evaluateHandle(() => document.activeElement);
    const field = await page.evaluateHandle((value) => {
      const made = document.body.appendChild(Object.assign(document.createElement('textarea'), { value }));
      made.select();
      return made;
    }, text);
    await press(key);
    return field.evaluate((made, focused) => (made.remove(), focused.focus(), made.value), before);
  }
  const copied = () => inSpreadsheet('', 'Control+v');
  async function paste(text) {
    await inSpreadsheet(text, 'Control+c');
    await press('Control+v');
  }

  await page.getByRole('button', { name: 'Wires', exact: true }).click();
  await page.getByRole('searchbox', { name: 'Filter the wires' }).fill('no such wire');
  await page.getByRole('button', { name: 'New row' }).click();
  await page.keyboard.type('N1');
  await press('Tab', 'X', '3', 'Tab', '2', 'Tab', 'X', '4', 'Enter');
  // Enter leads to the pin that is missing, and then back to where the Tabs began.
  await press('2', 'Tab', '0', ',', '5', 'Tab', 'R', 'D', 'Enter');
  await expect(rows).toHaveText([/N1\s*X3\s*2\s*X4\s*2\s*0\.5\s*RD/, /New wire/]);

  await paste('N2\tX1\tB/1\tX2\t4\t1\tBU\r\n=N3\tX1\tB/2\tX2\t9\r\n');
  await expect(page.getByText(/new wire "=N3", To pin: "X2" has no cavity "9"/)).toBeVisible();
  await expect(rows).toHaveCount(2);
  await paste('N2\tX1\tB/1\tX2\t4\t1\tBU\r\n=N3\tX1\tB/2\tX4\t2\r\n');
  await expect(rows).toHaveCount(4);

  await cell('N1', AREA).click();
  await press('Shift+ArrowDown', 'Shift+ArrowDown', 'Control+d');
  await expect(cell('=N3', AREA)).toHaveText('0.5');
  await press('Control+z');
  await expect(cell('N2', AREA)).toHaveText('1');
  await expect(cell('=N3', AREA)).toHaveText('');

  async function fromMenu(wire, name) {
    await cell(wire, AREA).click();
    await cell(wire, AREA).click({ button: 'right' });
    await page.getByRole('menu', { name: 'Context menu' }).getByRole('menuitem', { name }).click();
  }
  await fromMenu('N1', 'Copy');
  await expect(page.getByText('Copied 1 line of 1 cell')).toBeVisible();
  await fromMenu('=N3', 'Paste');
  await expect(cell('=N3', AREA)).toHaveText('0.5');
  await press('Control+z');

  await cell('N2', 0).hover();
  await page.mouse.down();
  await cell('=N3', PIN).hover();
  await page.mouse.up();
  await press('Control+c');
  // Slot B of X1 holds the insert I1.
  expect(await copied()).toBe("N2\tI1\t1\n'=N3\tI1\t2");

  const colour = inspector(page).getByLabel('Colour', { exact: true });
  await expect(colour).toHaveAttribute('placeholder', 'mixed');
  await colour.fill('GN/YE');
  await colour.press('Enter');
  await expect(cell('N2', COLOUR)).toHaveText('GN/YE');
  await expect(cell('=N3', COLOUR)).toHaveText('GN/YE');

  await cell('N1', AREA).click();
  await press('F2', 'x', 'Enter');
  await expect(page.getByText(/wire "N1", Area: "0.5x" is not an area/)).toBeVisible();
  await expectAccessible('a cell that is typed in', table.getByRole('textbox'), table);
  await press('Escape');
  await expect(cell('N1', AREA)).toHaveText('0.5');

  await menu('reportWires');
  await page.getByRole('grid', { name: 'Wire cut list' }).focus();
  await press('Control+c');
  expect(await copied()).toMatch(/^Wire\t.*\nN1\t[^\n]*$/);
});

test('changing Part in the Fields tab replaces a housing, and loses no wire', async ({ start }, info) => {
  writeFileSync(info.outputPath('contacts.vec'), contactXml(HARNESS));
  const { page } = await start(info.outputPath('contacts.vec'));
  const dialog = page.getByRole('dialog', { name: 'Replace part of X2' });
  await find(page, 'X2');
  await inspector(page).getByRole('tab', { name: 'Fields' }).click();
  await inspector(page).getByRole('button', { name: 'Change Part', exact: true }).click();
  await dialog.getByLabel('Part', { exact: true }).selectOption('connector');
  await dialog.getByLabel('Cavities').fill('2');
  await expect(dialog.getByRole('alert')).toContainText('would lose wire "W1" in cavity 3');
  await expect(dialog.getByRole('button', { name: 'Replace' })).toBeDisabled();
  await dialog.getByLabel('Cavities').fill('6');
  await dialog.getByLabel('New cavity for 1').selectOption('6');
  await expect(dialog.getByRole('region', { name: 'Consequences' })).toContainText('change cavity: 1 to 6');
  await dialog.getByLabel('Part number').fill('H6');
  await dialog.getByRole('button', { name: 'Replace' }).click();
  await inspector(page).getByRole('tab', { name: 'Overview' }).click();
  await inspector(page).getByRole('button', { name: 'Full table' }).click();
  const rows = page.getByRole('grid', { name: 'Cavities of X2' }).locator('.body [role=row]');
  await expect(rows).toHaveText([/^\s*1(?!.*K1)/, /2\s*W1/, /3\s*W1/, /4/, /5/, /6\s*K1c/, /6\s*K1s/]);
});
