// A wire's build as a command gives it, and as the editor holds it.
import * as z from 'zod';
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
export type Values = z.output<typeof values>;

export interface Design extends Values {
  name: string;
  kind: ElementKind;
  /** The element that it was, if that had another name. Several may be copies of one. */
  was?: string;
  /** Further characters of an element in the tutorial's older form. They can be kept, not added. */
  also?: ElementKind[];
  elements?: Design[];
}

export const design: z.ZodType<Design, Design> = values.extend({
  name,
  kind: z.enum(ELEMENT_KINDS),
  was: name.optional(),
  also: z.array(z.enum(ELEMENT_KINDS)).optional(),
  elements: z.lazy(() => z.array(design).optional()),
}) as z.ZodType<Design, Design>;

const OWN_VALUES: Record<ElementKind, (keyof Values)[]> = {
  core: ['areaMm2', 'colour', 'wallMm'],
  shield: ['areaMm2', 'foil'],
  sheath: ['colour', 'wallMm'],
  twist: ['twistMm'],
  ribbon: ['gridMm'],
  filler: [],
  group: [],
};

export const ALL_VALUES = Object.keys(values.shape) as (keyof Values)[];

export function valuesFor({ kind, also = [] }: Pick<Design, 'kind' | 'also'>): (keyof Values)[] {
  return [...[kind, ...also].flatMap((each) => OWN_VALUES[each]), 'diameterMm', 'minBendRadiusMm'];
}

export const holdsOthers = (kind: ElementKind): boolean => kind !== 'core' && kind !== 'filler';

export const designsIn = (root: Design): Design[] => [root, ...(root.elements ?? []).flatMap(designsIn)];

/** Every value is stated, so that an element never takes one over from another of its name. */
export function inFull(design: Design): Design {
  const values = Object.fromEntries(
    valuesFor(design).map((field) => [field, design[field] ?? (field === 'foil' ? false : null)]),
  );
  return {
    name: design.name,
    kind: design.kind,
    was: design.was,
    also: design.also ?? [],
    ...values,
    elements: (design.elements ?? []).map(inFull),
  };
}

/** An element's characters beside its kind, from the outside inwards. The wire guideline allows none. */
export function furtherKindsOf({ kind, specification }: BuildNode): ElementKind[] {
  if (!holdsOthers(kind) || kind === 'group') return [];
  const has = {
    sheath: sheathOf(specification),
    shield: specification?.ref('ConductorSpecification'),
    twist: kind !== 'ribbon' && specification?.ref('WireGroupSpecification'),
  };
  return (['sheath', 'shield', 'twist'] as const).filter((each) => each !== kind && has[each]);
}

export function designOf(node: BuildNode): Design {
  if (node.isRepeat) {
    const inner = designOf(node.children[0]!);
    const isUsed = node.element!.usedBy('WireElementReference', 'ReferencedWireElement').length > 0;
    return isUsed ? { ...inner, name: node.name, was: node.element!.id } : inner;
  }
  const { specification: own, kind } = node;
  const also = furtherKindsOf(node);
  const all: Required<Values> = {
    areaMm2: node.areaMm2 ?? null,
    colour: node.colours.map(({ key }) => key).join('/') || null,
    wallMm: given(lengthMm(own?.ref('InsulationSpecification')?.child('Thickness'))),
    foil: own?.ref('ConductorSpecification')?.text('Type') === 'Foil',
    twistMm: given(lengthMm(own?.ref('WireGroupSpecification')?.child('LengthOfTwist'))),
    gridMm: given(lengthMm(own?.child('GridSpacing'))),
    diameterMm: given(lengthMm(own?.child('OutsideDiameter') ?? own?.ref('FillerSpecification')?.child('Diameter'))),
    minBendRadiusMm: given(lengthMm(own?.child('MinBendRadiusStatic'))),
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

const given = (value: number | undefined): number | null => (value! > 0 ? value! : null);
