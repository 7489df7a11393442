// Places as many labels as fit. A label stands nearer to its own subject than to any other, or has a leader to it.
//
// Labels are first placed as if the view had no edges and nothing were selected. Only those that an edge cuts, or that
// are in the way of the selection's labels, then move. So the rest stay put while the user pans and selects.
import type { Bounds } from '../../geometry/bounds';
import { polylineLength } from '../../geometry/polyline';
import type { Vector2 } from '../../geometry/vector';
import { isCanonical } from '../../harness/topology/matching-points';
import { groupBy, minBy } from '../../lists';
import { shownName } from '../../model/names';
import type { Vec } from '../../model/vec';
import { MOST_LABELLED } from '../in-view';
import type { Scene } from '../scene';
import { PLUGGED_KINDS, type PartSymbol, type Sizing } from '../scene-items';
import { LabelPlacer, type LabelRequest, type PlacedLabel } from './placer';
import { SceneShapes } from './scene-shapes';
import { placeSelection, selectionRequests } from './selection-labels';
import { ShapeIndex } from './shape-index';
import { grown, isInside } from './shapes';
import type { Subject } from './subjects';
import { lengthText, shortened, sizeOf, type LabelKind, type Ruler, type TextSize } from './texts';
import type { Viewport } from './viewport';

export { shortened, type LabelKind, type TextKind } from './texts';
export { toScreen, type Viewport } from './viewport';

/** In pixels of the view. The size is that of the patch behind the text. */
export interface Label extends TextSize {
  element: Vec<unknown>;
  text: string;
  kind: LabelKind;
  centre: Vector2;
  angle: number;
  /** From the label's edge to what it names. */
  leader?: [Vector2, Vector2];
}

/** So far beyond the view, labels are placed before they are seen. */
const BORDER = 80;
/** The legend lies over the bottom of the view. */
const LEGEND_HEIGHT = 27;

/** Labels of one rank. Those that find no room beside their subject then try leaders of these lengths. */
interface Rank {
  requests: LabelRequest[];
  leaders: number[];
  /** Those that still find no room may make others of the rank move. */
  maySqueeze?: boolean;
}

function ranksOf(scene: Scene, shapes: SceneShapes, sizing: Sizing, area: Bounds, widthOf: Ruler): Rank[] {
  const rank = <T>(
    kind: LabelKind,
    things: T[],
    subjectOf: (thing: T) => Subject,
    leaders: number[],
    textOf?: (thing: T) => string,
  ): Rank => {
    const requests: LabelRequest[] = [];
    for (const thing of things) {
      const subject = subjectOf(thing);
      if (!subject.isIn(area)) continue;
      const text = textOf?.(thing) ?? shortened(shownName(subject.element));
      requests.push({ subject, text, kind, size: sizeOf(text, kind, widthOf) });
    }
    return { requests, leaders };
  };
  const symbols = (kind: LabelKind, wanted: (symbol: PartSymbol) => boolean, leaders: number[]): Rank =>
    rank(kind, scene.symbols.filter(wanted), (symbol) => shapes.symbol(symbol), leaders);
  const isSplice = (symbol: PartSymbol): boolean => symbol.kind.endsWith('Splice');
  const isPlugged = (symbol: PartSymbol): boolean => PLUGGED_KINDS.includes(symbol.kind);
  const longestFirst = scene.bundles
    .filter((bundle) => !bundle.isBody)
    .sort((a, b) => (b.lengthMm ?? 0) - (a.lengthMm ?? 0));
  const isOverview = sizing.size < 0.75;
  const ranks: Rank[] = [
    { ...symbols('splice', isSplice, isOverview ? [12] : [12, 24, 38, 54]), maySqueeze: !isOverview },
    symbols('part', isPlugged, isOverview ? [] : [12, 24]),
    rank(
      'length',
      longestFirst,
      (bundle) => shapes.bundle(bundle),
      [],
      (bundle) => lengthText(bundle, sizing),
    ),
  ];
  if (isOverview) return ranks;

  const sleeves = [...groupBy(scene.sleeves, (sleeve) => sleeve.element)]
    .filter(([element]) => shownName(element).length <= 12)
    .map(([, own]) => minBy(own, (sleeve) => -polylineLength(sleeve.line))!);
  ranks.push(
    symbols('minor', (symbol) => !isSplice(symbol) && !isPlugged(symbol), [12]),
    rank('minor', sleeves, (sleeve) => shapes.sleeve(sleeve), sizing.size < 1 ? [] : [14]),
  );
  if (sizing.size >= 1.3) ranks.push(rank('minor', distinctNodes(scene), (node) => shapes.node(node), []));
  return ranks;
}

