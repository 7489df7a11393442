import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyCommands } from '../../../src/core/commands';
import { sizingOf } from '../../../src/core/drawing/glyphs';
import { inView } from '../../../src/core/drawing/in-view';
import { placeLabels } from '../../../src/core/drawing/labels';
import { gapTo, newShape } from '../../../src/core/drawing/labels/shapes';
import { fileLayout } from '../../../src/core/drawing/layout/file-layout';
import { flatLayout } from '../../../src/core/drawing/layout/flat-layout';
import { sceneOf } from '../../../src/core/drawing/scene';
import { splicesOf } from '../../../src/core/harness/splices/splices';
import { readBytes } from '../../support/archives';
import { on, open, place } from '../../support/editing';
import { BEETLE_KBL, needs, SAMPLE, sharedFile } from '../../support/fixtures/equipment';
import { BASIC, harnessXml } from '../../support/fixtures/fixture';
import { apart, drawnIn, faultsOf, gap, polygon, rectangle, stroke, widthOf } from './label-faults';

const [WIDTH, HEIGHT] = [900, 640];

function drawingOf(workspace, mode = 'schematic') {
  const file = workspace.mainFile;
  const [topology] = file.all('TopologySpecification');
  const scene = sceneOf(workspace, file, mode === 'file' ? fileLayout(topology) : flatLayout(topology, mode));
  const sides = new Map(
    splicesOf(file)
      .filter(({ oriented, body }) => oriented && body)
      .flatMap(({ part, nodes }) => nodes.map((node, i) => [node, { splice: part, otherNode: nodes[1 - i] }])),
  );
  const things = [
    ...scene.symbols.map(({ element, point }) => ({ element, point })),
    ...scene.nodes.map(({ node, point }) => ({ element: node, point })),
    ...scene.bundles.map(({ segment, line }) => ({ element: segment, point: line[0] })),
    ...scene.sleeves.map(({ element, line }) => ({ element, point: line[0] })),
  ];
  /** Puts `point` at `at` in the view, and draws a typical segment so many pixels long. */
  const viewOf = (point, pixels, at = [WIDTH / 2, HEIGHT / 2], sizeFactor = 1) => {
    const { zoom, size } = sizingOf(scene, pixels / scene.typicalLength);
    const pan = [at[0] - point[0] * zoom, at[1] - point[1] * zoom];
    return { zoom, size: size * sizeFactor, pan, width: WIDTH, height: HEIGHT };
  };
  const labelsIn = (view, selected = []) => placeLabels(inView(scene, view), view, widthOf, selected, scene);
  const named = (name) => things.find(({ element }) => element.name === name);
  return {
    scene,
    things,
    named,
    viewOf,
    labelsIn,
    faults: (labels, view) => faultsOf(labels, inView(scene, view), view, sides),
  };
}

const selectedIn = (labels) => labels.filter(({ kind }) => kind === 'selected');
const textsOf = (labels) => labels.map(({ text }) => text).sort();

/** The length of a typical segment in pixels, from a far overview to a close look. */
const ZOOMS = [6, 18, 35, 55, 75, 110, 220, 700, 5000];
const looks = fc.record({
  thing: fc.nat(),
  others: fc.array(fc.nat(), { maxLength: 30, size: 'max' }),
  pixels: fc.constantFrom(...ZOOMS),
  sizeFactor: fc.constantFrom(0.75, 1, 1.25),
  at: fc.tuple(fc.integer({ min: 1, max: WIDTH - 1 }), fc.integer({ min: 1, max: HEIGHT - 1 })),
});

