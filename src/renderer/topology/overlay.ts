// Text goes on a canvas of its own, so that hovering and selecting do not place it again.
import { MOST_LABELLED } from '../../core/drawing/in-view';
import { placeLabels, type LabelKind, type Viewport } from '../../core/drawing/labels';
import type { Scene } from '../../core/drawing/scene';
import { blankContext } from './paint-items';
import type { Palette } from './palette';

const WEIGHTS: Record<LabelKind, string> = {
  splice: '700 12px',
  part: '600 10.5px',
  length: '400 10px',
  minor: 'italic 400 10px',
};

const MOST_WIDTHS = 5000;
const widths = new Map<string, number>();

export function paintLabels(canvas: HTMLCanvasElement, scene: Scene, view: Viewport, palette: Palette): void {
  const context = blankContext(canvas, view);
  if (scene.bundles.length > MOST_LABELLED) return;
  const family = getComputedStyle(canvas).fontFamily;
  let current: LabelKind | undefined;
  const useFont = (kind: LabelKind): void => {
    if (kind !== current) context.font = `${WEIGHTS[(current = kind)]} ${family}`;
  };
  const labels = placeLabels(scene, view, (text, kind) => {
    const key = `${kind} ${text}`;
    if (widths.has(key)) return widths.get(key)!;
    if (widths.size > MOST_WIDTHS) widths.clear();
    useFont(kind);
    return widths.set(key, context.measureText(text).width).get(key)!;
  });
  Object.assign(context, {
    textAlign: 'center',
    textBaseline: 'middle',
    lineJoin: 'round',
    lineWidth: 3,
    strokeStyle: palette.paper,
  });
  for (const { text, kind, centre, angle } of labels) {
    context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    context.translate(centre[0]!, centre[1]!);
    context.rotate(angle);
    useFont(kind);
    context.fillStyle = kind === 'splice' ? palette.splice : kind === 'part' ? palette.text : palette.muted;
    context.strokeText(text, 0, 0.5);
    context.fillText(text, 0, 0.5);
  }
}
