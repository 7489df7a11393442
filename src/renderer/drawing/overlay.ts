// Text goes on a canvas of its own, so that hovering and selecting do not place it again.
import { MOST_LABELLED } from '../../core/drawing/in-view';
import { placeLabels, type Label, type LabelKind, type Viewport } from '../../core/drawing/labels';
import type { Scene } from '../../core/drawing/scene';
import { getOrCreate } from '../../core/lists';
import type { Palette } from './palette';
import { repaint } from './repainting';

const WEIGHTS: Record<LabelKind, string> = {
  splice: '700 12px',
  part: '600 10.5px',
  length: '400 10px',
  minor: 'italic 400 10px',
};

const MOST_WIDTHS = 5000;
const widths = new Map<string, number>();

let family: string | undefined;
const fontOf = (kind: LabelKind): string =>
  `${WEIGHTS[kind]} ${(family ??= getComputedStyle(document.body).fontFamily)}`;
const rulers = new Map<LabelKind, OffscreenCanvasRenderingContext2D>();

function widthOf(text: string, kind: LabelKind): number {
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

function paintAll(context: CanvasRenderingContext2D, labels: Label[], palette: Palette): void {
  const ratio = devicePixelRatio;
  const moveTo = ({ centre, angle }: Label): void => {
    const cos = Math.cos(angle) * ratio;
    const sin = Math.sin(angle) * ratio;
    context.setTransform(cos, sin, -sin, cos, centre[0] * ratio, centre[1] * ratio);
  };
  // A filled rectangle behind a label keeps it readable over a line, and is much faster than an outline.
  Object.assign(context, { textAlign: 'center', textBaseline: 'middle', fillStyle: palette.paper, globalAlpha: 0.8 });
  for (const label of labels) {
    const width = widthOf(label.text, label.kind) + 2;
    moveTo(label);
    context.fillRect(-width / 2, -5, width, 10);
  }
  context.globalAlpha = 1;
  let current: LabelKind | undefined;
  for (const label of labels) {
    const { text, kind } = label;
    moveTo(label);
    if (kind !== current) {
      context.font = fontOf((current = kind));
      context.fillStyle = kind === 'splice' ? palette.splice : kind === 'part' ? palette.text : palette.muted;
    }
    context.fillText(text, 0, 0.5);
  }
}

export function paintLabels(canvas: HTMLCanvasElement, scene: Scene, view: Viewport, palette: Palette): void {
  const labels = scene.bundles.length > MOST_LABELLED ? [] : placeLabels(scene, view, widthOf);
  const named = labels.map(({ text, kind, centre, angle }) => {
    return { id: `${text} ${Math.round(centre[0] * 64)} ${Math.round(centre[1] * 64)}`, text, kind, centre, angle };
  });
  repaint(canvas, named, view, {
    style: palette,
    isSame: (a, b) => a.kind === b.kind && Math.abs(a.angle - b.angle) < 1e-6,
    boundsOf({ text, kind, centre }) {
      const reach = widthOf(text, kind) / 2 + 16;
      return {
        left: centre[0] - reach,
        top: centre[1] - reach,
        right: centre[0] + reach,
        bottom: centre[1] + reach,
      };
    },
    paint: (context, some) => paintAll(context, some, palette),
  });
}
