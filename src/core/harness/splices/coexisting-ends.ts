// Which of a splice's wires can be in one vehicle.
import { memoize } from '../../cache';
import { coexistingSets } from '../variants/coexisting-sets';
import { endsAtContactPoint, type WireEnd } from '../wires/wires';
import { contactingOf, type Splice } from './splices';

/** The splice's wire ends in each of its predefined variants, or else in each of the fullest vehicles that can be built. */
export const coexistingEnds = memoize((splice: Splice): ReadonlySet<WireEnd>[] => {
  if (contactingOf(splice) === 'perVariant')
    return splice.contactPoints.map((point) => new Set(endsAtContactPoint(point)));
  return coexistingSets(splice.contacts, ({ wire }) => wire).map((contacts) => new Set(contacts.map(({ end }) => end)));
});