/** Looks at one thing, anywhere in the view: with no selection, with it selected, and with it selected last of many. */
function expectTruth({ scene, things, viewOf, labelsIn, faults }, { thing, others, pixels, sizeFactor, at }) {
  const { element, point } = things[thing % things.length];
  const view = viewOf(point, pixels, at, sizeFactor);
  // A connector stands beyond the end of its branch, which may be out of view.
  const isHidden = ({ centre: [x, y] }) => x < 0 || y < 0 || x > WIDTH || y > HEIGHT;
  const symbols = drawnIn(
    { ...scene, symbols: scene.symbols.filter((each) => each.element === element) },
    view,
  ).symbols;
  const many = others.map((i) => things[i % things.length].element).filter((each) => each !== element);
  for (const selected of [[], [element], [...many, element]]) {
    const labels = labelsIn(view, selected);
    expect(faults(labels, view)).toEqual([]);
    if (selected.length === 0) expect(selectedIn(labels)).toEqual([]);
    else if (!symbols.some(isHidden))
      expect(
        selectedIn(labels).some((label) => label.element === element),
        `${element.name} is labelled`,
      ).toBe(true);
  }
}

const holdsFor = (drawing, numRuns) =>
  fc.assert(
    fc.property(fc.noBias(looks), (look) => expectTruth(drawing, look)),
    { seed: 371, numRuns, endOnFailure: true },
  );

test('the gap from a box to a point, a line or a polygon is the one that brute force finds', () => {
  const number = (most) => fc.integer({ min: -most * 7, max: most * 7 }).map((value) => value / 7);
  const point = fc.tuple(number(60), number(60));
  const property = fc.property(
    point,
    number(3),
    fc.nat(80),
    fc.nat(30),
    fc.array(point, { minLength: 1, maxLength: 3 }),
    (centre, angle, width, height, points) => {
      const box = {
        x: centre[0],
        y: centre[1],
        cos: Math.cos(angle),
        sin: Math.sin(angle),
        halfWidth: width / 2,
        halfHeight: height / 2,
      };
      const expected = gap(rectangle(centre, angle, width, height), (points.length > 2 ? polygon : stroke)(points));
      expect(gapTo(box, newShape('symbol', undefined, points))).toBeCloseTo(expected, 5);
    },
  );
  fc.assert(property, { seed: 371, numRuns: 2000 });
});

test('labels tell the truth on random harnesses with several parts on one node', () => {
  const harnesses = fc.record({
    links: fc.array(fc.tuple(fc.nat(), fc.constantFrom(30, 45, 120, 400, 1250)), {
      minLength: 2,
      maxLength: 30,
      size: 'max',
    }),
    parts: fc.array(fc.tuple(fc.constantFrom('X', 'SP', 'F', 'T'), fc.nat(), fc.nat(25)), {
      maxLength: 40,
      size: 'max',
    }),
    oriented: fc.uniqueArray(fc.nat(29), { maxLength: 4 }),
    mode: fc.constantFrom('schematic', 'trueLength'),
  });
  const property = fc.property(
    fc.noBias(harnesses),
    fc.noBias(fc.array(looks, { minLength: 5, maxLength: 5 })),
    ({ links, parts, oriented, mode }, some) => {
      const source = { segments: {}, connectors: {}, splices: {}, fixings: {}, protections: {} };
      links.forEach(
        ([parent, length], i) => (source.segments[`S${i}`] = [`N${parent % (i + 1)}`, `N${i + 1}`, length]),
      );
      parts.forEach(([kind, where, offset], i) => {
        const [name, node, segment] = [
          kind + 7 ** (i % 4) + i,
          `N${where % (links.length + 1)}`,
          `S${where % links.length}`,
        ];
        if (kind === 'X') source.connectors[name] = node;
        if (kind === 'SP') source.splices[name] = { at: [node] };
        if (kind === 'F') source.fixings[name] = [segment, offset];
        if (kind === 'T') source.protections[name] = [[segment, offset], [segment, 1, 'FromEndNode'], segment];
      });
      const workspace = open(harnessXml(source));
      applyCommands(workspace, [
        { op: 'addDimension', from: { node: 'N0' }, to: { node: `N${links.length}` } },
        ...oriented.filter((i) => links[i]?.[1] > 100).map((i) => place(on(`S${i}`, 60), { name: `O${i}` })),
      ]);
      const drawing = drawingOf(workspace, mode);
      for (const look of some) expectTruth(drawing, look);
    },
  );
  fc.assert(property, { seed: 371, numRuns: 40, endOnFailure: true });
});

