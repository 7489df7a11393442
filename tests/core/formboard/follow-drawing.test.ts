import { describe, expect, it } from 'vitest';
import { resolveOptions } from '../../../src/core/commands/variants/resolve-modules';
import { fileLayout } from '../../../src/core/drawing/layout/file-layout';
import { flatLayout } from '../../../src/core/drawing/layout/flat-layout';
import { drawableTopologies, drawFormboard } from '../../../src/core/formboard';
import { writeDxf } from '../../../src/core/formboard/export/dxf';
import { writeSvg } from '../../../src/core/formboard/export/svg';
import { choose } from '../../../src/core/harness/variants/presence';
import { lengthOf, readSvg } from '../../support/drawings';
import { open } from '../../support/editing';
import { BEETLE_KBL, needs, sharedFile } from '../../support/fixtures/equipment';
import { codeFamily, modularXml } from '../../support/fixtures/module-fixture';
import { CROSSING, drawnXml, sheetSpecification } from '../../support/fixtures/sheet-fixture';
import { withWireSize } from '../../support/fixtures/space-fixture';
import { chance } from '../../support/mutations';

type Loose = ReturnType<typeof JSON.parse>;

/** The sheet, with the centre lines as they are read back from its SVG. */
function follow(workspace, options = {}, layoutOf = fileLayout): Loose {
  const [topology] = drawableTopologies(workspace);
  const sheet = drawFormboard(workspace, topology, { drawing: layoutOf(topology), ...options });
  const { segments, texts } = readSvg(writeSvg(sheet).bytes);
  return { ...sheet, texts, segments, lines: Object.fromEntries(segments.map(({ name, points }) => [name, points])) };
}
const followed = (harness, options?) => follow(open(drawnXml(harness)), options);

const minus = (a, b) => [a[0] - b[0], a[1] - b[1]];
const legsOf = (points) => points.slice(1).map((point, i) => minus(point, points[i]));
const near = (...vectors) => vectors.map((vector) => vector.map((value) => expect.closeTo(value, 2)));
const centreOf = ({ left, top, right, bottom }) => [(left + right) / 2, (top + bottom) / 2];

/** Every segment has its length, and segments meet at their nodes. */
function expectTrue({ lines }, segments, label = '') {
  const nodes = new Map();
  for (const [name, [start, end, length]] of Object.entries<Loose>(segments)) {
    if (length !== undefined) expect(lengthOf(lines[name]), `${label} ${name}`).toBeCloseTo(length, 2);
    [start, end].forEach((node, i) => {
      if (!nodes.has(node)) nodes.set(node, lines[name].at(-i));
      expect(lengthOf([nodes.get(node), lines[name].at(-i)]), `${label} ${node}`).toBeLessThan(0.001);
    });
  }
}

