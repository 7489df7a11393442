// A wire element's characters are the specifications that say what it is: conductor, insulation, twist and filler.
import { copyOf, draft, type Draft } from '../../../document/draft';
import { removeIfUnused } from '../../../document/removal';
import type { Transaction } from '../../../document/transaction';
import { colourOf } from '../../../harness/parts/colours';
import type * as V from '../../../model/classes.generated';
import type { Vec } from '../../../model/vec';
import { freeName } from '../../naming';
import { areaDraft, colourDrafts, putLength, setArea } from '../../values';
import type { WireDesign, DesignValues } from './design';

type ElementSpecification = Vec<V.WireElementSpecification>;

export const CHARACTERS = [
  'ConductorSpecification',
  'InsulationSpecification',
  'WireGroupSpecification',
  'FillerSpecification',
] as const;
const COLOUR_FIELDS = ['BaseColor', 'FirstIdentificationColor', 'SecondIdentificationColor'] as const;

export const specificationName = ({ file }: Vec<unknown>, wanted: string): string =>
  freeName(file, ['Specification'], wanted);

function setColours(tx: Transaction, insulation: Vec<V.InsulationSpecification>, colour: DesignValues['colour']): void {
  const wanted = colourDrafts(colour ?? undefined);
  COLOUR_FIELDS.forEach((field, i) => {
    const old = insulation.children(field);
    if (colourOf(old)?.key === wanted[i]?.values.Key) return;
    for (const each of old) tx.remove(each);
    if (wanted[i]) tx.add(insulation, field, wanted[i]);
  });
}

/** Writes only what differs from `old`. A character that other elements share is copied before it is changed. */
export function writeCharacters(
  tx: Transaction,
  own: ElementSpecification,
  design: WireDesign,
  old?: WireDesign,
): void {
  const has = (...kinds: WireDesign['kind'][]): boolean => holdsCharacter(design, ...kinds);
  const differs = (...fields: (keyof DesignValues)[]): boolean =>
    fields.some((field) => (design[field] || null) !== (old?.[field] || null));

  function drop(field: (typeof CHARACTERS)[number]): void {
    const former = own.ref(field);
    tx.setIds(own, field, []);
    removeIfUnused(tx, former);
  }
  function writable<T extends V.Specification>(field: (typeof CHARACTERS)[number], fresh: Draft<T>): Vec<T> {
    const former = own.ref(field) as Vec<unknown> as Vec<T> | undefined;
    if (former?.uses().length === 1) return former;
    const Identification = specificationName(own, `${own.name} ${fresh.className.replace(/Specification|Wire/g, '')}`);
    const { values, ...rest } = former ? copyOf(former) : fresh;
    const made = tx.addAfter(own, { ...rest, values: { ...values, Identification } });
    tx.setIds(own, field, [made.id]);
    return made;
  }

  const conductorKindOf = (each: WireDesign | undefined) =>
    (['core', 'shield'] as const).find((kind) => holdsCharacter(each, kind));
  const changesConductor = conductorKindOf(design) !== conductorKindOf(old);
  if (changesConductor) drop('ConductorSpecification');
  if (conductorKindOf(design) && (changesConductor || differs('areaMm2', 'foil'))) {
    const conductor = writable<V.ConductorSpecification>(
      'ConductorSpecification',
      draft(has('core') ? 'CoreSpecification' : 'ShieldSpecification', {}),
    );
    const area = conductor.child('CrossSectionArea');
    if (!design.areaMm2) {
      if (area && differs('areaMm2')) tx.remove(area);
    } else if (!area) tx.add(conductor, 'CrossSectionArea', areaDraft(tx, own.file, design.areaMm2));
    else if (differs('areaMm2')) setArea(tx, area, design.areaMm2);
    if (has('shield') && (differs('foil') || changesConductor))
      tx.set(conductor, 'Type', design.foil ? 'Foil' : 'Braided');
  }

  if (!has('core', 'sheath')) {
    if (holdsCharacter(old, 'core', 'sheath')) drop('InsulationSpecification');
  } else if (differs('colour', 'wallMm') || (has('sheath') && !own.ref('InsulationSpecification'))) {
    const insulation = writable('InsulationSpecification', draft('InsulationSpecification', {}));
    if (differs('colour')) setColours(tx, insulation, design.colour);
    if (differs('wallMm')) putLength(tx, insulation, 'Thickness', design.wallMm);
  }

  if (!has('twist')) {
    if (holdsCharacter(old, 'twist')) drop('WireGroupSpecification');
  } else if (differs('twistMm') || !holdsCharacter(old, 'twist')) {
    const group = writable('WireGroupSpecification', draft('WireGroupSpecification', { GroupType: 'Twisted' }));
    if (!holdsCharacter(old, 'twist')) tx.set(group, 'GroupType', 'Twisted');
    putLength(tx, group, 'LengthOfTwist', design.twistMm);
  }

  if (!has('filler')) {
    if (old?.kind === 'filler') drop('FillerSpecification');
  } else if (old?.kind !== 'filler' || differs('diameterMm')) {
    const filler = writable('FillerSpecification', draft('FillerSpecification', {}));
    if (filler.child('Diameter')) putLength(tx, filler, 'Diameter', design.diameterMm);
  }
}

function holdsCharacter(design: WireDesign | undefined, ...kinds: WireDesign['kind'][]): boolean {
  return kinds.some((kind) => kind === design?.kind || design?.also?.includes(kind));
}
