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

/**
 * What the drawing holds, in page coordinates. Nodes and segments come from cytoscape, through the handle that it keeps
 * on its container. The parts come from the scene.
 */
export function drawn(page) {
  return page.evaluate(async () => {
    await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
    const { _s: stores } = document.querySelector('#app').__vue_app__.config.globalProperties.$pinia;
    const board = document.querySelector('.board');
    const [{ cy }, { left, top }, { scene }] = [board._cyreg, board.getBoundingClientRect(), stores.get('drawing')];
    const onPage = ({ x, y }) => ({ x: left + cy.pan().x + x * cy.zoom(), y: top + cy.pan().y + y * cy.zoom() });
    const elements = [...scene.layout.points.keys(), ...scene.layout.lines.keys()];
    const names = new Map(elements.map(({ id, name }) => [id, name]));
    const common = (each) => ({ id: each.id(), name: names.get(each.id()), isSelected: each.selected() });
    return {
      zoom: cy.zoom(),
      nodes: cy.nodes().map((node) => ({ ...common(node), ...onPage(node.position()) })),
      segments: cy.edges().map((edge) => ({
        ...common(edge),
        width: parseFloat(edge.renderedStyle('width')),
        line: edge.visible()
          ? [edge.sourceEndpoint(), ...(edge.segmentPoints() ?? []), edge.targetEndpoint()].map(onPage)
          : [],
      })),
      symbols: scene.symbols.map(({ element, point, direction, rank }) => {
        // A connector stands beyond the end of its branch, by about this many pixels.
        const beyond = rank === undefined ? 0 : 7 / cy.zoom();
        const [x, y] = point.map((value, i) => value + direction[i] * beyond);
        return { name: element.name, ...onPage({ x, y }) };
      }),
      rings: scene.bundles
        .filter(({ segment }) => cy.getElementById(segment.id).data('isRing'))
        .map(({ line }) => line.map(([x, y]) => onPage({ x, y }))),
      sleeves: scene.sleeves.map(({ element, line }) => ({
        name: element.name,
        line: line.map(([x, y]) => onPage({ x, y })),
      })),
    };
  });
}

export const drawnSegment = async (page, name) => (await drawn(page)).segments.find((each) => each.name === name);
export const drawnNode = async (page, name) => (await drawn(page)).nodes.find((each) => each.name === name);
export async function drawnPart(page, name) {
  const { x, y } = (await drawn(page)).symbols.find((each) => each.name === name);
  return { x, y };
}

/** For each point, whether the canvas above or below the graph has that colour of the theme there. */
export function hasColour(page, layer, colour, points) {
  return page.evaluate(
    ([selector, name, all]) => {
      const canvas = document.querySelector(selector);
      const { left, top } = canvas.getBoundingClientRect();
      const probe = Object.assign(new OffscreenCanvas(1, 1).getContext('2d'), {
        fillStyle: getComputedStyle(canvas).getPropertyValue(name),
      });
      probe.fillRect(0, 0, 1, 1);
      const wanted = [...probe.getImageData(0, 0, 1, 1).data].slice(0, 3);
      return all.map(({ x, y }) => {
        const at = [x - left, y - top].map((value) => value * devicePixelRatio);
        const { data } = canvas.getContext('2d').getImageData(...at, 1, 1);
        return data[3] > 0 && wanted.every((value, i) => Math.abs(value - data[i]) < 12);
      });
    },
    [`canvas.${layer}`, `--${colour}`, points],
  );
}

export const between = (a, b, fraction) => ({ x: a.x + (b.x - a.x) * fraction, y: a.y + (b.y - a.y) * fraction });

/** The point at a fraction of a straight segment. */
export async function pointOn(page, segment, fraction) {
  await find(page, segment);
  await expect(inspector(page).getByText('Segment', { exact: true }).first()).toBeVisible();
  const [a, b] = (await drawn(page)).segments.find(({ isSelected }) => isSelected).line;
  return between(a, b, fraction);
}

export async function pointOfPart(page, name) {
  await find(page, name);
  await expect(inspector(page).getByRole('heading', { name, exact: true })).toBeVisible();
  return drawnPart(page, name);
}

export async function drag(page, from, to) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 6 });
  await page.mouse.up();
}
