import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { readBytes } from '../support/archives';
import { BEETLE_KBL, BEETLE_VEC, hasSchemas, sharedPath } from '../support/fixtures/equipment';
import { kblXml } from '../support/fixtures/kbl-fixture';
import { schemaErrors } from '../support/libxml2';
import { readWithLibxml } from '../support/reference';
import { skipWithout, test } from './support/application';
import { drag, fact, pointOfPart, pointOn, wiresOn } from './support/drawing';

test('a splice of a KBL file is dragged off its stub into the trunk, and saved as VEC', async ({ start }, info) => {
  const [kbl, vec] = ['door.kbl', 'door.vec'].map((name) => info.outputPath(name));
  writeFileSync(kbl, kblXml());
  const { page, title, acceptSuggestedName } = await start(kbl);
  await expect(page.getByRole('region', { name: 'Import summary' }).getByRole('row', { name: /splice/ })).toHaveText(
    /1\s*0/,
  );

  const trunk = await pointOn(page, 'S2', 0.5);
  await drag(page, await pointOfPart(page, 'SP'), trunk);
  await expect(fact(page, 'Kind')).toHaveText('Inline, oriented, 20 mm body');
  await expect(page.getByRole('region', { name: 'Messages' })).toContainText('The empty stub "S4"');
  // S2 starts at C, where W2 goes on to the ring terminal. W1 comes from X1, beyond its other end.
  await expect(wiresOn(page, 'Left')).toHaveText(['W2']);
  await expect(wiresOn(page, 'Right')).toHaveText(['W1']);

  await acceptSuggestedName(info.outputPath());
  await page.keyboard.press('Control+s');
  await expect.poll(title).toBe('door.vec – VecLoom');
  expect(readFileSync(kbl, 'utf8')).toBe(kblXml());
  if (hasSchemas) expect(schemaErrors(readBytes(vec), '2.1.0')).toEqual([]);
  const { nodes, routes } = readWithLibxml(readBytes(vec));
  expect(nodes()).toEqual(['A', 'B', 'C', 'D', 'F', 'SP-A', 'SP-B']);
  expect(['W1', 'W2'].map(routes)).toEqual([['S1 S2.2'], ['S2 S5']]);
});

test("a splice of the Beetle's KBL is dragged off its stub into the sill, and saved as VEC", async ({
  start,
}, info) => {
  skipWithout(BEETLE_KBL);
  const [kbl, vec] = ['beetle.kbl', 'beetle.vec'].map((name) => info.outputPath(name));
  copyFileSync(sharedPath(BEETLE_KBL), kbl);
  const { page, title, acceptSuggestedName } = await start(kbl);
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

  await acceptSuggestedName(info.outputPath());
  await page.keyboard.press('Control+s');
  await expect.poll(title).toBe('beetle.vec – VecLoom');
  expect(readFileSync(kbl).equals(readFileSync(sharedPath(BEETLE_KBL)))).toBe(true);
  if (hasSchemas) expect(schemaErrors(readBytes(vec), '2.1.0')).toEqual([]);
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

test("the splices that the Beetle's VEC has as connectors are converted, and one is dragged", async ({ start }) => {
  skipWithout(BEETLE_VEC);
  const { page } = await start(sharedPath(BEETLE_VEC));
  const sill = await pointOn(page, 'TopologySegment_Segment_116', 0.35);
  await pointOfPart(page, 'B630');
  await page.getByText('Convert all 37').click();
  await expect(page.getByRole('region', { name: 'Side 1, derived' })).toContainText('113');

  await drag(page, await pointOfPart(page, 'B630'), sill);
  await expect(fact(page, 'Kind')).toHaveText('Inline, oriented, 20 mm body');
  await expect(wiresOn(page, 'Left')).toHaveText(['113', '117']);
  await expect(wiresOn(page, 'Right')).toHaveText(['114']);
});