test('splices and connectors that share a node are all named', () => {
  const splices = Object.fromEntries(['366', '371', '372'].map((name) => [`SP${name}`, { at: ['B'] }]));
  const source = { ...BASIC, splices, connectors: { ...BASIC.connectors, X5: 'D', X6: 'D' } };
  const { named, viewOf, labelsIn, faults } = drawingOf(open(harnessXml(source)));
  const view = viewOf(named('C').point, 150);
  const labels = labelsIn(view);
  expect(textsOf(labels.filter(({ kind, leader }) => kind === 'splice' && leader))).toEqual([
    'SP366',
    'SP371',
    'SP372',
  ]);
  expect(textsOf(labels.filter(({ kind }) => kind === 'part'))).toEqual(['X1', 'X2', 'X3', 'X4', 'X5', 'X6']);
  expect(faults(labels, view)).toEqual([]);
});

test('a selected segment gives its name and length in place of its length, and a wire names its ends', () => {
  const workspace = open(harnessXml(BASIC));
  const { named, viewOf, labelsIn } = drawingOf(workspace);
  const view = viewOf(named('C').point, 150);
  const labels = labelsIn(view, [named('S2').element]);
  expect(textsOf(selectedIn(labels))).toEqual(['S2 · 1000 mm']);
  expect(textsOf(labels.filter(({ kind }) => kind === 'length'))).toEqual(['200', '250', '300', '400']);
  const wire = workspace.mainFile.all('OccurrenceOrUsage').find(({ name }) => name === 'W2');
  expect(textsOf(selectedIn(labelsIn(view, [wire])))).toEqual(['X3', 'X4']);
});

test.each([900, 1600])('with %i segments in view, the selection is labelled and nothing else is', (count) => {
  const segments = Object.fromEntries(Array.from({ length: count }, (_, i) => [`S${i}`, [`N${i}`, `N${i + 1}`, 100]]));
  const source = {
    segments,
    connectors: { X1: 'N0' },
    fixings: { F1: ['S500', 50] },
    protections: { T1: [['S7', 10], ['S7', 90], 'S7'] },
  };
  const { scene, named, viewOf, labelsIn } = drawingOf(open(harnessXml(source)), 'trueLength');
  const view = viewOf(named(`N${count / 2}`).point, 0.3);
  expect(labelsIn(view)).toEqual([]);
  const labels = labelsIn(
    view,
    ['X1', 'F1', 'T1', 'N300', 'S301'].map((name) => named(name).element),
  );
  expect(textsOf(labels.filter(({ leader }) => leader))).toEqual(['F1', 'N300', 'S301 · 100 mm', 'T1', 'X1']);
  expect(faultsOf(labels, scene, view)).toEqual([]);
});

