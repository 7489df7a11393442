// The designs that a new wire starts from. The sizes are usual ones, not those of any product.
import type { BuildNode } from '../../../harness/wires/wire-build';
import { designOf, designsIn, ELEMENT_KINDS, withAllValues, type WireDesign } from './design';

const core = (name: string, colour: string, areaMm2 = 0.35, diameterMm = 1.3): WireDesign => {
  return { name, kind: 'core', areaMm2, colour, diameterMm };
};
const twist = (name: string, ...elements: WireDesign[]): WireDesign => ({ name, kind: 'twist', twistMm: 20, elements });
const braid = (...elements: WireDesign[]): WireDesign => ({ name: 'Shield', kind: 'shield', areaMm2: 0.75, elements });
const sheath = (colour: string, ...elements: WireDesign[]): WireDesign => {
  return { name: 'Sheath', kind: 'sheath', colour, wallMm: 0.6, elements };
};
const pair = twist('Pair', core('1', 'GN'), core('2', 'WH'));

const foiledPair = (colour: string, i: number): WireDesign => ({
  name: `Foil ${i + 1}`,
  kind: 'shield',
  foil: true,
  elements: [
    twist(`Pair ${i + 1}`, core(String(2 * i + 1), colour, 0.25, 1.4), core(String(2 * i + 2), 'WH', 0.25, 1.4)),
  ],
});

export const TEMPLATES = {
  singleCore: { title: 'Single core', design: core('1', 'RD', 0.5, 1.6) },
  twistedPair: { title: 'Twisted pair', design: pair },
  shieldedPair: { title: 'Shielded twisted pair', design: sheath('BK', braid(pair)) },
  multiCore: {
    title: 'Four cores and a filler in a sheath',
    design: sheath('GY', ...['BN', 'BU', 'BK', 'GN/YE'].map((colour, i) => core(String(i + 1), colour, 0.75, 1.9)), {
      name: 'Filler',
      kind: 'filler',
      diameterMm: 0.75,
    }),
  },
  coax: { title: 'Coax', design: sheath('BK', braid(core('Core', 'WH', 0.14, 1.5))) },
  ribbon: {
    title: 'Ribbon',
    design: {
      name: 'Ribbon',
      kind: 'ribbon',
      gridMm: 1.27,
      elements: ['RD', 'GY', 'GY', 'GY', 'GY'].map((colour, i) => core(String(i + 1), colour, 0.14, 1.2)),
    },
  },
  cat7: { title: 'CAT7 S/FTP', design: sheath('OG', braid(...['BU', 'OG', 'GN', 'BN'].map(foiledPair))) },
} satisfies Record<string, { title: string; design: WireDesign }>;

export type Template = keyof typeof TEMPLATES;

/**
 * The template, based on the wire's existing elements, so that their contacts, routes and ends survive. Elements of one
 * kind are matched by name, else in order.
 */
export function templateFor(template: Template, old: BuildNode | undefined): WireDesign {
  const design = withAllValues(TEMPLATES[template].design);
  const before = old ? designsIn(designOf(old)) : [];
  for (const kind of ELEMENT_KINDS) {
    const wanted = designsIn(design).filter((each) => each.kind === kind);
    const existing = before.filter((each) => (each.also?.includes('shield') ? 'shield' : each.kind) === kind);
    for (const element of wanted) element.was = existing.find(({ name }) => name === element.name)?.was;
    const rest = existing.filter(({ was }) => !wanted.some((element) => element.was === was));
    for (const element of wanted) element.was ??= rest.shift()?.was;
  }
  return design;
}

/** Whether the core has just the diameter that a template gives to its area. */
export const hasUsualSize = ({ areaMm2, diameterMm }: WireDesign): boolean =>
  Object.values(TEMPLATES)
    .flatMap(({ design }) => designsIn(design))
    .some((each) => each.kind === 'core' && each.areaMm2 === areaMm2 && each.diameterMm === diameterMm);
