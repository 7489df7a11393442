// The thin lines over the drawing: dimensions, the measure, and the line that is being drawn or bent.
import { computed, watchEffect, type Ref } from 'vue';
import { besideHarness, lineOfWalk, type DimensionLine } from '../../../core/drawing/dimension-lines';
import { toScreen, type Viewport } from '../../../core/drawing/labels';
import type { Scene } from '../../../core/drawing/scene';
import { along, polylineLength, type Polyline } from '../../../core/geometry/polyline';
import { add, scale, subtract, unit, type Vector2 } from '../../../core/geometry/vector';
import { walkLengthMm, type Walk } from '../../../core/harness/topology/walks';
import { mm } from '../../../core/wording';
import { useSelection } from '../../document/selection';
import { type DrawingCamera } from '../graph/use-camera';
import type { Palette } from '../palette';
import { useActiveTool } from '../tools';
import { blankContext, dropCanvas } from './repainting';

type Context = CanvasRenderingContext2D;

function stroke(context: Context, line: Polyline): void {
  context.beginPath();
  for (const [x, y] of line) context.lineTo(x, y);
  context.stroke();
}

function arrowhead(context: Context, tip: Vector2, from: Vector2): void {
  const [x, y] = unit(subtract(from, tip));
  context.beginPath();
  for (const [u, v] of [
    [0, 0],
    [9, 2.4],
    [9, -2.4],
  ] as const)
    context.lineTo(tip[0] + u * x - v * y, tip[1] + u * y + v * x);
  context.fill();
}

export function paintDimension(
  context: Context,
  view: Viewport,
  dimension: DimensionLine,
  colour: string,
  paper: string,
): void {
  const onScreen = (points: Polyline): Polyline => points.map((point) => toScreen(view, point));
  const [onHarness, line] = [onScreen(dimension.line), onScreen(besideHarness(dimension, view))];
  Object.assign(context, { strokeStyle: colour, fillStyle: colour, lineWidth: 0.9 });
  stroke(context, line);
  for (const [end, next] of [
    [0, 1],
    [-1, -2],
  ] as const) {
    const outwards = unit(subtract(line.at(end)!, onHarness.at(end)!));
    stroke(context, [add(onHarness.at(end)!, scale(outwards, 5)), add(line.at(end)!, scale(outwards, 4))]);
    if (polylineLength(line) > 20) arrowhead(context, line.at(end)!, line.at(next)!);
  }
  const width = context.measureText(dimension.text).width;
  // In a crowded overview, a text that does not fit is drawn only for a violated dimension or the live measurement.
  if (view.size < 0.6 && width > polylineLength(line) && dimension.holds && dimension.dimension) return;
  const { point, direction } = along(line, 0.5);
  const [x, y] = scale(direction, direction[0] < 1e-6 && (direction[0] < -1e-6 || direction[1] > 0) ? -1 : 1);
  context.save();
  context.translate(point[0], point[1]);
  context.rotate(Math.atan2(y, x));
  Object.assign(context, { strokeStyle: paper, lineWidth: 3 });
  context.strokeText(dimension.text, 0, -4);
  context.fillText(dimension.text, 0, -4);
  context.restore();
}

function measureOf(scene: Scene, walk: Walk | undefined): DimensionLine[] {
  const line = walk?.steps.length ? lineOfWalk(scene.layout, walk) : [];
  const level = Math.max(-1, ...scene.dimensions.slice(0, 3).map((each) => each.level)) + 1;
  return line.length > 1 ? [{ line, text: mm(walkLengthMm(walk!)), holds: true, level }] : [];
}

export function useSketch(
  canvas: Ref<HTMLCanvasElement | undefined>,
  { view, scene: displayed }: DrawingCamera,
  palette: Ref<Palette>,
): void {
  const [selection, active] = [useSelection(), useActiveTool()];
  const [measured, dashedLine] = [computed(() => active.preview.measured), computed(() => active.preview.dashedLine)];
  const dashedLines = computed(() => active.preview.dashedLines);
  watchEffect(
    () => {
      const scene = displayed.value;
      if (!canvas.value || !scene || !view.value.width) return;
      const { accent, error, text, paper } = palette.value;
      const dimensions = [...scene.dimensions, ...measureOf(scene, measured.value)];
      if (dimensions.length === 0 && !dashedLine.value && !dashedLines.value) return dropCanvas(canvas.value);
      const context = blankContext(canvas.value, view.value);
      context.setLineDash([]);
      Object.assign(context, {
        font: `500 11px ${getComputedStyle(canvas.value).fontFamily}`,
        textAlign: 'center',
        lineJoin: 'round',
      });

      for (const each of dimensions) {
        const isActive = !each.dimension || selection.elements.includes(each.dimension);
        paintDimension(context, view.value, each, !each.holds ? error : isActive ? accent : text, paper);
      }
      Object.assign(context, { strokeStyle: accent, lineWidth: 2.5 });
      context.setLineDash([7, 4]);
      for (const line of dashedLines.value ?? [dashedLine.value ?? []])
        stroke(
          context,
          line.map((point) => toScreen(view.value, point)),
        );
    },
    { flush: 'post' },
  );
}
