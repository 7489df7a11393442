import { present } from '../../lists';
import type * as V from '../../model/classes.generated';
import type { Vec } from '../../model/vec';

export interface Colour {
  /** The colour's key, as the file spells it. */
  key: string;
  /** The CSS colour, or undefined for an unknown key. */
  css: string | undefined;
}

// The keys of each colour: IEC 60757 codes, German codes, English short forms, names, and the usual RAL numbers.
const KEYS: Record<string, string> = {
  '#1b1b1b': 'bk sw blk black schwarz 9005 9004 9011 9017',
  '#8a5023': 'bn br brn brown braun 8003 8007 8011',
  '#d8261c': 'rd rt red rot 3000 3020',
  '#f2800d': 'og or org orange 2003 2004',
  '#f3d415': 'ye ge yel yellow gelb 1021 1018 1023',
  '#2c9a3d': 'gn grn green grün 6018 6024',
  '#2168d4': 'bu bl blu blue blau 5015 5012 5010',
  '#8a43bd': 'vt vi li vio violet violett lila purple 4005 4001',
  '#8e959b': 'gy gr gry grey gray grau 7000 7001',
  '#fafafa': 'wh ws wht white weiss weiß 9010 9003 9016 1013',
  '#f293b6': 'pk rs pnk pink rosa 3015',
  '#2bbdb5': 'tq tk turquoise türkis 6027 5018',
  '#c9a227': 'gd gold',
  '#c4c8cc': 'sr silver silber 9006',
  '#e6dcc0': 'nf nat natur natural be beige 1001 1015',
};
const CSS_BY_KEY = new Map(
  Object.entries(KEYS).flatMap(([css, keys]) => keys.split(' ').map((key) => [key, css] as const)),
);

/** The IEC 60757 code for a colour's name or short form. Natural and beige have none, and keep their own word. */
export function colourCodeOf(word: string): string | undefined {
  const css = /^\p{L}+$/u.test(word) ? CSS_BY_KEY.get(word.toLowerCase()) : undefined;
  const code = css && KEYS[css]!.slice(0, 2);
  return code === 'nf' ? word : code?.toUpperCase();
}

function cssOf(key: string, system: string): string | undefined {
  const hex = (system.toUpperCase() === 'RGB' ? /^#?([\da-f]{6})$/i : /^#([\da-f]{6})$/i).exec(key)?.[1];
  if (hex) return `#${hex.toLowerCase()}`;
  const channels = /^(?:rgb\()?(\d{1,3})[,;\s]+(\d{1,3})[,;\s]+(\d{1,3})\)?$/i.exec(key)?.slice(1);
  if (channels)
    return `#${channels.map((value) => Math.min(Number(value), 255).toString(16).padStart(2, '0')).join('')}`;
  return CSS_BY_KEY.get(key.toLowerCase().replace(/^ral\s*/, ''));
}

/** Reads one colour, which the file may give in several reference systems. */
export function colourOf(spellings: readonly Vec<V.Color>[]): Colour | undefined {
  const colours = spellings.flatMap((colour) => {
    const key = colour.text('Key');
    return key === undefined ? [] : { key, css: cssOf(key, colour.text('ReferenceSystem') ?? '') };
  });
  const named = colours.find(({ key }) => /^\p{L}+$/u.test(key)) ?? colours[0];
  return named && { key: named.key, css: present(colours.map(({ css }) => css))[0] };
}

/** The base colour, then the stripes. */
export function coloursOfInsulation(insulation: Vec<V.InsulationSpecification> | undefined): Colour[] {
  const fields = ['BaseColor', 'FirstIdentificationColor', 'SecondIdentificationColor'] as const;
  return present(fields.map((field) => colourOf(insulation?.children(field) ?? [])));
}

/** Such as "RD/WH". It is empty for no colours. */
export const colourText = (colours: readonly Colour[]): string => colours.map(({ key }) => key).join('/');

/** Text that is equal for all spellings of a colour, such as "RD/WH" and "rt/ws". RAL numbers stay apart. */
export const colourIdentity = (colour: string): string =>
  colour
    .toLowerCase()
    .split('/')
    .map((key) => key.trim())
    .map((key) => (/^\d/.test(key) ? key : (CSS_BY_KEY.get(key) ?? key)))
    .join('/');
