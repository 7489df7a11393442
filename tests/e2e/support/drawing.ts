// Finds things in the drawing as a user does: by name, and by where they are drawn.
import { expect } from '@playwright/test';

export const inspector = (page) => page.getByRole('complementary', { name: 'Inspector' });
export const side = (page, name) => page.getByRole('region', { name: `Side ${name}` });
export const wiresOn = (page, name) => side(page, name).locator('.link');
export const fact = (page, label) => inspector(page).locator(`dt:text-is("${label}") + dd`);

export async function find(page, name) {
  const field = page.getByRole('searchbox', { name: 'Find by name' });
  await field.fill(name);
  await field.press('Enter');
}

/** Page coordinates of the drawn items whose id starts so. */
export function drawn(page, prefix) {
  return page.evaluate(async (start) => {
    await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
    const canvas = document.querySelector('.figures');
    const { left, top } = canvas.getBoundingClientRect();
    const { zoom, pan } = canvas.camera;
    return canvas.items
      .flatMap(({ id, line, point }) => line?.map((each, i) => [`${id}/${i}`, each]) ?? [[id, point]])
      .filter(([id]) => id.startsWith(start))
      .map(([, [x, y]]) => ({ x: left + pan[0] + x * zoom, y: top + pan[1] + y * zoom }));
  }, prefix);
}

/** The point at a fraction of a straight segment. */
export async function pointOn(page, segment, fraction) {
  await find(page, segment);
  await expect(inspector(page).getByText('Segment', { exact: true }).first()).toBeVisible();
  const [a, b] = await drawn(page, 'selectedhalo0/');
  return { x: a.x + (b.x - a.x) * fraction, y: a.y + (b.y - a.y) * fraction };
}

export async function pointOfPart(page, name) {
  await find(page, name);
  await expect(inspector(page).getByRole('heading', { name, exact: true })).toBeVisible();
  return (await drawn(page, 'selectedmark0'))[0];
}

export async function drag(page, from, to) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 6 });
  await page.mouse.up();
}
