import { expect } from '@playwright/test';
import { readBytes } from '../../support/archives';
import { hasSchemas } from '../../support/fixtures/equipment';
import { terminalLibrary } from '../../support/fixtures/terminal-library';
import { schemaErrors } from '../../support/libxml2';
import { readWithLibxml } from '../../support/reference';
import { electronTest } from '../support/application';
import { between, drawnNode, drawnSegment } from '../support/drawing';
import { click, drawing, dropFile, saveAs, status, typeAt, written } from '../support/steps';

//            X2               X3          X5
//         S2 | 150         S4 | 200    S7 / 120
// X1 ---------+---SP1---------+----------+
//     S1 300       S3 400     | S6 350   \ 180
//                          S5 | 250    S8 X6
//                             X4
// The middle of the splice's 20 mm body is 100 mm into S3, which leaves 90 mm before it and 290 mm after it.
const THROUGH = 'S3 SP1-Body S3.2';
const WIRES = [
  ['X1.1', 'SP1', 2.5, 'S1 S3', 390],
  ['SP1', 'X3.1', 1.5, 'S3.2 S4', 490],
  ['SP1', 'X5.1', 0.75, 'S3.2 S6 S7', 760],
  ['X1.2', 'X2.1', 0.5, 'S1 S2', 450],
  ['X1.3', 'X2.2', 0.5, 'S1 S2', 450],
  ['X1.4', 'X2.3', 1.5, 'S1 S2', 450],
  ['X1.5', 'X3.2', 0.35, `S1 ${THROUGH} S4`, 900],
  ['X1.6', 'X3.3', 0.35, `S1 ${THROUGH} S4`, 900],
  ['X1.7', 'X4.1', 1, `S1 ${THROUGH} S5`, 950],
  ['X1.8', 'X4.2', 0.75, `S1 ${THROUGH} S5`, 950],
  ['X1.9', 'X5.2', 0.5, `S1 ${THROUGH} S6 S7`, 1170],
  ['X1.10', 'X6.1', 2.5, `S1 ${THROUGH} S6 S8`, 1230],
  ['X1.11', 'X6.2', 0.5, `S1 ${THROUGH} S6 S8`, 1230],
  ['X2.4', 'X3.4', 0.75, `S2 ${THROUGH} S4`, 750],
  ['X2.5', 'X6.3', 0.35, `S2 ${THROUGH} S6 S8`, 1080],
  ['X3.5', 'X4.3', 1.5, 'S4 S5', 450],
  ['X4.4', 'X5.3', 0.5, 'S5 S6 S7', 720],
  ['X4.5', 'X6.4', 1, 'S5 S6 S8', 780],
  ['X5.4', 'X6.5', 0.75, 'S7 S8', 300],
  ['X6.6', 'X3.6', 0.5, 'S8 S6 S4', 730],
].map(([from, to, area, route, length], i) => ({ name: `W${i + 1}`, from, to, area, route, length }));
const LIBRARY = terminalLibrary({ SMALL: { areas: [0.35, 0.75] }, LARGE: { areas: [1, 2.5] } });

/**
 * The page counts each press of a mouse button, and each key but a digit or a modifier: so a chord is one action, and so
 * is a typed number with its Enter. Main counts each file dialog as one more, for the name that is typed into it.
 */
async function countActions({ app, page }, answers) {
  await page.evaluate(() => {
    window.actions = [];
    const note = ({ key = 'Click' }) => /^(\d|Control|Shift)$/.test(key) || window.actions.push(key);
    for (const type of ['pointerdown', 'keydown']) window.addEventListener(type, note, true);
  });
  await app.evaluate(({ dialog }, paths) => {
    globalThis.answered = 0;
    dialog.showOpenDialog = async () => ({ filePaths: [paths[globalThis.answered++]] });
    dialog.showSaveDialog = async () => ({ filePath: paths[globalThis.answered++] });
  }, answers);
  return async () =>
    (await page.evaluate(() => window.actions.length)) + (await app.evaluate(() => globalThis.answered));
}

