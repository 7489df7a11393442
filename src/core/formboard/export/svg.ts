// The sheet as SVG, one unit to the millimetre.
import { figure } from '../../wording';
import { FONT, oneLine } from '../lettering';
import { byLayer, type SheetShape, type FormboardSheet, type ExportedSheet } from '../sheet';

const escaped = (text: string): string =>
  oneLine(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

function attributes(values: Record<string, string | number | undefined>): string {
  return Object.entries(values)
    .map(([name, value]) =>
      value === undefined ? '' : ` ${name}="${typeof value === 'number' ? figure(value, 3) : escaped(value)}"`,
    )
    .join('');
}

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
function base64(bytes: Uint8Array): string {
  let text = '';
  for (let i = 0; i < bytes.length; i += 3) {
    const group = (bytes[i]! << 16) | ((bytes[i + 1] ?? 0) << 8) | (bytes[i + 2] ?? 0);
    for (let k = 0; k < 4; k++) text += i + k > bytes.length ? '=' : DIGITS[(group >> (18 - 6 * k)) & 63];
  }
  return text;
}

function elementOf(shape: SheetShape): string {
  if (shape.kind === 'path') {
    const { points, segment } = shape;
    return `<${shape.isClosed ? 'polygon' : 'polyline'}${attributes({
      'data-segment': segment?.name,
      'data-id': segment?.id,
      'data-length-mm': segment && (segment.lengthMm ?? 'unknown'),
      points: points.map((point) => point.map((value) => figure(value, segment ? 4 : 2)).join()).join(' '),
      fill: shape.fill ?? 'none',
      stroke: shape.stroke,
      'stroke-width': shape.width,
      'stroke-dasharray': shape.dash?.join(' '),
    })}/>`;
  }
  const [x, y] = shape.at;
  if (shape.kind === 'text') {
    const style = { 'font-size': shape.size, 'font-weight': shape.isBold ? 'bold' : undefined, fill: shape.colour };
    return `<text${attributes({ x, y, ...style })}>${escaped(shape.text)}</text>`;
  }
  // Embedded as an image, an untrusted SVG can run no script and load nothing.
  return `<image${attributes({ x, y, width: shape.size, height: shape.size })} xlink:href="data:image/svg+xml;base64,${base64(shape.bytes)}"/>`;
}

/** The shapes as the content of an SVG element, in the order of their layers. */
export const svgMarkupOf = (shapes: readonly SheetShape[]): string =>
  byLayer(shapes)
    .flatMap(([, own]) => own.map(elementOf))
    .join('');

export function writeSvg({ width, height, title, shapes }: FormboardSheet): ExportedSheet {
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<svg${attributes({
      xmlns: 'http://www.w3.org/2000/svg',
      'xmlns:xlink': 'http://www.w3.org/1999/xlink',
      width: `${width}mm`,
      height: `${height}mm`,
      viewBox: `0 0 ${width} ${height}`,
      'font-family': FONT,
      'stroke-linejoin': 'round',
    })}>`,
    `<title>${escaped(title)}</title>`,
    `<rect${attributes({ width, height, fill: '#ffffff' })}/>`,
    ...byLayer(shapes).flatMap(([layer, own]) => [`<g id="${layer}">`, ...own.map(elementOf), '</g>']),
    '</svg>\n',
  ];
  return { bytes: new TextEncoder().encode(lines.join('\n')), notes: [] };
}
