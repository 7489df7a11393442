import { expect } from '@playwright/test';
import axe from 'axe-core';

/** Runs in the page. The dark theme differs in its colours only, so only their rules run again. */
async function seriousFaults(within) {
  const [faults, before] = [[], document.documentElement.dataset.theme];
  for (const [theme, runOnly] of [['dark', ['color-contrast', 'link-in-text-block']], ['light']]) {
    document.documentElement.dataset.theme = theme;
    const { violations } = await window.axe.run(within, { runOnly, resultTypes: ['violations'] });
    for (const { id, impact, nodes } of violations)
      if (impact === 'serious' || impact === 'critical') faults.push(`${theme}, ${id}: ${nodes[0].html}`);
  }
  document.documentElement.dataset.theme = before;
  return faults;
}

/** Once `shown` is visible, axe must find nothing serious in `within`, light or dark. The test goes on if it does. */
export async function expectAccessible(state, shown, within = shown) {
  await expect(shown).toBeVisible();
  // The content security policy allows no script element, so axe's source is evaluated.
  if (!(await shown.page().evaluate(() => 'axe' in window))) await shown.page().evaluate(axe.source);
  expect.soft(await within.evaluate(seriousFaults), state).toEqual([]);
}