describe('a formboard that follows the drawing', () => {
  it('keeps the trunk horizontal, and each branch on its side and in its direction', () => {
    const segments = {
      S1: ['A', 'B', 400],
      S2: ['C', 'B', 100],
      S3: ['C', 'D', 300],
      S4: ['B', 'E', 2000],
      S5: ['F', 'C', 250],
    };
    const points = { A: [0, 0], B: [10, 0], C: [50, 0], D: [60, 0], E: [10, 5], F: [53, -4] };
    const sheet = followed({ segments, points });
    expectTrue(sheet, segments);
    expect(Object.keys(segments).flatMap((name) => legsOf(sheet.lines[name]))).toEqual(
      near([400, 0], [-100, 0], [300, 0], [0, 2000], [-150, 200]),
    );
    expect([sheet.warnings, sheet.collisions]).toEqual([[], []]);
  });

  it('keeps the angle and proportions of a bend, whichever way the segment runs', () => {
    const { lines } = followed({
      segments: { S1: ['A', 'B', 800], S2: ['C', 'B', 90] },
      points: { A: [0, 0], B: [30, 10], C: [70, 30] },
      bends: { S1: [[30, 0]], S2: [[30, 30]] },
    });
    expect(legsOf(lines.S1)).toEqual(near([600, 0], [0, 200]));
    expect(legsOf(lines.S2)).toEqual(near([-60, 0], [0, -30]));
  });

  it("draws a segment of unknown length at the drawing's scale", () => {
    const { lines, warnings } = followed({
      segments: { S1: ['A', 'B', 400], S2: ['B', 'C'] },
      points: { A: [0, 0], B: [40, 0], C: [40, 25] },
    });
    expect([legsOf(lines.S2), warnings]).toEqual([near([0, 250]), ['Of unknown length, and not to scale: S2.']]);
  });

  it('gives a direction to a segment that is drawn as a point, and none is needed for a length of 0', () => {
    const segments = {
      S1: ['A', 'B', 400],
      S2: ['B', 'C', 30],
      S3: ['C', 'D', 0],
      S4: ['D', 'E', 100],
      S5: ['F', 'E', 50],
    };
    const sheet = followed({
      segments,
      points: { A: [0, 0], B: [0, 9], C: [0, 9], D: [0, 12], E: [0, 20], F: [0, 20] },
    });
    expectTrue(sheet, segments);
    expect([...legsOf(sheet.lines.S2), ...legsOf(sheet.lines.S5)]).toEqual(near([0, 30], [0, -50]));
    expect(sheet.warnings).toEqual(['Given a direction, for lack of one in the drawing: S2, S5.']);
  });

  it('keeps separate parts where they are in a drawing that is to scale', () => {
    const { lines } = followed({
      segments: { S1: ['A', 'B', 400], S2: ['C', 'D', 200] },
      points: { A: [0, 0], B: [40, 0], C: [10, -50], D: [10, -30] },
    });
    expect([minus(lines.S2[0], lines.S1[0])]).toEqual(near([100, -500]));
  });

  it('moves separate parts apart that have grown into each other', () => {
    const { lines, warnings } = followed({
      segments: { S1: ['A', 'B', 1000], S2: ['C', 'D', 900] },
      points: { A: [0, 0], B: [1000, 0], C: [500, 10], D: [500, 20] },
    });
    expect([[minus(lines.S2[0], lines.S1[0])], warnings]).toEqual([near([500, 100]), []]);
  });

  it('is not bent to a board, and says so if it does not fit', () => {
    const harness = { segments: { S1: ['A', 'B', 1500] }, points: { A: [0, 0], B: [0, 10] } };
    const [upright, flat] = [
      { width: 800, height: 1600 },
      { width: 1600, height: 800 },
    ].map((board) => followed(harness, { board }));
    expect([upright.fits, upright.warnings, flat.fits]).toEqual([true, [], false]);
    expect(legsOf(flat.lines.S1)).toEqual(near([0, 1500]));
    expect(flat.warnings).toEqual([
      expect.stringMatching(/1600 × 800 mm; as drawn, it takes \d × 150\d mm.*automatic/),
    ]);
  });

  it('has the lengths, directions and bends of random trees', () => {
    for (let seed = 0; seed < 40; seed++) {
      const { next, pick } = chance(seed);
      const anywhere = () => [Math.round(next() * 1e5) / 100, Math.round(next() * 1e5) / 100];
      const [segments, points, bends]: Loose[] = [{}, { N0: anywhere() }, {}];
      for (let i = 1; i < 3 + (seed % 9); i++) {
        const ends = [pick(Object.keys(points)), `N${i}`];
        points[`N${i}`] = anywhere();
        segments[`S${i}`] = [...(next() < 0.5 ? ends : ends.reverse()), Math.ceil(next() ** 2 * 1500)];
        if (next() < 0.4) bends[`S${i}`] = Array.from({ length: pick([1, 2, 3]) }, anywhere);
      }
      const sheet = followed({ segments, points, bends });
      expectTrue(sheet, segments, `seed ${seed}`);
      for (const [name, [start, end, length]] of Object.entries<Loose>(segments)) {
        const line = [points[start], ...(bends[name] ?? []), points[end]];
        const scaled = legsOf(line).map((leg) => leg.map((value) => (value * length) / lengthOf(line)));
        expect(legsOf(sheet.lines[name]), `seed ${seed} ${name}`).toEqual(near(...scaled));
      }
    }
  });

  it('of the Beetle has true lengths', needs(BEETLE_KBL), () => {
    const { segments } = follow(open(sharedFile(BEETLE_KBL), 'beetle-main.kbl'), {}, (topology) =>
      flatLayout(topology, 'schematic'),
    );
    expect(segments).toHaveLength(183);
    expect(segments.filter(({ points, stated }) => !(Math.abs(lengthOf(points) - stated) < 0.01))).toEqual([]);
  });
});

