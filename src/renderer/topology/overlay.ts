// Text goes on a canvas of its own, because cytoscape lets labels overlap.
import { placeLabels, type LabelKind, type Viewport } from '../../core/drawing/labels';
import type { Scene } from '../../core/drawing/scene';
import type { Palette } from './palette';

const WEIGHTS: Record<LabelKind, string> = {
  splice: '700 12px',
  part: '600 10.5px',
  length: '400 10px',
  minor: 'italic 400 10px',
};

export function paintLabels(canvas: HTMLCanvasElement, scene: Scene, view: Viewport, palette: Palette): void {
  [canvas.width, canvas.height] = [view.width * devicePixelRatio, view.height * devicePixelRatio];
  const context = canvas.getContext('2d')!;
  const family = getComputedStyle(canvas).fontFamily;
  let current: LabelKind | undefined;
  const useFont = (kind: LabelKind): void => {
    if (kind !== current) context.font = `${WEIGHTS[(current = kind)]} ${family}`;
  };
  const labels = placeLabels(scene, view, (text, kind) => {
    useFont(kind);
    return context.measureText(text).width;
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
