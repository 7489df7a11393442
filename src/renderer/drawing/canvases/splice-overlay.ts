// Paints the cost of a splice along the harness, the excluded segments, and the optimiser's proposals.
import { toScreen, type Viewport } from '../../../core/drawing/labels';
import { lineOfStretch, poseOf, type Layout } from '../../../core/drawing/layout/layout';
import { boundsOf } from '../../../core/geometry/bounds';
import { add, distance, perpendicular, scale, subtract, unit, type Vector2 } from '../../../core/geometry/vector';
import { positionInChain } from '../../../core/harness/splices/splice-segments';
import { extentOf, type Segment } from '../../../core/harness/topology/topology';
import { groupBy } from '../../../core/lists';
import type { Shade } from '../../../core/optimiser/cost-map';
import type { Review } from '../../../core/optimiser/review';
import { centreOf, type SplicePosition } from '../../../core/optimiser/unsplit-segments';
import { blended, type Palette } from '../palette';
import type { ToolSpot } from '../tools/shared/spot';
import { Spacing } from './spacing';

/**
 * The colours from least copper to most. They also run from light to dark, for those who cannot tell the hues apart.
 */
export const COST_COLOURS = ['#19d3a2', '#f2d43d', '#f08a24', '#c2255c', '#5f2a84'];

const LEVELS = 64;
const RAMP = Array.from({ length: LEVELS }, (_, i) => {
  const at = (i / LEVELS) * (COST_COLOURS.length - 1);
  return blended(COST_COLOURS[Math.floor(at)]!, COST_COLOURS[Math.floor(at) + 1]!, at % 1);
});
const costColour = (level: number): string => RAMP[Math.min(Math.floor(level * LEVELS), LEVELS - 1)]!;
/** A segment that is shorter than this, in pixels, gets a single colour. */
const LEAST_SHADED = 6;

export class SpliceOverlay {
  private readonly spacing = new Spacing(16);

  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly layout: Layout,
    private readonly view: Viewport,
    private readonly palette: Palette,
  ) {}

  private stroke(line: readonly Vector2[], strokeStyle: string, lineWidth: number, dashes: number[] = []): void {
    const { context } = this;
    Object.assign(context, { strokeStyle, lineWidth, lineJoin: 'round' }).setLineDash(dashes);
    context.beginPath();
    for (const [x, y] of line) context.lineTo(x, y);
    context.stroke();
  }

  private onScreen(line: readonly Vector2[] | undefined): Vector2[] {
    return line?.map((point) => toScreen(this.view, point)) ?? [];
  }

  /** Paints the shades that are in view. A segment of only a few pixels takes the shade of its middle. */
  shades(all: readonly Shade[]): void {
    const { width, height } = this.view;
    for (const [unsplit, own] of groupBy(all, (shade) => shade.segment)) {
      const points = unsplit.pieces.flatMap(({ segment }) => this.onScreen(this.layout.lines.get(segment)));
      const { left, top, right, bottom } = boundsOf(points);
      if (right < 0 || bottom < 0 || left > width || top > height) continue;
      if (right - left + bottom - top > LEAST_SHADED) for (const shade of own) this.shade(shade);
      else this.shade({ ...own[own.length >> 1]!, fromMm: 0, toMm: unsplit.lengthMm });
    }
  }

  shade({ segment: unsplit, fromMm, toMm, level, isClear }: Shade): void {
    let endMm = 0;
    for (const { segment, forward } of unsplit.pieces) {
      const [startMm, length] = [endMm, extentOf(segment)];
      endMm += length;
      const [low, high] = [Math.max(fromMm - startMm, 0), Math.min(toMm - startMm, length)];
      if (low >= high) continue;
      const stretch = {
        segment,
        forward: true,
        fromMm: forward ? low : length - high,
        toMm: forward ? high : length - low,
      };
      this.stroke(this.onScreen(lineOfStretch(this.layout, stretch)), costColour(level), isClear ? 9 : 3);
    }
  }

  /** Erases the shades around a spot, so that the splice drawn beneath shows. */
  spare({ segments, offsetMm }: ToolSpot): void {
    const pose = Number.isFinite(offsetMm) && poseOf(this.layout, positionInChain(segments, offsetMm));
    if (!pose) return;
    this.context.globalCompositeOperation = 'destination-out';
    this.disc(toScreen(this.view, pose.point), 13 * this.view.size, '#000', '#000');
    this.context.globalCompositeOperation = 'source-over';
  }

  exclusion(segment: Segment): void {
    this.stroke(this.onScreen(this.layout.lines.get(segment)), this.palette.error, 14, [1.5, 5]);
  }

  private pointOf(position: SplicePosition | undefined): Vector2 | undefined {
    const pose = position && poseOf(this.layout, positionInChain(position.segment.pieces, centreOf(position).mm));
    return pose && toScreen(this.view, pose.point);
  }

  private disc([x, y]: Vector2, radius: number, strokeStyle: string, fillStyle?: string): void {
    const { context } = this;
    Object.assign(context, { strokeStyle, fillStyle, lineWidth: 1.5 }).setLineDash([]);
    context.beginPath();
    context.arc(x, y, radius, 0, 2 * Math.PI);
    if (fillStyle) context.fill();
    context.stroke();
  }

  /**
   * Draws a ring round the old position, and an arrow to a dot on the new one. Where that does not fit, it draws only a
   * small dot.
   */
  proposal({ splice: subject, to: position, verdict }: Review, isActive: boolean): void {
    const [from, to] = [this.pointOf(subject.original), this.pointOf(position)];
    if (!to) return;
    const { accent, muted, paper } = this.palette;
    const [colour, radius] = [verdict === 'accepted' ? accent : muted, isActive ? 7 : 4];
    if (!isActive && !this.spacing.take(to, from ?? to)) return this.disc(to, 2.5, paper, colour);
    if (from) this.disc(from, radius + 5, colour);
    if (from && distance(from, to) > 2 * radius + 12) {
      const along = unit(subtract(to, from));
      const tip = subtract(to, scale(along, radius + 2));
      const barb = (side: number): Vector2 => add(subtract(tip, scale(along, 7)), scale(perpendicular(along), side));
      this.stroke([add(from, scale(along, radius + 5)), tip], colour, isActive ? 2 : 1, [5, 3]);
      this.stroke([barb(4), tip, barb(-4)], colour, isActive ? 2 : 1);
    }
    this.disc(to, radius, paper, colour);
    if (!isActive) return;
    const label = [`${subject.inFile.name} new`, to[0] + 11, to[1] + 18] as const;
    Object.assign(this.context, { strokeStyle: paper, lineWidth: 4 }).strokeText(...label);
    this.context.fillText(...label);
  }
}