describe('a loop', () => {
  /** Drawn as 400 × 300 at a scale of 1:10, with a tail at each corner. */
  const rectangle = (leftMm) => ({
    segments: {
      Top: ['A', 'B', 400],
      Right: ['B', 'C', 300],
      Bottom: ['C', 'D', 400],
      Left: ['D', 'A', leftMm],
      ...Object.fromEntries([...'ABCD'].map((node) => [`T${node}`, [node, `${node}2`, 100]])),
    },
    points: { A: [0, 0], B: [40, 0], C: [40, 30], D: [0, 30], A2: [-6, -8], B2: [46, -8], C2: [46, 38], D2: [-6, 38] },
  });
  const sidesOf = ({ lines }) => ['Top', 'Right', 'Bottom'].flatMap((name) => legsOf(lines[name]));
  const AS_DRAWN = near([400, 0], [0, 300], [-400, 0]);

  it('that closes as drawn is left alone', () => {
    const sheet = followed(rectangle(300));
    expect([sidesOf(sheet), legsOf(sheet.lines.Left), sheet.warnings]).toEqual([AS_DRAWN, near([0, -300]), []]);
  });

  it('bows its slack side outwards, and names it', () => {
    const sheet = followed(rectangle(100 * Math.PI));
    expectTrue(sheet, rectangle(100 * Math.PI).segments);
    expect(sidesOf(sheet)).toEqual(AS_DRAWN);
    // An arc of 314.16 over a chord of 300 has a radius of 300, and rises by 300 × (1 − cos 30°).
    expect(sheet.lines.Top[0][0] - Math.min(...sheet.lines.Left.map(([x]) => x))).toBeCloseTo(40.2, 0);
    expect(sheet.warnings).toEqual(['Turned or bent to close a loop at true lengths: Left.']);
  });

  it('turns its sides a little if one is too short, and keeps the branches', () => {
    const sheet = followed(rectangle(250));
    expectTrue(sheet, rectangle(250).segments);
    expect(Object.values<Loose>(sheet.lines).filter((line) => line.length > 2)).toEqual([]);
    expect(legsOf(sheet.lines.TC)).toEqual(near([60, 80]));
    expect(legsOf(sheet.lines.Top)[0][0]).toBeGreaterThan(395);
    expect(sheet.warnings).toEqual([expect.stringContaining('Turned or bent')]);
  });

  it('closes with its side of unknown length', () => {
    const harness = rectangle(undefined);
    harness.segments.Bottom[2] = 250;
    const { lines, warnings } = followed(harness);
    expect([legsOf(lines.Left), warnings]).toEqual([
      near([-150, -300]),
      ['Of unknown length, and not to scale: Left.'],
    ]);
  });

  it('of three straight sides becomes the triangle that its lengths give, and is not mirrored', () => {
    const segments = { S1: ['A', 'B', 400], S2: ['B', 'C', 300], S3: ['C', 'A', 500] };
    const sheet = followed({ segments, points: { A: [0, 0], B: [10, 0], C: [5, 9] } });
    expectTrue(sheet, segments);
    const [[a], [b]] = [legsOf(sheet.lines.S1), legsOf(sheet.lines.S2)];
    expect(a[0] * b[1] - a[1] * b[0]).toBeCloseTo(400 * 300, 0);
  });

  it('closes at true lengths in random meshes, even with lengths of 0 and nodes on one spot', () => {
    for (let seed = 0; seed < 60; seed++) {
      const { next, pick } = chance(seed);
      const onGrid = () => [pick([0, 10, 20, 30]), pick([0, 10, 20])];
      const nodes = Array.from({ length: 2 + (seed % 7) }, (_, i) => `N${i}`);
      const [segments, bends]: Loose[] = [{}, {}];
      for (let i = 0; i < nodes.length + (seed % 5); i++) {
        segments[`S${i}`] = [
          nodes[i] ?? pick(nodes),
          pick(nodes),
          pick([0, 5, 100, 300, 300, Math.ceil(next() * 2000)]),
        ];
        if (next() < 0.3) bends[`S${i}`] = [onGrid()];
      }
      const points = Object.fromEntries(nodes.map((node) => [node, onGrid()]));
      expectTrue(followed({ segments, points, bends }), segments, `seed ${seed}`);
    }
  });
});

