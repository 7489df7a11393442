import { writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { addOnXml, CUT_AND_STRIP } from '../../support/fixtures/add-ons';
import { test } from '../support/application';
import { fact, find, inspector } from '../support/drawing';
import { saveAs } from '../support/steps';

test('completes a cut length, writes it, and strips a cable', async ({ start }, info) => {
  const [path, old] = ['cable.vec', 'old.vec'].map((name) => info.outputPath(name));
  writeFileSync(path, addOnXml({ ...CUT_AND_STRIP, version: '2.2.0' }));
  writeFileSync(old, addOnXml({ version: '1.2.2', wires: { OLD: {} } }));
  const session = await start(path);
  const { page } = session;
  const [sum, ends] = ['Cut length', 'Ends'].map((name) => inspector(page).getByRole('region', { name, exact: true }));
  const value = (section, name) => section.getByRole('row', { name }).getByRole('cell').last();
  async function type(label, text) {
    await page.getByLabel(label).fill(text);
    await page.keyboard.press('Enter');
  }

  await find(page, 'W1');
  await expect(value(sum, /^Cut length/)).toHaveText('700 mm');
  await expect(ends).toContainText('Contact at 0.5, X4');
  await expect(sum.getByRole('row', { name: /^Cut length/ })).toContainText('The stated Production length');
  await expect(sum.getByRole('row', { name: /^X3/ })).toContainText('Not stated');
  await sum.getByRole('button', { name: 'Production rules…' }).click();
  await page.getByLabel('Add-on at a connector').fill('30');
  await page.getByRole('button', { name: 'Apply' }).click();
  await expect(sum.getByRole('row', { name: /^X3/ })).toContainText('Rule: connector add-on');
  await expect(value(sum, /^Calculated/)).toHaveText('680 mm');
  await type('Average add-on of X3', '25');
  await expect(value(sum, /^Cut length/)).toHaveText('675 mm');
  await expect(value(sum, /^Stated Production, differs/)).toHaveText('700 mm');
  await sum.getByRole('button', { name: 'Write lengths' }).click();
  await expect(value(sum, /^Stated Production/)).toHaveText('675 mm');
  await expect(sum.getByRole('button', { name: 'Write lengths' })).toBeDisabled();

  await find(page, 'CORE3');
  await fact(page, 'Core of').getByRole('button').click();
  await expect(value(sum, /^Cut length/)).toHaveText('1790 mm');
  await type('Cut-back of CORE3 at its last end', '42');
  await expect(value(ends, /^CORE3/)).toHaveText('1748');
  await expect(ends.getByRole('img')).toContainText('42');
  await expect(ends).toContainText('its route and add-ons need 1760 mm');
  await ends.getByText('Pull-back, mm').click();
  await type('Pull-back of CORE3 at its last end', '3');
  const saved = await saveAs(session, info.outputPath('saved.vec'), '2.2.0');
  expect([
    saved.wireLength('W1', 'Production'),
    saved.amount(saved.ids.get('C1-CORE3-end1').kid('CutBackLength')),
    saved.amount(saved.ids.get('C1-CORE3-end1').kid('InsulationPullbackLength')),
  ]).toEqual([675, 42, 3]);

  await session.answerDialog(old);
  await page.keyboard.press('Control+O');
  await expect.poll(session.title).toMatch(/^old.vec/);
  await find(page, 'OLD');
  await expect(ends).toContainText('came with VEC 2.1, and this file is VEC 1.2.2');
});
