import { readFileSync } from 'node:fs';
import { PDFDocument, StandardFonts } from '@cantoo/pdf-lib';
import { describe, expect, it } from 'vitest';
import { applyCommands } from '../../../src/core/commands';
import { resolveOptions } from '../../../src/core/commands/variants/resolve-modules';
import { drawableTopologies, drawFormboard } from '../../../src/core/formboard';
import { exportSheet } from '../../../src/core/formboard/export/export';
import { tilingOf } from '../../../src/core/formboard/export/tiles';
import { textWidth } from '../../../src/core/formboard/lettering';
import { boxOf, grown, boxContains, boxesOverlap } from '../../../src/core/formboard/sheet';
import { kindOf, partsOf, placementsOf } from '../../../src/core/harness/parts/parts';
import { segmentLengthMm } from '../../../src/core/harness/topology/topology';
import { choose } from '../../../src/core/harness/variants/presence';
import { lengthOf, readDxf, readPdf, readSvg } from '../../support/drawings';
import { open } from '../../support/editing';
import { BEETLE_KBL, needs, SAMPLE, sharedFile } from '../../support/fixtures/equipment';
import { BASIC, harnessXml } from '../../support/fixtures/fixture';
import { carXml } from '../../support/fixtures/module-fixture';

const draw = (workspace, options?) => Object(drawFormboard(workspace, drawableTopologies(workspace)[0], options));
const drawn = (harness, options?) => draw(open(harnessXml(harness)), options);
const textsOf = (sheet, layer?) =>
  sheet.shapes.filter((each) => each.kind === 'text' && (!layer || each.layer === layer)).map((each) => each.text);
const linesOf = (sheet) => sheet.shapes.filter((each) => each.segment);
const sample = () => open(new Uint8Array(readFileSync(SAMPLE)), 'sample.vecpackage.zip');

function expectTrue(sheet, segments) {
  expect(linesOf(sheet)).toHaveLength(Object.keys(segments).length);
  const nodes = new Map();
  for (const { segment, points } of linesOf(sheet)) {
    const [start, end, length] = segments[segment.name];
    expect(lengthOf(points), segment.name).toBeCloseTo(length, 2);
    for (const [node, point] of [
      [start, points[0]],
      [end, points.at(-1)],
    ]) {
      if (!nodes.has(node)) nodes.set(node, point);
      expect(lengthOf([nodes.get(node), point]), node).toBeLessThan(0.001);
    }
  }
}

/** No text touches another or a centre line, and all are on the sheet. */
function expectLegible(sheet) {
  const boxes = sheet.shapes
    .filter((each) => each.kind === 'text')
    .map((each) => ({ ...boxOf(each), text: each.text }));
  const dots = linesOf(sheet).flatMap(({ points, segment }) =>
    points.slice(1).flatMap(([x, y], i) => {
      const steps = Math.ceil(lengthOf([points[i], [x, y]]) / 2);
      return Array.from({ length: steps }, (_, k) => {
        const [left, top] = [x + ((points[i][0] - x) * k) / steps, y + ((points[i][1] - y) * k) / steps];
        return { left, top, right: left, bottom: top, line: segment.name };
      });
    }),
  );
  const all = [...boxes, ...dots].sort((a, b) => a.left - b.left);
  const clashes = all.flatMap((a, i) => {
    const found: unknown[] = [];
    for (let k = i + 1; k < all.length && all[k].left < a.right; k++)
      if (boxesOverlap(a, all[k])) found.push([a, all[k]]);
    return found;
  });
  expect(clashes).toEqual([]);
  expect(
    boxes.filter((box) => !boxContains({ left: 0, top: 0, right: sheet.width, bottom: sheet.height }, box)),
  ).toEqual([]);
}

