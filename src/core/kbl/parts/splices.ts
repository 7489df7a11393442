// Splices, which KBL writes as connectors.
import { draft, type Draft } from '../../document/draft';
import type * as V from '../../model/classes.generated';
import { idOf, type Conversion } from '../conversion';
import { instructionOf, spliceTypeOf } from '../identity';
import type { Kbl } from '../source/source';
import { property } from '../values';
import { cavityProperties } from './dummy-cavities';
import { partSpecificationFields } from './parts';
import { hasOrientedUse, receptionsOfPart, receptionsOfSplice } from './splice-sides';

/**
 * `isOnlySplice` is false if the part is also a connector housing, whose specification then holds the code and
 * cavities.
 */
export function spliceSpecification(c: Conversion, part: Kbl, isOnlySplice: boolean): Draft<V.Specification> {
  const values = {
    ...partSpecificationFields(c, part, 'Splice'),
    SpecialPartType: part.text('Housing_type'),
    WireReception: receptionsOfPart(c, part).map((Identification) => {
      const PlacementPoint = hasOrientedUse(c, part) ? idOf('PlacementPoint', part, Identification) : undefined;
      return draft('WireReception', { Identification, PlacementPoint }, idOf('WireReception', part, Identification));
    }),
    CustomProperty: isOnlySplice
      ? [...property('Housing_code', part.keptAsText('Housing_code')), ...cavityProperties(part)]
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
  const WireReceptionReference = receptionsOfSplice(c, occurrence).map((Identification) =>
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
