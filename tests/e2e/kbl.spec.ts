import { copyFileSync, readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { readBytes } from '../support/archives';
import { canValidate, schemaErrors, sharedPath } from '../support/fixtures/equipment';
import { readWithLibxml } from '../support/reference';
import { test } from './support/application';
import { drag, fact, pointOfPart, pointOn, wiresOn } from './support/drawing';

test('a splice of a KBL file is dragged off its stub into the trunk, and saved as VEC', async ({ start }, info) => {
  test.skip(!canValidate, 'no shared material or no libxmljs2');
  const [kbl, vec] = ['beetle.kbl', 'beetle.vec'].map((name) => info.outputPath(name));
  copyFileSync(sharedPath('data/kbl/beetle-main.kbl'), kbl);
  const { app, page, title } = await start(kbl);
  await expect(page.getByRole('region', { name: 'Import summary' }).getByRole('row', { name: /splice/ })).toHaveText(
    /37\s*0/,
  );

  const sill = await pointOn(page, 'TopologySegment_Segment_116', 0.35);
  const splice = await pointOfPart(page, 'B630');
  const stubTip = await fact(page, 'On node').textContent();
  await drag(page, splice, sill);
  await expect(fact(page, 'Kind')).toHaveText('Inline, oriented, 20 mm body');
  await expect(page.getByRole('region', { name: 'Messages' })).toContainText(/The empty stub .* was removed/);
  // 113 and 117 go to the front lamps, and 114 to a control unit behind the sill.
  await expect(wiresOn(page, 'Left')).toHaveText(['113', '117']);
  await expect(wiresOn(page, 'Right')).toHaveText(['114']);

  await app.evaluate(
    ({ dialog }) => (dialog.showSaveDialog = async (_, { defaultPath }) => ({ filePath: defaultPath })),
  );
  await page.keyboard.press('Control+s');
  await expect.poll(title).toBe('beetle.vec – VecLoom');
  expect(readFileSync(kbl).equals(readFileSync(sharedPath('data/kbl/beetle-main.kbl')))).toBe(true);
  expect(schemaErrors(readBytes(vec), '2.1.0')).toEqual([]);
  const { nodes, routingsOf, refs, ref, lengthOf, wireLength } = readWithLibxml(readBytes(vec));
  expect([nodes().length, nodes().includes(stubTip.trim())]).toEqual([184 - 1 + 2, false]);
  for (const [wire, node] of [
    ['113', 'B630-A'],
    ['114', 'B630-B'],
  ]) {
    const route = refs(routingsOf(wire)[0].kid('Path'), 'Segment');
    expect(
      [route[0], route.at(-1)].flatMap((each) => [ref(each, 'StartNode').name, ref(each, 'EndNode').name]),
    ).toContain(node);
    expect(wireLength(wire)).toBeCloseTo(
      route.reduce((sum, each) => sum + lengthOf(each), 0),
      5,
    );
  }
});
