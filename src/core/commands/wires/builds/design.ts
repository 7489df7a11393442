// A design is a wire's build as plain data, as `defineWire` takes it and the wire editor holds it.
import * as z from 'zod';
import { colourText } from '../../../harness/parts/colours';
import { sheathOf, type BuildNode, type ElementKind } from '../../../harness/wires/wire-build';
import { lengthMm } from '../../../model/units';
import { name } from '../../command';

export const ELEMENT_KINDS = ['core', 'shield', 'sheath', 'twist', 'ribbon', 'filler', 'group'] as const;

const measure = z.number().positive().max(1e6).nullish();

/** For an element that exists, a value that is left out stays, and `null` removes it. */
const values = z.strictObject({
  areaMm2: measure,
  /** Such as "RD", "GN/YE" or "#ff8000". */
  colour: name.nullish(),
  /** The insulation's thickness. */
  wallMm: measure,
  foil: z.boolean().optional(),
  twistMm: measure,
  gridMm: measure,
  diameterMm: measure,
  minBendRadiusMm: measure,
});
export type DesignValues = z.output<typeof values>;

export interface WireDesign extends DesignValues {
  name: string;
  kind: ElementKind;
  /** The id or name of the existing element that this one is based on. Several may be copies of the same element. */
  was?: string;
  /**
   * Further kinds of an element that is several at once, as in the tutorial's older form. They can be kept, not added.
   */
  also?: ElementKind[];
  elements?: WireDesign[];
}

export const design: z.ZodType<WireDesign, WireDesign> = values
  .extend({
    name,
    kind: z.enum(ELEMENT_KINDS),
    was: name.optional(),
    also: z.array(z.enum(ELEMENT_KINDS)).optional(),
    elements: z.lazy(() => z.array(design).optional()),
  })
  .meta({ id: 'WireElementDesign' }) as z.ZodType<WireDesign, WireDesign>;

const VALUES_BY_KIND: Record<ElementKind, (keyof DesignValues)[]> = {
  core: ['areaMm2', 'colour', 'wallMm'],
  shield: ['areaMm2', 'foil'],
  sheath: ['colour', 'wallMm'],
  twist: ['twistMm'],
  ribbon: ['gridMm'],
  filler: [],
  group: [],
};

export const ALL_VALUES = Object.keys(values.shape) as (keyof DesignValues)[];

export function valuesFor({ kind, also = [] }: Pick<WireDesign, 'kind' | 'also'>): (keyof DesignValues)[] {
  return [...[kind, ...also].flatMap((each) => VALUES_BY_KIND[each]), 'diameterMm', 'minBendRadiusMm'];
}

export const holdsOthers = (kind: ElementKind): boolean => kind !== 'core' && kind !== 'filler';

export const designsIn = (root: WireDesign): WireDesign[] => [root, ...(root.elements ?? []).flatMap(designsIn)];

/** States every value of the design, so that no element takes one over from an existing element of its name. */
export function withAllValues(design: WireDesign): WireDesign {
  const values = Object.fromEntries(
    valuesFor(design).map((field) => [field, design[field] ?? (field === 'foil' ? false : null)]),
  );
  return {
    name: design.name,
    kind: design.kind,
    was: design.was,
    also: design.also ?? [],
    ...values,
    elements: (design.elements ?? []).map(withAllValues),
  };
}

/** The kinds that an element has besides its main one, from the outside inwards. The wire guideline allows none. */
export function furtherKindsOf({ kind, specification }: BuildNode): ElementKind[] {
  if (!holdsOthers(kind) || kind === 'group') return [];
  const has = {
    sheath: sheathOf(specification),
    shield: specification?.ref('ConductorSpecification'),
    twist: kind !== 'ribbon' && specification?.ref('WireGroupSpecification'),
  };
  return (['sheath', 'shield', 'twist'] as const).filter((each) => each !== kind && has[each]);
}

export function designOf(node: BuildNode): WireDesign {
  if (node.isRepeat) {
    const inner = designOf(node.children[0]!);
    const isUsed = node.element!.usedBy('WireElementReference', 'ReferencedWireElement').length > 0;
    return isUsed ? { ...inner, name: node.name, was: node.element!.id } : inner;
  }
  const { specification: own, kind } = node;
  const also = furtherKindsOf(node);
  const all: Required<DesignValues> = {
    areaMm2: node.areaMm2 ?? null,
    colour: colourText(node.colours) || null,
    wallMm: positiveOrNull(lengthMm(own?.ref('InsulationSpecification')?.child('Thickness'))),
    foil: own?.ref('ConductorSpecification')?.text('Type') === 'Foil',
    twistMm: positiveOrNull(lengthMm(own?.ref('WireGroupSpecification')?.child('LengthOfTwist'))),
    gridMm: positiveOrNull(lengthMm(own?.child('GridSpacing'))),
    diameterMm: positiveOrNull(
      lengthMm(own?.child('OutsideDiameter') ?? own?.ref('FillerSpecification')?.child('Diameter')),
    ),
    minBendRadiusMm: positiveOrNull(lengthMm(own?.child('MinBendRadiusStatic'))),
  };
  return {
    name: node.name,
    kind,
    was: (node.element ?? own)?.id,
    also,
    ...Object.fromEntries(valuesFor({ kind, also }).map((field) => [field, all[field]])),
    elements: node.children.map(designOf),
  };
}

const positiveOrNull = (value: number | undefined): number | null => (value !== undefined && value > 0 ? value : null);
