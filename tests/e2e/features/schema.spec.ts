import { writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { partsXml } from '../../support/fixtures/company-schema';
import { test } from '../support/application';
import { closeAndReopen, openSchemaSetting, schemaFiles } from '../support/schema-steps';

test("a company's XSD is chosen, follows a repair and its undo, is remembered, and is forgotten", async ({
  start,
}, info) => {
  const { vec, company, numbers } = schemaFiles(info);
  const { page, answerDialog } = await start(vec);
  let setting = await openSchemaSetting(page);
  await answerDialog(company);
  await setting.getByRole('button', { name: 'Choose…' }).click();
  await expect(setting.getByRole('alert')).toContainText('company.xsd needs numbers.xsd');
  await answerDialog(numbers, company);
  await setting.getByRole('button', { name: 'Choose…' }).click();
  await expect(setting).toContainText('company.xsd');
  await expect(setting.getByRole('status')).toHaveText('not applied yet');
  await closeAndReopen(page, 'Apply');
  await expect(setting.getByRole('status')).toHaveText('2 errors');
  await setting.getByRole('button', { name: 'Forget' }).click();
  await closeAndReopen(page, 'Cancel');
  await expect(setting).toContainText('company.xsd');

  // The company's name stands behind the number, which is an error until the fields are sorted.
  writeFileSync(vec, partsXml('123456').replace(/(<CompanyName>.*<\/CompanyName>)(.*<\/PartNumber>)/, '$2$1'));
  await page.reload();
  await answerDialog(vec);
  await page.getByRole('button', { name: 'Open…' }).click();
  setting = await openSchemaSetting(page);
  await expect(setting.getByRole('status')).toHaveText('1 error');
  const stateAfter = async (act, state) => {
    await page.keyboard.press('Escape');
    await act();
    await page.getByRole('button', { name: 'Settings of the checks…' }).click();
    await expect(setting.getByRole('status')).toHaveText(state);
  };
  await stateAfter(() => page.getByRole('button', { name: /^Repair all/ }).click(), 'valid');
  await stateAfter(() => page.keyboard.press('Control+Z'), '1 error');

  await setting.getByRole('button', { name: 'Forget' }).click();
  await closeAndReopen(page, 'Apply');
  await expect(setting).not.toContainText('company.xsd');
});