describe('a collision', () => {
  it('that only true lengths cause is named, and marked at its place', () => {
    const sheet = followed(CROSSING);
    expect(sheet.warnings).toEqual(['Crossing without a joint: S3 with S4.']);
    expect(sheet.texts).toContain('S3 and S4 cross');
    const [[x, y], [{ box }]] = [sheet.lines.S3[0], sheet.collisions];
    expect(lengthOf([centreOf(box), [x, y + 200]])).toBeLessThan(1);
    expect(new TextDecoder().decode(writeSvg(sheet).bytes)).toMatch(
      /<g id="collisions">\n<polygon[^\n]*#c01818[^\n]*\n<\/g>/,
    );
    expect(new TextDecoder().decode(writeDxf(sheet).bytes)).toContain('POLYLINE\r\n8\r\nCOLLISIONS');
  });

  it.each([
    [6, ['Too close for the width of their bundles: S2 with S3.']],
    [12, []],
  ])('of two bundles of 8 mm that are %i mm apart: %j', (apartMm, warnings) => {
    const xml = drawnXml({
      segments: { S1: ['A', 'B', apartMm], S2: ['A', 'C', 300], S3: ['B', 'D', 300] },
      points: { A: [0, 0], B: [50, 0], C: [0, 50], D: [50, 50] },
      connectors: { X1: 'C', X2: 'D' },
      wires: { W1: { from: 'X1', to: 'X2', path: 'S2 S1 S3' } },
    });
    expect(follow(open(withWireSize(xml, 0.5, 8))).warnings).toEqual(warnings);
  });

  it.each([
    ['a short stub that lies on the trunk', 15, [90, 0], ['S2 and S3 overlap']],
    ['a long branch that lies on the trunk', 500, [90, 0], ['S2 and S3 overlap']],
    ['a fork of 20°', 500, [50 + 94, 34], []],
  ])('is found or not for %s', (_, lengthMm, tip, texts) => {
    const { collisions } = followed({
      segments: { S1: ['A', 'B', 300], S2: ['B', 'C', 300], S3: ['B', 'D', lengthMm] },
      points: { A: [0, 0], B: [50, 0], C: [100, 0], D: tip },
    });
    expect(collisions.map(({ text }) => text)).toEqual(texts);
  });

  it('is found where a tip ends on another branch, and where a segment crosses itself', () => {
    const segments = { ...CROSSING.segments, S4: ['C', 'E', 249] };
    expect(followed({ ...CROSSING, segments }).collisions.map(({ text }) => text)).toEqual(['S3 and S4 overlap']);
    // prettier-ignore
    const bends = { S1: [[20, 0], [20, 10], [10, 10]] };
    expect(
      followed({ segments: { S1: ['A', 'B', 600] }, points: { A: [0, 0], B: [10, -10] }, bends }).warnings,
    ).toEqual(['Crossing without a joint: S1 with itself.']);
  });

  it('with a segment that the variant lacks is none, and nothing else moves', () => {
    const workspace = open(
      modularXml({
        segments: CROSSING.segments,
        conditions: { LL: ['LL', 'S3'], RL: ['RL', 'S4'] },
        specifications: [codeFamily('STEERING', ['LL', 'RL']), sheetSpecification(CROSSING.segments, CROSSING.points)],
      }),
    );
    expect(follow(workspace).collisions).toHaveLength(1);
    choose(workspace.files, resolveOptions(workspace, 'RL'));
    const { lines, warnings } = follow(workspace);
    expect([Object.keys(lines).sort(), warnings]).toEqual([['S1', 'S2', 'S4'], []]);
    expect([minus(lines.S4[1], lines.S1[0])]).toEqual(near([-50, 400]));
  });
});
