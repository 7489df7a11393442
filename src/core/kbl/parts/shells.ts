// Some tools end a shield on the connector itself. VEC ties a wire end to a part only through a cavity or a terminal, so
// the connector gets a terminal role for its shell.
import { draft, type Draft } from '../../document/draft';
import { present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { idOf, type Conversion } from '../conversion';
import { lacksCavities, nameOf, ringTerminalOf } from '../identity';
import type { Kbl } from '../source/source';
import { wireEndId } from '../wires/wires';
import { partSpecificationFields } from './parts';

const SHELL = 'Shell';

function extremitiesOn(c: Conversion, occurrence: Kbl): readonly Kbl[] {
  const isConnector = occurrence.peekRef('Part')?.tag === 'Connector_housing';
  return isConnector ? c.referrers(occurrence, 'Contact_point') : [];
}

/** A splice or a ring terminal is a terminal already. */
const hasShell = (c: Conversion, occurrence: Kbl): boolean =>
  extremitiesOn(c, occurrence).length > 0 && !lacksCavities(occurrence);

export function shellSpecificationsOf(c: Conversion, part: Kbl): Draft<V.Specification>[] {
  if (!c.occurrencesOf(part).some((occurrence) => hasShell(c, occurrence))) return [];
  const values = { ...partSpecificationFields(c, part, SHELL), SpecialPartType: SHELL };
  return [draft('TerminalSpecification', values, idOf('TerminalSpecification', part))];
}

export function shellRoleOf(c: Conversion, occurrence: Kbl): Draft<V.Role> | undefined {
  if (!hasShell(c, occurrence)) return undefined;
  const TerminalSpecification = idOf('TerminalSpecification', occurrence.peekRef('Part')!);
  return draft('TerminalRole', { Identification: SHELL, TerminalSpecification }, idOf('TerminalRole', occurrence));
}

/** One contact point for each wire end that names the connector instead of one of its contact points. */
export function shellContactsOf(c: Conversion, occurrence: Kbl): Draft<V.ContactPoint>[] {
  const ends = extremitiesOn(c, occurrence).map((extremity) => {
    extremity.markFieldCarried('Contact_point');
    return wireEndId(c, extremity);
  });
  return unique(present(ends)).map((end, i) => {
    c.noteOn(nameOf(occurrence), 'A wire end that names a connector, and none of its contacts, is on its shell');
    const suffix = `${SHELL}-${i + 1}`;
    const values = {
      Identification: `${nameOf(occurrence)}-${suffix}`,
      MountedTerminal: idOf('TerminalRole', ringTerminalOf(occurrence) ?? occurrence),
      WireMounting: draft('WireMounting', { ReferencedWireEnd: [end] }),
    };
    return draft('ContactPoint', values, idOf('ContactPoint', occurrence, suffix));
  });
}
