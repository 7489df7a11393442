// The axes, the scale and the legend, painted flat over the picture.
import type { LegendEntry } from '../../core/preview/colouring';
import { figure } from '../../core/wording';
import type { Palette } from '../drawing/palette';
import type { Camera } from './camera';

export const COMPASS = { width: 190, height: 76 };
/** The axes are plain, because red, green and blue each mean something in the picture. */
const AXES = ['X', 'Y', 'Z'];
const ARM = 24;
const FONT = '11px system-ui, sans-serif';

function stroke(pen: CanvasRenderingContext2D, css: string, points: readonly (readonly [number, number])[]): void {
  pen.strokeStyle = pen.fillStyle = css;
  pen.beginPath();
  for (const [x, y] of points) pen.lineTo(x, y);
  pen.stroke();
}

/** Paints the axes and the scale in a box of the size `COMPASS`, at the context's origin. */
export function paintCompass(pen: CanvasRenderingContext2D, camera: Camera, palette: Palette): void {
  Object.assign(pen, { font: FONT, textAlign: 'center', textBaseline: 'middle', lineWidth: 1.5 });
  const [right, up] = camera.axes;
  const [x, y] = [COMPASS.width - COMPASS.height / 2, COMPASS.height / 2];
  AXES.forEach((name, i) => {
    const [dx, dy] = [right.getComponent(i), -up.getComponent(i)];
    const length = Math.hypot(dx, dy);
    if (length < 0.1) return;
    stroke(pen, palette.muted, [
      [x, y],
      [x + ARM * dx, y + ARM * dy],
    ]);
    pen.fillText(name, x + (ARM + 7 / length) * dx, y + (ARM + 7 / length) * dy);
  });
  const most = 90 * camera.mmPerPixel;
  const power = 10 ** Math.floor(Math.log10(most));
  const lengthMm = [5, 2, 1].map((digit) => digit * power).find((each) => each <= most) ?? power;
  const [end, base] = [COMPASS.width - COMPASS.height - 8, COMPASS.height - 12];
  const start = end - lengthMm / camera.mmPerPixel;
  pen.lineWidth = 1;
  stroke(pen, palette.muted, [
    [start, base - 4],
    [start, base],
    [end, base],
    [end, base - 4],
  ]);
  pen.fillText(`${figure(lengthMm)} mm`, (start + end) / 2, base - 11);
}

/** Paints the legend of an exported picture, upwards from `bottom`. The window shows its legend as text. */
export function paintLegend(
  pen: CanvasRenderingContext2D,
  entries: readonly Partial<LegendEntry>[],
  bottom: number,
  palette: Palette,
): void {
  Object.assign(pen, { font: FONT, textAlign: 'left', textBaseline: 'middle' });
  entries.forEach(({ label = '', css }, i) => {
    const y = bottom - 15 * (entries.length - i);
    pen.fillStyle = css ?? 'transparent';
    pen.fillRect(10, y - 5, 9, 9);
    pen.fillStyle = palette.text;
    pen.fillText(label, css ? 24 : 10, y);
  });
}