/** A matching point gets one label, or its nodes would stand in the way of each other's. */
const distinctNodes = ({ nodes }: Scene): Scene['nodes'] => nodes.filter(({ node }) => isCanonical(node));

function placeRanks(placer: LabelPlacer, ranks: Rank[], view?: Bounds): void {
  for (const { requests, leaders, maySqueeze } of ranks) {
    const left = requests.filter((request) => {
      const place = placer.beside(request, { view });
      return !(place && placer.add(request, place));
    });
    for (const request of leaders.length > 0 ? left : []) {
      const place = placer.onLeader(request, leaders, { view });
      if (place) placer.add(request, place);
      else if (maySqueeze && !view) placer.squeezeIn(request, leaders);
    }
  }
}

/** Looks for another place within the view for each of the labels. */
function placeAgain(placer: LabelPlacer, ranks: Rank[], labels: PlacedLabel[], view: Bounds): void {
  const wanted = new Set(labels.map(({ request }) => request).filter(({ subject }) => subject.isIn(view)));
  const again = ranks.map((rank) => ({ ...rank, requests: rank.requests.filter((request) => wanted.has(request)) }));
  placeRanks(placer, again, view);
}

/**
 * `scene` is the part of `whole` that is in view. What is `selected` is labelled even where nothing else is, the last
 * selected first.
 */
export function placeLabels(
  scene: Scene,
  viewport: Viewport,
  widthOf: Ruler,
  selected: readonly Vec<unknown>[] = [],
  whole = scene,
): Label[] {
  const [left, top] = [-viewport.pan[0], -viewport.pan[1]];
  const view = { left, top, right: left + viewport.width, bottom: top + viewport.height };
  const shapes = new SceneShapes(scene, viewport);
  const selection = selectionRequests(whole, selected, shapes, view, widthOf);
  const isCrowded = scene.bundles.length > MOST_LABELLED;
  if (isCrowded && selection.length === 0) return [];

  const index = new ShapeIndex();
  for (const symbol of scene.symbols) for (const shape of shapes.symbol(symbol).shapes) index.add(shape);
  // Among so many lines, the selection's labels cover some wherever they stand.
  if (!isCrowded) {
    for (const bundle of scene.bundles) for (const shape of shapes.bundle(bundle).shapes) index.add(shape);
    for (const node of distinctNodes(scene)) index.add(shapes.nodeShape(node));
  }
  for (const dimension of scene.dimensions) for (const shape of shapes.dimension(dimension, widthOf)) index.add(shape);
  // The far overview has no symbols, but it marks the selected ones.
  if (scene.symbols.length === 0)
    for (const { subject } of selection)
      for (const shape of subject.shapes) if (shape.kind === 'symbol') index.add(shape);

  const placer = new LabelPlacer(index);
  const ranks = isCrowded ? [] : ranksOf(scene, shapes, viewport, grown(view, BORDER), widthOf);
  placeRanks(placer, ranks);
  const uncovered = { ...view, bottom: view.bottom - LEGEND_HEIGHT };
  // A label that is cut off could be misread, 1250 as 250, and one without its subject as a neighbour's.
  const isCut = ({ box, request }: PlacedLabel): boolean =>
    !isInside(box, uncovered) || !request.subject.isIn(uncovered);
  const cut = [...placer.labels].filter(isCut);
  for (const label of cut) placer.labels.delete(label);
  placeAgain(placer, ranks, cut, uncovered);
  if (selection.length > 0)
    placeAgain(
      placer,
      ranks,
      placeSelection(placer, selection, { view: uncovered, needsLeader: isCrowded }),
      uncovered,
    );

  const panned = (point: Vector2): Vector2 => [point[0] - left, point[1] - top];
  return [...placer.labels].map(({ request: { subject, text, kind, size }, box, leader }) => ({
    element: subject.element,
    text,
    kind,
    width: size.width,
    height: size.height,
    centre: panned([box.x, box.y]),
    angle: Math.atan2(box.sin, box.cos),
    leader: leader && [panned(leader[0]), panned(leader[1])],
  }));
}
