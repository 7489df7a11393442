// Judges placed labels by brute force, with geometry of its own: every label against everything that is drawn.
import { besideHarness } from '../../../src/core/drawing/dimension-lines';
import { glyphOf, imageSize } from '../../../src/core/drawing/glyphs';

const LETTER = { splice: 7.5, part: 6.5, length: 5.6, minor: 5.4, selected: 7.5, dimension: 6.2 };
export const widthOf = (text, kind) => text.length * LETTER[kind];

const minus = (a, b) => [a[0] - b[0], a[1] - b[1]];
const dot = (a, b) => a[0] * b[0] + a[1] * b[1];
const turn = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
export const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const legsOf = (line) => line.slice(1).map((point, i) => [line[i], point]);

function toLeg(point, [a, b]) {
  const run = minus(b, a);
  const t = Math.min(Math.max(dot(minus(point, a), run) / (dot(run, run) || 1), 0), 1);
  return apart(point, [a[0] + t * run[0], a[1] + t * run[1]]);
}

function betweenLegs([a, b], [c, d]) {
  if (turn(a, b, c) * turn(a, b, d) < -1e-9 && turn(c, d, a) * turn(c, d, b) < -1e-9) return 0;
  return Math.min(toLeg(a, [c, d]), toLeg(b, [c, d]), toLeg(c, [a, b]), toLeg(d, [a, b]));
}

function figureOf(legs, isFilled) {
  const [xs, ys] = [0, 1].map((axis) => legs.flat().map((point) => point[axis]));
  const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  return { legs, isFilled, left, right, top, bottom };
}
export const polygon = (corners) => figureOf(legsOf([...corners, corners[0]]), true);
export const stroke = (line) => figureOf(legsOf(line.length > 1 ? line : [line[0], line[0]]), false);

/** The edges of a polygon go once round a point within it. */
function holds({ legs, isFilled }, point) {
  const angleOf = ([a, b]) => Math.atan2(turn(point, a, b), dot(minus(a, point), minus(b, point)));
  return isFilled && Math.abs(legs.reduce((total, leg) => total + angleOf(leg), 0)) > Math.PI;
}

export function gap(a, b) {
  if (holds(a, b.legs[0][0]) || holds(b, a.legs[0][0])) return 0;
  return Math.min(...a.legs.map((leg) => Math.min(...b.legs.map((other) => betweenLegs(leg, other)))));
}

const isWithin = (a, b, most) =>
  Math.max(a.left - b.right, b.left - a.right, a.top - b.bottom, b.top - a.bottom) <= most && gap(a, b) <= most;

export function rectangle([x, y], angle, width, height) {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  // prettier-ignore
  return polygon([[-1, -1], [1, -1], [1, 1], [-1, 1]].map(([i, j]) => {
    const [u, v] = [(i * width) / 2, (j * height) / 2];
    return [x + u * cos - v * sin, y + u * sin + v * cos];
  }));
}

/** The text stands on a baseline 4 pixels above the middle of the line, in a font of 11 pixels. */
function dimensionText(line, text) {
  let left = legsOf(line).reduce((total, [a, b]) => total + apart(a, b), 0) / 2;
  const [a, b] = legsOf(line).find(([from, to]) => (left -= apart(from, to)) <= 0);
  const back = left / (apart(a, b) || 1);
  const [x, y] = [b[0] + back * (b[0] - a[0]), b[1] + back * (b[1] - a[1])];
  const angle = Math.abs(b[0] - a[0]) < 1e-6 * apart(a, b) ? -Math.PI / 2 : Math.atan((b[1] - a[1]) / (b[0] - a[0]));
  return rectangle([x + 8 * Math.sin(angle), y - 8 * Math.cos(angle)], angle, widthOf(text, 'dimension'), 11);
}

/** Everything that the scene draws, in pixels of the view. */
export function drawnIn(scene, view) {
  const at = ([x, y]) => [x * view.zoom + view.pan[0], y * view.zoom + view.pan[1]];
  const symbols = scene.symbols.flatMap((symbol) => {
    const { offset, shapes } = glyphOf(symbol, view);
    const [x, y] = at(symbol.point).map((value, axis) => value + offset[axis]);
    const figures = symbol.image
      ? [rectangle([x, y], 0, imageSize(view), imageSize(view))]
      : shapes.map(({ outline }) => polygon(outline.map(([u, v]) => [x + u, y + v])));
    return figures.map((figure) => ({ element: symbol.element, figure, symbol, centre: [x, y] }));
  });
  return {
    symbols,
    segments: scene.bundles.map(({ segment, line }) => ({ element: segment, figure: stroke(line.map(at)) })),
    sleeves: scene.sleeves.map(({ element, line, bundle }) => ({ element, figure: stroke(line.map(at)), bundle })),
    nodes: scene.nodes.map(({ node, point }) => ({ element: node, figure: stroke([at(point)]), point: at(point) })),
    texts: scene.dimensions.map((each) => dimensionText(besideHarness(each, view).map(at), each.text)),
  };
}