/** Labels that are farther than `reach` from all that changed must be where they were. */
function expectSteady({ things, viewOf, labelsIn }, pixels) {
  let [compared, moved] = [0, 0];
  const compare = (before, after, [dx, dy]) => {
    for (const { element, centre } of before) {
      compared++;
      const expected = [centre[0] + dx, centre[1] + dy];
      if (!after.some((label) => label.element === element && apart(label.centre, expected) < 1e-6)) moved++;
    }
  };
  for (const { element, point } of things.filter((_, i) => i % 17 === 0)) {
    const view = viewOf(point, pixels);
    const labels = labelsIn(view);
    const isInner = ({ centre: [x, y] }) => Math.abs(x - WIDTH / 2) < 250 && Math.abs(y - HEIGHT / 2) < 150;
    compare(
      labels.filter(isInner),
      labelsIn(viewOf(point, pixels, [WIDTH / 2 + 37.3, HEIGHT / 2 - 21.9])),
      [37.3, -21.9],
    );
    const withSelection = labelsIn(view, [element]);
    const inTheWay = selectedIn(withSelection).flatMap((label) => [
      figureOf(label),
      ...(label.leader ? [stroke(label.leader)] : []),
    ]);
    const isClear = (label) =>
      inTheWay.every(
        (each) => gap(each, figureOf(label)) > 1 && (!label.leader || gap(each, stroke(label.leader)) > 1),
      );
    compare(
      labels.filter((label) => label.element !== element && isClear(label)),
      withSelection,
      [0, 0],
    );
  }
  expect([compared > 100, moved]).toEqual([true, 0]);
}
const figureOf = ({ centre, angle, width, height }) => rectangle(centre, angle, width, height);

describe('the sample', () => {
  const sample = (mode) => drawingOf(open(readBytes(SAMPLE)), mode);

  test.each(['file', 'trueLength', 'schematic'])('has truthful labels at every zoom (%s)', (mode) =>
    holdsFor(sample(mode), 80),
  );

  test('keeps its labels in place while it is panned and selected', () => expectSteady(sample('file'), 75));

  test('names both nodes of an oriented splice, each on its own side, whichever way the splice faces', () => {
    const workspace = open(readBytes(SAMPLE));
    for (const commands of [[], [{ op: 'flipSplice', splice: 'SP1' }]]) {
      applyCommands(workspace, commands);
      const { named, viewOf, labelsIn, faults } = drawingOf(workspace, 'file');
      const { nodes } = splicesOf(workspace.mainFile).find(({ name }) => name === 'SP1');
      for (const pixels of [220, 700]) {
        const view = viewOf(named('SP1').point, pixels);
        const labels = labelsIn(view);
        expect(labels.filter(({ element }) => nodes.includes(element))).toHaveLength(2);
        expect(faults(labels, view)).toEqual([]);
      }
    }
  });
});

describe("the Beetle's main harness", needs(BEETLE_KBL), () => {
  let workspace;
  const beetle = (mode?) => drawingOf((workspace ??= open(sharedFile(BEETLE_KBL))), mode);

  test.each(['trueLength', 'schematic'])('has truthful labels at every zoom (%s)', (mode) =>
    holdsFor(beetle(mode), 50),
  );

  test('keeps its labels in place while it is panned and selected', () => expectSteady(beetle(), 55));

  test('gives the length of its longest segment in the overview, although clips sit on it', () => {
    const { scene, viewOf, labelsIn } = beetle();
    const longest = scene.bundles.find(({ lengthMm }) => Math.round(lengthMm) === 1532);
    const view = viewOf(longest.line[0], 24);
    expect(view.size).toBeLessThan(0.75);
    expect(labelsIn(view).find(({ element }) => element === longest.segment)?.text).toBe('1532');
  });

  test('names each of its 37 splices from a middle zoom on, with nothing selected', () => {
    const { scene, viewOf, labelsIn } = beetle();
    const splices = scene.symbols.filter(({ kind }) => kind.endsWith('Splice'));
    const isNamed = ({ element, point }) =>
      [75, 220].every((pixels) => labelsIn(viewOf(point, pixels)).some((label) => label.element === element));
    expect(splices.filter(isNamed)).toHaveLength(37);
  });

  test.each(ZOOMS)('labels 371, B174 and B138 when they are found, with segments of %i pixels', (pixels) => {
    const { named, viewOf, labelsIn, faults } = beetle();
    for (const name of ['371', 'B174', 'B138']) {
      const { element, point } = named(name);
      const view = viewOf(point, pixels);
      const labels = labelsIn(view, [element]);
      expect([textsOf(selectedIn(labels)), faults(labels, view)]).toEqual([[name], []]);
    }
  });
});
