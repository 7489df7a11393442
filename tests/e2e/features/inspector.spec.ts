import { writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { BASIC, harnessXml } from '../../support/fixtures/fixture';
import { physicalValuesXml } from '../../support/physical-values';
import { test } from '../support/application';
import { expectAccessible } from '../support/axe';
import { drawnPart, hasColour, fact, find, inspector } from '../support/drawing';
import { saveAs } from '../support/steps';

test('shows and edits any element', async ({ start }, info) => {
  const [values, harness] = ['values.vec', 'harness.vec'].map((name) => info.outputPath(name));
  writeFileSync(values, physicalValuesXml());
  const withUnknown = { ...BASIC.segments, S9: ['A', 'Z', 100, '<Finish><b>matt</b></Finish>'] };
  writeFileSync(harness, harnessXml({ ...BASIC, segments: withUnknown, fixings: { F1: ['S1', 120] } }));
  const session = await start(values);
  const { page } = session;
  const panel = inspector(page);
  const dialog = page.getByRole('alertdialog').last();
  const control = (name, within = panel) => within.getByLabel(name, { exact: true });
  const heading = panel.getByRole('heading', { level: 2 });
  const tab = (name) => panel.getByRole('tab', { name });
  async function type(name, text, within = panel) {
    await control(name, within).fill(text);
    await page.keyboard.press('Enter');
  }

  await test.step('1.3.1: a number with its tolerance and composite unit', async () => {
    await find(page, 'CORE');
    await expect(control('Resistance')).toHaveValue('105.23');
    await expect(control('Resistance, tolerance')).toHaveValue('±20');
    await expect(control('Resistance, unit')).toHaveText('Ω/km');
    await type('Resistance', 'high');
    await expect(page.getByText('must be a number')).toBeVisible();
    await expect(control('Resistance')).toHaveValue('105.23');
    await type('Resistance', '99,5');
    await expect(control('Resistance')).toHaveValue('99.5');
    await page.keyboard.press('Tab');
    await session.menu('undo');
    await expect(control('Resistance')).toHaveValue('105.23');
    await type('Resistance, tolerance', '+5/-2');
    await control('Open Resistance').click();
    await expect(heading).toHaveText('105.23 +5/−2 Ω/km');
    await expect(panel.getByRole('navigation', { name: 'Owners' }).getByRole('button')).toHaveText([
      'File',
      'DS-7',
      'CORE',
    ]);
  });

  await test.step('a reference to a unit that is made on the way', async () => {
    await control('Change Unit component').click();
    await expect(dialog.getByRole('option')).toHaveText([/^Ω/, /^1\/km/, /^Ω\/km/]);
    await expectAccessible('choosing a target', dialog);
    await dialog.getByRole('button', { name: 'New…' }).click();
    await dialog.getByRole('button', { name: 'Add', exact: true }).click();
    await expect(dialog.getByRole('alert')).toHaveText('SiUnitName is required.');
    await expectAccessible('adding an element', dialog);
    await control('Si unit name', dialog).selectOption('Ohm');
    await control('Si prefix', dialog).selectOption('Milli');
    await dialog.getByRole('button', { name: 'Add', exact: true }).click();
    await expect(heading).toHaveText('105.23 +5/−2 mΩ');
  });

  await test.step('1.3.2: one colour in three reference systems, and a custom property', async () => {
    await find(page, 'JACKET');
    for (const [name, key, system] of [
      ['Base color', '#CC0605', 'RGB'],
      ['Base color 2', '3020', 'RAL'],
      ['Base color 3', 'signal red', 'Loomworks'],
    ]) {
      await expect(control(name)).toHaveValue(key);
      await expect(control(`${name}, reference system`)).toHaveValue(system);
    }
    await panel.getByLabel('Show empty fields').check();
    await control('Add Custom property').click();
    await control('Class', dialog).selectOption('IntegerValueProperty');
    await control('Property type', dialog).fill('Batch');
    await type('Value', '42', dialog);
    await expect(control('Batch')).toHaveValue('42');
    const saved = await saveAs(session, info.outputPath('saved.vec'));
    expect(saved.all('IntegerValueProperty').map((each) => each.text('Value'))).toEqual(['42']);
    expect(saved.ids.get('resistance-tol').children.map((each) => each.value)).toEqual(['-2', '5']);
  });

  await test.step('a removal says what goes with it', async () => {
    await find(page, 'per-km');
    await tab('Used by').click();
    await expect(panel.getByRole('option')).toHaveText([/^Composite unit · Factors/, 'Ω/km']);
    await session.menu('removeElement');
    await expect(dialog).toContainText('Reference removed from Composite unit');
    await dialog.getByRole('button', { name: 'Cancel' }).click();
    await expect(heading).toHaveText('1/km');
  });

  await test.step('a placement lights its part; back and forward; the tree; unknown content', async () => {
    await session.answerDialog(harness);
    await page.keyboard.press('Control+O');
    await expect.poll(session.title).toMatch(/^harness.vec/);
    await find(page, 'F1');
    await expect(tab('Overview')).toHaveAttribute('aria-selected', 'true');
    const isClipLit = async () => (await hasColour(page, 'below', 'accent', [await drawnPart(page, 'F1')]))[0];
    expect(await isClipLit()).toBe(true);
    await find(page, 'F1-placement');
    await expect(panel.getByRole('heading', { name: 'On point placement' })).toBeVisible();
    expect(await isClipLit()).toBe(true);
    await page.keyboard.press('Alt+ArrowLeft');
    await expect(fact(page, 'XML id')).toHaveText('F1');
    await page.locator('body').dispatchEvent('mouseup', { button: 4 });
    await expect(fact(page, 'XML id')).toHaveText('F1-placement');

    await find(page, 'S9');
    await tab('Fields').click();
    await expect(panel.getByRole('region', { name: 'Other content' })).toContainText('<b>matt</b>');
    await tab('XML').click();
    await expect(control('XML text')).toContainText('<StartNode>A</StartNode>');
    await session.menu('showInTree');
    const tree = page.getByRole('listbox', { name: 'All elements' });
    await expect(tree.getByRole('option', { selected: true })).toContainText('S9');
    await tree.press('ArrowLeft');
    await expect(panel.getByRole('heading', { name: 'Topology specification' })).toBeVisible();
  });
});
