// Splices, which KBL writes as connectors.
import { draft, type Draft } from '../../document/draft';
import type * as V from '../../model/classes.generated';
import { idOf, type Conversion } from '../conversion';
import { instructionOf, isSplice, spliceTypeOf } from '../identity';
import type { Kbl } from '../source/source';
import { property } from '../values';
import { cavitiesOf, cavityProperties } from './dummy-cavities';
import { partSpecificationFields } from './parts';

/**
 * A splice part gets wire receptions only if all its occurrences have the same splice type. Otherwise they are added
 * when the splice is placed.
 */
function receptionsOf(c: Conversion, part: Kbl): string[] {
  const splices = c.occurrencesOf(part).filter(isSplice);
  const all = (type: string): boolean => splices.length > 0 && splices.every((splice) => spliceTypeOf(splice) === type);
  return all('InlineSplice') ? ['Left', 'Right'] : all('EndSplice') ? ['End'] : [];
}

/** The two cavities of an inline splice are its sides. Returns the id of the side that a contact point is on. */
export function sideOf(c: Conversion, point: Kbl): string | undefined {
  const splice = point.parent!;
  const part = isSplice(splice) ? splice.peekRef('Part') : undefined;
  const [cavity, ...others] = point.peekRefs('Contacted_cavity');
  if (!part || !cavity || others.length > 0) return undefined;
  const [cavities, names] = [cavitiesOf(part), c.cached(receptionsOf, part)];
  const name = names[cavities.findIndex((each) => each === cavity.peekRef('Part'))];
  return cavities.length === 2 && names.length === 2 && name ? idOf('WireReceptionReference', splice, name) : undefined;
}

/**
 * `isOnlySplice` is false if the part is also a connector housing, whose specification then holds the code and
 * cavities.
 */
export function spliceSpecification(c: Conversion, part: Kbl, isOnlySplice: boolean): Draft<V.Specification> {
  const values = {
    ...partSpecificationFields(c, part, 'Splice'),
    SpecialPartType: part.text('Housing_type'),
    WireReception: c
      .cached(receptionsOf, part)
      .map((Identification) => draft('WireReception', { Identification }, idOf('WireReception', part, Identification))),
    CustomProperty: isOnlySplice
      ? [...property('Housing_code', part.text('Housing_code')), ...cavityProperties(part)]
      : [],
  };
  return draft('SpliceTerminalSpecification', values, idOf('SpliceTerminalSpecification', part));
}

export function spliceRole(c: Conversion, occurrence: Kbl, part: Kbl): Draft<V.Role> {
  occurrence.markFieldCarried('Usage');
  const [type, seal] = [instructionOf(occurrence, 'splice_type'), instructionOf(occurrence, 'seal_state')];
  const SpliceType = spliceTypeOf(occurrence);
  const SealState = { sealed: 'Sealed', unsealed: 'Unsealed' }[seal?.peek('Instruction_value')?.toLowerCase() ?? ''];
  if (SpliceType) type?.markAllCarried();
  if (SealState) seal?.markAllCarried();
  const WireReceptionReference = c
    .cached(receptionsOf, part)
    .map((Identification) =>
      draft(
        'WireReceptionReference',
        { Identification, WireReception: idOf('WireReception', part, Identification) },
        idOf('WireReceptionReference', occurrence, Identification),
      ),
    );
  const values = {
    TerminalSpecification: idOf('SpliceTerminalSpecification', part),
    SpliceType,
    SealState,
    WireReceptionReference,
    CustomProperty: cavityProperties(occurrence),
  };
  return draft('SpliceTerminalRole', values, idOf('TerminalRole', occurrence));
}
