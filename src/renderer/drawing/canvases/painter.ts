// From a scene to the lines and figures on the canvases around the graph. Places are in the layout's units, sizes in pixels.
import type { ChangeMarks } from '../../../core/drawing/change-marks';
import {
  glyphCentre,
  glyphOf,
  haloWidth,
  imageSize,
  lineWidth,
  nodeHaloSize,
  sleeveWidth,
} from '../../../core/drawing/glyphs';
import type { Highlight } from '../../../core/drawing/highlight';
import { sleeveInkOf } from '../../../core/drawing/inks';
import type { Scene } from '../../../core/drawing/scene';
import type { Bundle, PartSymbol, Sizing } from '../../../core/drawing/scene-items';
import type { Polyline } from '../../../core/geometry/polyline';
import type { Vector2 } from '../../../core/geometry/vector';
import type { Member } from '../../../core/package/member';
import { blended, type Palette } from '../palette';
import { fitted } from '../symbol-images';
import { Spacing } from './spacing';

export interface Stroke {
  id: string;
  z: number;
  line: Polyline;
  width: number;
  colour: string;
  cap: CanvasLineCap;
}

/** A figure is a disc, unless it has an outline or an image. */
export interface Figure {
  id: string;
  z: number;
  line?: undefined;
  point: Vector2;
  size: number;
  fill: string;
  stroke: string | undefined;
  pen: number;
  /** The opacity of the fill. */
  alpha: number;
  /** The outline is relative to the figure's point. */
  outline?: readonly Vector2[];
  image?: CanvasImageSource;
}

export type PaintItem = Stroke | Figure;

/** The order of painting, from the bottom up. Cytoscape's canvas lies between `overview` and `route`. */
const LAYER = { halo: 0, sleeve: 10, overview: 20, route: 21, ring: 22, symbol: 23, splice: 24, handle: 25 };

export const isBelowGraph = ({ z }: PaintItem): boolean => z <= LAYER.overview;

// prettier-ignore
const SIGNS: Record<'added' | 'removed', Vector2[]> = {
  added: [[-4.5, -1], [-1, -1], [-1, -4.5], [1, -4.5], [1, -1], [4.5, -1], [4.5, 1], [1, 1], [1, 4.5], [-1, 4.5], [-1, 1], [-4.5, 1]],
  removed: [[-4.5, -1], [4.5, -1], [4.5, 1], [-4.5, 1]],
};

export class Painter {
  readonly items: PaintItem[] = [];

  constructor(
    private readonly sizing: Sizing,
    private readonly palette: Palette,
    private readonly thumbnail: (member: Member) => CanvasImageSource | undefined,
  ) {}

  private units(pixels: number): number {
    return pixels / this.sizing.zoom;
  }

  private line(
    id: string,
    line: Polyline,
    width: number,
    colour: string,
    z: number,
    cap: CanvasLineCap = 'round',
  ): void {
    this.items.push({ id, z, line, width, colour, cap });
  }

  private figure(
    id: string,
    point: Vector2,
    size: number,
    fill: string,
    stroke: string | undefined,
    more: Partial<Figure> & { z: number },
  ): void {
    const pen = Math.max(this.sizing.size * 1.1, 0.8);
    this.items.push({ id, point, size, fill, stroke, pen, alpha: 1, ...more });
  }

  symbol(id: string, symbol: PartSymbol, alpha = 1): void {
    const { palette, sizing } = this;
    const thumbnail = symbol.image && this.thumbnail(symbol.image);
    const image = thumbnail && fitted(thumbnail, imageSize(sizing));
    const glyph = glyphOf(image || !symbol.image ? symbol : { ...symbol, image: undefined }, sizing);
    const centre = glyphCentre(symbol, glyph, sizing);
    const z = symbol.kind.endsWith('Splice') ? LAYER.splice : LAYER.symbol;
    // Symbols are drawn for white paper.
    if (image) this.figure(`${id}:image`, centre, imageSize(sizing), '#ffffff', palette.connector, { image, z });
    glyph.shapes.forEach(({ ink, outline }, i) => {
      // What the file does not state is hollow.
      const isHollow = symbol.isImplied || (symbol.hasDerivedSides && ink !== 'splice');
      const [fill, stroke] = isHollow ? [palette.paper, palette[ink]] : [palette[ink], palette.outline];
      this.figure(`${id}:${i}`, centre, glyph.radius * 2, fill, stroke, { outline, z, alpha });
    });
  }

  handle(id: string, point: Vector2, isHollow: boolean): void {
    const { accent, paper } = this.palette;
    if (isHollow) this.figure(id, point, 8, paper, accent, { z: LAYER.handle, pen: 1.5 });
    else this.figure(id, point, 11, accent, paper, { z: LAYER.handle });
  }

