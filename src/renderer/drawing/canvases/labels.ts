// Text goes on a canvas of its own, so that hovering does not place it again.
import { placeLabels, type Label, type LabelKind, type TextKind, type Viewport } from '../../../core/drawing/labels';
import type { Scene } from '../../../core/drawing/scene';
import { boundsOf, type Bounds } from '../../../core/geometry/bounds';
import { getOrCreate } from '../../../core/lists';
import type { Vec } from '../../../core/model/vec';
import type { Palette } from '../palette';
import { repaint } from './repainting';

const WEIGHTS: Record<TextKind, string> = {
  splice: '700 12px',
  part: '600 10.5px',
  length: '400 10px',
  minor: 'italic 400 10px',
  selected: '700 12px',
  dimension: '500 11px',
};

const MOST_WIDTHS = 5000;
const widths = new Map<string, number>();

let family: string | undefined;
const fontOf = (kind: TextKind): string =>
  `${WEIGHTS[kind]} ${(family ??= getComputedStyle(document.body).fontFamily)}`;
const rulers = new Map<TextKind, OffscreenCanvasRenderingContext2D>();

function widthOf(text: string, kind: TextKind): number {
  const key = `${kind} ${text}`;
  const known = widths.get(key);
  if (known !== undefined) return known;
  if (widths.size > MOST_WIDTHS) widths.clear();
  // Each font has a context of its own, because changing the font costs more than measuring.
  const ruler = getOrCreate(rulers, kind, () =>
    Object.assign(new OffscreenCanvas(1, 1).getContext('2d')!, { font: fontOf(kind) }),
  );
  const { width } = ruler.measureText(text);
  widths.set(key, width);
  return width;
}

const INKS: Record<LabelKind, keyof Palette> = {
  splice: 'splice',
  part: 'text',
  length: 'muted',
  minor: 'muted',
  selected: 'paper',
};

function paintLeader(context: CanvasRenderingContext2D, { leader, kind }: Label, palette: Palette): void {
  if (!leader) return;
  const [start, end] = leader;
  const isSelected = kind === 'selected';
  const colour = isSelected ? palette.accent : kind === 'splice' ? palette.splice : palette.muted;
  context.beginPath();
  context.moveTo(...start);
  context.lineTo(...end);
  // The selection's leader may cross a crowd of lines, and a rim sets it off from them.
  if (isSelected) Object.assign(context, { strokeStyle: palette.paper, lineWidth: 3.5 }).stroke();
  Object.assign(context, { strokeStyle: colour, lineWidth: isSelected ? 1.5 : 0.8 }).stroke();
  context.beginPath();
  context.arc(...end, isSelected ? 2.5 : 1.3, 0, 2 * Math.PI);
  Object.assign(context, { fillStyle: colour }).fill();
  if (isSelected) Object.assign(context, { strokeStyle: palette.paper, lineWidth: 1 }).stroke();
}

function paintAll(context: CanvasRenderingContext2D, labels: Label[], palette: Palette): void {
  const ratio = context.getTransform().a;
  const moveTo = ({ centre, angle }: Label): void => {
    const cos = Math.cos(angle) * ratio;
    const sin = Math.sin(angle) * ratio;
    context.setTransform(cos, sin, -sin, cos, centre[0] * ratio, centre[1] * ratio);
  };
  for (const label of labels) paintLeader(context, label, palette);
  // A filled rectangle behind a label keeps it readable over a halo, and is much faster than an outline.
  Object.assign(context, { textAlign: 'center', textBaseline: 'middle', fillStyle: palette.paper, globalAlpha: 0.8 });
  for (const label of labels) {
    moveTo(label);
    if (label.kind !== 'selected') context.fillRect(-label.width / 2, -label.height / 2, label.width, label.height);
  }
  Object.assign(context, { fillStyle: palette.accent, globalAlpha: 1 });
  for (const label of labels.filter(({ kind }) => kind === 'selected')) {
    moveTo(label);
    context.beginPath();
    context.roundRect(-label.width / 2, -label.height / 2, label.width, label.height, 3);
    context.fill();
  }
  let current: LabelKind | undefined;
  for (const label of labels) {
    const { text, kind } = label;
    moveTo(label);
    if (kind !== current) {
      context.font = fontOf((current = kind));
      context.fillStyle = palette[INKS[kind]];
    }
    context.fillText(text, 0, 0.5);
  }
}

function paintedBounds({
  centre: [x, y],
  width,
  leader = [
    [x, y],
    [x, y],
  ],
}: Label): Bounds {
  const reach = width / 2 + 16;
  const { left, top, right, bottom } = boundsOf(leader);
  return {
    left: Math.min(x - reach, left - 4),
    top: Math.min(y - reach, top - 4),
    right: Math.max(x + reach, right + 4),
    bottom: Math.max(y + reach, bottom + 4),
  };
}

/** For a canvas that is painted once, and shows the whole scene. */
export function paintAllLabels(
  context: CanvasRenderingContext2D,
  scene: Scene,
  view: Viewport,
  palette: Palette,
): void {
  paintAll(context, placeLabels(scene, view, widthOf), palette);
}

/** `scene` is the part of `whole` that is in view. */
export function paintLabels(
  canvas: HTMLCanvasElement,
  scene: Scene,
  view: Viewport,
  palette: Palette,
  selected: readonly Vec<unknown>[],
  whole: Scene,
): void {
  const labels = placeLabels(scene, view, widthOf, selected, whole).map((label) => {
    const { text, centre, leader } = label;
    const points = leader ? [...centre, ...leader.flat()] : centre;
    return { ...label, id: `${text} ${points.map((value) => Math.round(value * 64)).join()}` };
  });
  repaint<Label & { id: string }>(canvas, labels, view, {
    style: palette,
    isSame: (a, b) => a.kind === b.kind && Math.abs(a.angle - b.angle) < 1e-6,
    boundsOf: paintedBounds,
    paint: (context, some) => paintAll(context, some, palette),
  });
}