/** For each end of the wire: its part and cavity, and the part number of its terminal. */
function endsOf({ all, named, ref, refs, holders }, wire) {
  const ends = named('WireElementReference', wire).kids('WireEnd');
  ends.sort((a, b) => a.text('PositionOnWire') - b.text('PositionOnWire'));
  return ends.map((end, i) => {
    const point = all('WireMounting').find((each) => refs(each, 'ReferencedWireEnd').includes(end)).parent;
    const cavity = ref(point.kid('CavityMounting'), 'EquippedCavityRef');
    if (!cavity) return [holders(wire)[i]];
    const terminal = ref(ref(point, 'MountedTerminal').parent, 'Part').text('PartNumber');
    return [`${cavity.parent.parent.parent.name}.${ref(cavity, 'ReferencedCavity').text('CavityNumber')}`, terminal];
  });
}

function areaOf({ named, ref, amount }, wire) {
  const element = ref(named('WireElementReference', wire), 'ReferencedWireElement');
  return amount(ref(ref(element, 'WireElementSpecification'), 'ConductorSpecification').kid('CrossSectionArea'));
}

electronTest(
  'a harness of 6 connectors and 20 wires with terminals takes at most 40 actions',
  async ({ start }, info) => {
    const vecloom = await start();
    const { app, page } = vecloom;
    await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].setSize(1366, 768));
    const path = info.outputPath('door.vec');
    const cells = [
      'From\tTo\tWire\tArea (mm²)',
      ...WIRES.map(({ from, to, name, area }) => [from, to, name, area].join('\t')),
    ];
    await app.evaluate(({ clipboard }, text) => clipboard.writeText(text), cells.join('\r\n'));
    await page.getByRole('button', { name: 'Import wire list…' }).waitFor();
    const actions = await countActions(vecloom, [written(info, 'terminals.vec', LIBRARY), path]);

    await page.keyboard.press('Control+V');
    await expect(page.getByRole('status', { name: 'Summary' })).toHaveText(
      /^20 new wires, 6 new connectors.* 1 new splice/,
    );
    await page.keyboard.press('Enter');

    const routed = page.getByRole('status', { name: 'Routed wires' });
    await expect(routed).toHaveText('0 of 20 wires routed');
    const { x, y } = await drawing(page).boundingBox();
    await click(page, { x: x + 80, y: y + 260 });
    await page.keyboard.press('Space');
    const first = await drawnNode(page, 'N1');
    expect(Math.hypot(first.x - x - 80, first.y - y - 260), 'the drawing stays under the pointer').toBeLessThan(2);
    // From a node, in a direction: the length, and the wires that are routed once a connector is at its end.
    for (const [node, dx, dy, length, count] of [
      ['N1', 1, 0, 300],
      ['N2', 0, -1, 150, 3],
      ['N2', 1, 0, 400],
      ['N4', 0, -1, 200, 6],
      ['N4', 0, 1, 250, 9],
      ['N4', 1, 0, 350],
      ['N7', 1, -1, 120, 11],
      ['N7', 1, 1, 180, 17],
    ]) {
      const from = await drawnNode(page, node);
      await typeAt(page, { x: from.x + 25 * dx, y: from.y + 25 * dy }, String(length));
      if (!count) continue;
      await page.keyboard.press('Space');
      await expect(routed).toHaveText(`${count} of 20 wires routed`);
    }
    await typeAt(page, between(...(await drawnSegment(page, 'S3')).line, 0.5), '100');
    await page.keyboard.press('Enter');
    await expect(routed).toHaveText('20 of 20 wires routed');

    await page.getByRole('button', { name: 'Choose terminals…' }).click();
    await page.getByRole('dialog').getByRole('button', { name: 'Add library…' }).click();
    await expect(page.getByRole('dialog').getByRole('status')).toContainText('To fit: 37 terminals');
    await page.getByRole('button', { name: 'Fit', exact: true }).click();
    await page.keyboard.press('Control+S');
    await expect(status(page)).toHaveText('Saved door.vec');

    // 2 to import, 1 to start, 8 lengths, 6 connectors, 2 for the splice, 4 for the terminals and 2 to save.
    expect(await actions()).toBe(25);
    if (hasSchemas) expect(schemaErrors(readBytes(path), '2.1.0')).toEqual([]);
    const saved = readWithLibxml(readBytes(path));
    expect(saved.faults()).toEqual([]);
    expect(saved.all('WireElementReference')).toHaveLength(20);
    for (const { name, from, to, area, route, length } of WIRES) {
      const ends = [from, to].map((end) => (end === 'SP1' ? [end] : [end, area < 1 ? 'SMALL' : 'LARGE']));
      const found = [endsOf(saved, name), areaOf(saved, name), saved.routes(name), saved.wireLength(name)];
      expect(found, name).toEqual([ends, area, [route], length]);
    }
  },
);

