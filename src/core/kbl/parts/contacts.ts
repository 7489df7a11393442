import { draft, type Draft } from '../../document/draft';
import { present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { idOf, occurrencesIn, refTo, type Conversion } from '../conversion';
import { cavitiesOf, isSplice, lacksCavities, ringTerminalOf } from '../identity';
import type { Kbl } from '../source/source';
import { propertiesOf } from '../values';
import { wireEndId } from '../wires/wires';
import { contactedCavities } from './dummy-cavities';
import { shellContactsOf } from './shells';
import { sideOf } from './splice-sides';

const isSeal = (part: Kbl): boolean => part.tag === 'Cavity_seal_occurrence';

/** A VEC contact point has one terminal and one seal. A splice is its own terminal. */
function mountedPartsOf(point: Kbl): { terminal: Kbl | undefined; seal: Kbl | undefined } {
  const parts = point.peekRefs('Associated_parts');
  const owner = point.parent!;
  const terminal = isSplice(owner) ? owner : (ringTerminalOf(owner) ?? parts.find((part) => !isSeal(part)));
  return { terminal, seal: parts.find(isSeal) };
}

/**
 * A contact can have more terminals or seals than VEC allows. For such an extra part, this returns the contact's main
 * terminal, or else its connector.
 */
export function mainPartsOf(c: Conversion, occurrence: Kbl): Kbl[] {
  return c.referrers(occurrence, 'Associated_parts').flatMap((point) => {
    const { terminal, seal } = mountedPartsOf(point);
    return occurrence === terminal || occurrence === seal ? [] : (terminal ?? point.parent!);
  });
}

export function contactPointsOf(c: Conversion, owner: Kbl): Draft<V.ContactPoint>[] {
  const stated = occurrencesIn(owner).flatMap((occurrence) =>
    occurrence.children('Contact_points').map((point) => {
      const { terminal, seal } = mountedPartsOf(point);
      const replaced = point
        .refs('Associated_parts')
        .flatMap((part) => part.children('Replacing').map((each) => each.ref('Replaced')));
      const cavities = point.refs('Contacted_cavity');
      const extremities = c.referrers(point, 'Contact_point').filter((extremity) => extremity.ref('Contact_point'));
      const ReferencedWireEnd = unique(present(extremities.map((extremity) => wireEndId(c, extremity))));
      const side = sideOf(c, point);
      const isCavityImplied = !!side && cavitiesOf(occurrence.peekRef('Part')!).length <= 2;
      // Mountings with no cavity or no wire end are left out; splices and ring terminals have no cavities.
      const values = {
        Identification: point.text('Id'),
        MountedTerminal: refTo('TerminalRole', terminal),
        CavityMounting: draft('CavityMounting', {
          EquippedCavityRef: cavities.map((cavity) => idOf('CavityReference', cavity)),
          ReplacedPlug: unique(present(replaced)).map((plug) => idOf('CavityPlugRole', plug)),
        }),
        WireMounting: draft('WireMounting', {
          ReferencedWireEnd,
          WireMountingDetail: side
            ? draft('WireMountingDetail', {
                ContactedWireReception: idOf('WireReceptionReference', occurrence, side),
                ReferencedWireEnd,
              })
            : undefined,
          MountedCavitySeal: refTo('CavitySealRole', seal),
        }),
        CustomProperty: [
          ...propertiesOf(point),
          ...(lacksCavities(occurrence) && !isCavityImplied ? contactedCavities(cavities) : []),
        ],
      };
      return draft('ContactPoint', values, c.carry('ContactPoint', point));
    }),
  );
  return [...stated, ...occurrencesIn(owner).flatMap((occurrence) => shellContactsOf(c, occurrence))];
}