async function expectBuildable(workspace, unplaced, options?) {
  const sheet = draw(workspace, options);
  const segments = drawableTopologies(workspace)[0].children('TopologySegment');
  expect(sheet.warnings).toEqual([`Not drawn, for lack of a place: ${unplaced}.`]);
  expectLegible(sheet);
  const labels = new Set(textsOf(sheet, 'labels'));
  const placed = partsOf(workspace.mainFile).filter(
    (part) =>
      placementsOf(part).length > 0 && ['connector', 'splice', 'fixing', 'terminal', 'grommet'].includes(kindOf(part)),
  );
  expect(placed.length).toBeGreaterThan(25);
  expect(placed.map((part) => part.name).filter((name) => name.length <= 22 && !labels.has(name))).toEqual([]);
  expect(segments.filter((each) => !labels.has(String(Number(segmentLengthMm(each)!.toFixed(1)))))).toEqual([]);

  const wanted = segments.map((each) => ({ name: each.name, length: segmentLengthMm(each)! }));
  const order = (a, b) => a.name.localeCompare(b.name) || a.length - b.length;
  const expectMeasured = (read) =>
    expect(read.map(({ name, points }) => ({ name, length: lengthOf(points) })).sort(order)).toEqual(
      wanted.sort(order).map(({ name, length }) => ({ name, length: expect.closeTo(length, 1) })),
    );
  // The tables are most of a large sheet, and have no part in a length.
  const exported = segments.length > 100 ? { ...sheet, shapes: linesOf(sheet) } : sheet;
  const bytes = async (format) => (await exportSheet(exported, format)).bytes;
  const [svg, dxf, [pdf]] = [
    readSvg(await bytes('svg')),
    readDxf(await bytes('dxf')),
    await readPdf(await bytes('pdf')),
  ];
  expect(dxf.header.$INSUNITS).toBe(4);
  expect(pdf.size[0]).toBeCloseTo(sheet.width, 2);
  [svg.segments, dxf.segments, pdf.segments.map((each, i) => ({ ...each, name: svg.segments[i].name }))].forEach(
    expectMeasured,
  );
  return sheet;
}

describe('the formboard drawing', () => {
  it('of the sample can be built on, bent to a board', async () => {
    const sheet = await expectBuildable(sample(), 'SP3', { board: { width: 1200, height: 900 } });
    const board = grown(boxOf(sheet.shapes.find((each) => each.layer === 'board')), -0.25);
    expect([board.right - board.left, board.bottom - board.top]).toEqual([expect.closeTo(1200), expect.closeTo(900)]);
    const onIt = sheet.shapes.filter((each) => ['segments', 'symbols', 'labels'].includes(each.layer));
    expect(onIt.filter((each) => !boxContains(board, boxOf(each)))).toEqual([]);
    expect(textsOf(sheet, 'labels')).toEqual(expect.arrayContaining(['Left', 'Right']));
    expect(textsOf(sheet, 'title')).toContain('Harness, front door, left');
  });

  it('of the Beetle can be built on', needs(BEETLE_KBL), async () => {
    await expectBuildable(open(sharedFile(BEETLE_KBL), 'beetle-main.kbl'), 'CB01_1');
  });

  it.each([
    ['a ring with a tail', { S1: ['A', 'A', 500], S2: ['A', 'B', 100] }],
    ['a bare ring', { S1: ['A', 'B', 300], S2: ['B', 'C', 300], S3: ['C', 'A', 300] }],
    ['three runs side by side', { S1: ['A', 'B', 400], S2: ['A', 'B', 400], S3: ['B', 'A', 900], S4: ['B', 'C', 50] }],
    ['a loop with one very long side', { ...BASIC.segments, S6: ['E', 'F', 3000], S7: ['A', 'E', 10] }],
    [
      'four nodes all joined',
      {
        S1: ['A', 'B', 200],
        S2: ['A', 'C', 200],
        S3: ['A', 'D', 200],
        S4: ['B', 'C', 200],
        S5: ['B', 'D', 200],
        S6: ['C', 'D', 200],
      },
    ],
    ['separate pieces and a length of 0', { S1: ['A', 'B', 400], S2: ['C', 'D', 0], S3: ['E', 'F', 0.5] }],
  ])('has true lengths for %s', (_, segments) => {
    const sheet = drawn({ segments });
    expectTrue(sheet, segments);
    expectLegible(sheet);
  });

  it('folds a long run onto an upright board, and says when it cannot', () => {
    const segments = { S1: ['A', 'B', 5000] };
    const sheet = drawn({ segments }, { board: { width: 800, height: 1500 } });
    expectTrue(sheet, segments);
    expect([sheet.fits, sheet.warnings]).toEqual([true, []]);
    const tight = drawn(
      { segments: { S1: ['A', 'B', 1500] }, connectors: { X1: 'A' } },
      { board: { width: 200, height: 200 } },
    );
    expect(tight.warnings.join()).toMatch(/does not fit a board of 200 × 200 mm|Crossing/);
  });

  it('marks a segment of unknown length', async () => {
    const sheet = drawn({ segments: { S1: ['A', 'B', 400], S2: ['B', 'C'] } });
    expect(sheet.warnings).toEqual(['Of unknown length, and not to scale: S2.']);
    expect(textsOf(sheet, 'labels')).toContain('length unknown');
    expect(readSvg((await exportSheet(sheet, 'svg')).bytes).segments.map((each) => each.stated)).toEqual([
      '400',
      'unknown',
    ]);
  });

  it('shows dimensions with tolerances, and where a fixing sits', () => {
    const workspace = open(harnessXml({ ...BASIC, fixings: { F1: ['S2', 700] } }));
    applyCommands(workspace, [
      { op: 'addDimension', from: { node: 'A' }, to: { part: 'F1' }, tolerance: { lowerMm: -2, upperMm: 5 } },
      { op: 'addDimension', from: { node: 'A' }, to: { node: 'D' }, tolerance: { lowerMm: -10, upperMm: 10 } },
    ]);
    const sheet = draw(workspace);
    expect(textsOf(sheet, 'labels')).toEqual(expect.arrayContaining(['1100 +5/−2', '1700 ±10', '300 from C']));
    expectLegible(sheet);
  });

  it("lists a connector's wires with their far ends", () => {
    const texts = textsOf(drawn(BASIC), 'tables').join('|');
    expect(texts).toContain('X2|Cavity|Wire|mm²|To|1|W1|1.5|X1:1');
  });

  it('holds only the chosen variant', () => {
    const workspace = open(carXml());
    choose(workspace.files, resolveOptions(workspace, 'BASE,HEAT'));
    const texts = textsOf(draw(workspace));
    expect(texts).toEqual(expect.arrayContaining(['X3', 'W5', 'W2', 'BASE, HEAT']));
    expect(texts.filter((text) => /^(X4|W3|W4|T1|S5)\b/.test(text))).toEqual([]);
  });
});

