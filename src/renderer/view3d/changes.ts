// A comparison in the 3D view.
import type { ChangeMarks } from '../../core/drawing/change-marks';
import { polylineLength, slice, type Polyline } from '../../core/geometry/polyline';
import type { Vector3 } from '../../core/geometry/vector';
import type { Vec } from '../../core/model/vec';
import type { Scheme } from '../../core/preview/colouring';
import type { Palette } from '../drawing/palette';
import type { Glow } from './glows';

const DASH_MM = 14;

function dashed(line: Polyline<Vector3>): Polyline<Vector3>[] {
  const steps = 2 * Math.min(Math.max(Math.round(polylineLength(line) / (2 * DASH_MM)), 1), 40) + 1;
  return Array.from({ length: (steps + 1) / 2 }, (_, i) => slice(line, (2 * i) / steps, (2 * i + 1) / steps));
}

export const unchangedScheme = (palette: Palette): Scheme => ({
  legend: [{ label: 'Unchanged', css: palette.unknown }],
  colourOf: ({ ink }) => (ink === 'outline' ? palette.outline : palette.unknown),
});

export const changeTints = (all: readonly ChangeMarks<Vector3>[], palette: Palette): [Vec<unknown>, string][] =>
  all.flatMap(({ change, isGhost, elements }) =>
    isGhost ? [] : elements.map((element): [Vec<unknown>, string] => [element, palette[change]]),
  );

/**
 * A ghost is a dashed line or a small dot in front. Every other change gets a halo, since a protection may cover it.
 */
export const changeGlows = (all: readonly ChangeMarks<Vector3>[], palette: Palette): Glow[] =>
  all.flatMap(({ change, isGhost, routes, ...shapes }): Glow[] => {
    const css = palette[change];
    const lines = shapes.lines.map(({ line }) => line);
    const dots = [...shapes.points, ...shapes.symbols.map(({ point }) => point)];
    if (isGhost)
      return [
        { lines: [...lines, ...routes].flatMap(dashed), dots: [], css, pixels: 3, opacity: 0.9, isInFront: true },
        { lines: [], dots, css, pixels: 15, opacity: 0.9, isInFront: true },
        { lines: [], dots, css, pixels: 9, opacity: 0, isInFront: true },
      ];
    return [
      { lines, dots: [], css, pixels: 9, widthMm: 14, opacity: 0.75 },
      { lines: [], dots, css, pixels: 18, widthMm: 24, opacity: 0.75 },
      { lines: routes, dots: [], css, pixels: 1.5, opacity: 1, isInFront: true },
    ];
  });
