import { writeFileSync } from 'node:fs';
import { company, NUMBERS, partsXml } from '../../support/fixtures/company-schema';

/** Two of the three part numbers break the company's pattern. */
export function schemaFiles(info) {
  const write = (name, text) => (writeFileSync(info.outputPath(name), text), info.outputPath(name));
  return {
    vec: write('parts.vec', partsXml('A', '123456', 'B')),
    company: write('company.xsd', company()),
    numbers: write('numbers.xsd', NUMBERS),
  };
}

export async function openSchemaSetting(page) {
  // The tab is still open after a restart, and a click would close it.
  const tab = page.getByRole('button', { name: /^Problems/ });
  if ((await tab.getAttribute('aria-expanded')) !== 'true') await tab.click();
  await page.getByRole('button', { name: 'Settings of the checks…' }).click();
  return page.getByRole('group', { name: 'Company XSD' });
}

export async function closeAndReopen(page, button) {
  await page.getByRole('alertdialog').getByRole('button', { name: button }).click();
  await page.getByRole('button', { name: 'Settings of the checks…' }).click();
}
