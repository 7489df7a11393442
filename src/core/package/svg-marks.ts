// Highlights elements of an SVG with a style sheet in a copy of its bytes, which is then still shown only as an image.
import { concatBytes } from '../bytes';
import { InputError } from '../errors';
import { readSource, type XmlSource } from '../xml/encoding';

/** One character for each byte. */
export function byteText(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192) text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return text;
}

function sourceOf(bytes: Uint8Array): XmlSource | undefined {
  try {
    return readSource(bytes);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const unescaped = (text: string): string =>
  text.replace(/&(#?)(\w+);/g, (whole, isNumber: string, name: string) => {
    const code = Number(`0${name}`);
    return isNumber ? (code <= 0x10ffff ? String.fromCodePoint(code) : whole) : (ENTITIES.get(name) ?? whole);
  });

/** Our scanner is no use here: it refuses the document type that many SVG files declare. */
export function idsInSvg(bytes: Uint8Array): Set<string> {
  const source = sourceOf(bytes);
  const text = source?.codec.decode(source.bytes) ?? '';
  const found = text.matchAll(/<!--[^]*?(?:-->|$)|\sid\s*=\s*(?:"([^"<]*)"|'([^'<]*)')/g);
  return new Set(
    [...found].flatMap(([, double, single]) => ((double ?? single) ? unescaped((double ?? single)!) : [])),
  );
}

/** The id that an external reference means: itself, or what follows "#". */
export function idFor(ids: ReadonlySet<string>, reference = ''): string | undefined {
  return [reference, reference.slice(reference.indexOf('#') + 1)].find((id) => ids.has(id));
}

const SHAPES = 'path,rect,circle,ellipse,line,polyline,polygon';
const INK = '#f01f8f';

function styleFor(ids: readonly string[]): string {
  // Only letters and digits are left as they are, so an id cannot end the selector or the style sheet.
  const escaped = (id: string): string =>
    id.replace(/[^a-z\d]/giu, (each) => `\\${each.codePointAt(0)!.toString(16)} `);
  const own = `:is(${ids.map((id) => `[id="${escaped(id)}"]`).join()})`;
  const marked = `:is(${own},${own} *)`;
  return `<style xmlns="http://www.w3.org/2000/svg">
:is(${SHAPES},text,image,use):not(${marked},:has(${own}),:is(defs,symbol,mask,pattern,marker) *){opacity:.35!important}
:is(${SHAPES},use)${marked}{stroke:${INK}!important;stroke-opacity:1!important;stroke-width:3px!important;vector-effect:non-scaling-stroke}
:is(text,tspan)${marked}{fill:${INK}!important}
:is(image,use)${marked}{filter:drop-shadow(0 0 1px ${INK}) drop-shadow(0 0 1px ${INK})}
</style>`;
}

export function withMarks(bytes: Uint8Array, ids: readonly string[]): Uint8Array {
  const source = ids.length > 0 ? sourceOf(bytes) : undefined;
  const end = source && [...byteText(source.bytes).matchAll(/<\/([\w.-]+:)?svg\s*>/g)].at(-1)?.index;
  if (!source || end === undefined) return bytes;
  const style = new TextEncoder().encode(styleFor(ids));
  return source.toFileBytes(concatBytes([source.bytes.subarray(0, end), style, source.bytes.subarray(end)]));
}
