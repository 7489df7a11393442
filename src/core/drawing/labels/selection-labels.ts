// The labels of the selection. They are placed last, so that selecting moves only the labels that are in their way.
import { memoize } from '../../cache';
import type { Bounds } from '../../geometry/bounds';
import { polylineLength } from '../../geometry/polyline';
import { groupBy, minBy } from '../../lists';
import { shownName } from '../../model/names';
import type { Vec } from '../../model/vec';
import { elementsShowing } from '../highlight';
import type { Scene } from '../scene';
import type { LabelRequest, Place, PlacedLabel, LabelPlacer, Search } from './placer';
import type { SceneShapes } from './scene-shapes';
import { grown, longestPartIn, type Box } from './shapes';
import type { Subject } from './subjects';
import { selectedSegmentText, shortened, sizeOf, type Ruler } from './texts';

/** More labels than this do not fit in a view. */
const MOST_TRIED = 300;
/** The search for room is slow in a crowd, so it goes far only for so many. */
const MOST_SOUGHT = 12;
/** More leaders than this would hide the harness. */
const MOST_LED = 60;
const SHORT_LEADERS = [14, 26];
const LONG_LEADERS = [40, 58, 80];
const FAR_LEADERS = [110, 150, 200, 270, 360, 480];

/** What the scene draws for each selected element, the last selected first. */
const drawnSelection = memoize((whole: Scene, selected: readonly Vec<unknown>[]) => {
  const elements = new Set([...selected].reverse().flatMap(elementsShowing));
  const byElement = <T>(things: T[], elementOf: (thing: T) => Vec<unknown>): Map<Vec<unknown>, T[]> =>
    groupBy(
      things.filter((thing) => elements.has(elementOf(thing))),
      elementOf,
    );
  const symbols = byElement(whole.symbols, ({ element }) => element);
  const sleeves = byElement(whole.sleeves, ({ element }) => element);
  const bundles = byElement(whole.bundles, ({ segment }) => segment);
  const nodes = byElement(whole.nodes, ({ node }) => node);
  return [...elements]
    .filter((element) => [symbols, sleeves, bundles, nodes].some((drawn) => drawn.has(element)))
    .map((element) => ({
      element,
      symbols: symbols.get(element) ?? [],
      sleeves: sleeves.get(element) ?? [],
      bundle: bundles.get(element)?.[0],
      node: nodes.get(element)?.[0],
    }));
});

export function selectionRequests(
  whole: Scene,
  selected: readonly Vec<unknown>[],
  shapes: SceneShapes,
  view: Bounds,
  widthOf: Ruler,
): LabelRequest[] {
  const requests: LabelRequest[] = [];
  for (const { element, symbols, sleeves, bundle, node } of selected.length ? drawnSelection(whole, selected) : []) {
    const pieces = sleeves.map((sleeve) => shapes.sleeve(sleeve));
    const lengthInView = ({ line }: (typeof pieces)[0]): number => {
      const part = longestPartIn(line, view);
      return part ? polylineLength(line) * (part.to - part.from) : -1;
    };
    const subjects: (Subject | undefined)[] = [
      ...symbols.map((symbol) => shapes.symbol(symbol)),
      minBy(pieces, (piece) => -lengthInView(piece)),
      bundle && shapes.bundle(bundle),
      node && shapes.node(node),
    ];
    for (const subject of subjects) {
      if (!subject?.isIn(view)) continue;
      const text = bundle ? selectedSegmentText(bundle) : shortened(shownName(element), 30);
      requests.push({ subject, text, kind: 'selected', size: sizeOf(text, 'selected', widthOf) });
    }
    if (requests.length >= MOST_TRIED) break;
  }
  return requests;
}

export interface SelectionRoom {
  view: Bounds;
  /** The drawing is so crowded that only a leader can show what a label means. */
  needsLeader: boolean;
}

/** Each way of placing is tried only if all of the less disturbing ones have failed. */
function findRoom(
  placer: LabelPlacer,
  request: LabelRequest,
  usual: PlacedLabel | undefined,
  turn: number,
  room: SelectionRoom,
): Place | undefined {
  const view = grown(room.view, -2);
  const beside = (search: Search): Place | undefined =>
    room.needsLeader ? undefined : placer.beside(request, { view, ...search });
  const onLeader = (lengths: number[], search: Search): Place | undefined =>
    placer.onLeader(request, lengths, { view, ...search });
  const isAtUsualPlace = ({ x, y, halfWidth, halfHeight }: Box): boolean =>
    Math.abs(x - usual!.box.x) < halfWidth && Math.abs(y - usual!.box.y) < halfHeight;
  const inPlace = (search: Search): Place | undefined =>
    usual?.leader ? onLeader(SHORT_LEADERS, search) : usual && beside(search);
  if (turn >= MOST_LED && !room.needsLeader) return beside({ mayDisplace: true });
  if (turn >= MOST_SOUGHT)
    return beside({ mayDisplace: true }) ?? onLeader(SHORT_LEADERS.slice(0, 1), { mayDisplace: true });

  const anyLength = [...SHORT_LEADERS, ...LONG_LEADERS, ...FAR_LEADERS];
  return (
    inPlace({ accepts: isAtUsualPlace }) ??
    beside({}) ??
    inPlace({ accepts: isAtUsualPlace, mayDisplace: true }) ??
    onLeader(SHORT_LEADERS, {}) ??
    beside({ mayDisplace: true }) ??
    onLeader(LONG_LEADERS, {}) ??
    onLeader([...SHORT_LEADERS, ...LONG_LEADERS], { mayDisplace: true }) ??
    onLeader([...SHORT_LEADERS, ...LONG_LEADERS], { mayCover: true }) ??
    onLeader(anyLength, { mayDisplace: true, mayCover: true }) ??
    onLeader(anyLength, { mayDisplace: true, mayCover: true, isEitherSide: true })
  );
}

/** Gives each request the place of its usual label, or a better one. Returns the labels that had to make way. */
export function placeSelection(placer: LabelPlacer, requests: LabelRequest[], room: SelectionRoom): PlacedLabel[] {
  const usualLabels = groupBy(placer.labels, ({ request }) => request.subject.element);
  const displaced: PlacedLabel[] = [];
  const replaced = new Set<PlacedLabel>();
  requests.forEach((request, i) => {
    const own = (usualLabels.get(request.subject.element) ?? []).filter((label) => !replaced.has(label));
    const usual =
      own.find((label) => label.request.subject === request.subject) ?? (own.length === 1 ? own[0] : undefined);
    const wasShown = !!usual && placer.labels.delete(usual);
    const place = findRoom(placer, request, usual, i, room);
    if (!place) return void (wasShown && placer.labels.add(usual));
    if (usual) replaced.add(usual);
    displaced.push(...placer.clear(place));
    placer.add(request, place);
  });
  return displaced.filter((label) => !replaced.has(label));
}