/**
 * `sides` maps each node of an oriented splice to the splice and its other node. Returns a sentence for each way in
 * which a label is unreadable or misleading.
 */
export function faultsOf(labels, scene, view, sides = new Map()) {
  const drawn = drawnIn(scene, view);
  const faults = [];
  const figures = labels.map(({ centre, angle, width, height }) => rectangle(centre, angle, width, height));
  labels.forEach((label, i) => {
    const { element, text, kind, leader } = label;
    const figure = figures[i];
    const report = (isFaulty, what) => isFaulty && faults.push(`${kind} "${text}" ${what}`);
    report(label.width < widthOf(text, kind) || label.height < (kind === 'length' ? 8 : 10), 'is larger than its box');
    report(figure.left < 0 || figure.top < 0 || figure.right > view.width || figure.bottom > view.height, 'is cut off');
    figures.forEach((other, j) => report(j > i && isWithin(figure, other, 0), `overlaps "${labels[j].text}"`));
    for (const other of drawn.symbols) report(isWithin(figure, other.figure, 0), `covers ${other.element.name}`);
    for (const other of drawn.texts) report(isWithin(figure, other, 0), 'covers a dimension');

    const family = ['symbols', 'segments', 'sleeves', 'nodes'].find((name) =>
      drawn[name].some((each) => each.element === element),
    );
    const own = drawn[family].filter((each) => each.element === element);
    const gapToOwn = (from) => Math.min(...own.map((each) => gap(from, each.figure)));
    const { splice, otherNode } = sides.get(element) ?? {};
    const far = drawn.nodes.find((each) => each.element === otherNode);
    if (far) {
      const middle = own[0].point.map((value, axis) => (value + far.point[axis]) / 2);
      const isBeyond = ([corner]) => dot(minus(corner, middle), minus(own[0].point, far.point)) < -1e-6;
      // At the view's edge its own side may have no room, and the selection must be labelled all the same.
      const [x, y] = own[0].point;
      const isAtEdge = Math.min(x, view.width - x) < label.width + 20 || Math.min(y, view.height - y) < 60;
      report(
        figure.legs.some(isBeyond) && !(kind === 'selected' && leader && isAtEdge),
        `is on the wrong side of ${splice.name}`,
      );
    }

    if (leader) {
      const [start, end] = leader.map((point) => stroke([point]));
      const isOnSplice = drawn.symbols.some((each) => each.element === splice && gap(end, each.figure) < 1e-6);
      // A protection shows only as a rim, so its leader ends there.
      const reach = family === 'sleeves' ? 60 * view.size : 1e-6;
      report(gap(start, figure) > 1e-6, 'is not joined to its leader');
      report(gapToOwn(end) > reach && !isOnSplice, 'has a leader that leads elsewhere');
      figures.forEach((other, j) =>
        report(j !== i && isWithin(stroke(leader), other, 0), `strikes "${labels[j].text}"`),
      );
      return;
    }
    const nearest = gapToOwn(figure);
    const isOnNode = ({ element: part, symbol }) =>
      part === splice || apart(symbol.point, scene.layout.points.get(element)) < 1e-9;
    const isUnderSleeve = (segment) => own.some(({ bundle }) => bundle.segment === segment.element);
    const rivals = {
      symbols: () => drawn.symbols,
      segments: () => drawn.segments,
      sleeves: () => [...drawn.sleeves, ...drawn.segments.filter((each) => !isUnderSleeve(each))],
      nodes: () => [...drawn.nodes, ...drawn.symbols.filter((each) => !isOnNode(each))],
    }[family]();
    for (const rival of rivals)
      report(
        rival.element !== element && isWithin(figure, rival.figure, nearest - 1e-9),
        `is nearer to ${rival.element.name}`,
      );
    if (family === 'symbols') {
      const isAsNear = (each) => each.element !== element && isWithin(figure, each.figure, nearest + 1);
      report(drawn.symbols.some(isAsNear), 'is hardly nearer to its own symbol than to another');
    }
  });
  return faults;
}
