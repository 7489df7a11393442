// Highlights elements of an SVG with a style sheet in a copy of its bytes, which is then still shown only as an image.
import { INKS } from '../colours';
import { InputError } from '../errors';
import { readSource, type XmlSource } from '../xml/encoding';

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

/** The XML scanner cannot be used here, because it refuses the document type that many SVG files declare. */
const COMMENT_OR_ID = /<!--[^]*?(?:-->|$)|\sid\s*=\s*("[^"<]*"|'[^'<]*')/g;
const idIn = (quoted: string): string => unescaped(quoted.slice(1, -1));

export function idsInSvg(bytes: Uint8Array): Set<string> {
  const source = sourceOf(bytes);
  const found = (source?.codec.decode(source.bytes) ?? '').matchAll(COMMENT_OR_ID);
  return new Set([...found].flatMap(([, quoted]) => (quoted ? idIn(quoted) : [])));
}

/** The id that an external reference means: either the whole reference, or what follows its "#". */
export function referencedId(ids: ReadonlySet<string>, reference = ''): string | undefined {
  return [reference, reference.slice(reference.indexOf('#') + 1)].find((id) => ids.has(id));
}

const SHAPES = 'path,rect,circle,ellipse,line,polyline,polygon';
const COLOUR = INKS.light.route;
const ATTRIBUTE = 'data-vecloom-mark';
const HIGHLIGHTED = `:is([${ATTRIBUTE}],[${ATTRIBUTE}] *)`;
const STYLE = `<style xmlns="http://www.w3.org/2000/svg">
:is(${SHAPES},text,image,use):not(${HIGHLIGHTED},:has([${ATTRIBUTE}]),:is(defs,symbol,mask,pattern,marker) *){opacity:.35!important}
:is(${SHAPES},use)${HIGHLIGHTED}{stroke:${COLOUR}!important;stroke-opacity:1!important;stroke-width:4px!important;vector-effect:non-scaling-stroke}
:is(text,tspan)${HIGHLIGHTED}{fill:${COLOUR}!important}
:is(image,use)${HIGHLIGHTED}{filter:drop-shadow(0 0 1px ${COLOUR}) drop-shadow(0 0 1px ${COLOUR})}
</style>`;

/** The elements get an attribute, because a selector of thousands of ids would be tried on every shape. */
export function withHighlights(bytes: Uint8Array, ids: readonly string[]): Uint8Array {
  const source = ids.length > 0 ? sourceOf(bytes) : undefined;
  if (!source) return bytes;
  const wanted = new Set(ids);
  const text = source.codec
    .decode(source.bytes)
    .replace(COMMENT_OR_ID, (whole, quoted?: string) =>
      quoted && wanted.has(idIn(quoted)) ? `${whole} ${ATTRIBUTE}=""` : whole,
    );
  const end = [...text.matchAll(/<\/([\w.-]+:)?svg\s*>/g)].at(-1)?.index;
  return end === undefined
    ? bytes
    : source.toFileBytes(source.codec.encode(text.slice(0, end) + STYLE + text.slice(end)));
}
