import { Group } from 'three';
import { LineMaterial } from 'three/addons/lines/LineMaterial.js';
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js';
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js';
import type { Polyline } from '../../core/geometry/polyline';
import { add, type Vector3 } from '../../core/geometry/vector';
import { pairs } from '../../core/lists';
import { blended } from '../drawing/palette';

/** A dot is a line with round ends and next to no length, in a direction that no standard view looks along. */
const SPECK: Vector3 = [0.03, 0.02, 0.01];

/** Draws each glow that holds anything with one draw call. */
export class Glows extends Group {
  private readonly lines: LineSegments2[] = [];
  private shown: readonly Glow[] = [];

  show(glows: readonly Glow[], background: string): void {
    this.shown = glows;
    for (const spare of this.lines.slice(glows.length)) spare.visible = false;
    glows.forEach(({ lines, dots, css, opacity, isInFront = false }, i) => {
      const line = (this.lines[i] ??= this.newLine());
      const legs = [...lines.flatMap((each) => pairs(each)), ...dots.map((dot) => [dot, add(dot, SPECK)])];
      line.visible = legs.length > 0;
      line.geometry.dispose();
      line.geometry = new LineSegmentsGeometry();
      if (line.visible) line.geometry.setPositions(legs.flat(2));
      // Real transparency would darken wherever two legs overlap.
      line.material.color.set(blended(background, css, opacity));
      line.renderOrder = (isInFront ? 100 : -100) + i;
    });
  }

  sizeFor(mmPerPixel: number): void {
    this.shown.forEach(
      ({ pixels, widthMm = 0 }, i) => (this.lines[i]!.material.linewidth = pixels + widthMm / mmPerPixel),
    );
  }

  release(): void {
    for (const { geometry, material } of this.lines) [geometry, material].forEach((each) => each.dispose());
  }

  private newLine(): LineSegments2 {
    const line = new LineSegments2(undefined, new LineMaterial({ depthTest: false, depthWrite: false }));
    line.frustumCulled = false;
    this.add(line);
    return line;
  }
}

/** Lines and dots of a fixed size on the screen, so that they show at any distance. */
export interface Glow {
  lines: Polyline<Vector3>[];
  dots: Vector3[];
  css: string;
  pixels: number;
  /** An extra width, which grows with the zoom. */
  widthMm?: number;
  opacity: number;
  /** A glow that is not in front lies behind the harness, as a halo. */
  isInFront?: boolean;
}