electronTest(
  'the preview asks, takes corrections and remembers them, and shows what differs',
  async ({ start }, info) => {
    const list = (name, ...rows) => written(info, name, ['Wire;Here;There;Area', ...rows].join('\n'));
    const vecloom = await start(list('first.csv', 'W1;X1.1;X2.1;0,5', 'W2;X1.2;X2.2;0,5', 'W3;X1.3;X2.3;thick'));
    const { page, menu, answerDialog } = vecloom;
    const [dialog, summary] = [page.getByRole('dialog'), page.getByRole('status', { name: 'Summary' })];
    await dialog
      .getByRole('group', { name: /wires start/ })
      .getByRole('button', { name: /Here/ })
      .click();
    await dialog.getByLabel('Column 3: There').selectOption('To');
    await expect(dialog.getByRole('listbox', { name: 'Cannot be used' })).toContainText(/Line 4.*"thick"/);
    await expect(summary).toContainText('1 row will be left out');
    await dialog.getByRole('button', { name: 'Import', exact: true }).click();
    const routed = page.getByRole('status', { name: 'Routed wires' });
    await expect(routed).toHaveText('0 of 2 wires routed');

    const second = list('second.csv', 'W1;X1.1;X2.1;0,75', 'W4;X1.4;X3.1;1', 'W5;X1.5;X3.2;1');
    await dropFile(page, second);
    await expect(dialog).toContainText('Read as you corrected it');
    await expect(dialog.getByRole('grid', { name: 'Changed' })).toContainText(/W1\s*area\s*0\.5.*0\.75/);
    await dialog.getByLabel('Remove the 1 wire that the list lacks').check();
    await dialog.getByRole('button', { name: 'Import', exact: true }).click();
    await expect(routed).toHaveText('0 of 3 wires routed');
    await menu('undo');
    await expect(routed).toHaveText('0 of 2 wires routed');
    await menu('redo');
    await answerDialog(second);
    await menu('importWireList');
    await expect(summary).toHaveText('The list adds and changes nothing.');
    await page.keyboard.press('Escape');
    await expect(dialog).toBeHidden();

    // With the topology drawn first, each click places the next connector.
    await page.keyboard.press('b');
    const { x, y } = await drawing(page).boundingBox();
    const at = (dx) => ({ x: x + 80 + dx, y: y + 200 });
    await click(page, at(0));
    await typeAt(page, at(50), '100');
    await typeAt(page, at(150), '150');
    await page.keyboard.press('Escape');
    await page.getByRole('region', { name: 'Tray' }).getByRole('button', { name: 'X2' }).click();
    for (const node of ['N2', 'N3', 'N1']) await click(page, await drawnNode(page, node));
    await expect(routed).toHaveText('3 of 3 wires routed');
    const saved = await saveAs(vecloom, info.outputPath('saved.vec'));
    const wires = saved
      .all('WireElementReference')
      .map(({ name }) => [name, areaOf(saved, name), saved.wireLength(name)]);
    expect(wires).toEqual([
      ['W1', 0.75, 100],
      ['W4', 1, 250],
      ['W5', 1, 250],
    ]);
  },
);