  parts(scene: Scene): void {
    const { palette, sizing } = this;
    for (const sleeve of scene.sleeves) {
      const colour = palette[sleeveInkOf(sleeve.kind)];
      // An outer layer is wider, so it is drawn first and shows as a rim.
      this.line(
        `sleeve${sleeve.key}`,
        sleeve.line,
        sleeveWidth(sleeve, sizing),
        colour,
        LAYER.sleeve - sleeve.layer,
        'butt',
      );
    }
    for (const symbol of scene.symbols) this.symbol(`mark${symbol.key}`, symbol);
  }

  /** Plain lines for the segments that the graph does not hold, as in the far view of a whole vehicle. */
  overview(bundles: readonly Bundle[]): void {
    const { palette, sizing } = this;
    for (const bundle of bundles) {
      const colour = bundle.isMakeshift ? palette.makeshift : palette.bundle;
      this.line(`segment${bundle.segment.row}`, bundle.line, lineWidth(bundle, sizing), colour, LAYER.overview);
    }
  }

  /** Colour is never the only sign: what was added has a plus, what was removed a minus, and a ghost is hollow. */
  changes(all: readonly ChangeMarks[]): void {
    const { palette, sizing } = this;
    // Where much has changed, the colouring shrinks with the harness, and only the signs that fit are drawn.
    const isCrowded = all.reduce((count, { signs }) => count + signs.length, 0) > 50;
    const weight = isCrowded ? Math.min(sizing.size, 1) : 1;
    const spacing = new Spacing(this.units(14 / weight));
    for (const { change, isGhost, lines, routes, points, symbols, signs } of all) {
      const [id, colour] = [`${change}${isGhost ? 'Ghost' : ''}`, palette[change]];
      const z = LAYER.sleeve + 1 + (isGhost ? 0 : 4) + (change === 'changed' ? 0 : 2);
      lines.forEach(({ line, thickness }, i) => {
        const width = lineWidth(thickness, sizing) + (isGhost ? 6 : (4 + 12 * sizing.size) * weight);
        if (isGhost) this.line(`${id}hollow${i}`, line, width - 4, palette.paper, z + 1, 'butt');
        this.line(`${id}line${i}`, line, width, colour, z, 'butt');
      });
      routes.forEach((line, i) => this.line(`${id}route${i}`, line, 1.5, colour, LAYER.route - 0.5));
      const ring = (name: string, point: Vector2, size: number): void =>
        this.figure(`${id}${name}`, point, size, colour, colour, {
          z: LAYER.ring,
          pen: 2.5 * weight,
          alpha: isGhost ? 0 : 0.45,
        });
      points.forEach((point, i) => ring(`point${i}`, point, 8 * weight + 8 * sizing.size));
      symbols.forEach((symbol, i) => {
        const glyph = glyphOf(symbol, sizing);
        const radius = symbol.image ? imageSize(sizing) * 0.7 : Math.min(glyph.radius, 40);
        ring(`ring${i}`, glyphCentre(symbol, glyph, sizing), 2 * radius + 6 * weight);
        if (isGhost) this.symbol(`${id}mark${i}`, { ...symbol, image: undefined, isImplied: true }, 0.4);
      });
      if (change === 'changed') continue;
      signs.forEach(([x, y], i) => {
        const at: Vector2 = [x - this.units(13), y - this.units(13)];
        if (!spacing.take(at)) return;
        this.figure(`${id}badge${i}`, at, 13, colour, undefined, { z: LAYER.handle });
        this.figure(`${id}sign${i}`, at, 9, palette.paper, undefined, {
          z: LAYER.handle + 1,
          outline: SIGNS[change],
        });
      });
    }
  }

  highlight(id: string, { lines, points, symbols, isRoute, thickness }: Highlight, strength: number): void {
    const { palette, sizing } = this;
    const colour = isRoute ? palette.route : palette.accent;
    // The pieces of a line overlap at its bends, so its halo is a paler colour and not a translucent one.
    const pale = blended(palette.paper, colour, strength);
    const halo = { z: LAYER.halo, alpha: strength };
    const width = haloWidth(thickness, sizing);
    lines.forEach((line, i) => {
      if (isRoute) this.line(`${id}route${i}`, line, Math.max(4 * sizing.size, 3.5), colour, LAYER.route);
      else this.line(`${id}halo${i}`, line, width, pale, LAYER.halo + strength, line.length > 2 ? 'round' : 'butt');
    });
    points.forEach((point, i) => this.figure(`${id}point${i}`, point, nodeHaloSize(sizing), colour, undefined, halo));
    symbols.forEach((symbol, i) => {
      const glyph = glyphOf(symbol, sizing);
      const radius = (symbol.image ? imageSize(sizing) * 0.7 : Math.min(glyph.radius, 40)) + 6;
      this.figure(`${id}mark${i}`, glyphCentre(symbol, glyph, sizing), radius * 2, colour, undefined, halo);
    });
  }
}