describe('an export', () => {
  it('keeps text, and says what it replaced', async () => {
    const name = '<b>&"Tür(Ж)č😀\\P';
    const xml = harnessXml({ segments: { S1: ['A', 'B', 400] } });
    const sheet = draw(open(xml.replace('>S1<', '>&lt;b>&amp;"Tür(Ж)č😀\\P<')));
    const [svg, pdf, dxf] = await Promise.all(
      (['svg', 'pdf', 'dxf'] as const).map((format) => exportSheet(sheet, format)),
    );
    expect(readSvg(svg.bytes).texts).toContain(name);
    expect(readSvg(svg.bytes).segments[0].name).toBe(name);
    expect((await readPdf(pdf.bytes))[0].texts).toContain('<b>&"Tür(?)c?\\P');
    expect(pdf.notes[0]).toContain('Ж by ?, č by c, 😀 by ?');
    expect(readDxf(dxf.bytes).texts).toContain('<b>&"Tür(Ж)č?\\P');
    expect(dxf.notes[0]).toContain('replaced 😀 by ?.');
  });

  it("holds a package's symbol only as an image", async () => {
    for (const padding of ['', ' ', '  ']) {
      const bytes = Buffer.from(`"/><script>alert(1)</script>${padding}`);
      const sheet = {
        title: '',
        width: 99,
        height: 99,
        shapes: [{ kind: 'picture', layer: 'tables', at: [0, 0], size: 9, bytes }],
      };
      const { elements, images } = readSvg((await exportSheet(Object(sheet), 'svg')).bytes);
      expect(elements).not.toContain('script');
      expect(images).toEqual([`data:image/svg+xml;base64,${bytes.toString('base64')}`]);
    }
  });

  it('is tiled at full size, with marks that meet', async () => {
    const sheet = drawn({ segments: { S1: ['A', 'B', 700] } });
    const [overview, ...pages] = await readPdf((await exportSheet(sheet, 'pdf', tilingOf(sheet, 'A4', 20))).bytes);
    const [first, second] = ['A-1', 'A-2'].map((name) => pages.find((page) => page.texts.includes(name)));
    expect(overview.texts).toEqual(expect.arrayContaining(['A-1', 'A-2']));
    expect(first.size.map(Math.round).sort()).toEqual([210, 297]);
    expect(first.texts).toContain('100 mm');
    // Measured from its mark, the segment starts at one spot on both tiles.
    const start = (page, pick) => {
      const arms = page.paths.filter(
        ({ points }) => points.length === 2 && Math.abs(Math.abs(points[0][1] - points[1][1]) - 5) < 0.01,
      );
      expect(lengthOf(page.segments[0].points)).toBeCloseTo(700, 2);
      return page.segments[0].points[0][0] - pick(...arms.slice(-4).map(({ points }) => points[0][0]));
    };
    expect(start(first, Math.max)).toBeCloseTo(start(second, Math.min), 2);
  });

  it('never reckons a letter narrower than Helvetica has it', async () => {
    const document = await PDFDocument.create();
    for (const [name, isBold] of [
      [StandardFonts.Helvetica, false],
      [StandardFonts.HelveticaBold, true],
    ] as const) {
      const font = document.embedStandardFont(name);
      const letters = font.getCharacterSet().map((code) => String.fromCodePoint(code));
      expect(letters.filter((each) => textWidth(each, 1000, isBold) < font.widthOfTextAtSize(each, 1000))).toEqual([]);
    }
  });
});
