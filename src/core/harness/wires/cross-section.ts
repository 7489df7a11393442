// A wire's cross-section, to scale, as discs that are painted in order.
import type { BuildNode, WireLayer } from './wire-build';

export interface Disc {
  x: number;
  y: number;
  /** The disc's width in mm. */
  d: number;
  height: number;
  shape: BuildNode['shape'];
  material: WireLayer['material'];
  css: string;
  stripes: string[];
  node: BuildNode;
}

const UNKNOWN_COLOUR = '#b9bec4';
export const MATERIAL_COLOURS: Record<WireLayer['material'], string> = {
  conductor: '#c8793c',
  braid: '#9aa1a8',
  foil: '#d5dde5',
  filler: '#e9e2cf',
  insulation: UNKNOWN_COLOUR,
  none: 'transparent',
};

/** Half the width that the node's elements take. */
function reachOf({ children }: BuildNode): number {
  return Math.max(0, ...children.map(({ x, y, diameterMm = 0 }) => Math.hypot(x, y) + diameterMm / 2));
}

/** Outer layers come first. Elements that need more space than the file gives them are drawn smaller. */
export function discsOf(node: BuildNode, x = 0, y = 0, scale = 1): Disc[] {
  const own = node.layers.map(({ material, widthMm, heightMm }): Disc => {
    const colours = material === 'insulation' ? node.colours.map(({ css }) => css ?? UNKNOWN_COLOUR) : [];
    const [css = MATERIAL_COLOURS[material], ...stripes] = colours;
    return { x, y, d: widthMm * scale, height: heightMm * scale, shape: node.shape, material, css, stripes, node };
  });
  const inner = node.isOverfull ? scale * Math.min(1, (node.layers[0]!.widthMm * 0.48) / reachOf(node)) : scale;
  const children = [...node.children].sort((a, b) => (b.diameterMm ?? 0) - (a.diameterMm ?? 0));
  return [
    ...own.reverse(),
    ...children.flatMap((each) => discsOf(each, x + each.x * inner, y + each.y * inner, inner)),
  ];
}
